package passo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A text that only the relaxed dialect accepts gets it, except where a course grades. */
class RelaxedDialectTest extends InFolder {
    private static final String COUNTING = "int main() {\n  for (int i = 1; i < 3; i++) write(i);\n}\n";

    @ParameterizedTest
    @ValueSource(strings = {"a.cm", "a.c", "a.txt"})
    void itRunsWithOneNote(String name) throws IOException {
        write(name, COUNTING);
        Invocation run = passo("run /" + name);
        assertThat(run.status()).isEqualTo(Exit.DONE);
        assertThat(run.out()).isEqualTo("1\n2\n");
        assertThat(run.err()).hasLineCount(1).startsWith(name + ": note: ").contains("cminus-relaxed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "debug /a.cm",
                "build /a.cm --target c",
                "ast /a.cm",
                "tokens /a.cm",
                "diagram flow /a.cm",
                "export /a.cm --format run"
            })
    void soDoTheOtherVerbsThatUseAProgram(String line) throws IOException {
        write("a.cm", COUNTING);
        Invocation invocation = passo(line);
        assertThat(invocation.status()).isEqualTo(Exit.DONE);
        assertThat(invocation.err()).hasLineCount(1).contains("note");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check /a.cm", "run /a.cm --lang cminus", "ast /a.cm --format course"})
    void checkingAndANamedDialectStayStrict(String line) throws IOException {
        write("a.cm", COUNTING);
        Invocation invocation = passo(line);
        assertThat(invocation.status()).isEqualTo(Exit.COMPILE_ERROR);
        assertThat(invocation.out()).isEmpty();
        assertThat(invocation.err())
                .contains("error: C-minus has no `for` outside the relaxed dialect")
                .doesNotContain("note:");
    }

    @Test
    void gradingStaysStrict() throws IOException {
        write("a.cm", COUNTING);
        write("tests/one.out", "1\n2\n");
        write("tests/one.in", "");
        assertThat(passo("grade /a.cm --tests /tests").status()).isEqualTo(Exit.COMPILE_ERROR);
        assertThat(passo("grade /a.cm --tests /tests --lang cminus-relaxed").status())
                .isEqualTo(Exit.DONE);
    }

    @Test
    void aStrictProgramAndABrokenOneGetNoNote() throws IOException {
        write("a.cm", DOUBLER);
        write("b.cm", DOUBLER + "}");
        assertThat(passo("run /a.cm", "2")).isEqualTo(Invocation.done("4\n"));
        assertThat(passo("run /b.cm").err()).doesNotContain("note:");
    }

    @Test
    void aTypoInARelaxedProgramIsItsOnlyError() throws IOException {
        write("a.cm", COUNTING.replace("write(i)", "write(total)"));
        Invocation run = passo("run /a.cm");
        assertThat(run.status()).isEqualTo(Exit.COMPILE_ERROR);
        assertThat(run.err()).contains("note:", "`total` is not declared").containsOnlyOnce("error:");
        assertThat(passo("tokens /a.cm").err()).doesNotContain("note:");
    }

    @Test
    void theParserOfAFileIsThatOfItsPhase() throws IOException {
        write("two.fase2", "program p: print 1; end");
        assertThat(passo("diagram parser /two.fase2 --format dot").out())
                .contains("print")
                .doesNotContain("return", "call");
        assertThat(passo("diagram parser --lang fase2 --format dot").out()).contains("return", "call");
    }
}
