package passo.vm.debug;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.vm.text.Message;

/**
 * A paused machine's registers and memory, already worded in that machine's notation, so that one view draws any. A
 * machine whose code and data share a memory fills the grid. One that has a stack fills the two columns.
 *
 * @param rows the grid, in the order of the addresses; those with nothing to show are left out
 * @param data the column of the static data and the heap, from low addresses to high
 * @param stack the column of the stack, from high addresses to low, which is how it grows
 */
public record RegistersAndMemory(List<Register> registers, List<Row> rows, List<Line> data, List<Line> stack) {
    public static final RegistersAndMemory NONE = new RegistersAndMemory(List.of(), List.of(), List.of(), List.of());

    /**
     * One register.
     *
     * @param address where the debugger finds it, or -1 if its past cannot be asked about
     */
    public record Register(String name, String value, int address, Set<Mark> marks) {
        public Register(String name, String value) {
            this(name, value, -1, Set.of());
        }
    }

    /** Neighbouring words, under the address of the first. */
    public record Row(String heading, List<Word> words) {}

    /** One line of a column. */
    public sealed interface Line {}

    /** Starts the activation record of a call, which goes on to the next such line. */
    public record RecordStart(String call) implements Line {}

    /**
     * One word of a column.
     *
     * @param meaning what the program keeps there, if that is known
     * @param pointers the registers that hold its address
     */
    public record Entry(String address, Word word, @Nullable Message meaning, List<String> pointers) implements Line {}

    /** Stands for words that are not drawn. */
    public record Gap(int words) implements Line {}

    /**
     * One word of memory.
     *
     * @param expression a watch that names it
     */
    public record Word(int address, String expression, String value, Set<Mark> marks) {}

    public enum Mark {
        ZERO,
        /** The instruction that runs next. */
        NEXT,
        /** The last step read it. */
        READ,
        /** The last step wrote it. */
        WRITTEN,
        /** The program has written it at some time. */
        TOUCHED,
        /** The program has both written it and run it. */
        SELF_MODIFIED
    }
}
