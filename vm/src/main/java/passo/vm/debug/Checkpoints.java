package passo.vm.debug;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import passo.vm.machine.Input;
import passo.vm.machine.Machine;

/**
 * Copies of the run from which any step can be replayed. They are spread evenly over the run; when they outgrow their
 * budget every other one is dropped, so an endless run needs no more memory than a long one. Two more are kept near the
 * present, since that is where most trips back end.
 */
final class Checkpoints {
    private static final long BUDGET_BYTES = 112L << 20;
    private static final int MOST = 512;
    private static final long SHORTEST_INTERVAL = 1 << 21;

    /** Steps between copies for each byte copied, which keeps copying a small share of the running time. */
    private static final int STEPS_PER_BYTE = 12;

    /** All that changes as a program runs: the machine, how much input it has read, and what it has printed. */
    record Checkpoint(long step, Machine.Saved machine, Input.Position input, Transcript.Saved console, long bytes) {}

    private final Machine machine;
    private final Input input;
    private final Transcript console;
    private final List<Checkpoint> spread = new ArrayList<>();

    /** The latest first. */
    private final Deque<Checkpoint> nearby = new ArrayDeque<>();

    /** Copies that were dropped, whose memory the next ones reuse. */
    private final Deque<Machine.Saved> discarded = new ArrayDeque<>();

    private long interval = SHORTEST_INTERVAL;

    Checkpoints(Machine machine, Input input, Transcript console) {
        this.machine = machine;
        this.input = input;
        this.console = console;
        spread.add(copy());
    }

    /** The latest copy from which replaying reaches that step. There is always one, at step 0. */
    Checkpoint atOrBefore(long step) {
        int index = spread.size() - 1;
        while (spread.get(index).step() > step) {
            index--;
        }
        Checkpoint best = spread.get(index);
        for (Checkpoint near : nearby) {
            if (best.step() < near.step() && near.step() <= step) {
                best = near;
            }
        }
        return best;
    }

    void restore(Checkpoint checkpoint) {
        machine.restore(checkpoint.machine());
        input.seek(checkpoint.input());
        console.restore(checkpoint.console());
    }

    /** Whether the run has gone so far from any copy that a new one is worth its cost. */
    boolean isDue() {
        long distance = machine.steps() - atOrBefore(machine.steps()).step();
        return distance >= Math.max(SHORTEST_INTERVAL, STEPS_PER_BYTE * machine.bytesToSave());
    }

    /** Keeps a copy of the present. */
    void add() {
        boolean tooLargeToSpread = machine.bytesToSave() > BUDGET_BYTES / 2;
        boolean tooSoonToSpread = machine.steps() - lastSpread().step() < interval;
        if (tooLargeToSpread || tooSoonToSpread) {
            addNearby();
            return;
        }
        spread.add(copy());
        while (spread.size() > MOST
                || spread.stream().mapToLong(Checkpoint::bytes).sum() > BUDGET_BYTES) {
            dropEveryOther();
        }
    }

    /** Room is made first, since one copy may be larger than the whole budget. Of large copies only one is kept. */
    private void addNearby() {
        int olderOnesKept = machine.bytesToSave() > BUDGET_BYTES / 8 ? 0 : 1;
        while (nearby.size() > olderOnesKept) {
            discarded.push(nearby.removeLast().machine());
        }
        nearby.addFirst(copy());
    }

    private Checkpoint copy() {
        Machine.Saved saved = machine.save(discarded.poll());
        Transcript.Saved printed = console.save();
        return new Checkpoint(machine.steps(), saved, input.position(), printed, saved.bytes() + printed.bytes());
    }

    /** Drops those at odd positions, and from then on spreads new ones as widely as those that are left. */
    private void dropEveryOther() {
        discarded.clear();
        for (int i = spread.size() - 1; i > 0; i--) {
            if (i % 2 == 1) {
                discarded.push(spread.remove(i).machine());
            }
        }
        interval = Math.max(interval, lastSpread().step() / Math.max(1, spread.size() - 1));
    }

    private Checkpoint lastSpread() {
        return spread.get(spread.size() - 1);
    }

    /** The checkpoint of step 0 always stays. */
    void dropIf(Predicate<Checkpoint> outdated) {
        spread.removeIf(checkpoint -> checkpoint.step() > 0 && outdated.test(checkpoint));
        nearby.removeIf(outdated);
    }
}
