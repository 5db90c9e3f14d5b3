package passo.vm.registers;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Listing;
import passo.vm.bytecode.Scalar;
import passo.vm.debug.MemoryRange;
import passo.vm.debug.Snapshot;
import passo.vm.debug.SnapshotDetail;
import passo.vm.machine.ByteDecoder;

/** Finds the named places of a running program, at any level of its calls, and shows their values. */
final class Variables {
    private static final int ELEMENTS_IN_A_LINE = 20;
    private static final int LONGEST_TEXT = 200;
    private static final int LETTERS_OF_A_TEXT = 3;

    /** How many calls outward the array that a parameter refers to is looked for. */
    private static final int FURTHEST_OWNER = 1_000;

    /** A slot, and where its elements are just now. Those of an array parameter are in its caller's array. */
    record Located(Slot slot, int address, int length) {
        MemoryRange range() {
            return new MemoryRange(address, length * slot.size());
        }

        boolean holds(int place) {
            return address <= place && place < address + (long) length * slot.size();
        }

        /** As in {@code v[3]}, for an address that it {@link #holds}. */
        String nameOf(int place) {
            boolean hasElements = slot.isArray() || (slot.role() == Slot.Role.TEXT && place != address);
            return hasElements ? slot.name() + "[" + (place - address) / slot.size() + "]" : slot.name();
        }
    }

    private final RegisterMachine<?> machine;
    private final Decoder decoder;
    private final DebugInfo info;

    Variables(RegisterMachine<?> machine, Decoder decoder) {
        this.machine = machine;
        this.decoder = decoder;
        this.info = machine.info();
    }

    /** Null in assembly, and for the run-time support. */
    DebugInfo.@Nullable Routine routineAt(int level) {
        return info.compiled() == null
                ? null
                : info.compiled()
                        .routines()
                        .get(level == 0 ? 0 : machine.calls().entryAt(level));
    }

    /** The innermost level up to this one that runs the student's code rather than the run-time support. */
    int sourceLevel(int level) {
        int found = Math.min(level, machine.depth());
        while (found > 0 && info.isSupport(machine.calls().entryAt(found))) {
            found--;
        }
        return found;
    }

    /** The frame pointer of a level of a compiled program. */
    int framePointerAt(int level) {
        DebugInfo.Linkage linkage = requireNonNull(info.compiled()).linkage();
        return level == 0
                ? linkage.topLevel()
                : machine.calls().registerOnEntry(level, linkage.anchor()) + linkage.shift();
    }

    /** The globals at level zero, and above it the parameters and the locals that are in scope. */
    List<Located> at(int level) {
        if (level == 0) {
            return info.globals().stream().map(slot -> locate(slot, 0)).toList();
        }
        DebugInfo.Routine routine = routineAt(level);
        return routine == null
                ? List.of()
                : routine.slots().stream()
                        .filter(slot -> slot.isVisibleAt(machine.pcAt(level)))
                        .map(slot -> locate(slot, framePointerAt(level)))
                        .toList();
    }

    Located locate(Slot slot, int base) {
        int address = base + slot.offset();
        if (slot.role() != Slot.Role.ARRAY_PARAMETER) {
            return new Located(slot, address, slot.length());
        }
        Memory memory = machine.memory();
        int array = memory.word(address);
        return new Located(slot, array, Math.max(0, memory.word(array - memory.wordSize())));
    }

    /** All that the code at a level can name. A later declaration hides an earlier one, so it comes first. */
    private Stream<Located> visibleAt(int level) {
        List<Located> own = new ArrayList<>(sourceLevel(level) == 0 ? List.of() : at(sourceLevel(level)));
        Collections.reverse(own);
        return Stream.concat(own.stream(), info.globals().stream().map(slot -> locate(slot, 0)));
    }

    Optional<Located> named(String name, int level) {
        return visibleAt(level)
                .filter(variable -> variable.slot().name().equals(name))
                .findFirst();
    }

    /** The variable that the running code knows an address by. */
    Optional<Located> holding(int address) {
        return visibleAt(machine.depth())
                .filter(variable -> variable.holds(address))
                .findFirst();
    }

    /** Whether the name means a variable to that instruction, whichever call runs it. */
    boolean isDeclared(String name, int pc) {
        Stream<Slot> locals = info.compiled() == null
                ? Stream.empty()
                : info.compiled().routines().values().stream().flatMap(routine -> routine.slots().stream());
        return Stream.concat(info.globals().stream(), locals)
                .anyMatch(slot -> slot.name().equals(name) && slot.isVisibleAt(pc));
    }

