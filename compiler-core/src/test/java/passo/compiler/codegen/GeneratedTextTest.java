package passo.compiler.codegen;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Analysis;
import passo.compiler.registry.Dialects;
import passo.compiler.registry.Target;

/** What a student reads: their names and structure, and nothing that the program does not need. */
class GeneratedTextTest {
    private static String studentsC(String language, String source) {
        String code = Sample.of(language, source).code(Target.C).text();
        return code.substring(code.indexOf("*/", code.indexOf("The program")) + 4)
                .split("\n/\\* -----", -1)[0];
    }

    @Test
    void cKeepsTheShapeOfTheProgram() {
        assertThat(studentsC("scurry", """
                int twice(int n): result = n * 2 + 1; end
                main:
                  for i = 1 to 3:
                    if i mod 2 == 0 and i > 0: println("even");
                    else if i == 3: println(twice(i));
                    else: print(i / 2); end
                  end
                end
                """)).isEqualTo("""
                static integer twice(integer n) {
                    integer result = 0;
                    result = rt_wrap(n * 2 + 1);
                    return result;
                }

                static void main_(void) {
                    for (integer i = 1; i <= 3; i = rt_wrap(i + 1)) {
                        if (i % 2 == 0 && i > 0) {
                            printf("even\\n");
                        } else if (i == 3) {
                            printf("%lld\\n", twice(i));
                        } else {
                            printf("%lld", i / 2);
                        }
                    }
                }

                int main(void) {
                    main_();
                    return 0;
                }
                """);
    }

    @Test
    void cHasATemporaryOnlyWhereTheOrderCanBeSeen() {
        assertThat(studentsC("cminus", """
                int g;
                int peek(void) { return g; }
                int poke(void) { g = 5; return 1; }
                void main(void) { int x; x = g - peek(); x = x - poke(); x = g - poke(); while (g < poke()) ; }
                """)).contains("""
                    x = rt_wrap(g - peek());
                    x = rt_wrap(x - poke());
                    integer t1 = g;
                    x = rt_wrap(t1 - poke());
                    while (t2 = g, t2 < poke()) {
                """);
    }

    @Test
    void aLoopsCounterIsAPlainIndex() {
        assertThat(studentsC("grace", """
                program int p[5][5];
                for (int row; row < 5; row = row + 1) beginfor
                  for (int col; col < row; col = col + 1) beginfor p[row][col + 1] = p[4 - row][col]; endfor
                endfor end
                """)).contains("p[row][col + 1] = p[4 - row][col];");
    }

    @Test
    void onlyTheSupportThatIsUsedIsLinked() {
        Sample hello = Sample.of("grace", "program output 'hi'; end");
        assertThat(hello.code(Target.C).text()).doesNotContain("rt_");
        assertThat(hello.code(Target.LLVM).text()).contains("@rt.print_text").doesNotContain("@rt.print_int", "@exit");
        assertThat(hello.code(Target.MVN_ASSEMBLY).text())
                .contains("rt_print_text")
                .doesNotContain("rt_print_int", "rt_error");
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void eachStatementIsLinkedToItsCode(Target target) {
        Sample sample =
                Sample.of("grace", "program\nint x;\nx = 41;\nwhile (x < 43) do\nx = x + 1;\nendwhile\noutput x;\nend");
        assertThat(sample.code(target).lines())
                .filteredOn(line -> line.span() != null)
                .map(line -> sample.analysis()
                        .source()
                        .lineOf(requireNonNull(line.span()).start()))
                .containsSubsequence(3, 4, 5, 7);
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void aProgramWithErrorsGivesThemAndNoCode(Target target) {
        Analysis broken = (Analysis) Dialects.withId("grace").orElseThrow().analyse("program output y; end");
        GeneratedCode code = target.generate(broken, "broken", Wording.english());
        assertThat(code.lines()).isEmpty();
        assertThat(code.errors()).map(error -> error.message().key()).containsExactly("name.undeclared");
    }

    @Test
    void runTimeErrorsSpeakTheChosenLanguageAndKeepTheFileName() {
        Analysis program =
                Sample.of("grace", "program int x; output 1 / x; end").analysis();
        String name = "a\"b%s??/\n.grace";
        assertThat(Target.C.generate(program, name, Wording.portuguese()).text())
                .contains("divisão por zero", "\"a\\\"b%s?\\?/\\n.grace\"");
        assertThat(Target.LLVM.generate(program, name, Wording.portuguese()).text())
                .contains("divis\\C3\\A3o por zero", "c\"a\\22b%s??/\\0A.grace\\00\"");
    }
}
