package passo.compiler.debugging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.compiler.codegen.mvn.MvnBuild;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Analysis;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Site;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Debugger;
import passo.vm.debug.Move;
import passo.vm.debug.Narration;
import passo.vm.debug.Snapshot;
import passo.vm.debug.StepSize;
import passo.vm.machine.Status;
import passo.vm.stack.debug.ExpressionCompiler;
import passo.vm.stack.debug.StackExecutable;

class SteppingTest {
    private final ScriptedRun sort = ScriptedRun.sample("sort.cm");

    @Test
    void startsBeforeTheFirstStatementAndGoesNoFurtherBack() {
        assertThat(sort.next()).isEqualTo("16: i = 0;");
        for (Move move : Move.values()) {
            assertThat(sort.back(move).next()).isEqualTo("16: i = 0;");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STATEMENT   | 18 | INTO     | 7: while (n > 0)
            STATEMENT   | 18 | OVER     | 19: i = i + 1;
            STATEMENT   | 21 | OVER     | 22: v[3] = gcd(last, 0);
            STATEMENT   |  9 | OUT      | 19: i = i + 1;
            STATEMENT   |  3 | OUT      | 21: println(gcd(v[0], v[1]) + v[2]);
            STATEMENT   | 16 | CONTINUE | 23:
            EXPRESSION  | 17 | INTO     | 17: i < 3
            EXPRESSION  | 21 | OVER     | 21: v[1]
            EXPRESSION  |  3 | OUT      | 21: v[2]
            INSTRUCTION | 17 | INTO     | 17: 3
            INSTRUCTION | 13 | OVER     | 19: i
            INSTRUCTION |  3 | OUT      | 21: v
            """)
    void movesForward(StepSize stepSize, int line, Move move, String expected) {
        if (line > 16 || move != Move.CONTINUE) {
            sort.to(line);
        }
        assertThat(sort.by(stepSize).forward(move).next().strip()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STATEMENT   | 19 | INTO     | 13: }
            STATEMENT   | 19 | OVER     | 18: insert(v, i, last = input());
            STATEMENT   | 22 | OVER     | 21: println(gcd(v[0], v[1]) + v[2]);
            STATEMENT   |  9 | OUT      | 18: insert(v, i, last = input());
            STATEMENT   | 22 | CONTINUE | 16: i = 0;
            EXPRESSION  | 22 | INTO     | 21: println(gcd(v[0], v[1]) + v[2]);
            EXPRESSION  | 19 | OVER     | 18: insert(v, i, last = input())
            EXPRESSION  |  4 | OUT      | 21: gcd(v[0], v[1])
            INSTRUCTION | 17 | INTO     | 16: i = 0
            INSTRUCTION | 19 | OVER     | 18: insert(v, i, last = input())
            INSTRUCTION |  4 | OUT      | 21: gcd(v[0], v[1])
            """)
    void movesBack(StepSize stepSize, int line, Move move, String expected) {
        assertThat(sort.to(line).by(stepSize).back(move).next()).isEqualTo(expected);
    }

    @Test
    void steppingOverARecursiveCallSkipsTheDeeperOnes() {
        assertThat(sort.to(4).forward(Move.OVER).next()).startsWith("21:");
        assertThat(sort.snapshot().narration().returned()).isEqualTo(new Narration.Returned("gcd(a=12, b=18)", "6"));
    }

    /** No language has yet both a {@code main} and statements outside it, so a declaration is made to be one. */
    @Test
    void steppingOverFromTheTopLevelStopsInMain() {
        Program code =
                ((Analysis) ScriptedRun.of("scurry", "global char c;\nmain:\nprintln(c);\nend").program).bytecode();
        List<Site> sites = new ArrayList<>(code.sites());
        Site declaration = sites.get(1);
        sites.set(1, new Site(declaration.span(), declaration.statement(), true, Site.Role.NONE, "c", null));
        Debugger debugger = new Debugger(
                new StackExecutable(
                        new Program(
                                code.source(),
                                code.code(),
                                sites,
                                code.routines(),
                                code.texts(),
                                32,
                                code.charArrayText(),
                                code.notation()),
                        () -> (expression, pc, asCondition) -> new ExpressionCompiler.Result(null, null)),
                false);
        assertThat(debugger.line()).isEqualTo(1);
        debugger.stepForward(Move.OVER, Cancellation.never());
        assertThat(debugger.line()).isEqualTo(3);
    }

    @Test
    void theResultOfMainIsNoStop() {
        ScriptedRun session =
                ScriptedRun.of("cminus-relaxed", "int main(void) { return 0; }").forward(Move.INTO);
        assertThat(session.debugger.status()).isEqualTo(Status.FINISHED);
    }

    @Test
    void aSubexpressionIsSeenTurningIntoItsValue() {
        sort.to(4).by(StepSize.EXPRESSION);
        IntStream.range(0, 5).forEach(step -> sort.forward(Move.INTO));
        assertThat(sort.snapshot().operands())
                .map(operand -> sort.program.source().text(operand.span()) + " is " + operand.text())
                .containsExactly("b is 18", "a is 12", "a / b is 0");
    }

    @Test
    void theTimelineSnapsToAStatementAndEndsWithTheProgram() {
        long statement = sort.to(21).debugger.now();
        sort.debugger.goNear(statement + 3, Cancellation.never());
        assertThat(sort.debugger.now()).isEqualTo(statement);
        sort.debugger.goNear(Long.MAX_VALUE, Cancellation.never());
        assertThat(sort.debugger.status()).isEqualTo(Status.FINISHED);
        assertThat(sort.back(Move.INTO).next()).isEqualTo("23: }");
    }

    @Test
    void runningToALineWithoutCodeStays() {
        assertThat(sort.debugger.runToLine(99, Cancellation.never())).isFalse();
        assertThat(sort.next()).isEqualTo("16: i = 0;");
    }

    @Test
    void theLastChangeIsMarked() {
        sort.to(19).snapshot();
        assertThat(sort.forward(Move.INTO).snapshot().innermost().variables())
                .filteredOn(variable -> variable.cells().get(0).changed())
                .map(Snapshot.Named::name)
                .containsExactly("i");
    }

    @Test
    void anEndlessRunCanBeInterruptedAtAStatement() {
        ScriptedRun session = ScriptedRun.ofMain("int i; i = 0;\nwhile (1)\ni = i + 1;");
        Cancellation pause = new Cancellation();
        session.debugger.betweenSlices(pause::request);
        session.debugger.stepForward(Move.CONTINUE, pause);
        assertThat(session.next()).isIn("2: while (1)", "3: i = i + 1;");
        assertThat(session.debugger.now()).isGreaterThan(1000);
    }

    @Test
    void anEmptyProgramHasEndedAtOnce() {
        ScriptedRun session = ScriptedRun.of("l", "");
        assertThat(session.forward(Move.INTO).back(Move.INTO).snapshot().status())
                .isEqualTo(Status.FINISHED);
        assertThat(session.debugger.traceTable(10).rows()).isEmpty();
    }

    /** Narrating a compiled statement searches the past, which the pause that came before must not cut short. */
    @Test
    void aPauseDoesNotReachTheNarrationThatFollowsIt() {
        Analysis program = (Analysis)
                ScriptedRun.of("grace", "program int i; int j; j = 7; while (j > 0) do i = 1; endwhile end").program;
        ScriptedRun session =
                new ScriptedRun(MvnBuild.of(program, Wording.english()).compileResult(), true);
        Cancellation pause = new Cancellation();
        session.debugger.betweenSlices(pause::request);
        session.debugger.stepForward(Move.CONTINUE, pause);
        assertThat(session.narration(Wording.english())).containsAnyOf("i = 1", "j > 0");
    }
}
