package passo.vm.debug;

import java.util.function.BooleanSupplier;
import passo.vm.machine.Machine;
import passo.vm.machine.Traps;

/**
 * Where a command stops, whichever way it goes: at a trap for which the test holds. The traps keep the search fast; the
 * test looks at the machine and must not change it.
 */
public record StopCondition(Traps traps, BooleanSupplier test) {
    public static StopCondition at(Traps traps) {
        return new StopCondition(traps, () -> true);
    }

    boolean holds(Machine machine) {
        return traps.catches(machine.pc(), machine.depth()) && test.getAsBoolean();
    }
}
