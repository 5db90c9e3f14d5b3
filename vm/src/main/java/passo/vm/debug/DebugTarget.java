package passo.vm.debug;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import passo.vm.machine.Evaluation;
import passo.vm.machine.Machine;
import passo.vm.machine.Traps;
import passo.vm.text.Message;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * A loaded machine as the debugger sees it: how its instructions map to source, and how its memory reads as variables.
 * Stepping, history and breakpoints are built on this alone, and are the same for every machine.
 */
public interface DebugTarget {
    /**
     * A breakpoint's condition, compiled, or why it could not be.
     *
     * @param guard the same condition in a form that the machine can test as it runs, if there is one
     */
    record Condition(
            Supplier<Evaluation> evaluation, @Nullable Message error, Traps.@Nullable Guard guard) {
        public static Condition of(Supplier<Evaluation> evaluation) {
            return new Condition(evaluation, null, null);
        }

        public static Condition failed(Message error) {
            return new Condition(() -> new Evaluation(0, error), error, null);
        }
    }

    Machine machine();

    SourceText source();

    StopPoints stops();

    /** The source that an instruction carries out. */
    Span spanAt(int pc);

    /** The statement that it belongs to. In assembly the two are the same. */
    default Span statementAt(int pc) {
        return spanAt(pc);
    }

    default int lineAt(int pc) {
        return source().lineOf(statementAt(pc).start());
    }

    /** The value of a watch, with the variables of the call at that level. */
    WatchValue evaluate(String expression, int level);

    Condition compile(String condition, int pc);

    /** The memory that a valid expression names, or null if it only computes a value. */
    @Nullable
    MemoryRange placeOf(String expression, int level);

    /**
     * Holds just before an instruction that changes the place.
     *
     * @param everyWrite whether its declaration counts too, and storing the value that it already has
     */
    StopCondition writesInto(MemoryRange place, boolean everyWrite);

    boolean isAssigned(int address);

    /** The step before which the cell at an address belonged to something else, such as an earlier call. */
    default long birthOf(int address) {
        return 0;
    }

    /** What the step that has just ended did. It may look into the past, but must leave the timeline where it was. */
    Narration lastStep(Timeline timeline, StepSize stepSize);

    /** The few words that the terminal shows after a step of one instruction. */
    String instructionSummary();

    /**
     * From the top level, which holds the globals, inward. There is always at least the top level. No cell is marked.
     */
    List<Snapshot.Frame> frames(SnapshotDetail detail);

    /** From the bottom up, if the model {@link MachineModel#hasOperandStack has an operand stack}. */
    default List<Snapshot.Operand> operands() {
        return List.of();
    }

    /**
     * If the model {@link MachineModel#showsRegistersAndMemory shows them}. To mark the last step it may look into the
     * past, but must leave the timeline where it was.
     */
    default RegistersAndMemory registersAndMemory(Timeline timeline, StepSize stepSize) {
        return RegistersAndMemory.NONE;
    }

    /** Those of the run up to the present step, the earliest first. */
    default List<Warning> warnings() {
        return List.of();
    }

    /** Executes one instruction, as {@link Machine#step} does, and says which named value it used or made, if any. */
    default @Nullable Access observeStep() {
        machine().step();
        return null;
    }

    /** The variables that a trace table lists for the call at a level: the globals, then that call's own. */
    List<TraceTable.Value> tracedValues(int level);

    /** How its calls and returns are recognised, for a machine that has any. */
    default CallTree.Reader calls() {
        return CallTree.NO_CALLS;
    }
}
