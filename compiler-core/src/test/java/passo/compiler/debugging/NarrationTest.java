package passo.compiler.debugging;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import passo.compiler.diagnostic.Wording;
import passo.vm.debug.Move;
import passo.vm.debug.StepSize;
import passo.vm.machine.Status;

class NarrationTest {
    private static final int ALL = 1000;

    @Test
    void tellsStatementsWithTheirValues() {
        assertThat(ScriptedRun.sample("greet.l").narration(ALL, Wording.english()))
                .endsWith("""
                Reads a line into `name`
                Reads 1 into `n`
                `i` becomes 0
                `i <= n` is 0 <= 1: true, so the `for` loop goes on
                `i * TEN` is 0 * 10, so `v[0]` becomes 0
                `i + 1` is 0 + 1, so `i` becomes 1
                `i <= n` is 1 <= 1: true, so the `for` loop goes on
                `i * TEN` is 1 * 10, so `v[1]` becomes 10
                `i + 1` is 1 + 1, so `i` becomes 2
                `i <= n` is 2 <= 1: false, so the `for` loop ends
                `(name = "Ana") and not (n < 0)` is true and true: true, so the `if` body runs
                Prints "Oi, ", "Ana", 10
                `name` becomes "Bia"
                `c` becomes 'B'
                """);
    }

    @Test
    void tellsThemInPortuguese() {
        assertThat(ScriptedRun.sample("grid.grace").to(15).narration(ALL, Wording.portuguese()))
                .isEqualTo("""
                `m[0][1] + 0.5` fica 4.0 + 0.5, então `f` recebe 4.5
                Chama `fact(n=2)`
                `r` recebe 1
                `n > 1` fica 2 > 1: verdadeiro, então o corpo do `if` é executado
                Chama `fact(n=1)`
                `r` recebe 1
                `n > 1` fica 1 > 1: falso, então o corpo do `if` não é executado
                `fact` devolve 1
                `n * fact(n - 1)` fica 2 * 1, então `r` recebe 2
                `fact` devolve 2
                Escreve 2
                Escreve false
                """);
    }

    @Test
    void usesTheWordsThatTheStudentWrote() {
        assertThat(ScriptedRun.sample("mean.sc").to(17).narration(6, Wording.english()))
                .isEqualTo("""
                `n == 0` is 0 == 0: true, so the statement after `?` runs
                Calls `shout()`
                Prints "hi"
                `shout` ends and goes back to its caller
                `not (n == 0)` is not true: false, so the `unless` body runs
                `n` becomes -5
                """);
    }

    @Test
    void spellsOutTheShortHandsOfC() {
        assertThat(ScriptedRun.sample("relaxed.cm").narration(ALL, Wording.english()))
                .contains("""
                        `calls + 1` is 0 + 1, so `calls` becomes 1
                        `is_odd` returns true
                        `!is_odd(i) && top > 0` is false, so the `if` body is skipped
                        `top` becomes 1, `v[0]` becomes 1
                        `mean * (i + 0.5)` is 1.0 * 1.5, so `mean` becomes 1.5
                        """, """
                        `continue` skips the rest of this pass
                        `i + 1` is 2 + 1, so `i` becomes 3
                        `i <= 2` is 3 <= 2: false, so the `for` loop ends
                        `top - 1` is 1 - 1, so `top` becomes 0
                        `top > 0 || mean < 1` is false, so the `do` loop ends
                        """, "Prints 'B'");
    }

    @Test
    void tellsEachPartOfAnExpression() {
        ScriptedRun session = ScriptedRun.sample("powers.fase2").to(16).by(StepSize.EXPRESSION);
        assertThat(session.narration(7, Wording.english())).isEqualTo("""
                `k` is 0
                `k + 1` is 0 + 1, which gives 1
                `k` becomes 1
                `k` is 1
                `k > 1` is 1 > 1, which gives False
                `k > 1` is 1 > 1: false, so the right side of `and` is skipped
                `k > 1 and w == 'ok'` is false, so the `if` body is skipped
                """);
    }

    @Test
    void aLiteralIsNoStepOfItsOwn() {
        ScriptedRun session = ScriptedRun.ofMain("int a[2]; a[1] = 5; a[0] = 0 - a[1]; println(1 - a[0]);")
                .by(StepSize.EXPRESSION);
        assertThat(session.next()).isEqualTo("1: a[1] = 5");
        assertThat(session.narration(ALL, Wording.english())).isEqualTo("""
                `a[1]` becomes 5
                `a[1]` is 5
                `0 - a[1]` is 0 - 5, which gives -5
                `a[0]` becomes -5
                `a[0]` is -5
                `1 - a[0]` is 1 - (-5), which gives 6
                Prints 6
                `main` ends, and so does the program
                """);
    }

    @Test
    void tellsEveryAssignmentOfAStatement() {
        assertThat(ScriptedRun.sample("powers.fase2").narration(1, Wording.english()))
                .isEqualTo("`v[0]` becomes 1, `v[1]` becomes 8, `v[2]` becomes 4\n");
    }

    @Test
    void explainsAnInstruction() {
        assertThat(ScriptedRun.sample("sort.cm").by(StepSize.INSTRUCTION).narration(2, Wording.english()))
                .isEqualTo("`PUSH`: Pushes an integer, a character or a truth value.\n`i` becomes 0\n");
    }

    @Test
    void aStatementThatFailsIsNotSaidToHaveRun() {
        ScriptedRun session =
                ScriptedRun.ofMain("int d; d = 0; println(7 / d);").forward(Move.CONTINUE);
        assertThat(session.narration(Wording.english())).isEqualTo("`d` is 0");
    }

    @ParameterizedTest
    @EnumSource(StepSize.class)
    void everyStepOfEveryLanguageHasASentenceInBothLanguages(StepSize stepSize) {
        for (String sample : ScriptedRun.SAMPLES.keySet()) {
            ScriptedRun session = ScriptedRun.sample(sample).by(stepSize);
            while (session.debugger.status() == Status.READY) {
                String english = session.forward(Move.INTO).narration(Wording.english());
                assertThat(english).as(session.next()).isNotBlank().doesNotContain("``", "{", "Ran ");
                assertThat(session.narration(Wording.portuguese()))
                        .isNotEqualTo(english)
                        .doesNotContain("``", "{");
            }
        }
    }
}
