package passo.compiler.debugging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.compiler.diagnostic.Wording;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Move;
import passo.vm.text.Message;

class WatchTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sort.cm      | 21 | v[0] * 2 + i   | 27
            sort.cm      | 21 | v              | [12, 18, 30, ?]
            sort.cm      | 21 | v[3]           | 0?
            sort.cm      | 17 | last           | 0?
            sort.cm      |  9 | a[n - 1]       | 18
            mean.sc      | 17 | total / 2.0    | 1.5
            mean.sc      |  5 | result         | 1.5
            greet.l      |  7 | NAME = "Ana"   | true
            greet.l      |  7 | name[1]        | 'n'
            powers.fase2 | 16 | w == 'ok'      | True
            powers.fase2 | 16 | w < 'new'      | False
            grid.grace   | 15 | m              | [[?, 4], [?, 2]]
            grid.grace   | 15 | m[i - 1][1]    | 2
            sort.cm      | 21 | i > -1 && !0   | 1
            relaxed.cm   | 10 | mean * i / 2   | 0.5
            relaxed.cm   | 10 | v[top - 1] % 2 | 1
            relaxed.cm   | 10 | top--1         | 2
            relaxed.cm   | 10 | !true          | false
            relaxed.cm   | 22 | calls + 'A'    | 66
            """)
    void isWrittenInTheProgramsLanguage(String sample, int line, String expression, String value) {
        assertThat(ScriptedRun.sample(sample).to(line).value(expression)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            i = 9        | cannot assign
            v[i = 0]     | cannot assign
            gcd(4, 2)    | cannot call
            input()      | cannot call
            i++          | cannot assign
            v[i--] += 1  | cannot assign
            n            | `n` is not visible here
            v[4]         | index 4 is outside `v`
            1 / (i - 3)  | division by zero
            '  '         | write an expression
            """)
    void aBadOneHasItsOwnErrorAndChangesNothing(String expression, String error) {
        ScriptedRun sort = ScriptedRun.sample("sort.cm").to(21);
        String before = sort.everything();
        assertThat(sort.value(expression)).contains(error);
        assertThat(sort.everything()).isEqualTo(before);
    }

    @Test
    void brokenTextIsAnErrorInEveryLanguage() {
        for (String sample : ScriptedRun.SAMPLES.keySet()) {
            ScriptedRun session = ScriptedRun.sample(sample).forward(Move.OVER);
            for (String text :
                    List.of("1 +", ")", "[", "'", "1 2", "@", "1;", "(".repeat(1999), "1".repeat(2001), "😀")) {
                Message error = session.debugger
                        .evaluate(text, session.debugger.depth())
                        .error();
                assertThat(error).as("%s in %s", text, sample).isNotNull();
                assertThat(Wording.portuguese().say(error)).isNotBlank();
            }
        }
    }

    @Test
    void seesTheVariablesOfTheChosenCall() {
        ScriptedRun sort = ScriptedRun.sample("sort.cm").to(4).to(4);
        assertThat(IntStream.of(2, 3)
                        .mapToObj(level -> sort.debugger.evaluate("a", level).value()))
                .containsExactly("12", "18");
    }

    @Test
    void seesTheInnermostOfTwoNames() {
        ScriptedRun session = ScriptedRun.ofMain("int x; x = 1; { int x; x = 2;\nprintln(x); }\nprintln(x);");
        assertThat(session.to(2).value("x")).isEqualTo("2");
        assertThat(session.to(3).value("x")).isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sort.cm    | 21 | i       | 19: i = i + 1;
            sort.cm    | 21 | v[1]    | 9: a[n] = a[n - 1];
            sort.cm    | 21 | last    | 18: insert(v, i, last = input());
            sort.cm    |  4 | b       | 21: println(gcd(v[0], v[1]) + v[2]);
            sort.cm    | 23 | v[3]    | 22: v[3] = gcd(last, 0);
            greet.l    |  7 | name[1] | 3: readln(name);
            grid.grace | 17 | m[0][1] | 13: input m[i][1];
            mean.sc    | 21 | total   | 12: total = total + half(3.0);
            relaxed.cm | 14 | v[0]    | 13: v[top++] += is_odd(3);
            """)
    void whyGoesBackToTheStatementThatWrote(String sample, int line, String place, String statement) {
        assertThat(ScriptedRun.sample(sample).to(line).why(place).next()).isEqualTo(statement);
    }

    @Test
    void whyStaysIfNothingWrote() {
        ScriptedRun sort = ScriptedRun.sample("sort.cm").to(21);
        assertThat(sort.debugger.goToLastWrite(sort.debugger.evaluate("v[3]", 1).address(), Cancellation.never()))
                .isFalse();
        assertThat(sort.debugger.goToLastWrite(-1, Cancellation.never())).isFalse();
        assertThat(sort.next()).startsWith("21:");
    }

    @Test
    void whyFindsTheZeroBehindADivisionMillionsOfStepsBack() {
        ScriptedRun session =
                ScriptedRun.ofMain("int d; int i;\nd = 3 - 3;\ni = 0; while (i < 900000) i = i + 1;\nprintln(i / d);");
        assertThat(session.forward(Move.CONTINUE).why("d").next()).isEqualTo("2: d = 3 - 3;");
    }
}
