package passo.vm.registers;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Scalar;
import passo.vm.debug.Access;
import passo.vm.debug.CallTree;
import passo.vm.debug.DebugTarget;
import passo.vm.debug.MemoryRange;
import passo.vm.debug.Narration;
import passo.vm.debug.RegistersAndMemory;
import passo.vm.debug.Snapshot;
import passo.vm.debug.SnapshotDetail;
import passo.vm.debug.StepSize;
import passo.vm.debug.StopCondition;
import passo.vm.debug.StopPoints;
import passo.vm.debug.Timeline;
import passo.vm.debug.TraceTable;
import passo.vm.debug.Warning;
import passo.vm.debug.WatchValue;
import passo.vm.machine.Fault;
import passo.vm.machine.Machine;
import passo.vm.machine.Status;
import passo.vm.machine.Traps;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** A register machine as the debugger sees it, whether its program is assembly or was compiled. */
public final class RegisterTarget implements DebugTarget {
    /** How far back the start of the last step is looked for, when its reads and writes are marked. */
    private static final int LONGEST_MARKED_STEP = 2_000;

    private final RegisterMachine<?> machine;
    private final Decoder decoder;
    private final DebugInfo info;
    private final RegisterSet registers;
    private final StopPoints stops;
    private final Variables variables;
    private final Watches watches;
    private final Calls calls;

    /** The registers that the program mentions, each with the first instruction that does. */
    private final SortedMap<Integer, Integer> registersInUse = new TreeMap<>();

