package passo.compiler.debugging;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Move;
import passo.vm.debug.Snapshot;
import passo.vm.debug.SnapshotDetail;
import passo.vm.machine.Status;

class FaultTest {
    @Test
    void aFaultLeavesTheStackAsItWas() {
        ScriptedRun session = ScriptedRun.of("cminus", """
                int at(int a[], int i) {
                    return 1 + a[i];
                }
                void main(void) {
                    int v[2]; v[0] = 8;
                    println(at(v, 0)); println(at(v, 2));
                }""").forward(Move.CONTINUE);
        assertThat(session.fault()).isEqualTo("index 2 is outside `a`, whose indexes go from 0 to 1");
        assertThat(session.next()).isEqualTo("2: a[i]");
        assertThat(session.stack()).endsWith("main:6 v=[8, ?]\nat:2 a=[8, ?] i=2\n");

        String failed = session.everything();
        assertThat(session.forward(Move.INTO).everything()).isEqualTo(failed);
        assertThat(session.back(Move.INTO).debugger.status()).isEqualTo(Status.READY);
        session.type("unused").debugger.goNear(session.snapshot().clock().horizon(), Cancellation.never());
        assertThat(session.everything()).isEqualTo(failed);
    }

    @ParameterizedTest
    @CsvSource({"999998, FINISHED", "999999, FAILED"})
    void callsNestAMillionDeep(int levels, Status status) {
        ScriptedRun session = ScriptedRun.of(
                "cminus", "void down(int n) { if (n > 0) down(n - 1); }\nvoid main(void) { down(" + levels + "); }");
        assertThat(session.forward(Move.CONTINUE).debugger.status()).isEqualTo(status);
        if (status == Status.FAILED) {
            assertThat(session.fault()).isEqualTo("calls are nested more than 1000000 deep, at a call of `down`");
            assertThat(session.snapshot().frames()).hasSize(10);
            assertThat(session.back(Move.OUT).value("n")).isEqualTo("2");
        }
    }

    /** An array takes one cell more than its elements. */
    @ParameterizedTest
    @CsvSource({"16777215, FINISHED", "16777216, FAILED"})
    void memoryHasItsLimit(int elements, Status status) {
        ScriptedRun session = ScriptedRun.ofMain("int a[" + elements + "]; a[9] = 1; println(a[9]);")
                .forward(Move.CONTINUE);
        assertThat(session.snapshot().status()).isEqualTo(status);
        assertThat(status == Status.FAILED ? session.fault() : session.console())
                .isIn("1\n", "out of memory: variables and calls need more than 16777216 cells");
    }

    @Test
    void aLongArrayIsShownAPageAtATime() {
        ScriptedRun session =
                ScriptedRun.ofMain("int a[250]; a[249] = 7;\nprintln(a[0]);").to(2);
        Snapshot.Array array = session.snapshot().innermost().variables().get(0).array();
        Snapshot last = session.debugger.snapshot(SnapshotDetail.DEFAULT.withPage(array.address(), array.pages() - 1));
        assertThat(last.innermost().variables().get(0).cells())
                .hasSize(50)
                .last()
                .extracting(Snapshot.Cell::text)
                .isEqualTo("7");
    }
}
