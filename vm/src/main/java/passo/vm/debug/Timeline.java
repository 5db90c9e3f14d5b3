package passo.vm.debug;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import passo.vm.machine.Input;
import passo.vm.machine.Machine;
import passo.vm.machine.Status;
import passo.vm.machine.Traps;

/** One run of a machine in which any step can be visited: by running on, or by replaying from a checkpoint. */
public final class Timeline {
    /** How far short of a distant destination a checkpoint is left, for the small trips back that tend to follow. */
    static final int MARGIN = 20_000;

    /** A trap may stop the machine at every step, so after one the checkpoints are looked after only this often. */
    private static final int STEPS_BETWEEN_CHORES = 20_000;

    private static final int FIRST_WINDOW = 512;

    private final Transcript console = new Transcript();
    private final Executable program;
    private final boolean asksAgain;
    private final Input input;
    private final DebugTarget target;
    private final Machine machine;
    private final Checkpoints checkpoints;
    private Runnable betweenSlices = () -> {};

    private long horizon;
    private long lastSliceEnd;

    /** The step whose instruction failed or waited. A replay stops short of it, so it has to be tried again. */
    private long blockedAt = -1;

    /** Whether more input would let that instruction pass. */
    private boolean blockedForInput;

    Timeline(Executable program, boolean asksAgain) {
        this.program = program;
        this.asksAgain = asksAgain;
        input = new Input(program.model(), console, asksAgain);
        target = program.loadForDebugging(input, console);
        machine = target.machine();
        checkpoints = new Checkpoints(machine, input, console);
    }

    DebugTarget target() {
        return target;
    }

    Machine machine() {
        return machine;
    }

    Transcript console() {
        return console;
    }

    Input input() {
        return input;
    }

    void checkpointHere() {
        checkpoints.add();
    }

    Recipe recipe() {
        return new Recipe(program, asksAgain, input.log());
    }

    public long now() {
        return machine.steps();
    }

    /** The furthest step that has been reached. */
    long horizon() {
        return horizon;
    }

    /** Notes that the machine has been stepped this far by someone else. */
    void reached(long step) {
        horizon = Math.max(horizon, step);
    }

    void betweenSlices(Runnable task) {
        betweenSlices = task;
    }

    /** Runs on towards {@code limit} for one slice, or to the next trap. */
    Status advance(long limit, Traps traps) {
        long before = now();
        Status status = machine.run(limit - before, traps);
        reached(now());
        if (status == Status.FAILED || status == Status.WAITING) {
            blockedAt = now();
            blockedForInput = status == Status.WAITING || input.isClosed();
        }
        boolean trapped = traps.catches(machine.pc(), machine.depth());
        if (!trapped || Math.abs(now() - lastSliceEnd) > STEPS_BETWEEN_CHORES) {
            lastSliceEnd = now();
            if (status == Status.READY && checkpoints.isDue()) {
                checkpoints.add();
            }
            betweenSlices.run();
        }
        return status;
    }

    /** Goes to a step, or as near to it as the program gets. */
    public void goTo(long step) {
        goTo(step, Cancellation.never());
    }

    /** A replay is short and always completes. Only running on past the horizon can be cancelled. */
    void goTo(long step, Cancellation cancellation) {
        Checkpoints.Checkpoint start = checkpoints.atOrBefore(step);
        if (now() > step || now() < start.step()) {
            checkpoints.restore(start);
        }
        // Copying a cell costs about as much as a step.
        long costOfACopy = machine.bytesToSave() / Long.BYTES;
        boolean isWorthACopy = step - now() > 2L * MARGIN + costOfACopy;
        if (isWorthACopy && replayTo(step - MARGIN, cancellation)) {
            checkpoints.add();
        }
        replayTo(step, cancellation);
        if (now() == blockedAt && machine.status() == Status.READY) {
            machine.step();
        }
    }

    private boolean replayTo(long step, Cancellation cancellation) {
        while (now() < step) {
            if (advance(step, Traps.NONE) != Status.READY || (cancellation.isRequested() && now() == horizon)) {
                return now() == step;
            }
        }
        return true;
    }

    /** Visits every step from {@code first} up to but excluding {@code end} at which the condition holds. */
    void scan(long first, long end, StopCondition condition, Runnable visit) {
        goTo(first);
        while (now() < end) {
            if (condition.holds(machine)) {
                visit.run();
            }
            long before = now();
            advance(end, condition.traps());
            if (now() == before) {
                return;
            }
        }
    }

    /**
     * Finds the last {@code count} steps before the present at which the condition holds, and describes each. The
     * search gives up at {@code earliest}, and the machine is left somewhere in the past.
     *
     * <p>A machine only runs forward. So the past is cut into windows, and each is replayed in turn, the latest first.
     * The first is small, since the step wanted is usually near, and each is larger than the one before.
     */
    <T> Deque<T> latest(int count, StopCondition condition, Supplier<T> describe, long earliest) {
        return latest(count, condition, describe, earliest, Cancellation.never());
    }

    /** The same, but once cancelled it gives what it has found so far. */
    <T> Deque<T> latest(
            int count, StopCondition condition, Supplier<T> describe, long earliest, Cancellation cancellation) {
        Deque<T> found = new ArrayDeque<>();
        long end = now();
        long window = FIRST_WINDOW;
        while (end > Math.max(0, earliest) && found.size() < count && !cancellation.isRequested()) {
            long first = Math.max(
                    Math.max(earliest, end - window),
                    checkpoints.atOrBefore(end - 1).step());
            Deque<T> inWindow = new ArrayDeque<>();
            scan(first, end, condition, () -> {
                inWindow.addLast(describe.get());
                if (inWindow.size() + found.size() > count) {
                    inWindow.removeFirst();
                }
            });
            inWindow.descendingIterator().forEachRemaining(found::addFirst);
            end = first;
            window = Math.min(8 * window, horizon);
        }
        return found;
    }

    /**
     * The last step before the present at which the condition holds, or -1. The search gives up at {@code earliest},
     * and the machine is left in the past.
     */
    public long previous(StopCondition condition, long earliest, Cancellation cancellation) {
        Deque<Long> found = latest(1, condition, this::now, earliest, cancellation);
        return found.isEmpty() ? -1 : found.getFirst();
    }

    /** Looks around in the past and comes back. */
    public <T> T visit(Supplier<T> excursion) {
        long present = now();
        try {
            return excursion.get();
        } finally {
            goTo(present);
        }
    }

    void addInput(@Nullable String text) {
        if (text == null) {
            input.close();
        } else {
            input.add(text);
        }
        blockedAt = blockedForInput ? -1 : blockedAt;
    }

    /** Gives a run that has read nothing yet the input of another. */
    void adoptInput(Input.Log log) {
        input.adopt(log);
        blockedAt = -1;
    }

    /** Gives up the future, which followed from input that is now to be typed differently. */
    void dropUnreadInput() {
        long present = now();
        boolean blocked = present == blockedAt;
        // An instruction that failed or waited may have begun a line without consuming it. A replay undoes that.
        replayAfresh(present);
        int line = input.position().linesBegun();
        input.dropUnread();
        horizon = present;
        // A line that was read in part has been cut short, so copies that show it whole in their console go too.
        checkpoints.dropIf(
                checkpoint -> checkpoint.step() > present || checkpoint.input().linesBegun() >= Math.max(1, line));
        replayAfresh(present);
        blockedAt = -1;
        if (blocked) {
            advance(present + 1, Traps.NONE);
        }
    }

    private void replayAfresh(long step) {
        checkpoints.restore(checkpoints.atOrBefore(step));
        replayTo(step, Cancellation.never());
    }
}
