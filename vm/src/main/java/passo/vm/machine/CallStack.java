package passo.vm.machine;

import java.util.Arrays;

/**
 * The open calls of a machine that has no frames of its own, followed only so that the debugger can show them. They are
 * kept in flat arrays, since a program may make millions of calls in a second.
 */
public final class CallStack {
    private static final int FIRST_CAPACITY = 16;

    private final int registersKept;
    private int[] sites = new int[FIRST_CAPACITY];
    private int[] entries = new int[FIRST_CAPACITY];
    private long[] entrySteps = new long[FIRST_CAPACITY];
    private int[] registers;
    private int depth;

    /** With each call it keeps that many of the machine's registers, as they were when the call was made. */
    public CallStack(int registersKept) {
        this.registersKept = registersKept;
        this.registers = new int[FIRST_CAPACITY * registersKept];
    }

    /** The instruction at {@code site} has called the one at {@code entry}, which runs at {@code entryStep}. */
    public void push(int site, int entry, long entryStep, int... registersNow) {
        if (depth == sites.length) {
            takeCallsOf(this, 2 * depth);
        }
        sites[depth] = site;
        entries[depth] = entry;
        entrySteps[depth] = entryStep;
        System.arraycopy(registersNow, 0, registers, depth * registersKept, registersKept);
        depth++;
    }

    /** Ends the call at that level, and any that it has left open. */
    public void endFrom(int level) {
        depth = level - 1;
    }

    public int depth() {
        return depth;
    }

    /** The instruction with which a level, other than the innermost, called the next. */
    public int siteAt(int level) {
        return sites[level];
    }

    /** The instruction at which a level above zero began. */
    public int entryAt(int level) {
        return entries[level - 1];
    }

    public long entryStepAt(int level) {
        return level == 0 ? 0 : entrySteps[level - 1];
    }

    /** What a register held when a level above zero began. */
    public int registerOnEntry(int level, int register) {
        return registers[(level - 1) * registersKept + register];
    }

    public CallStack copy() {
        CallStack copy = new CallStack(registersKept);
        copy.takeCallsOf(this, Math.max(FIRST_CAPACITY, depth));
        return copy;
    }

    private void takeCallsOf(CallStack source, int capacity) {
        sites = Arrays.copyOf(source.sites, capacity);
        entries = Arrays.copyOf(source.entries, capacity);
        entrySteps = Arrays.copyOf(source.entrySteps, capacity);
        registers = Arrays.copyOf(source.registers, capacity * registersKept);
        depth = source.depth;
    }

    /** Roughly how much memory a copy takes. */
    public long bytes() {
        return (long) depth * (Long.BYTES + (2L + registersKept) * Integer.BYTES);
    }
}
