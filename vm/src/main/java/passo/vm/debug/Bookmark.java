package passo.vm.debug;

import java.util.List;
import passo.vm.machine.Machine;
import passo.vm.machine.Status;
import passo.vm.machine.Traps;

/**
 * Where a run stands, in terms that can be found again in an edited program: a statement, and which pass of it. It
 * never changes, so the run of the edited program may take it up on another thread. {@link Resumption} does that.
 *
 * @param anchor the last step, up to {@code step}, at which a step by statement would stop
 * @param anchorPc the instruction there
 */
public record Bookmark(Recipe recipe, long step, Status status, long anchor, int anchorPc, List<Kept> breakpoints) {
    /**
     * A breakpoint with its counts.
     *
     * @param pc where it stops, or -1 for a watchpoint
     * @param level for a watchpoint, the call whose variables it names
     */
    public record Kept(int pc, String expression, int level, long hits, int toIgnore) {}

    public static Bookmark of(Debugger debugger) {
        Timeline timeline = debugger.timeline();
        Machine machine = timeline.machine();
        StopPoints stops = timeline.target().stops();
        List<Kept> breakpoints = debugger.breakpoints().all().stream()
                .filter(each -> each.isAliveIn(machine))
                .map(each -> new Kept(
                        each.isWatchpoint() ? -1 : stops.pcOfLine(each.line()),
                        each.expression(),
                        each.level(),
                        each.hits(),
                        each.toIgnore()))
                .toList();
        long present = timeline.now();
        Status status = machine.status();
        return timeline.visit(() -> {
            StopCondition atStop = StopCondition.at(Traps.at(stops.of(StepSize.STATEMENT)));
            if (!atStop.holds(machine)) {
                timeline.goTo(Math.max(0, timeline.previous(atStop, 0, Cancellation.never())));
            }
            return new Bookmark(timeline.recipe(), present, status, timeline.now(), machine.pc(), breakpoints);
        });
    }
}
