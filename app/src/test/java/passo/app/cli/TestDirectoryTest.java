package passo.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A correct program loses no marks because of stray or misnamed files among the tests. */
class TestDirectoryTest extends InFolder {
    private static final String GRADE = "grade --tests /tests /good.cm";

    @BeforeEach
    void writeOneTest() throws IOException {
        write("good.cm", DOUBLER);
        write("tests/t1.in", "4");
        write("tests/t1.out", "8");
    }

    @ParameterizedTest
    @CsvSource({"t2.in.txt, t2.out", "t2.in, t2.out.txt", "t2.IN.TXT.txt, t2.out", "T2.in, t2.out"})
    void variantNamesArePaired(String inputName, String outputName) throws IOException {
        write("tests/" + inputName, "21");
        write("tests/" + outputName, "42");
        write("tests/._t1.out", HexFormat.of().parseHex("0005160700020000"));
        write("tests/._t9.in", "metadata");
        assertThat(passo(GRADE)).isEqualTo(Invocation.done("good.cm: 2/2\nPrograms that passed every test: 1 of 1\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "prog.out, 7F454C460201, prog, is an executable",
        "prog.out, CFFAEDFE0C00, prog, is an executable",
        "a.out, 0107000000000102, a, is an executable",
        "t1 (1).out, 38, t1 (1), `t1.in` may be its input",
        "t1 - Copy.out, 38, t1 - Copy, `t1.in` may be its input",
        "t5.in, 31, t5, `t5.in` has no `t5.out`"
    })
    void defectiveCaseIsSkippedInEveryFormat(String fileName, String hex, String caseName, String expectedReason)
            throws IOException {
        write("tests/" + fileName, HexFormat.of().parseHex(hex));
        Invocation text = passo(GRADE);
        assertThat(text.status()).isZero();
        assertThat(text.out()).startsWith("good.cm: 1/1\n");
        assertThat(text.err()).contains("test `" + caseName + "` is skipped", expectedReason);
        assertThat(passo(GRADE + " --format json").out())
                .contains("\"skipped\":[{\"name\":\"" + caseName + "\",\"detail\":", expectedReason);
        assertThat(passo(GRADE + " --format csv").out())
                .contains("\"t1\",\"" + caseName + "\",\"failures\"", "\"1\",\"1\",\"passed\",\"skipped\",\"\"");
    }

    @Test
    void windowsExecutableIsSkippedButTextThatStartsLikeOneIsNot() throws IOException {
        write("tests/win.out", ("MZ\u0090" + "\0".repeat(57) + "\u0080\0\0\0").getBytes(ISO_8859_1));
        write("tests/text.out", "MZ".repeat(40));
        Invocation grade = passo(GRADE);
        assertThat(grade.err()).contains("`win.out`").doesNotContain("`text.out`");
        assertThat(grade.out()).contains("1/2", "the test directory has no `text.in`");
    }

    @Test
    void ambiguousInputSkipsTheCase() throws IOException {
        write("tests/t1.in.txt", "4\r\n");
        write("tests/t2.in", "1");
        write("tests/t2.in.txt", "2");
        write("tests/t2.out", "4");
        write("tests/t3.txt", "3");
        write("tests/t3.out", "6");
        Invocation grade = passo(GRADE);
        assertThat(grade.out()).startsWith("good.cm: 1/1\n");
        assertThat(grade.err()).contains("`t2.in` and `t2.in.txt` differ", "`t3.txt` may be its input");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void danglingInputLinkIsAnErrorAndNotAnEmptyInput() throws IOException {
        Files.createSymbolicLink(folder.resolve("tests/t2.in"), folder.resolve("missing"));
        write("tests/t2.out", "2");
        Invocation grade = passo(GRADE);
        assertThat(grade.status()).isEqualTo(Exit.BAD_REQUEST);
        assertThat(grade.err()).contains("t2.in`: it does not exist");
    }

    @Test
    void deviceListCannotOpenAnExpectedOutput() throws IOException {
        write("disp.lst", "3 0 tests/t1.out l");
        write("tests/t1.out", "42");
        write("copy.asm", "GD /300\nPD /100\nHM /0\n");
        assertThat(passo("grade --tests /tests /copy.asm").out()).contains("0/1", "the expected output of a test");
    }
}
