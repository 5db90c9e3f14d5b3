package passo.vm.debug;

import passo.vm.machine.Devices;
import passo.vm.machine.Input;
import passo.vm.machine.Loader;
import passo.vm.machine.Output;

/**
 * A program for some machine, with its debug information. This is the plug: a new machine implements it, and the
 * debugger, the views and the verbs then work with that machine as they are.
 */
public interface Executable extends Loader {
    /** Where a run can be seen paused. */
    StopPoints stops();

    /** A new machine as {@link #load} makes it, with the means to look inside. */
    DebugTarget loadForDebugging(Input input, Output output);

    /** The same program with files attached, by device number. A machine without devices ignores them. */
    default Executable withDevices(Devices devices) {
        return this;
    }

    /** The same program for a run that nobody sees: it reads its devices, and leaves nothing written on them. */
    default Executable withoutDeviceWrites() {
        return this;
    }
}
