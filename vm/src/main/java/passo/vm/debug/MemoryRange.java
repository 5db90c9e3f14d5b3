package passo.vm.debug;

/** The cells, or words, that an expression names: the address of the first, and how many. */
public record MemoryRange(int address, int length) {
    boolean contains(int cell) {
        return address <= cell && cell < (long) address + length;
    }
}
