package passo.app.harness.planted;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.compiler.Compilation;

class PlantedCompilerTest {
    private static final String FUNCTIONS = """
            int difference(int a, int b) { return a - b; }
            void store(int v[]) { v[0] = 7; }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    PRECEDENCE         | println(1 + 2 * 3);
                    ASSOCIATIVITY      | println(5 - 2 - 1);
                    AT_MOST_FOR_LESS   | println(1 < 1);
                    CLOBBERED_REGISTER | println(1 + difference(5, 2));
                    ARGUMENTS_REVERSED | println(difference(5, 2));
                    ARRAY_BY_VALUE     | int v[1]; v[0] = 1; store(v); println(v[0]);
                    LEAKING_SCOPE      | int x; x = 1; { int x; x = 2; } println(x);
                    DANGLING_ELSE      | if (1) if (0) println(1); else println(2);
                    """)
    void onlyTheFaultMakesTheCodeDisagreeWithPasso(Fault fault, String body) {
        String source = FUNCTIONS + "void main(void) { " + body + " }";
        String expected = output("cminus", source);

        assertThat(output("mips", PlantedCompiler.mips(source, Fault.NONE))).isEqualTo(expected);
        assertThat(output("mips", PlantedCompiler.mips(source, fault))).isNotEqualTo(expected);
    }

    @Test
    void onlyTheFaultLosesTheLinesOfAComment() {
        String source = "/*\n*/ x";

        assertThat(PlantedCompiler.tokens(source, Fault.NONE)).isEqualTo("(2,ID,\"x\")\n");
        assertThat(PlantedCompiler.tokens(source, Fault.WRONG_LINE)).isEqualTo("(1,ID,\"x\")\n");
    }

    @Test
    void onlyTheFaultAcceptsACallThatLacksAnArgument() {
        String source = FUNCTIONS + "void main(void) { println(difference(1)); }";

        assertThat(Compilation.of("cminus", source, Locale.ENGLISH).hasErrors()).isTrue();
        assertThat(PlantedCompiler.mips(source, Fault.NONE)).isEmpty();
        assertThat(PlantedCompiler.mips(source, Fault.MISSED_ERROR)).isNotEmpty();
    }

    private static String output(String language, String source) {
        return Compilation.of(language, source, Locale.ENGLISH).run("", 10_000).output();
    }
}
