package passo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradeTest extends InFolder {
    @BeforeEach
    void writeTests() throws IOException {
        write("tests/t10.in", "5");
        write("tests/t10.out", "10  \r\n\r\n");
        write("tests/t2.in", "0");
        write("tests/t2.out", "0");
        write("good.cm", DOUBLER);
    }

    @Test
    void passesWhateverTheWhiteSpaceAtTheEnds() {
        assertThat(passo("grade --tests /tests /good.cm"))
                .isEqualTo(Invocation.done("good.cm: 2/2\nPrograms that passed every test: 1 of 1\n"));
    }

    @Test
    void noSubmissionHarmsAnother() throws IOException {
        write("wrong.cm", DOUBLER.replace('*', '+'));
        write("fault.cm", DOUBLER.replace("2 *", "50 /"));
        write("loop.cm", "void main(void) { println(0); while (1) ; }");
        write("broken.cm", "void main(void) {\n x = 1; }");
        Invocation grade = passo(
                "grade --tests /tests --max-steps 1000 /loop.cm /wrong.cm /fault.cm /none.cm /broken.cm /good.cm");
        assertThat(grade.status()).isEqualTo(Exit.COMPILE_ERROR);
        assertThat(grade.out()).startsWith("""
                loop.cm: 0/2
                  t2: line 1: stopped after 1000 steps, the limit
                  t10: line 1: stopped after 1000 steps, the limit; output line 1: expected `10`, got `0`
                wrong.cm: 0/2
                  t2: output line 1: expected `0`, got `2`
                  t10: output line 1: expected `10`, got `7`
                fault.cm: 1/2
                  t2: line 2: division by zero: 50 cannot be divided by 0; output line 1: expected `0`, got nothing
                none.cm: 0/2
                  cannot read `none.cm`: it does not exist
                broken.cm: 0/2
                  line 2: `x`""").endsWith("good.cm: 2/2\nPrograms that passed every test: 1 of 6\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            while (1) println(1);                   | output-limit
            while (1) { int a[200000]; a[0] = 1; }  | step-limit
            int a[9999999]; main();                 | runtime-error
            """)
    void everyWayOfNeverEndingMeetsALimit(String body, String result) throws IOException {
        write("a.cm", "void main(void) { " + body + " }");
        assertThat(passo("grade --tests /tests /a.cm --format json --max-steps 3000000")
                        .out())
                .contains("\"passed\":0", "{\"name\":\"t2\",\"result\":\"" + result + "\"");
    }

    @Test
    void aLongLineIsShownWhereItDiffers() throws IOException {
        write("long/1.out", "x".repeat(300) + "good");
        write("a.l", "var integer i; for i = 1 to 300 do write('x'); write(\"bad\");");
        assertThat(passo("grade --tests /long /a.l").out())
                .contains("expected `…" + "x".repeat(20) + "good`, got `…" + "x".repeat(20) + "bad`");
    }

    @Test
    void theCsvOpensInASpreadsheet() throws IOException {
        write("tests/=1+1.out", "ação");
        assertThat(passo("grade --tests /tests /good.cm --format csv --locale pt")
                        .out())
                .startsWith("\uFEFF\"arquivo\";\"aprovados\";\"testes\";\"'=1+1\";\"t2\";\"t10\";\"falhas\"\r\n"
                        + "\"good.cm\";\"2\";\"3\";\"runtime-error\";\"passed\";\"passed\";\"'=1+1: linha 2: ")
                .contains("`ação`");
    }

    @Test
    void anInputWithoutItsOutputIsPointedOut() throws IOException {
        write("tests/t3.in", "1");
        Invocation grade = passo("grade --tests /tests /good.cm");
        assertThat(grade.status()).isZero();
        assertThat(grade.err()).isEqualTo("passo: test `t3` is skipped: `t3.in` has no `t3.out`\n");
    }

    @ParameterizedTest
    @CsvSource({"/good.cm, has no tests", "/, has no tests", "/none, it does not exist"})
    void aFolderWithoutTestsIsRefused(String tests, String complaint) {
        Invocation grade = passo("grade --tests " + tests + " /good.cm");
        assertThat(grade.status()).isEqualTo(Exit.BAD_REQUEST);
        assertThat(grade.err()).contains(complaint);
    }

    /** The words spell "ação": in UTF-8 two bytes a word, in UTF-8 a byte a word, and in Windows-1252 with a euro. */
    @ParameterizedTest
    @CsvSource({"61C3 A7C3 A36F, ação", "0061 00C3 00A7 00C3 00A3 006F, ação", "61E7 E36F 800A, ação€"})
    void anMvnProgramMayPrintAccents(String words, String text) throws IOException {
        StringBuilder code = new StringBuilder();
        StringBuilder data = new StringBuilder();
        for (String word : words.split(" ")) {
            code.append("LD w" + data.length() + "\nPD /100\n");
            data.append("w" + data.length() + " K /" + word + "\n");
        }
        write("a.asm", code + "HM /0\n" + data);
        write("accents/typed.out", text);
        write("accents/redirected.out", HexFormat.of().parseHex(words.replace(" ", "")));
        assertThat(passo("grade --tests /accents /a.asm").out()).startsWith("a.asm: 2/2");
        write("accents/typed.out", "acao");
        assertThat(passo("grade --tests /accents /a.asm").out()).contains("expected `acao`, got `ação");
    }
}
