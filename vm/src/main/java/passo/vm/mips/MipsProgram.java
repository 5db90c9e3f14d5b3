package passo.vm.mips;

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
 * A program for MIPS.
 *
 * @param main the position in the code of the first instruction to run
 * @param data the memory as the data directives leave it; every run gets a copy
 */
public record MipsProgram(List<MipsInstruction> code, int main, MipsMemory data, DebugInfo info)
        implements RegisterProgram {
    /** Where SPIM puts a program's first instruction. The words before it are its start-up code. */
    private static final int CODE_START = 0x0040_0024;

    /** The address in the start-up code to which {@code main} returns. */
    static final int EXIT = 0x0040_0018;

    public static final MachineModel MODEL = new MachineModel() {
        @Override
        public String id() {
            return "mips";
        }

        @Override
        public boolean readsBytes() {
            return true;
        }

        @Override
        public boolean showsRegistersAndMemory() {
            return true;
        }

        @Override
        public String address(int pc) {
            return MipsMemory.hex(addressOf(pc));
        }
    };

    /** The address of the instruction at a position in the code. */
    public static int addressOf(int pc) {
        return CODE_START + Integer.BYTES * pc;
    }

    /** The position of the instruction at an address, or -1. The position just past the last one counts. */
    int pcOf(int address) {
        int pc = (address - CODE_START) / Integer.BYTES;
        return address >= CODE_START && address % Integer.BYTES == 0 && pc <= code.size() ? pc : -1;
    }

    @Override
    public MachineModel model() {
        return MODEL;
    }

    @Override
    public RegisterProgram with(DebugInfo other) {
        return new MipsProgram(code, main, data, other);
    }

    @Override
    public Machine load(Input input, Output output) {
        return new MipsMachine(this, input, output);
    }

    @Override
    public DebugTarget loadForDebugging(Input input, Output output) {
        MipsMachine machine = new MipsMachine(this, input, output);
        return new RegisterTarget(machine, new MipsDecoder(machine));
    }
}