    public RegisterTarget(RegisterMachine<?> machine, Decoder decoder) {
        this.machine = machine;
        this.decoder = decoder;
        this.info = machine.info();
        this.registers = machine.registerSet();
        this.stops = info.stops();
        this.variables = new Variables(machine, decoder);
        this.watches = new Watches(machine, decoder, variables);
        this.calls = new Calls(machine, decoder, variables, stops);
        for (int pc = 0; pc < info.spans().size(); pc++) {
            for (int register : decoder.registersOf(pc)) {
                registersInUse.putIfAbsent(register, pc);
            }
        }
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    public SourceText source() {
        return info.source();
    }

    @Override
    public StopPoints stops() {
        return stops;
    }

    @Override
    public Span spanAt(int pc) {
        return info.spans().get(machine.inSource(pc));
    }

    @Override
    public Span statementAt(int pc) {
        return info.compiled() == null
                ? spanAt(pc)
                : info.compiled().statements().get(machine.inSource(pc));
    }

    @Override
    public WatchValue evaluate(String expression, int level) {
        try {
            Watches.Value value = watches.evaluate(expression, level);
            int address = value.place() == null || value.isArray()
                    ? -1
                    : value.place().address();
            return new WatchValue(expression, value.shown(), true, address, null);
        } catch (Fault failure) {
            return WatchValue.failed(expression, failure.reason());
        }
    }

    @Override
    public Condition compile(String condition, int pc) {
        try {
            return Condition.of(watches.compile(condition, pc));
        } catch (Fault failure) {
            return Condition.failed(failure.reason());
        }
    }

    @Override
    public @Nullable MemoryRange placeOf(String expression, int level) {
        return watches.evaluate(expression, level).place();
    }

    @Override
    public StopCondition writesInto(MemoryRange place, boolean everyWrite) {
        int register = registers.at(place.address());
        BitSet candidates = stops.where(pc -> register == RegisterSet.NONE
                ? decoder.mayStore(pc)
                : decoder.registersOf(pc).contains(register));
        MemoryRange meant = everyWrite ? valueAt(place.address()) : place;
        return new StopCondition(Traps.at(candidates), () -> {
            for (Decoder.Use use : decoder.usesOfNext()) {
                if (use.writes() && (everyWrite || use.changes()) && use.touches(meant)) {
                    return true;
                }
            }
            return false;
        });
    }

    /** "Why this value?" asks by one address. That means a register, an element of a variable, or else a whole word. */
    private MemoryRange valueAt(int address) {
        int wordSize = machine.memory().wordSize();
        int size = variables.holding(address).map(found -> found.slot().size()).orElse(wordSize);
        boolean isMemory = registers.at(address) == RegisterSet.NONE && address % size == 0;
        return new MemoryRange(address, isMemory ? size : 1);
    }

    @Override
    public boolean isAssigned(int address) {
        return machine.wasWritten(valueAt(address));
    }

    @Override
    public Narration lastStep(Timeline timeline, StepSize stepSize) {
        if (info.compiled() != null && stepSize == StepSize.STATEMENT) {
            return Narration.ofLastStatement(timeline);
        }
        return timeline.visit(() -> {
            timeline.goTo(timeline.now() - 1);
            Span span = machine.span();
            String instruction = info.instructionAt(machine.pc());
            Message effect = decoder.stepAndTell(this::nameOfPlace);
            return new Narration(
                    instruction.isEmpty() ? effect : Message.of("narrate.instruction", instruction, effect),
                    span,
                    null);
        });
    }

    /** As a watch would name it: {@code $t0}, {@code v[3]} or {@code [0x7fffeff8]}. */
    private String nameOfPlace(int address) {
        int register = registers.at(address);
        if (register != RegisterSet.NONE) {
            return registers.name(register);
        }
        return variables
                .holding(address)
                .map(variable -> variable.nameOf(address))
                .orElseGet(() -> "[" + machine.memory().describe(address) + "]");
    }

    @Override
    public String instructionSummary() {
        return (decoder.addressOf(machine.pc()) + ": " + info.instructionAt(machine.pc())).strip();
    }

    @Override
    public List<Snapshot.Frame> frames(SnapshotDetail detail) {
        int depth = variables.sourceLevel(machine.depth());
        return IntStream.concat(IntStream.of(0), IntStream.rangeClosed(Math.max(1, depth + 1 - detail.frames()), depth))
                .mapToObj(level -> frame(level, detail))
                .toList();
    }

    /**
     * The variables of an assembly program are its registers and its labelled data. Its prompts would only be noise.
     */
    private Snapshot.Frame frame(int level, SnapshotDetail detail) {
        List<Snapshot.Named> named = new ArrayList<>();
        if (level == 0 && info.compiled() == null) {
            registersInUse.forEach(
                    (register, pc) -> named.add(drawn(register, info.spans().get(pc))));
        }
        variablesOf(level).forEach(variable -> named.add(variables.drawn(variable, detail)));
        int pc = machine.pcAt(level);
        String name = level == 0 ? "" : calls.nameOf(machine.calls().entryAt(level));
        return new Snapshot.Frame(level, machine.entryStepAt(level), name, statementAt(pc), lineAt(pc), named);
    }

    private Stream<Variables.Located> variablesOf(int level) {
        return variables.at(level).stream().filter(variable -> variable.slot().role() != Slot.Role.TEXT);
    }

    private Snapshot.Named drawn(int register, Span firstMention) {
        String value = decoder.show(machine.register(register));
        Snapshot.Cell cell = new Snapshot.Cell(RegisterSet.addressOf(register), value, true);
        return new Snapshot.Named(registers.name(register), firstMention, false, value, List.of(cell), null);
    }

    @Override
    public RegistersAndMemory registersAndMemory(Timeline timeline, StepSize stepSize) {
        List<Decoder.Use> uses = timeline.visit(() -> usesOfLastStep(timeline, stops.of(stepSize)));
        return new MachinePicture(machine, decoder, variables, calls, uses).draw(registersInUse.keySet());
    }

    /** Nothing is recorded while a program runs, so the step is replayed. */
    private List<Decoder.Use> usesOfLastStep(Timeline timeline, BitSet stepStarts) {
        long present = timeline.now();
        timeline.goTo(Math.max(0, present - LONGEST_MARKED_STEP));
        List<Decoder.Use> uses = new ArrayList<>();
        while (machine.steps() < present && machine.status() == Status.READY) {
            if (stepStarts.get(machine.pc())) {
                uses.clear();
            }
            uses.addAll(decoder.usesOfNext());
            machine.step();
        }
        return uses;
    }

    @Override
    public List<Warning> warnings() {
        return calls.warnings();
    }

    /**
     * In assembly that is what the instruction wrote. In a compiled program it is the variable that it used, if any.
     */
    @Override
    public @Nullable Access observeStep() {
        Span span = machine.span();
        long call = machine.entryStepAt(variables.sourceLevel(machine.depth()));
        boolean isOwnCode = !info.isSupport(machine.pc());
        List<Decoder.Use> uses = decoder.usesOfNext();
        if (machine.step() != Status.READY || !isOwnCode) {
            return null;
        }
        for (Decoder.Use use : uses) {
            int address = use.place().address();
            Optional<Variables.Located> variable =
                    registers.at(address) == RegisterSet.NONE ? variables.holding(address) : Optional.empty();
            if (info.compiled() == null ? use.writes() : variable.isPresent()) {
                Scalar type = variable.map(found -> found.slot().type()).orElse(Scalar.INT);
                Access.Kind kind = use.writes() ? Access.Kind.WRITE : Access.Kind.READ;
                return new Access(
                        kind,
                        nameOfPlace(address),
                        variables.show(valueIn(use.place()), type),
                        span,
                        use.place(),
                        call);
            }
        }
        return null;
    }

    private int valueIn(MemoryRange place) {
        int register = registers.at(place.address());
        Memory memory = machine.memory();
        return register == RegisterSet.NONE
                ? memory.read(place.address(), Math.min(place.length(), memory.wordSize()))
                : machine.register(register);
    }

    @Override
    public List<TraceTable.Value> tracedValues(int innermost) {
        List<TraceTable.Value> traced = new ArrayList<>();
        if (info.compiled() == null) {
            for (int register : registersInUse.keySet()) {
                traced.add(
                        new TraceTable.Value(registers.name(register), decoder.show(machine.register(register)), null));
            }
        }
        for (int level : innermost == 0 ? List.of(0) : List.of(0, innermost)) {
            String function = level == 0 ? "" : calls.nameOf(machine.calls().entryAt(level)) + ":";
            variablesOf(level)
                    .forEach(variable -> traced.add(new TraceTable.Value(
                            function + variable.slot().name(),
                            variables.summary(variable),
                            variable.slot().isArray() ? variable.range() : null)));
        }
        return traced;
    }

    @Override
    public CallTree.Reader calls() {
        return calls;
    }
}
