package passo.vm.mips;

import java.util.Arrays;
import passo.vm.machine.Fault;
import passo.vm.registers.Memory;

/**
 * The data segment and the stack. Each is an array of words that grows only as far as it is written, up to a fixed
 * size. Any other address is a fault, so no program can take more than those two sizes together.
 */
public final class MipsMemory implements Memory {
    public static final int DATA_START = 0x1000_0000;
    public static final int DATA_MEGABYTES = 32;
    public static final int DATA_LIMIT = DATA_START + (DATA_MEGABYTES << 20);
    public static final int STACK_MEGABYTES = 8;
    public static final int FIRST_STACK_POINTER = 0x7fff_effc;

    private static final int HEAP_START = 0x1002_0000;
    private static final int STACK_LIMIT = Integer.MAX_VALUE - (STACK_MEGABYTES << 20) + 1;

    /** The words of one segment, counted from its fixed end: upward for the data, and downward for the stack. */
    private static final class Segment {
        private int[] words = new int[0];

        /** For each word, a bit for each of its bytes that the program has stored. */
        private byte[] written = new byte[0];

        int get(int index) {
            return index < words.length ? words[index] : 0;
        }

        void set(int index, int word) {
            if (index >= words.length) {
                words = Arrays.copyOf(words, 2 * Integer.highestOneBit(Math.max(1, index)));
                written = Arrays.copyOf(written, words.length);
            }
            words[index] = word;
        }

        void copyFrom(Segment other) {
            words = other.words.clone();
            written = other.written.clone();
        }
    }

    private final Segment data = new Segment();
    private final Segment stack = new Segment();

    /** Where the data segment ends, and the next bytes of the heap will come from. */
    private int heapEnd = HEAP_START;

    private int lowestPushed = FIRST_STACK_POINTER;

    public static String hex(int address) {
        String digits = Integer.toHexString(address);
        return "0x" + "0".repeat(8 - digits.length()) + digits;
    }

    private Segment segmentOf(int address) {
        return address >= STACK_LIMIT ? stack : data;
    }

    private static int indexOf(int address) {
        return (address >= STACK_LIMIT ? Integer.MAX_VALUE - address : address - DATA_START) / Integer.BYTES;
    }

    @Override
    public boolean has(int address) {
        return address >= STACK_LIMIT || (DATA_START <= address && address < heapEnd);
    }

    /** Throws the fault of using {@code size} bytes at that address, if it is one. */
    void require(int address, int size) {
        int alignment = Math.min(size, Integer.BYTES);
        if ((address & (alignment - 1)) != 0) {
            throw new Fault("mips-unaligned", hex(address), alignment);
        }
        requireAll(address, size);
    }

    /** The same for bytes that need no alignment. */
    void requireAll(int address, int size) {
        int last = address + size - 1;
        if (has(address) && has(last) && address <= last && (address >= STACK_LIMIT) == (last >= STACK_LIMIT)) {
            return;
        }
        boolean isJustBelowTheStack = address < STACK_LIMIT && address > STACK_LIMIT - (DATA_MEGABYTES << 20);
        throw isJustBelowTheStack
                ? new Fault("mips-stack-full", STACK_MEGABYTES, hex(address))
                : new Fault("mips-unmapped", hex(has(address) ? last : address));
    }

    /** The byte with the lowest address is the least significant. */
    @Override
    public int read(int address, int size) {
        if (!has(address)) {
            return 0;
        }
        int word = segmentOf(address).get(indexOf(address));
        return switch (size) {
            case 1 -> (byte) (word >> shiftOf(address));
            case 2 -> (short) (word >> shiftOf(address));
            default -> word;
        };
    }

    /** A store by the program. The address must have been {@link #require required}. */
    void write(int address, int size, int value) {
        put(address, size, value);
        segmentOf(address).written[indexOf(address)] |= bitsOf(address, size);
        if (address >= STACK_LIMIT && address < lowestPushed) {
            lowestPushed = address - address % Integer.BYTES;
        }
    }

    private void put(int address, int size, int value) {
        Segment segment = segmentOf(address);
        int index = indexOf(address);
        int mask = size == Integer.BYTES ? -1 : ((1 << (Byte.SIZE * size)) - 1) << shiftOf(address);
        segment.set(index, (segment.get(index) & ~mask) | ((value << shiftOf(address)) & mask));
    }

    private static byte bitsOf(int address, int size) {
        return (byte) (((1 << size) - 1) << (address % Integer.BYTES));
    }

    private static int shiftOf(int address) {
        return Byte.SIZE * (address & (Integer.BYTES - 1));
    }

    /** Puts a value in the static data, for an assembler. It need not be aligned, but must lie below the limit. */
    public void initialise(int address, int size, int value) {
        for (int i = 0; i < size; i++) {
            put(address + i, 1, value >> (Byte.SIZE * i));
        }
    }

    /** Makes the heap start no sooner than the end of the static data. */
    public void reserveUpTo(int end) {
        heapEnd = Math.max(heapEnd, (int) wholeWords(end));
    }

    /** Adds that many bytes to the heap, and returns their address. */
    int allocate(int bytes) {
        if (bytes < 0 || heapEnd + wholeWords(bytes) > DATA_LIMIT) {
            throw new Fault("mips-heap-full", bytes, DATA_LIMIT - heapEnd);
        }
        int start = heapEnd;
        heapEnd += (int) wholeWords(bytes);
        return start;
    }

    private static long wholeWords(long bytes) {
        return (bytes + Integer.BYTES - 1) / Integer.BYTES * Integer.BYTES;
    }

    @Override
    public int wordSize() {
        return Integer.BYTES;
    }

    @Override
    public boolean wasWritten(int address, int size) {
        byte[] written = segmentOf(address).written;
        return has(address)
                && indexOf(address) < written.length
                && (written[indexOf(address)] & bitsOf(address, size)) != 0;
    }

    @Override
    public Region data() {
        return new Region(DATA_START, heapEnd);
    }

    @Override
    public Region stack() {
        return new Region(lowestPushed, FIRST_STACK_POINTER + Integer.BYTES);
    }

    @Override
    public String describe(int address) {
        return hex(address);
    }

    @Override
    public MipsMemory copy() {
        MipsMemory copy = new MipsMemory();
        copy.data.copyFrom(data);
        copy.stack.copyFrom(stack);
        copy.heapEnd = heapEnd;
        copy.lowestPushed = lowestPushed;
        return copy;
    }

    @Override
    public long bytes() {
        return (Integer.BYTES + 1L) * (data.words.length + stack.words.length);
    }
}
