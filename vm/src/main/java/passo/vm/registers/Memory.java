package passo.vm.registers;

/** The data memory of a register machine. Looking at it never fails: where there is no memory, it reads as zero. */
public interface Memory {
    /** The addresses from {@code start} up to but excluding {@code end}, which may be just past the largest int. */
    record Region(long start, long end) {
        public boolean contains(long address) {
            return start <= address && address < end;
        }
    }

    /** How many addresses a word takes: 1 where each cell has one, and 4 where each byte has. */
    int wordSize();

    /** Whether a program may use the address. */
    boolean has(int address);

    /** The signed value that takes {@code size} addresses, which is at most a word. */
    int read(int address, int size);

    default int word(int address) {
        return read(address, wordSize());
    }

    /** Whether the program has stored anything at one of that many addresses, which lie within one word. */
    boolean wasWritten(int address, int size);

    /** Where the static data and the heap may hold something. */
    Region data();

    /** The part of the stack that the program has reached so far. */
    Region stack();

    /** An address as the machine's listings write it. */
    String describe(int address);

    Memory copy();

    /** Roughly how much memory a copy takes. */
    long bytes();
}
