package passo.vm.stack.debug;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Debugger;
import passo.vm.debug.Move;
import passo.vm.debug.Snapshot;
import passo.vm.debug.SnapshotDetail;
import passo.vm.debug.StepSize;
import passo.vm.debug.Transcript;
import passo.vm.machine.Status;
import passo.vm.stack.Assembler;

/** The debugger over hand-assembled bytecode. Watches and conditions are assembly too, over the global {@code i}. */
class SteppingBackTest {
    /** Some three million steps: long enough to be compiled and to be given a checkpoint. */
    private static final String COUNTING = """
            globals i
                DECLARE i
            again: LOAD_GLOBAL i; CALL next; STORE_GLOBAL i
                LOAD_GLOBAL i; PRINT int; NEWLINE
                LOAD_GLOBAL i; PUSH 200000; LT; JUMP_IF_TRUE again
                HALT
            function next 1 n
                LOAD_LOCAL n; PUSH 1; ADD; RETURN_VALUE
            """;

    private static final String I = "LOAD_GLOBAL i";

    private static Debugger debug(String assembly) {
        ExpressionCompiler watches =
                (code, pc, asCondition) -> new ExpressionCompiler.Result(Assembler.expression("i", code), null);
        return new Debugger(new StackExecutable(Assembler.assemble(assembly), () -> watches), true);
    }

    private static String console(Debugger debugger) {
        return debugger.console().pieces().stream().map(Transcript.Piece::text).collect(joining());
    }

    private static List<Object> seen(Debugger debugger) {
        Snapshot snapshot = debugger.snapshot(SnapshotDetail.DEFAULT);
        List<String> calls =
                snapshot.frames().stream().map(Snapshot.Frame::heading).toList();
        return List.of(
                debugger.now(), snapshot.pc(), calls, snapshot.operands(), valueOfI(debugger), console(debugger));
    }

    private static String valueOfI(Debugger debugger) {
        return debugger.evaluate(I, 0).value();
    }

    @Test
    void eachStepBackShowsWhatWasSeenOnTheWayForward() {
        for (StepSize size : StepSize.values()) {
            Debugger debugger = debug(COUNTING);
            debugger.setStepSize(size);
            debugger.goNear(2_500_000, Cancellation.never());
            List<List<Object>> path = new ArrayList<>();
            for (int step = 0; step < 20; step++) {
                path.add(seen(debugger));
                debugger.stepForward(Move.INTO, Cancellation.never());
            }
            for (int step = 19; step >= 0; step--) {
                debugger.stepBack(Move.INTO, Cancellation.never());
                assertThat(seen(debugger)).isEqualTo(path.get(step));
            }
        }
    }

    @Test
    void aConditionIsFoundFromEitherSide() {
        Debugger debugger = debug(COUNTING);
        debugger.breakpoints().addLine(5, I + "; PUSH 150000; EQ");
        debugger.stepForward(Move.CONTINUE, Cancellation.never());
        List<Object> atBreakpoint = seen(debugger);
        assertThat(console(debugger)).startsWith("140001\n").endsWith("\n150000\n");

        debugger.stepForward(Move.CONTINUE, Cancellation.never());
        assertThat(debugger.status()).isEqualTo(Status.FINISHED);
        debugger.stepBack(Move.CONTINUE, Cancellation.never());
        assertThat(seen(debugger)).isEqualTo(atBreakpoint);
    }

    @Test
    void theLastWriteOfAVariableIsFound() {
        Debugger debugger = debug(COUNTING);
        debugger.stepForward(Move.CONTINUE, Cancellation.never());
        debugger.setStepSize(StepSize.INSTRUCTION);
        assertThat(debugger.goToLastWrite(0, Cancellation.never())).isTrue();
        assertThat(debugger.instructionSummary()).contains("STORE_GLOBAL");
        assertThat(valueOfI(debugger)).isEqualTo("199999");
    }

    @Test
    void aStreamGetsEachCharacterOnceHoweverOftenItIsReplayed() {
        Debugger debugger = debug(COUNTING);
        StringBuilder stream = new StringBuilder();
        debugger.console().mirrorTo(stream::append);
        for (long step : new long[] {900_000, 10, 1_000_003, 700_000, 9_000_000}) {
            debugger.goTo(step, Cancellation.never());
        }
        assertThat(stream.toString())
                .isEqualTo(IntStream.rangeClosed(1, 200_000)
                        .mapToObj(i -> i + "\n")
                        .collect(joining()));
    }

    @Test
    void aFaultCanBeLeftAndItsInputIsReadAgain() {
        Debugger debugger = debug("""
                globals i
                    READ int; STORE_GLOBAL i
                    PUSH 6; LOAD_GLOBAL i; DIV; PRINT int; HALT
                """);
        debugger.addInput("0");
        debugger.stepForward(Move.CONTINUE, Cancellation.never());
        Snapshot failed = debugger.snapshot(SnapshotDetail.DEFAULT);
        assertThat(requireNonNull(failed.fault()).key()).isEqualTo("runtime.division-by-zero");
        assertThat(failed.operands()).extracting(Snapshot.Operand::text).containsExactly("6", "0");

        debugger.stepBack(Move.CONTINUE, Cancellation.never());
        assertThat(debugger.status()).isEqualTo(Status.READY);
        assertThat(console(debugger)).isEmpty();
        debugger.stepForward(Move.CONTINUE, Cancellation.never());
        assertThat(debugger.status()).isEqualTo(Status.FAILED);
        assertThat(console(debugger)).isEqualTo("0\n");
    }
}
