package passo.vm.debug;

import passo.vm.machine.Input;
import passo.vm.machine.Machine;
import passo.vm.machine.Output;

/**
 * All that decides what a run does. A machine is deterministic, so another thread can repeat the run from this alone.
 *
 * @param asksAgain whether malformed input is asked for again rather than being a run-time error
 */
public record Recipe(Executable program, boolean asksAgain, Input.Log input) {
    /** A machine that runs apart from any debugger, with the input that it reads. */
    record Rehearsal(DebugTarget target, Input input) {}

    /** The run from its start. It reads the same files as the real one, but what it writes to them is thrown away. */
    Rehearsal rehearse(Output console) {
        Input typed = new Input(program.model(), console, asksAgain);
        typed.adopt(input);
        return new Rehearsal(program.withoutDeviceWrites().loadForDebugging(typed, console), typed);
    }

    /** The same as a machine alone. */
    public Machine load(Output console) {
        return rehearse(console).target().machine();
    }

    /** A debugger of the run, paused at its start. It too writes nothing to the devices. */
    public Debugger debug() {
        Debugger debugger = new Debugger(program.withoutDeviceWrites(), asksAgain);
        debugger.timeline().adoptInput(input);
        return debugger;
    }
}
