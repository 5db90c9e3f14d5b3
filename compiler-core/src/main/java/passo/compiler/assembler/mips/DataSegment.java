package passo.compiler.assembler.mips;

import java.util.ArrayList;
import java.util.List;
import passo.compiler.lexer.SourceToken;
import passo.vm.bytecode.Scalar;
import passo.vm.mips.MipsMemory;
import passo.vm.registers.Slot;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** Lays out what the data directives ask for, and notes what stands under each label. */
final class DataSegment {
    private static final int USUAL_START = 0x1001_0000;
    private static final int LARGEST_ALIGNMENT = 20;

    /** Words that hold a label's address, which may not be known yet. */
    record Reference(SourceToken label, int addend, int address, int count) {}

    /** A label and the data that follows it, up to the next label. */
    private static final class Labelled {
        private final String name;
        private final Span span;
        private int start;
        private int end;
        private int size;
        private boolean isText;
        private boolean isRoom;

        Labelled(String name, Span span, int start) {
            this.name = name;
            this.span = span;
            this.start = start;
            this.end = start;
        }
    }

    private final MipsMemory memory = new MipsMemory();
    private final List<Labelled> labels = new ArrayList<>();
    private final List<Reference> references = new ArrayList<>();

    /** The last labels that no data has come between. They all name what is laid out now. */
    private final List<Labelled> current = new ArrayList<>();

    private int next = USUAL_START;
    private int nextExternal = MipsMemory.DATA_START;
    private boolean alignsByItself = true;

    /**
     * Going back to an address lets a short text fill the memory again and again, so all that is laid out is counted.
     */
    private long laidOut;

    /** Reads what follows {@code .data}. */
    void open(Operands operands) {
        alignsByItself = true;
        current.clear();
        if (!operands.isAtEnd()) {
            next = operands.sum();
            if (next < MipsMemory.DATA_START || next >= MipsMemory.DATA_LIMIT) {
                next = USUAL_START;
                throw new Operands.Mistake(
                        operands.last(),
                        Message.of(
                                "mips.data-address",
                                MipsMemory.hex(MipsMemory.DATA_START),
                                MipsMemory.hex(MipsMemory.DATA_LIMIT - 1)));
            }
        }
    }

    void label(String name, Span span) {
        current.removeIf(earlier -> earlier.size > 0);
        current.add(new Labelled(name, span, next));
        labels.add(current.get(current.size() - 1));
    }

    /** Reads the size in {@code .extern name size}. As in SPIM, such data lies where {@code $gp} reaches it. */
    void external(String name, Span span, Operands operands) {
        Labelled data = new Labelled(name, span, nextExternal);
        labels.add(data);
        data.end += operands.within(0, USUAL_START - nextExternal);
        data.size = Integer.BYTES;
        nextExternal = roundedUp(data.end, Integer.BYTES);
    }

    /** Reads what follows {@code .align}: the power of two. Zero stops words and halves from aligning themselves. */
    void align(Operands operands) {
        int power = operands.within(0, LARGEST_ALIGNMENT);
        alignsByItself &= power > 0;
        alignTo(1 << power);
    }

    /** A label that has no data yet moves along, so that it names the aligned word and not the padding. */
    private void alignTo(int size) {
        next = roundedUp(next, size);
        for (Labelled label : current) {
            if (label.size == 0) {
                label.start = next;
                label.end = next;
            }
        }
    }

    private static int roundedUp(int address, int multiple) {
        return (address + multiple - 1) / multiple * multiple;
    }

    /** Reads the list after {@code .word}, {@code .half} or {@code .byte}. */
    void numbers(int size, Operands operands) {
        if (alignsByItself) {
            alignTo(size);
        }
        do {
            SourceToken label = size == Integer.BYTES && operands.isAtLabel() ? operands.label() : null;
            int value = label == null ? operands.item() : operands.addend(false);
            int count = repeats(operands);
            int address = reserve((long) size * count, size, operands);
            if (label != null) {
                references.add(new Reference(label, value, address, count));
            } else {
                fill(address, size, count, value);
            }
        } while (!operands.isAtEnd());
    }

    /** Reads the list after {@code .ascii} or {@code .asciiz}. */
    void strings(boolean terminated, Operands operands) {
        current.forEach(label -> label.isText |= label.size == 0);
        do {
            String bytes = operands.string() + (terminated ? "\0" : "");
            long length = (long) bytes.length() * repeats(operands);
            int address = reserve(length, 1, operands);
            for (int i = 0; i < length; i++) {
                memory.initialise(address + i, 1, bytes.charAt(i % bytes.length()));
            }
        } while (!operands.isAtEnd());
    }

    /** Reads the size after {@code .space}. Room that could be a row of words is shown as one. */
    void space(Operands operands) {
        int bytes = operands.within(0, Integer.MAX_VALUE);
        current.forEach(label -> label.isRoom |= label.size == 0);
        reserve(bytes, bytes % Integer.BYTES == 0 ? Integer.BYTES : 1, operands);
    }

    /** As in {@code 7:3}, which is 7 three times. */
    private static int repeats(Operands operands) {
        int count = operands.skip(":") ? operands.item() : 1;
        if (count < 0) {
            throw new Operands.Mistake(operands.last(), Message.of("mips.range", count, 0, Integer.MAX_VALUE));
        }
        return count;
    }

    private int reserve(long bytes, int elementSize, Operands operands) {
        if (next + bytes > MipsMemory.DATA_LIMIT || laidOut + bytes > MipsMemory.DATA_LIMIT - MipsMemory.DATA_START) {
            throw new Operands.Mistake(operands.last(), Message.of("mips.data-full", MipsMemory.DATA_MEGABYTES));
        }
        int address = next;
        next += (int) bytes;
        laidOut += bytes;
        memory.reserveUpTo(next);
        for (Labelled label : current) {
            label.end = next;
            label.size = label.size == 0 ? elementSize : label.size;
        }
        return address;
    }

    /** The memory starts as zeros, and grows only where something else is put. */
    void fill(int address, int size, int count, int value) {
        for (int i = 0; i < count; i++) {
            if (value != 0 || memory.read(address + i * size, size) != 0) {
                memory.initialise(address + i * size, size, value);
            }
        }
    }

    MipsMemory memory() {
        return memory;
    }

    List<Reference> references() {
        return references;
    }

    /** Each label as a variable, an array or a text. */
    List<Slot> slots() {
        List<Slot> slots = new ArrayList<>();
        for (Labelled label : labels) {
            int size = label.size == 0 || label.start % label.size != 0 ? 1 : label.size;
            int length = (label.end - label.start) / size;
            Slot.Role role = length == 1 ? Slot.Role.VARIABLE : Slot.Role.ARRAY;
            Scalar type = size == 1 || label.isRoom ? Scalar.CHAR : Scalar.INT;
            slots.add(Slot.labelled(
                    label.name, label.isText ? Slot.Role.TEXT : role, label.span, label.start, length, size, type));
        }
        return slots;
    }
}
