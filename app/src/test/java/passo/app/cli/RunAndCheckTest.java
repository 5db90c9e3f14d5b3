package passo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunAndCheckTest extends InFolder {
    private static final String UNDECLARED = "void main(void) {\n\tprintln(/* 😀 */ total);\n}\n";

    @Test
    void aRunTimeErrorFollowsTheOutputSoFar() throws IOException {
        write("a.cm", "void main(void) {\n  println(1);\n  println(6 / input());\n}\n");
        assertThat(passo("run /a.cm", "0")).isEqualTo(new Invocation(Exit.RUNTIME_ERROR, "1\n", """
                a.cm:3:11: runtime error: division by zero: 6 cannot be divided by 0
                    3 |   println(6 / input());
                      |           ^~~~~~~~~~~
                """));
        assertThat(passo("run /a.cm --locale pt", "0").err()).startsWith("a.cm:3:11: runtime error: divisão por zero");
    }

    @ParameterizedTest
    @CsvSource({"'', input has ended", "abc, `abc` is not an integer", "'1,5', `1,5` is not an integer"})
    void badInputIsARunTimeError(String input, String complaint) throws IOException {
        write("a.cm", DOUBLER);
        Invocation run = passo("run /a.cm", input);
        assertThat(run.status()).isEqualTo(Exit.RUNTIME_ERROR);
        assertThat(run.err()).contains(complaint);
    }

    /** RESERVE, CALL, PUSH, READ, MUL, PRINT, NEWLINE and RETURN. */
    @ParameterizedTest
    @CsvSource({"8, 0", "7, 4", "0, 4"})
    void theStepLimitIsExact(int steps, int status) throws IOException {
        write("a.cm", DOUBLER);
        assertThat(passo("run /a.cm --max-steps " + steps, "1").status()).isEqualTo(status);
    }

    @Test
    void anEndlessProgramStopsAtTheLimit() throws IOException {
        write("a.cm", "void main(void) { while (1) ; }");
        assertThat(passo("run /a.cm --max-steps 20000000").err()).contains("stopped after 20000000 steps");
    }

    @Test
    void aProgramWithErrorsDoesNotRun() throws IOException {
        write("a.cm", UNDECLARED);
        Invocation run = passo("run /a.cm");
        assertThat(run.status()).isEqualTo(Exit.COMPILE_ERROR);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("a.cm:2:18: error: ").contains("""
                    2 |     println(/* 😀 */ total);
                      |                     ^~~~~
                """);
    }

    @Test
    void aWarningLeavesTheStatusAlone() throws IOException {
        write("a.cm", "void main(void) { int unused; }");
        Invocation check = passo("check /a.cm");
        assertThat(check.status()).isZero();
        assertThat(check.err()).startsWith("a.cm:1:23: warning: ");
    }

    @Test
    void aControlCharacterNeverReachesTheTerminal() throws IOException {
        write("a.cm", "void main(void) { \u001B[2J }");
        assertThat(passo("check /a.cm").err()).contains("error").doesNotContain("\u001B");
    }

    @Test
    void checkGoesOnPastAFileThatItCannotRead() throws IOException {
        write("good.cm", DOUBLER);
        write("bad.cm", UNDECLARED);
        Invocation check = passo("check /none.cm /good.cm /bad.cm --format json");
        assertThat(check.status()).isEqualTo(Exit.BAD_REQUEST);
        List<JsonElement> files = JsonParser.parseString(check.out())
                .getAsJsonObject()
                .getAsJsonArray("files")
                .asList();
        assertThat(files.get(0).toString())
                .isEqualTo("{\"file\":\"good.cm\",\"language\":\"cminus\",\"diagnostics\":[]}");
        JsonObject error = files.get(1)
                .getAsJsonObject()
                .getAsJsonArray("diagnostics")
                .get(0)
                .getAsJsonObject();
        assertThat(Stream.of("severity", "line", "column", "endColumn")
                        .map(name -> error.get(name).getAsString()))
                .containsExactly("error", "2", "18", "23");
    }

    @Test
    void listsTokensInEachFormat() throws IOException {
        write("a.cm", "int /* c */\n x1;");
        assertThat(passo("tokens /a.cm").out()).matches("1:1 +keyword +int\n2:2 +name +x1\n2:4 +\\w+ +;\n");
        assertThat(passo("tokens /a.cm --format course"))
                .isEqualTo(Invocation.done("(1,KEY,\"int\")\n(2,ID,\"x1\")\n(2,SYM,\";\")\n"));
        assertThat(passo("tokens /a.cm --format json").out())
                .contains("{\"kind\":\"name\",\"text\":\"x1\",\"line\":2,\"column\":2,\"endLine\":2,\"endColumn\":4}");
    }

    @Test
    void onlyALexicalErrorFailsTheTokens() throws IOException {
        write("a.cm", "int $");
        Invocation tokens = passo("tokens /a.cm");
        assertThat(tokens.status()).isEqualTo(Exit.COMPILE_ERROR);
        assertThat(tokens.err()).startsWith("a.cm:1:5: error: ");
    }

    @Test
    void aTextThatCompilesInAnotherLanguageThanItsExtensionsSaysSo() throws IOException {
        write("a.cm", "var integer n;\nn = 1; writeln(n);\n");
        assertThat(passo("run /a.cm").err())
                .endsWith("a.cm was read as C-minus, but it compiles as L: try `--lang l`.\n");
        assertThat(passo("run /a.cm --lang cminus").err()).doesNotContain("compiles as");
    }
}
