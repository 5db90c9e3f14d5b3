package passo.app.window.run;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import passo.compiler.pipeline.DeepStack;
import passo.vm.debug.RunMap;
import passo.vm.debug.Scout;

/**
 * Keeps a {@link Scout} working on a thread of its own while the debugger stands still. The debugger never waits for
 * it: briefings go in through a queue, and maps come back through a field.
 */
final class RunAhead {
    private static final long NANOS_BETWEEN_REPORTS = 400_000_000;

    /** A classroom program is explored at once, in this many slices. */
    private static final int FIRST_SLICES = 2;

    /** A longer one is left alone until the step has been drawn, since a lab's computer may have only two cores. */
    private static final long MILLIS_FOR_DRAWING = 120;

    private record Report(Scout.Briefing briefing, RunMap map) {}

    private final BlockingQueue<Scout.Briefing> briefings = new LinkedBlockingQueue<>();
    private final Runnable onReport;
    private final Thread thread = DeepStack.thread(this::serve, "run ahead");
    private volatile @Nullable Report report;
    private volatile boolean held;

    /** The listener is called on the scout's thread whenever there is a new map. */
    RunAhead(Runnable onReport) {
        this.onReport = onReport;
        thread.start();
    }

    /** Leaves the processor to a move that has been asked for. */
    void hold() {
        held = true;
    }

    /** Lets it go on, with what the debugger knows now. */
    void resume(Scout.Briefing briefing) {
        held = false;
        briefings.clear();
        briefings.add(briefing);
    }

    /** The latest map, unless the input has since been typed differently. */
    RunMap mapFor(Scout.Briefing present) {
        Report latest = report;
        return latest != null && present.isSameRunAs(latest.briefing()) ? latest.map() : present.blankMap();
    }

    void close() {
        thread.interrupt();
    }

    private void serve() {
        try {
            Scout scout = null;
            while (scout == null || !scout.isTooLarge()) {
                Scout.Briefing briefing = briefings.take();
                if (briefing.isWithinReach()) {
                    if (scout == null || !scout.accept(briefing)) {
                        scout = new Scout(briefing);
                    }
                    explore(scout, briefing);
                }
            }
        } catch (InterruptedException | OutOfMemoryError stopped) {
            // The timeline then keeps saying that the end is not known, and the run itself is unharmed.
            briefings.clear();
        }
    }

    private void explore(Scout scout, Scout.Briefing briefing) throws InterruptedException {
        for (int slice = 0; slice < FIRST_SLICES && !scout.isDone(); slice++) {
            scout.advance();
        }
        if (report == null || scout.isDone()) {
            offer(scout, briefing);
        }
        if (!scout.isDone()) {
            Thread.sleep(MILLIS_FOR_DRAWING);
        }
        long lastReport = System.nanoTime();
        while (!scout.isDone() && !held && briefings.isEmpty() && !thread.isInterrupted()) {
            scout.advance();
            if (System.nanoTime() - lastReport > NANOS_BETWEEN_REPORTS) {
                lastReport = System.nanoTime();
                offer(scout, briefing);
            }
        }
        offer(scout, briefing);
    }

    /** A scout that began again for a new breakpoint replaces the old map only once it has caught up. */
    private void offer(Scout scout, Scout.Briefing briefing) {
        RunMap map = scout.map();
        RunMap shown = mapFor(briefing);
        if (!map.equals(shown)
                && (scout.isDone() || map.end().step() >= shown.end().step())) {
            report = new Report(briefing, map);
            onReport.run();
        }
    }
}
