package passo.vm.registers;

import java.util.List;
import java.util.function.IntFunction;
import passo.vm.debug.MemoryRange;
import passo.vm.text.Message;

/** Tells the debugger what the instructions of one machine do. "Next" is the instruction at the program counter. */
public interface Decoder {
    /**
     * A register or some memory that an instruction reads or writes.
     *
     * @param changes false for a read, and for a write of the value that is there already
     */
    record Use(MemoryRange place, boolean writes, boolean changes) {
        public static Use read(int address, int length) {
            return new Use(new MemoryRange(address, length), false, false);
        }

        public static Use write(int address, int length, boolean changes) {
            return new Use(new MemoryRange(address, length), true, changes);
        }

        public static Use readRegister(int register) {
            return read(RegisterSet.addressOf(register), 1);
        }

        public static Use writeRegister(int register, boolean changes) {
            return write(RegisterSet.addressOf(register), 1, changes);
        }

        boolean touches(MemoryRange other) {
            return place.address() < (long) other.address() + other.length()
                    && other.address() < (long) place.address() + place.length();
        }
    }

    /** What the next instruction reads, and then what it writes. */
    List<Use> usesOfNext();

    /** Every register that an instruction may read or write. */
    List<Integer> registersOf(int pc);

    /** Whether an instruction may write to memory. */
    boolean mayStore(int pc);

    /** Whether an instruction may call or return. */
    boolean mayCallOrReturn(int pc);

    /** Where the next instruction makes a call to, or -1 if it makes none. */
    int calleeOfNext();

    boolean nextReturns();

    /** The instruction whose address a value is, or -1 if the value does not tell. */
    int instructionAt(int value);

    /** The address of an instruction, as the machine's listings write it. */
    String addressOf(int pc);

    /**
     * A word as a student would read it. On a machine with high addresses, one that is an address is in hexadecimal.
     */
    String show(int value);

    /** Executes the next instruction, and says what it did. {@code placeNamed} gives the name of an address. */
    Message stepAndTell(IntFunction<String> placeNamed);
}
