package passo.compiler.debugging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import passo.vm.debug.Breakpoint;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Move;
import passo.vm.debug.StepSize;
import passo.vm.machine.Status;

class BreakpointTest {
    private final ScriptedRun count = ScriptedRun.ofMain("""
            int i; int a[3];
            i = 0;
            while (i < 1000) {

                a[i / 400] = i;
                i = i + 1;
            }
            println(i);""");

    @Test
    void aLineWithoutCodeStandsForTheNext() {
        assertThat(count.breakAt(4, "").line()).isEqualTo(5);
        assertThat(ScriptedRun.english(
                        count.debugger.breakpoints().addLine(10, "").error()))
                .isEqualTo("there is no code at or after line 10");
    }

    @Test
    void aConditionHoldsBothWays() {
        count.breakAt(6, "i - i / 300 * 300 == 7");
        assertThat(count.forward(Move.CONTINUE).value("i")).isEqualTo("7");
        assertThat(count.forward(Move.CONTINUE).value("i")).isEqualTo("307");
        assertThat(count.to(8).to(8).to(8).back(Move.CONTINUE).value("i")).isEqualTo("907");
        assertThat(count.back(Move.CONTINUE).value("i")).isEqualTo("607");
    }

    @Test
    void aConditionWithJumpsHoldsMillionsOfStepsApart() {
        ScriptedRun session = ScriptedRun.of("fase2", """
            program p: int i; string s;
            while i < 900000 {
            i = i + 1; }
            end""");
        session.breakAt(3, "i == 3 or i > 899998 and s == ''");
        assertThat(session.forward(Move.CONTINUE).forward(Move.CONTINUE).value("i"))
                .isEqualTo("899999");
        assertThat(session.back(Move.CONTINUE).value("i")).isEqualTo("3");
    }

    @Test
    void aConditionThatFailsStopsAndSaysWhy() {
        Breakpoint breakpoint = count.breakAt(6, "1 / (i - 5) == 9");
        assertThat(count.forward(Move.CONTINUE).value("i")).isEqualTo("5");
        assertThat(ScriptedRun.english(breakpoint.problem())).startsWith("division by zero");
        assertThat(count.to(8).back(Move.CONTINUE).value("i")).isEqualTo("5");
        assertThat(breakpoint.problem()).isNotNull();
    }

    @Test
    void aBadConditionIsRefused() {
        assertThat(ScriptedRun.english(
                        count.debugger.breakpoints().addLine(6, "i = 3").error()))
                .contains("cannot assign");
        assertThat(count.debugger.breakpoints().all()).isEmpty();
    }

    @Test
    void hitsAreCountedAndIgnoredBothWays() {
        Breakpoint breakpoint = count.breakAt(6, "");
        breakpoint.ignore(700);
        assertThat(count.forward(Move.CONTINUE).value("i")).isEqualTo("700");
        assertThat(breakpoint.hits()).isEqualTo(701);
        breakpoint.ignore(99);
        assertThat(count.back(Move.CONTINUE).value("i")).isEqualTo("600");
    }

    @Test
    void moreHitsCanBeIgnoredThanAreHeldAtOnce() {
        ScriptedRun session = ScriptedRun.ofMain("int i; i = 0; while (i < 250000)\ni = i + 1;")
                .forward(Move.CONTINUE);
        session.breakAt(2, "").ignore(249_990);
        assertThat(session.back(Move.CONTINUE).value("i")).isEqualTo("9");
    }

    @Test
    void anIgnoredBreakpointDoesNotHideAnotherOnItsLine() {
        count.breakAt(6, "").ignore(500);
        Breakpoint second = count.breakAt(6, "i == 3");
        assertThat(count.forward(Move.CONTINUE).debugger.reached()).isSameAs(second);
    }

    @Test
    void oneOnTheFirstStatementStopsARunAtOnce() {
        Breakpoint first = count.breakAt(1, "");
        count.debugger.runToFirstBreakpoint(Cancellation.never());
        assertThat(count.debugger.reached()).isSameAs(first);
        assertThat(count.next()).isEqualTo("2: i = 0;");
    }

    @Test
    void oneInsideACallEndsAStepOverIt() {
        ScriptedRun sort = ScriptedRun.sample("sort.cm").to(21);
        Breakpoint inside = sort.breakAt(3, "b == 0");
        assertThat(sort.forward(Move.OVER).value("a")).isEqualTo("6");
        sort.debugger.breakpoints().removeIf(inside::equals);
        assertThat(sort.forward(Move.CONTINUE).debugger.status()).isEqualTo(Status.FINISHED);
    }

    @Test
    void oneOnACountingLoopStopsOnEveryPass() {
        ScriptedRun mean = ScriptedRun.sample("mean.sc");
        mean.breakAt(11, "");
        assertThat(Stream.generate(() -> mean.forward(Move.CONTINUE).value("i")).limit(3))
                .containsExactly("2", "1", "0");
    }

    @Test
    void aWatchpointStopsAfterTheWriteAndBackwardBeforeIt() {
        count.watchFor("a[2]");
        assertThat(count.forward(Move.CONTINUE).next()).isEqualTo("6: i = i + 1;");
        assertThat(count.value("a[2]")).isEqualTo("800");
        assertThat(count.back(Move.CONTINUE).next()).isEqualTo("5: a[i / 400] = i;");
        assertThat(count.value("a[2]")).isEqualTo("0?");
    }

    @Test
    void aWatchpointPassesOverAWriteOfTheSameValue() {
        ScriptedRun thirds = ScriptedRun.ofMain(
                "int i; int a[1]; int n; i = 0;\n while (i < 9) { a[0] = i / 3; n = i / 4; i = i + 1; }");
        thirds.watchFor("a[0]");
        thirds.watchFor("n");
        assertThat(Stream.generate(() -> thirds.forward(Move.CONTINUE).value("i"))
                        .limit(6))
                .containsExactly("0", "0", "3", "4", "6", "8");
    }

    @Test
    void aWatchpointSeesAWriteThroughAParameter() {
        ScriptedRun sort = ScriptedRun.sample("sort.cm");
        sort.watchFor("v[1]");
        assertThat(sort.forward(Move.CONTINUE).next()).isEqualTo("10: n = n - 1;");
    }

    @Test
    void aWatchpointSeesTheVeryNextInstruction() {
        Breakpoint watch = count.by(StepSize.INSTRUCTION).forward(Move.INTO).watchFor("i");
        assertThat(count.forward(Move.CONTINUE).value("i")).isEqualTo("0");
        assertThat(count.debugger.reached()).isSameAs(watch);
    }

    @Test
    void aWatchpointOnALocalIgnoresOtherCalls() {
        ScriptedRun grid = ScriptedRun.sample("grid.grace").to(8);
        grid.watchFor("r");
        assertThat(grid.forward(Move.CONTINUE).stack()).endsWith("fact:9 n=2 r=2\n");
    }

    @Test
    void aWatchpointNeedsAPlace() {
        assertThat(ScriptedRun.english(
                        count.debugger.breakpoints().addWatchpoint("i + 1", 1).error()))
                .startsWith("`i + 1` is not a variable");
    }
}
