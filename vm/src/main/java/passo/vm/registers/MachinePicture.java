package passo.vm.registers;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import passo.vm.debug.MemoryRange;
import passo.vm.debug.RegistersAndMemory;
import passo.vm.debug.RegistersAndMemory.Line;
import passo.vm.debug.RegistersAndMemory.Mark;
import passo.vm.text.Message;

/** Lays out the registers, the data and the stack at one step. However much memory is in use, it draws only so much. */
final class MachinePicture {
    private static final int MOST_DATA_WORDS = 300;
    private static final int MOST_RECORDS = 12;

    /** A long record is drawn by this many words at each of its ends. */
    private static final int WORDS_AT_AN_END = 24;

    private final RegisterMachine<?> machine;
    private final Decoder decoder;
    private final Variables variables;
    private final Calls calls;
    private final List<Decoder.Use> uses;
    private final Memory memory;
    private final int wordSize;

    /** {@code uses} are those of the last step, which are marked. */
    MachinePicture(
            RegisterMachine<?> machine, Decoder decoder, Variables variables, Calls calls, List<Decoder.Use> uses) {
        this.machine = machine;
        this.decoder = decoder;
        this.variables = variables;
        this.calls = calls;
        this.uses = uses;
        this.memory = machine.memory();
        this.wordSize = memory.wordSize();
    }

    RegistersAndMemory draw(Set<Integer> registersInUse) {
        List<RegistersAndMemory.Register> registers = new ArrayList<>();
        registers.add(new RegistersAndMemory.Register("pc", decoder.addressOf(machine.pc())));
        for (int register : registersInUse) {
            int address = RegisterSet.addressOf(register);
            registers.add(new RegistersAndMemory.Register(
                    machine.registerSet().name(register),
                    decoder.show(machine.register(register)),
                    address,
                    marksOf(new MemoryRange(address, 1))));
        }
        return new RegistersAndMemory(registers, List.of(), data(), stack());
    }

    /** The first words that have a name or a value, and those that the last step used. */
    private List<Line> data() {
        Memory.Region region = memory.data();
        long end = machine.info().compiled() == null ? region.end() : endOfGlobals();
        NavigableSet<Long> shown = usedWithin(region.start(), end);
        for (Slot global : machine.info().globals()) {
            long extent = Math.min((long) global.length() * global.size(), (long) WORDS_AT_AN_END * wordSize);
            for (long at = wordOf(global.offset());
                    at < global.offset() + extent && shown.size() < MOST_DATA_WORDS;
                    at += wordSize) {
                shown.add(at);
            }
        }
        for (long at = region.start(); at < end && shown.size() < MOST_DATA_WORDS; at += wordSize) {
            if (memory.word((int) at) != 0 || memory.wasWritten((int) at, wordSize)) {
                shown.add(at);
            }
        }
        return lines(shown, address -> meaningAmong(machine.info().globals(), 0, address));
    }

    private long endOfGlobals() {
        return machine.info().globals().stream()
                .mapToLong(slot -> slot.offset() + (long) slot.length() * slot.size())
                .max()
                .orElse(0);
    }

    /** The outermost call and the innermost few, each under its own heading. */
    private List<Line> stack() {
        List<Line> lines = new ArrayList<>();
        int depth = variables.sourceLevel(machine.depth());
        boolean knowsRecords =
                machine.info().compiled() != null || machine.registerSet().stackPointer() != RegisterSet.NONE;
        if (!knowsRecords) {
            return record(memory.stack().start(), memory.stack().end(), address -> null);
        }
        int firstShown = Math.max(1, depth + 1 - MOST_RECORDS);
        for (int level = 0; level <= depth; level = level == 0 ? firstShown : level + 1) {
            if (level == firstShown && level > 1) {
                lines.add(new RegistersAndMemory.Gap((int) ((endOf(1) - endOf(level)) / wordSize)));
            }
            if (level > 0) {
                lines.add(new RegistersAndMemory.RecordStart(calls.callAt(level)));
            }
            long start = level < depth ? endOf(level + 1) : startOfInnermost(level);
            lines.addAll(record(start, endOf(level), meaningsAt(level)));
        }
        return lines;
    }

    /** The address just above a level's record. In assembly, that is where the stack pointer stood at the call. */
    private long endOf(int level) {
        DebugInfo.Routine routine = variables.routineAt(level);
        if (level == 0) {
            return memory.stack().end();
        } else if (routine == null) {
            return wordOf(
                    machine.calls().registerOnEntry(level, machine.registerSet().stackPointer()));
        }
        int highest = routine.slots().stream().mapToInt(Slot::offset).max().orElse(0);
        return (long) variables.framePointerAt(level) + highest + wordSize;
    }

    /** Many compilers store at the stack pointer first and move it afterwards, so a word that was just used counts. */
    private long startOfInnermost(int level) {
        long start = endOf(level);
        DebugInfo.Routine routine = variables.routineAt(level);
        if (routine != null) {
            for (Slot slot : routine.slots()) {
                int lengthWord = slot.role() == Slot.Role.ARRAY ? wordSize : 0;
                start = Math.min(start, (long) variables.framePointerAt(level) + slot.offset() - lengthWord);
            }
        }
        int stackPointer = machine.registerSet().stackPointer();
        if (stackPointer != RegisterSet.NONE && !memory.data().contains(machine.register(stackPointer))) {
            start = Math.min(start, wordOf(machine.register(stackPointer)));
        }
        for (Decoder.Use use : uses) {
            long address = wordOf(use.place().address());
            if (use.writes() && address < start && start - address <= (long) WORDS_AT_AN_END * wordSize) {
                start = address;
            }
        }
        return start;
    }

