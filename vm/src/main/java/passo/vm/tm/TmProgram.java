package passo.vm.tm;

import java.util.List;
import passo.vm.debug.DebugTarget;
import passo.vm.machine.Input;
import passo.vm.machine.Machine;
import passo.vm.machine.MachineModel;
import passo.vm.machine.Output;
import passo.vm.registers.DebugInfo;
import passo.vm.registers.RegisterProgram;
import passo.vm.registers.RegisterTarget;

/**
 * A program for the TM.
 *
 * @param code all the cells of the code memory
 */
public record TmProgram(List<TmInstruction> code, DebugInfo info) implements RegisterProgram {
    /** The size of each of the two memories. */
    public static final int CELLS = 1024;

    public static final int REGISTERS = 8;

    /** The register that is the program counter. */
    public static final int PC = 7;

    public static final MachineModel MODEL = new MachineModel() {
        @Override
        public String id() {
            return "tm";
        }

        @Override
        public boolean showsRegistersAndMemory() {
            return true;
        }
    };

    @Override
    public MachineModel model() {
        return MODEL;
    }

    @Override
    public RegisterProgram with(DebugInfo other) {
        return new TmProgram(code, other);
    }

    @Override
    public Machine load(Input input, Output output) {
        return new TmMachine(this, input, output);
    }

    @Override
    public DebugTarget loadForDebugging(Input input, Output output) {
        TmMachine machine = new TmMachine(this, input, output);
        return new RegisterTarget(machine, new TmDecoder(machine));
    }

    /**
     * The TM has no call. By Louden's convention one is a jump just after an {@code LDA r,1(7)} that saves the way
     * back.
     */
    boolean isCall(int pc) {
        if (pc == 0 || pc >= CELLS || !code.get(pc).jumps()) {
            return false;
        }
        TmInstruction before = code.get(pc - 1);
        return before.opcode() == TmOpcode.LDA && before.r() != PC && before.s() == PC && before.d() == 1;
    }
}
