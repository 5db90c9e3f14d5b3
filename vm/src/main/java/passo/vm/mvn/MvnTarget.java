package passo.vm.mvn;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
import passo.vm.debug.WatchValue;
import passo.vm.machine.Evaluation;
import passo.vm.machine.Machine;
import passo.vm.machine.Status;
import passo.vm.machine.Traps;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * The MVN as the debugger sees it. A program can rewrite its own code, so any address may turn out to hold a store or a
 * call, and all are trapped when one is looked for.
 */
final class MvnTarget implements DebugTarget, CallTree.Reader {

    private final MvnMachine machine;
    private final MvnImage image;

    private final StopPoints stops;
    private final MvnExpressions expressions;
    private final Traps everywhere;
    private final Map<Integer, String> labelsByAddress = new HashMap<>();
    private final MvnVariables variables;

    MvnTarget(MvnMachine machine, MvnImage image, StopPoints stops) {
        this.machine = machine;
        this.image = image;

        this.stops = stops;
        this.variables = new MvnVariables(machine, image);
        this.expressions = new MvnExpressions(machine, image, variables);

        this.everywhere = Traps.at(stops.of(StepSize.INSTRUCTION));
        image.labels().forEach((label, address) -> labelsByAddress.putIfAbsent(address, label));
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    public SourceText source() {
        return image.source();
    }

    @Override
    public StopPoints stops() {
        return stops;
    }

    @Override
    public Span spanAt(int pc) {
        return machine.spanAt(pc);
    }

    @Override
    public WatchValue evaluate(String expression, int level) {
        MvnExpressions.Value value = expressions.evaluate(expression, level);
        if (value == null) {
            return WatchValue.failed(expression, notUnderstood());
        }
        String shown = value.array() == null
                ? variables.valueWithHex(value.word(), value.type())
                : variables.summary(value.array());
        return new WatchValue(expression, shown, true, value.address(), null);
    }

    @Override
    public Condition compile(String condition, int pc) {
        if (!expressions.isWellFormed(condition)) {
            return Condition.failed(notUnderstood());
        }
        return Condition.of(() -> {
            MvnExpressions.Value value = expressions.evaluate(condition, machine.depth());
            return value == null ? new Evaluation(0, notUnderstood()) : new Evaluation(value.word(), null);
        });
    }

    private Message notUnderstood() {
        return Message.of(image.compiled() == null ? "debug.mvn-expression" : "debug.mvn-variable");
    }

    @Override
    public @Nullable MemoryRange placeOf(String expression, int level) {
        MvnExpressions.Value value = expressions.evaluate(expression, level);
        if (value == null || value.address() < 0) {
            return null;
        }
        return new MemoryRange(
                value.address(),
                value.array() == null ? 1 : value.array().data().words());
    }

    @Override
    public StopCondition writesInto(MemoryRange place, boolean everyWrite) {
        if (place.address() == MvnState.ACCUMULATOR) {
            return new StopCondition(
                    everywhere, () -> opcode().writesAccumulator() && (everyWrite || nextChangesAccumulator()));
        }
        return new StopCondition(everywhere, () -> nextStoresInto(place) && (everyWrite || nextChangesMemory()));
    }

    /** A word may be stored at an odd address, and then overlaps two others. */
    private boolean nextStoresInto(MemoryRange place) {
        boolean stores = opcode() == MvnOpcode.MM || opcode() == MvnOpcode.SC;
        return stores && operand() + 1 >= place.address() && operand() < place.address() + 2 * place.length();
    }

    /** What will be read from a device is not known yet, so that counts as a change. */
    private boolean nextChangesAccumulator() {
        int before = machine.accumulator();
        int word = (short) machine.word(operand());
        return switch (opcode()) {
            case LV -> MvnOpcode.signed(operand()) != before;
            case LD -> word != before;
            case AD, SB -> word != 0;
            case ML, DV -> word != 1 && before != 0;
            default -> true;
        };
    }

    private boolean nextChangesMemory() {
        return opcode() == MvnOpcode.SC || (short) machine.word(operand()) != machine.accumulator();
    }

    @Override
    public boolean isAssigned(int address) {
        return address == MvnState.ACCUMULATOR
                ? machine.state().accumulatorWritten
                : address < MvnImage.BYTES && machine.state().written[address];
    }

    @Override
    public Narration lastStep(Timeline timeline, StepSize stepSize) {
        return image.compiled() != null && stepSize == StepSize.STATEMENT
                ? Narration.ofLastStatement(timeline)
                : lastInstruction(timeline);
    }

    private Narration lastInstruction(Timeline timeline) {
        long present = timeline.now();
        timeline.goTo(present - 1);
        Span span = spanAt(machine.pc());
        MvnOpcode opcode = opcode();
        int operand = operand();
        int before = machine.accumulator();
        int stored = (short) machine.word(operand);
        timeline.goTo(present);
        // A conditional jump that is not taken has a sentence of its own.
        boolean stays = (opcode == MvnOpcode.JZ && before != 0) || (opcode == MvnOpcode.JN && before >= 0);
        boolean takesAnAddress = opcode != MvnOpcode.LV && opcode != MvnOpcode.GD && opcode != MvnOpcode.PD;
        String place = takesAnAddress ? nameOf(operand) : "/" + MvnOpcode.operandHex(operand);
        Message effect = Message.of(
                "narrate.mvn." + (stays ? "stays" : opcode.name()),
                place,
                before,
                stored,
                machine.accumulator(),
                nameOf(machine.pc()));
        return new Narration(Message.of("narrate.instruction", opcode.symbol() + " " + place, effect), span, null);
    }

    @Override
    public List<Snapshot.Frame> frames(SnapshotDetail detail) {
        int depth = variables.sourceLevel(machine.depth());
        return IntStream.concat(IntStream.of(0), IntStream.rangeClosed(Math.max(1, depth + 1 - detail.frames()), depth))
                .mapToObj(level -> frame(level, detail))
                .toList();
    }

    private Snapshot.Frame frame(int level, SnapshotDetail detail) {
        int pc = machine.pcAt(level);
        String name = level == 0 ? "" : subroutineName(variables.entryAt(level));
        List<Snapshot.Named> named = variables.at(level).stream()
                .map(variable -> variables.named(variable, detail))
                .toList();
        return new Snapshot.Frame(level, machine.entryStepAt(level), name, statementAt(pc), lineAt(pc), named);
    }

    private String subroutineName(int entry) {
        MvnImage.Function function = variables.functionAt(entry);
        return function == null ? nameOf(entry) : function.name();
    }

    @Override
    public RegistersAndMemory registersAndMemory(Timeline timeline, StepSize stepSize) {
        return MvnPicture.of(machine);
    }

    @Override
    public String instructionSummary() {
        return "AC=" + MvnOpcode.hex(machine.accumulator());
    }

    @Override
    public @Nullable Access observeStep() {
        Span span = machine.span();
        MvnOpcode opcode = opcode();
        int operand = operand();
        if (machine.step() != Status.READY) {
            return null;
        }
        return switch (opcode) {
            case AD, SB, ML, DV, LD -> variables.access(Access.Kind.READ, operand, span);
            case MM -> variables.access(Access.Kind.WRITE, operand, span);
            default -> null;
        };
    }

    @Override
    public List<TraceTable.Value> tracedValues(int innermost) {
        List<TraceTable.Value> traced = new ArrayList<>();
        if (image.compiled() == null) {
            traced.add(new TraceTable.Value("AC", Integer.toString(machine.accumulator()), null));
        }
        for (int level : innermost == 0 ? List.of(0) : List.of(0, innermost)) {
            String prefix = level == 0 ? "" : subroutineName(variables.entryAt(level)) + ":";
            for (MvnVariables.Located variable : variables.at(level)) {
                MemoryRange bytes =
                        new MemoryRange(variable.address(), 2 * variable.data().words());
                traced.add(new TraceTable.Value(
                        prefix + variable.data().name(),
                        variables.summary(variable),
                        variable.isArray() ? bytes : null));
            }
        }
        return traced;
    }

    @Override
    public CallTree.Reader calls() {
        return this;
    }

    @Override
    public Traps candidates() {
        return everywhere;
    }

    @Override
    public boolean isCall() {
        return opcode() == MvnOpcode.SC && isInSource(operand());
    }

    /** Whether the student wrote the subroutine, rather than it being part of the run-time support. */
    private boolean isInSource(int entry) {
        return image.compiled() == null || variables.functionAt(entry) != null;
    }

    @Override
    public String call() {
        MvnImage.Function function = variables.functionAt(operand());
        if (function == null) {
            return nameOf(operand()) + "(AC=" + machine.accumulator() + ")";
        }
        return variables.located(function.variables(), 0).stream()
                .filter(variable -> variable.data().parameter())
                .map(variable -> variable.isArray() ? variables.owner(variable) : variables.summary(variable))
                .collect(joining(", ", function.name() + "(", ")"));
    }

    @Override
    public @Nullable String result() {
        if (opcode() != MvnOpcode.RS
                || !isInSource(operand())
                || !machine.returnsTo(MvnOpcode.operandOf(machine.word(operand())))) {
            return null;
        }
        MvnImage.Function function = variables.functionAt(operand());
        return variables.value(machine.accumulator(), function == null ? Scalar.INT : function.result());
    }

    private MvnOpcode opcode() {
        return MvnOpcode.ofWord(machine.word(machine.pc()));
    }

    private int operand() {
        return MvnOpcode.operandOf(machine.word(machine.pc()));
    }

    private String nameOf(int address) {
        return labelsByAddress.getOrDefault(address, "/" + MvnOpcode.operandHex(address));
    }
}
