package passo.app.window.run;

import passo.vm.debug.Cancellation;
import passo.vm.debug.Debugger;
import passo.vm.debug.Move;

/** Something that takes a run to another step. It runs on the debugger's thread, and Pause cancels it. */
public interface DebuggerCommand {
    /** Only shows where the run stands. */
    DebuggerCommand STAY = (debugger, cancellation) -> {};

    void runOn(Debugger debugger, Cancellation cancellation);

    static DebuggerCommand forward(Move move) {
        return (debugger, cancellation) -> debugger.stepForward(move, cancellation);
    }
}
