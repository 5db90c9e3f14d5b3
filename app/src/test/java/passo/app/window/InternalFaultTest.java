package passo.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import passo.app.window.controls.Worker;

/** A fault of Passo's own on another thread is told, and leaves nothing waiting for ever. */
class InternalFaultTest extends WindowTestBase {
    @Test
    void aWorkerHandsBackAnyFailureAndGoesOn() {
        List<String> heard = new ArrayList<>();
        Worker worker = new Worker("test");
        for (Runnable work : List.<Runnable>of(
                () -> List.of().get(0), () -> Arrays.copyOf(new long[0], Integer.MAX_VALUE), () -> {})) {
            worker.attempt(work, () -> heard.add("done"), reason -> heard.add(reason.key()));
        }
        eventually(() -> assertThat(heard).containsExactly("internal.error", "internal.memory", "done"));
    }

    @Test
    void aFaultInTheDebuggerEndsTheRunAndTheNextOneWorks() {
        open("a.cm", "void main(void) { println(7); }");
        step("debug");
        act(() -> currentRun.debugged().orElseThrow().ask(debugger -> List.of().get(0), answer -> {}));
        sees(".prompt", "a fault of its own", "IndexOutOfBounds");
        press("OK");
        assertThat(get(currentRun::debugged)).isEmpty();
        step("run");
        sees("#console-lines", "7");
    }
}
