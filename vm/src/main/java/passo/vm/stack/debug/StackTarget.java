package passo.vm.stack.debug;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Listing;
import passo.vm.bytecode.Opcode;
import passo.vm.bytecode.Program;
import passo.vm.bytecode.Routine;
import passo.vm.bytecode.Shape;
import passo.vm.bytecode.Variable;
import passo.vm.debug.Access;
import passo.vm.debug.CallTree;
import passo.vm.debug.DebugTarget;
import passo.vm.debug.MemoryRange;
import passo.vm.debug.Narration;
import passo.vm.debug.Snapshot;
import passo.vm.debug.SnapshotDetail;
import passo.vm.debug.StepSize;
import passo.vm.debug.StopCondition;
import passo.vm.debug.StopPoints;
import passo.vm.debug.Timeline;
import passo.vm.debug.TraceTable;
import passo.vm.debug.WatchValue;
import passo.vm.machine.Machine;
import passo.vm.machine.Traps;
import passo.vm.stack.Cells;
import passo.vm.stack.Evaluator;
import passo.vm.stack.StackMachine;
import passo.vm.stack.StackState;
import passo.vm.stack.jit.CompiledCondition;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** The stack machine as the debugger sees it. */
final class StackTarget implements DebugTarget, CallTree.Reader {

    private final StackMachine machine;
    private final Program program;
    private final StackState state;
    private final StopPoints stops;
    private final WatchEvaluator expressions;
    private final Inspector inspector;
    private final Values values;
    private final AccessReader accesses;
    private final Traps callsAndReturns;

    StackTarget(StackMachine machine, StopPoints stops, ExpressionCompiler compiler) {
        this.machine = machine;
        this.program = machine.program();
        this.state = machine.state();
        this.stops = stops;
        this.expressions = new WatchEvaluator(machine, compiler);
        this.inspector = new Inspector(machine);
        this.values = new Values(machine);
        this.accesses = new AccessReader(machine);
        Set<Opcode> transfers = EnumSet.of(Opcode.CALL, Opcode.RETURN, Opcode.RETURN_VALUE);
        this.callsAndReturns = Traps.at(
                stops.where(pc -> transfers.contains(program.code().get(pc).opcode())));
    }

    @Override
    public Machine machine() {
        return machine;
    }

    @Override
    public SourceText source() {
        return program.source();
    }

    @Override
    public StopPoints stops() {
        return stops;
    }

    @Override
    public Span spanAt(int pc) {
        return program.sites().get(pc).span();
    }

    @Override
    public Span statementAt(int pc) {
        return program.sites().get(pc).statement();
    }

    @Override
    public WatchValue evaluate(String expression, int level) {
        return expressions.evaluate(expression, level);
    }

    @Override
    public Condition compile(String condition, int pc) {
        ExpressionCompiler.Result compiled = expressions.compile(condition, pc, true);
        Program code = compiled.code();
        if (code == null) {
            return Condition.failed(requireNonNull(compiled.error()));
        }
        Evaluator evaluator = machine.evaluator(code);
        return new Condition(() -> evaluator.at(state.depth), null, new CompiledCondition(code));
    }

    @Override
    public @Nullable MemoryRange placeOf(String expression, int level) {
        return expressions.placeOf(
                requireNonNull(expressions
                        .compile(expression, state.pcAt(level), false)
                        .code()),
                level);
    }

    @Override
    public StopCondition writesInto(MemoryRange place, boolean everyWrite) {
        return new Writes(machine, stops).into(place, everyWrite);
    }

    @Override
    public boolean isAssigned(int address) {
        return address >= 0 && address < state.sp && !Cells.isUnassigned(state.cell(address));
    }

    @Override
    public long birthOf(int address) {
        return state.entryStepAt(state.levelOf(address)) - 1;
    }

    @Override
    public Narration lastStep(Timeline timeline, StepSize stepSize) {
        return new Narrator(timeline, machine, stepSize).lastStep();
    }

    @Override
    public String instructionSummary() {
        int pc = state.pc;
        return (pc + " " + program.code().get(pc).opcode() + " " + Listing.operands(program, pc)).strip();
    }

    @Override
    public List<Snapshot.Frame> frames(SnapshotDetail detail) {
        return inspector.frames(detail);
    }

    @Override
    public List<Snapshot.Operand> operands() {
        return inspector.operands();
    }

    @Override
    public @Nullable Access observeStep() {
        return accesses.observeStep();
    }

    @Override
    public List<TraceTable.Value> tracedValues(int innermost) {
        List<TraceTable.Value> traced = new ArrayList<>();
        for (int level : innermost == 0 ? List.of(0) : List.of(0, innermost)) {
            String prefix =
                    level == 0 ? "" : program.routineAt(state.pcAt(level)).name() + ":";
            for (Variable variable : Inspector.liveVariables(machine, level)) {
                long cell = state.cell(state.frameAt(level) + variable.slot());
                boolean isArray = variable.shape().form() == Shape.Form.ARRAY;
                traced.add(new TraceTable.Value(
                        prefix + variable.name(),
                        Cells.isUnassigned(cell) ? "?" : values.describe(cell, variable.shape()),
                        isArray ? new MemoryRange(Cells.address(cell), Cells.length(cell)) : null));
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
        return callsAndReturns;
    }

    @Override
    public boolean isCall() {
        return program.code().get(state.pc).opcode() == Opcode.CALL;
    }

    @Override
    public String call() {
        Routine callee = program.routines().get(program.code().get(state.pc).index());
        List<Snapshot.Operand> operands = operands();
        return operands.subList(operands.size() - callee.parameterCount(), operands.size()).stream()
                .map(Snapshot.Operand::text)
                .collect(joining(", ", callee.name() + "(", ")"));
    }

    @Override
    public String result() {
        return operands().stream().map(Snapshot.Operand::text).findFirst().orElse("");
    }
}
