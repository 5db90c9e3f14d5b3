package passo.vm.debug;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import passo.vm.machine.Status;
import passo.vm.text.SourceText;

/** A new machine needs no change to the debugger: every command works on one that was written for this test. */
class ToyMachineTest {
    private static final Cancellation NEVER = Cancellation.never();

    private final Debugger debugger = new Debugger(new ToyExecutable(new SourceText("""
            read
            print
            add -1
            loop 2
            halt""")), true);

    private String where() {
        return "line " + debugger.line() + ", r = " + debugger.evaluate("r", 0).value() + ", printed " + printed();
    }

    private String printed() {
        return debugger.console().pieces().stream()
                .filter(piece -> !piece.typed())
                .map(Transcript.Piece::text)
                .collect(joining())
                .strip();
    }

    @Test
    void itWaitsForInputAndGoingBackTakesOutputBack() {
        debugger.stepForward(Move.CONTINUE, NEVER);
        assertThat(debugger.status()).isEqualTo(Status.WAITING);
        debugger.addInput("3\n");
        debugger.proceed(NEVER);
        assertThat(debugger.status()).isEqualTo(Status.FINISHED);
        assertThat(printed()).isEqualTo("3 2 1");
        for (int step = 0; step < 4; step++) {
            debugger.stepBack(Move.INTO, NEVER);
        }
        assertThat(where()).isEqualTo("line 2, r = 1, printed 3 2");
    }

    @Test
    void aConditionalBreakpointStopsItInBothDirections() {
        debugger.addInput("4\n");
        debugger.breakpoints().addLine(3, "r = 2");
        debugger.stepForward(Move.CONTINUE, NEVER);
        assertThat(where()).isEqualTo("line 3, r = 2, printed 4 3 2");
        debugger.stepForward(Move.CONTINUE, NEVER);
        assertThat(debugger.status()).isEqualTo(Status.FINISHED);
        debugger.stepBack(Move.CONTINUE, NEVER);
        assertThat(where()).isEqualTo("line 3, r = 2, printed 4 3 2");
    }

    @Test
    void itsHistoryGivesTheLastWriteAndTheTraceTable() {
        debugger.addInput("2\n");
        debugger.goTo(5, NEVER);
        assertThat(debugger.traceTable(10).rows())
                .extracting(row -> row.statement() + ": " + row.values().get("r"))
                .containsExactly("read: 2", "print: 2", "add -1: 1", "loop 2: 1", "print: 1");
        assertThat(debugger.callTree(10).calls()).isEmpty();
        debugger.goToLastWrite(0, NEVER);
        assertThat(where()).isEqualTo("line 3, r = 2, printed 2");
        assertThat(debugger.snapshot(SnapshotDetail.DEFAULT).model().id()).isEqualTo("toy");
    }
}