    /** The words from {@code start} to before {@code end}, the highest first. */
    private List<Line> record(long start, long end, IntFunction<@Nullable Message> meaning) {
        NavigableSet<Long> shown = usedWithin(start, end);
        for (long i = 0; i < Math.min(WORDS_AT_AN_END, (end - start) / wordSize); i++) {
            shown.add(start + i * wordSize);
            shown.add(end - (i + 1) * wordSize);
        }
        shown.removeIf(address -> !memory.has(address.intValue()));
        return lines(shown.descendingSet(), meaning);
    }

    private NavigableSet<Long> usedWithin(long start, long end) {
        NavigableSet<Long> words = new TreeSet<>();
        for (Decoder.Use use : uses) {
            long address = wordOf(use.place().address());
            if (start <= address && address < end && words.size() < WORDS_AT_AN_END) {
                words.add(address);
            }
        }
        return words;
    }

    private List<Line> lines(Set<Long> addresses, IntFunction<@Nullable Message> meaning) {
        List<Line> lines = new ArrayList<>();
        long previous = -1;
        for (long address : addresses) {
            long skipped = Math.abs(address - previous) / wordSize - 1;
            if (previous >= 0 && skipped > 0) {
                lines.add(new RegistersAndMemory.Gap((int) skipped));
            }
            lines.add(entry((int) address, meaning.apply((int) address)));
            previous = address;
        }
        return lines;
    }

    private Line entry(int address, @Nullable Message meaning) {
        int value = memory.word(address);
        Set<Mark> marks = marksOf(new MemoryRange(address, wordSize));
        if (value == 0 && !memory.wasWritten(address, wordSize)) {
            marks.add(Mark.ZERO);
        }
        String described = memory.describe(address);
        RegistersAndMemory.Word word =
                new RegistersAndMemory.Word(address, "[" + described + "]", variables.showWordAt(address), marks);
        return new RegistersAndMemory.Entry(
                described, word, meaning == null ? asCodeAddress(value) : meaning, pointersTo(address));
    }

    /** In assembly a saved return address is known by its value: it follows a call. */
    private @Nullable Message asCodeAddress(int value) {
        int pc = decoder.instructionAt(value);
        if (pc <= 0 || !decoder.mayCallOrReturn(pc - 1)) {
            return null;
        }
        return Message.of(
                "machine.slot.returns-to",
                machine.info().source().describeLine(machine.info().spans().get(machine.inSource(pc - 1))));
    }

    /**
     * Where each cell has an address, any small number would seem to point at the data, so only the stack gets arrows.
     */
    private List<String> pointersTo(int address) {
        DebugInfo.Compiled compiled = machine.info().compiled();
        RegisterSet registers = machine.registerSet();
        return IntStream.range(0, registers.names().size())
                .filter(register -> compiled == null
                        || register == compiled.linkage().framePointer()
                        || register == registers.stackPointer())
                .filter(register -> wordOf(machine.register(register)) == address)
                .filter(register ->
                        compiled != null || wordSize > 1 || memory.stack().contains(address))
                .mapToObj(registers::name)
                .toList();
    }

    private IntFunction<@Nullable Message> meaningsAt(int level) {
        DebugInfo.Routine routine = variables.routineAt(level);
        return address ->
                routine == null ? null : meaningAmong(routine.slots(), variables.framePointerAt(level), address);
    }

    private @Nullable Message meaningAmong(List<Slot> slots, int base, int address) {
        for (Slot slot : slots) {
            Variables.Located place = new Variables.Located(slot, base + slot.offset(), slot.length());
            if (place.holds(address) || wordOf(place.address()) == address) {
                String name = place.nameOf(Math.max(address, place.address()));
                return meaningOf(slot, slot.role() == Slot.Role.ARRAY_PARAMETER ? slot.name() : name);
            } else if (slot.role() == Slot.Role.ARRAY
                    && machine.info().compiled() != null
                    && address == place.address() - wordSize) {
                return Message.of("machine.slot.length", slot.name());
            }
        }
        return null;
    }

    private Message meaningOf(Slot slot, String name) {
        boolean isLocal = !machine.info().globals().contains(slot);
        return switch (slot.role()) {
            case VARIABLE, ARRAY, TEXT -> Message.of(isLocal ? "machine.slot.local" : "machine.slot.global", name);
            case PARAMETER -> Message.of("machine.slot.parameter", name);
            case ARRAY_PARAMETER -> Message.of("machine.slot.array-parameter", name);
            case TEMPORARY -> Message.of("machine.slot.temporary", name);
            case RETURN_ADDRESS -> Message.of("machine.slot.return-address");
            case SAVED_FRAME_POINTER -> Message.of("machine.slot.saved-frame-pointer");
        };
    }

    /** One that the step both read and wrote counts as written. */
    private Set<Mark> marksOf(MemoryRange place) {
        Set<Mark> marks = EnumSet.noneOf(Mark.class);
        uses.stream()
                .filter(use -> use.touches(place))
                .forEach(use -> marks.add(use.writes() ? Mark.WRITTEN : Mark.READ));
        if (marks.contains(Mark.WRITTEN)) {
            marks.remove(Mark.READ);
        }
        return marks;
    }

    /** The address of the word that holds an address. */
    private long wordOf(int address) {
        return (long) address - Math.floorMod(address, wordSize);
    }
}
