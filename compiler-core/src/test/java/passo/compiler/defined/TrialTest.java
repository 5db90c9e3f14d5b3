package passo.compiler.defined;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.compiler.defined.Objection.Kind;
import passo.compiler.lang.Language;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Dialects;

class TrialTest {
    /** Each of the first three does something that the order of evaluation could show. */
    private static final String FUNCTIONS = """
            int g;
            int bump(void) { g = g + 1; return g; }
            int say(int n) { println(n); return n; }
            int fill(int v[]) { v[0] = 1; return 0; }
            int twice(int n) { int t; t = n + n; return t; }
            int pair(int x, int y) { return x - y; }
            """;

    private static @Nullable Kind objection(String language, String source, String input) {
        Analysis analysis =
                Analysis.of(Dialects.withId(language).flatMap(Dialect::language).orElseThrow(), source);
        assertThat(analysis.firstError()).isEmpty();
        Objection objection = Trial.of(analysis, input).objection();
        return objection == null ? null : objection.kind();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                          | x = 1; println(x + twice(x) * twice(2));
                          | g = 0; x = bump(); g = bump(); println(say(1) + 2);
                          | x = y = 3; v[x - 3] = y; println((x = 2) + y);
                          | if (0) println(v[0]);
                          | println(input() + 1);
            UNASSIGNED    | println(x);
            UNASSIGNED    | println(g);
            UNASSIGNED    | v[0] = 1; println(v[1]);
            UNASSIGNED    | x = 0; while (x < 2) { int z; if (x) println(z); z = 1; x = x + 1; }
            INDEX         | x = 2; v[x] = 1;
            INDEX         | if (0) v[2] = 1;
            OVERFLOW      | x = 2147483647; println(x + 1 - 1);
            NO_VALUE      | x = 0; println(1 / x);
            NO_VALUE      | if (0) println(input() / (2 > 2));
            OVERFLOW      | if (0) println(65536 * 65536);
            ORDER         | g = 0; println(g + bump());
            ORDER         | println(pair(say(1), say(2)));
            ORDER         | v[0] = 0; println(v[0] + fill(v));
            ORDER         | println(input() - input());
            ORDER         | x = 0; v[x] = x = 1;
            ORDER         | x = (x = 1) + 1;
            INPUT         | x = input(); x = input(); x = input();
            RESERVED_NAME | { int add; }
            RESERVED_NAME | { int printf; }
            DOUBTFUL      | println(010);
            TOO_LARGE     | while (1) ;
            TOO_LARGE     | main();
            """)
    void inCMinus(@Nullable Kind expected, String body) {
        String source = FUNCTIONS + "void main(void) { int x; int y; int v[2]; " + body + " }";
        assertThat(objection("cminus", source, "1\n2\n")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            NO_RETURN  | cminus | int f(int n) { if (n) return 1; } void main(void) { f(1); }
                       | l      | var integer i; char s[4]; s = "ab"; for i = 1 to 2 do write(s, i);
            OVERFLOW   | l      | write(200 * 200);
            OVERFLOW   | l      | write('z' + 'z');
            UNASSIGNED | l      | var integer i; for i = 1 to 2 do ; write(i);
            COUNTING   | l      | var integer i; for i = 1 to 5 do i = i + 1;
            COUNTING   | l      | var integer i, n = 5; for i = 1 to n do n = 2;
            UNASSIGNED | l      | var char s[4]; s = "a"; write(s[3]);
            DOUBTFUL   | l      | write(0x07);
                       | scurry | main: println(1.5 * 2.25); end
            INEXACT    | scurry | main: println(0.1); end
            UNASSIGNED | scurry | int f: end main: println(f); end
            ORDER      | scurry | bool f: print(1); result = true; end main: println(false and f); end
            NO_VALUE   | scurry | main: println(2 ** -1); end
            UNASSIGNED | fase2  | program p: int v[2]; v[0] = 1; print v; end
            INDEX      | grace  | program int m[2][2]; int i; i = 2; m[0][i] = 1; end
            UNASSIGNED | grace  | program for (int i; i < 2; i = i + 1) beginfor endfor end
            """)
    void inEachLanguage(@Nullable Kind expected, String language, String source) {
        assertThat(objection(language, source, "")).isEqualTo(expected);
    }

    @Test
    void onlyTheInputThatIsReadIsKept() {
        Language cminus = Dialects.withId("cminus").flatMap(Dialect::language).orElseThrow();
        assertThat(Trial.of(Analysis.of(cminus, "void main(void) { input(); }"), "4\n5\n")
                        .inputRead())
                .isEqualTo("4\n");
    }
}
