package passo.vm.registers;

import passo.vm.debug.Executable;
import passo.vm.debug.StopPoints;

/** A program for a register machine. */
public interface RegisterProgram extends Executable {
    DebugInfo info();

    /** The same code as the translation of another source. */
    RegisterProgram with(DebugInfo other);

    @Override
    default StopPoints stops() {
        return info().stops();
    }
}
