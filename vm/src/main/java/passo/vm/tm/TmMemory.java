package passo.vm.tm;

import java.util.BitSet;
import passo.vm.registers.Memory;

/** The TM's data memory. Programs keep their globals at the bottom, and their stack from the top down. */
final class TmMemory implements Memory {
    private static final int TOP = TmProgram.CELLS - 1;

    private final int[] cells;
    private final BitSet written;

    /** Cell 0 tells a program where the memory ends. */
    TmMemory() {
        this(new int[TmProgram.CELLS], new BitSet());
        cells[0] = TOP;
    }

    private TmMemory(int[] cells, BitSet written) {
        this.cells = cells;
        this.written = written;
    }

    void write(int address, int value) {
        cells[address] = value;
        written.set(address);
    }

    @Override
    public int wordSize() {
        return 1;
    }

    @Override
    public boolean has(int address) {
        return 0 <= address && address <= TOP;
    }

    @Override
    public int read(int address, int size) {
        return has(address) ? cells[address] : 0;
    }

    @Override
    public boolean wasWritten(int address, int size) {
        return has(address) && written.get(address);
    }

    @Override
    public Region data() {
        return new Region(0, stack().start());
    }

    /** The machine knows of no stack, so it is taken to be what has been written in the upper half. */
    @Override
    public Region stack() {
        int lowest = written.nextSetBit(TmProgram.CELLS / 2);
        return new Region(lowest < 0 ? TOP : lowest, TmProgram.CELLS);
    }

    @Override
    public String describe(int address) {
        return Integer.toString(address);
    }

    @Override
    public TmMemory copy() {
        return new TmMemory(cells.clone(), (BitSet) written.clone());
    }

    @Override
    public long bytes() {
        return (long) TmProgram.CELLS * Integer.BYTES;
    }
}
