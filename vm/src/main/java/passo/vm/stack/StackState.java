package passo.vm.stack;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import passo.vm.bytecode.Program;
import passo.vm.machine.Machine;

/**
 * The memory and registers of the stack machine.
 *
 * <pre>
 * 0                                       fp                               sp
 * | globals | the callers' frames ...     | parameters | locals | operands |
 * </pre>
 *
 * Each open call is a <i>level</i>. The code outside all functions is level 0, and the running routine is at
 * {@link #depth}. Nothing above {@link #sp} is read before it is written, so a copy of the state can end there.
 */
public final class StackState implements Machine.Saved {
    /** Room left in a copy, so that it can be reused when the operand stack is a little higher. */
    private static final int SPARE_CELLS = 32;

    public long[] memory;

    /** The program counter: the instruction that is next. */
    public int pc;

    /** The stack pointer: the first free cell. */
    public int sp;

    /** The frame pointer: the first cell of the running routine's frame. */
    public int fp;

    /** How many calls are open. */
    public int depth;

    /** How many instructions have been executed. This is the debugger's clock. */
    public long steps;

    /**
     * Cells handled by instructions that take a whole array or text, whose cost the count of steps does not show. It
     * measures time spent, so it does not go back when a copy is restored.
     */
    public long bulkWork;

    // For each level that is waiting for a call to return: its CALL, its frame, and the step at which the callee began.
    private int[] callSites = new int[0];
    private int[] callerFrames = new int[0];
    private long[] entrySteps = new long[0];

    StackState(long[] memory) {
        this.memory = memory;
    }

    void push(long value) {
        memory[sp++] = value;
    }

    long pop() {
        return memory[--sp];
    }

    /** The operand that far below the top. */
    long peek(int below) {
        return memory[sp - 1 - below];
    }

    /** Pops that many operands and pushes their result. */
    void replace(int operands, long result) {
        sp -= operands;
        push(result);
    }

    public long cell(int address) {
        return memory[address];
    }

    /** Makes the memory at least that long. */
    void grow(int cells) {
        if (cells > memory.length) {
            // The slack keeps a nearly full memory from being copied once more for a few cells.
            int slack = 4096;
            int doubled = Math.min(2 * memory.length, Program.MAX_CELLS);
            memory = Arrays.copyOf(memory, Math.max(cells, doubled) + slack);
        }
    }

    /** Notes where a level is to go on when the call that it has made returns. */
    public void recordCall(int level, int callSite, int frame, long entryStep) {
        if (level >= callSites.length) {
            copyCalls(this, Math.min(2 * level + 16, Program.MAX_DEPTH));
        }
        callSites[level] = callSite;
        callerFrames[level] = frame;
        entrySteps[level] = entryStep;
    }

    /** Goes back to the caller's frame, and returns the instruction that follows its call. */
    public int closeCall() {
        sp = fp;
        depth--;
        fp = callerFrames[depth];
        return callSites[depth] + 1;
    }

    public int frameAt(int level) {
        return level == depth ? fp : callerFrames[level];
    }

    /** The instruction that a level is at: for a caller, its call. */
    public int pcAt(int level) {
        return level == depth ? pc : callSites[level];
    }

    /** The step at which a level's routine began. It tells one call from every other. */
    public long entryStepAt(int level) {
        return level == 0 ? 0 : entrySteps[level - 1];
    }

    /** The level whose frame holds an address. Frames lie in the order of their levels, so the search is binary. */
    public int levelOf(int address) {
        int low = 0;
        int high = depth;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (frameAt(middle) <= address) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** It reuses the memory of a copy that is no longer needed, if that fits, so a long run makes little garbage. */
    StackState copy(@Nullable StackState discarded) {
        StackState copy =
                discarded != null && discarded.fitsSnugly(sp) ? discarded : new StackState(new long[sp + SPARE_CELLS]);
        System.arraycopy(memory, 0, copy.memory, 0, sp);
        copy.copyCalls(this, depth);
        copy.copyRegisters(this);
        return copy;
    }

    private boolean fitsSnugly(int cells) {
        return cells <= memory.length && memory.length <= cells + cells / 8 + SPARE_CELLS;
    }

    /** The copy must be of this state, whose arrays never shrink and so are large enough. */
    void restore(StackState copy) {
        System.arraycopy(copy.memory, 0, memory, 0, copy.sp);
        System.arraycopy(copy.callSites, 0, callSites, 0, copy.depth);
        System.arraycopy(copy.callerFrames, 0, callerFrames, 0, copy.depth);
        System.arraycopy(copy.entrySteps, 0, entrySteps, 0, copy.depth);
        copyRegisters(copy);
    }

    private void copyCalls(StackState from, int length) {
        callSites = Arrays.copyOf(from.callSites, length);
        callerFrames = Arrays.copyOf(from.callerFrames, length);
        entrySteps = Arrays.copyOf(from.entrySteps, length);
    }

    private void copyRegisters(StackState from) {
        pc = from.pc;
        sp = from.sp;
        fp = from.fp;
        depth = from.depth;
        steps = from.steps;
    }

    /** What a copy takes: its cells, and two integers and a long for each call. */
    @Override
    public long bytes() {
        return (long) Long.BYTES * sp + (2L * Integer.BYTES + Long.BYTES) * depth;
    }
}
