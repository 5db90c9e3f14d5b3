package passo.vm.debug;

import org.jspecify.annotations.Nullable;
import passo.vm.machine.Machine;
import passo.vm.machine.Traps;
import passo.vm.text.Message;

/** A reason to stop a run, in either direction: reaching a line, or changing a variable. */
public final class Breakpoint {
    private final int number;
    private final int line;
    private final String expression;
    private StopCondition condition = StopCondition.at(Traps.NONE);
    private @Nullable Message problem;
    private int toIgnore;
    private long hits;

    /** For a watchpoint, the call in which its expression was read: its level and its entry step. */
    private int level;

    private long call;

    Breakpoint(int number, int line, String expression) {
        this.number = number;
        this.line = line;
        this.expression = expression;
    }

    public int number() {
        return number;
    }

    /** The line that it stops at, which is the first with code from the one asked for; zero for a watchpoint. */
    public int line() {
        return line;
    }

    public boolean isWatchpoint() {
        return line == 0;
    }

    /** The condition, which may be empty, or what a watchpoint watches. */
    public String expression() {
        return expression;
    }

    /** Why the condition could not be evaluated the last time, in which case the run stopped here. */
    public @Nullable Message problem() {
        return problem;
    }

    public long hits() {
        return hits;
    }

    /** Lets the run pass this many times before it stops. */
    public void ignore(int count) {
        toIgnore = count;
    }

    void belongsTo(int ownerLevel, long entryStep) {
        level = ownerLevel;
        call = entryStep;
    }

    int level() {
        return level;
    }

    /** Whether the call whose variables it names is still open. */
    boolean isAliveIn(Machine machine) {
        return level <= machine.depth() && machine.entryStepAt(level) == call;
    }

    /** Goes on from the counts of the same breakpoint in an earlier run. */
    void countOnFrom(long earlierHits, int leftToIgnore) {
        hits = earlierHits;
        toIgnore = leftToIgnore;
    }

    int toIgnore() {
        return toIgnore;
    }

    StopCondition condition() {
        return condition;
    }

    void stopWhen(StopCondition stop) {
        condition = stop;
    }

    void report(@Nullable Message failure) {
        problem = failure;
    }

    /** Counts a hit and says whether it stops the run. */
    boolean hit() {
        hits++;
        if (toIgnore > 0) {
            toIgnore--;
            return false;
        }
        return true;
    }
}
