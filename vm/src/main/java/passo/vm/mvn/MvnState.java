package passo.vm.mvn;

import java.util.HashMap;
import java.util.Map;
import passo.vm.machine.CallStack;
import passo.vm.machine.Machine;
import passo.vm.machine.Medium;

/** The MVN's memory and registers, by the names that the course uses, and what the debugger wants to know of them. */
final class MvnState implements Machine.Saved {
    static final int NOWHERE = -1;

    /** The debugger asks about places by address, so the accumulator gets one, beyond the memory. */
    static final int ACCUMULATOR = 2 * MvnImage.BYTES;

    final byte[] memory;

    /** The instruction counter, the accumulator and the instruction register. */
    int ic;

    short ac;
    int ir;

    /** The address and the word that last went to or from memory. */
    int mar;

    int mdr;

    boolean halted;
    long steps;

    /** How far each device has been read, by its number, and how much has been written to each file. */
    final Map<Integer, Integer> readPositions;

    final Map<Medium, Integer> bytesWritten;

    // The rest is only for showing; no instruction's result depends on it.
    final CallStack calls;
    final boolean[] written;
    final boolean[] executed;
    boolean accumulatorWritten;
    int lastRead = NOWHERE;
    int lastWritten = NOWHERE;

    MvnState() {
        memory = new byte[MvnImage.BYTES];
        readPositions = new HashMap<>();
        bytesWritten = new HashMap<>();
        calls = new CallStack(0);
        written = new boolean[MvnImage.BYTES];
        executed = new boolean[MvnImage.BYTES];
    }

    MvnState(MvnState original) {
        memory = original.memory.clone();
        ic = original.ic;
        ac = original.ac;
        ir = original.ir;
        mar = original.mar;
        mdr = original.mdr;
        halted = original.halted;
        steps = original.steps;
        readPositions = new HashMap<>(original.readPositions);
        bytesWritten = new HashMap<>(original.bytesWritten);
        calls = original.calls.copy();
        written = original.written.clone();
        executed = original.executed.clone();
        accumulatorWritten = original.accumulatorWritten;
        lastRead = original.lastRead;
        lastWritten = original.lastWritten;
    }

    /** A word is two bytes, the high one first, so the last byte of memory starts none. */
    static boolean hasWordAt(int address) {
        return address < MvnImage.BYTES - 1;
    }

    /** The word at an address, unsigned; zero past the end of memory. */
    int word(int address) {
        return hasWordAt(address)
                ? wordOf(Byte.toUnsignedInt(memory[address]), Byte.toUnsignedInt(memory[address + 1]))
                : 0;
    }

    void setWord(int address, int word) {
        memory[address] = (byte) highByte(word);
        memory[address + 1] = (byte) lowByte(word);
    }

    static int wordOf(int highByte, int lowByte) {
        return (highByte << 8) | lowByte;
    }

    static int highByte(int word) {
        return (word >> 8) & 0xFF;
    }

    static int lowByte(int word) {
        return word & 0xFF;
    }

    /** The memory, its two rows of marks, and the open calls. */
    @Override
    public long bytes() {
        return 3L * MvnImage.BYTES + calls.bytes();
    }
}