    Snapshot.Named drawn(Located variable, SnapshotDetail detail) {
        Slot slot = variable.slot();
        if (!slot.isArray()) {
            List<Snapshot.Cell> only = List.of(cell(variable, 0));
            return new Snapshot.Named(
                    slot.name(), slot.declaration(), slot.isParameter(), summary(variable), only, null);
        }
        SnapshotDetail.Page page = detail.pageOf(variable.address(), variable.length(), 0);
        List<Snapshot.Cell> cells =
                page.indexes().mapToObj(index -> cell(variable, index)).toList();
        Snapshot.Array array = new Snapshot.Array(
                variable.address(),
                variable.length(),
                slot.size(),
                0,
                slot.type() != Scalar.BOOL,
                owner(variable),
                page.number(),
                page.count());
        return new Snapshot.Named(slot.name(), slot.declaration(), slot.isParameter(), summary(variable), cells, array);
    }

    private Snapshot.Cell cell(Located variable, int index) {
        int address = variable.address() + index * variable.slot().size();
        int value = machine.memory().read(address, variable.slot().size());
        double number = variable.slot().type() != Scalar.BOOL ? value : Double.NaN;
        return new Snapshot.Cell(address, show(value, variable.slot().type()), true, number, Snapshot.Mark.NONE);
    }

    /** The name that an array was declared with. */
    String owner(Located array) {
        if (!array.slot().isParameter()) {
            return array.slot().name();
        }
        int innermost = machine.depth();
        IntStream outward = IntStream.iterate(innermost, level -> level - 1).limit(Math.min(innermost, FURTHEST_OWNER));
        return IntStream.concat(IntStream.of(0, Math.min(1, innermost)), outward)
                .boxed()
                .flatMap(level -> at(level).stream())
                .filter(other -> other.slot().role() == Slot.Role.ARRAY && other.address() == array.address())
                .findFirst()
                .orElse(array)
                .slot()
                .name();
    }

    /** The whole value on one line. */
    String summary(Located variable) {
        if (variable.slot().role() == Slot.Role.TEXT || looksLikeText(variable)) {
            return textAt(variable.address(), variable.range().length());
        } else if (!variable.slot().isArray()) {
            return cell(variable, 0).text();
        }
        return IntStream.range(0, Math.min(variable.length(), ELEMENTS_IN_A_LINE))
                .mapToObj(index -> cell(variable, index).text())
                .collect(joining(", ", "[", variable.length() > ELEMENTS_IN_A_LINE ? ", …]" : "]"));
    }

    /** Assembly does not say what a {@code .space} is for. One that starts with three letters or signs is a buffer. */
    boolean looksLikeText(Located variable) {
        return info.compiled() == null
                && variable.slot().type() == Scalar.CHAR
                && variable.range().length() > LETTERS_OF_A_TEXT
                && IntStream.range(0, LETTERS_OF_A_TEXT)
                        .map(index -> machine.memory().read(variable.address() + index, 1))
                        .allMatch(octet -> octet >= ' ');
    }

    /** The source language has no addresses, so only in assembly may a value be shown as one. */
    String show(int value, Scalar type) {
        if (type == Scalar.BOOL) {
            return Boolean.toString(value != 0);
        }
        return info.compiled() == null ? decoder.show(value) : Integer.toString(value);
    }

    /** A word of a drawing. One that belongs to a text shows its characters, and one of smaller numbers shows each. */
    String showWordAt(int address) {
        Memory memory = machine.memory();
        Located owner = at(0).stream()
                .filter(global -> global.holds(address))
                .findFirst()
                .orElse(null);
        if (owner != null && (owner.slot().role() == Slot.Role.TEXT || looksLikeText(owner))) {
            return IntStream.range(0, memory.wordSize())
                    .map(index -> memory.read(address + index, 1))
                    .mapToObj(octet ->
                            octet == 0 ? "\\0" : octet == '\n' ? "\\n" : octet < ' ' ? "·" : Character.toString(octet))
                    .collect(joining("", "\"", "\""));
        }
        int size = owner == null ? memory.wordSize() : owner.slot().size();
        return IntStream.range(0, memory.wordSize() / size)
                .mapToObj(index -> decoder.show(memory.read(address + index * size, size)))
                .collect(joining(" "));
    }

    /** At most that many bytes, as a quoted text. */
    private String textAt(int address, int most) {
        String text = ByteDecoder.textOf(IntStream.range(0, Math.min(most, LONGEST_TEXT))
                .map(i -> machine.memory().read(address + i, 1) & 0xFF)
                .takeWhile(octet -> octet != 0));
        return Listing.quoted(text, '"');
    }
}
