package passo.vm.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import passo.vm.machine.Evaluation;
import passo.vm.machine.Machine;
import passo.vm.machine.Traps;
import passo.vm.text.Message;

/** The breakpoints and watchpoints of one run. They may be changed between two slices of a command. */
public final class Breakpoints {
    /** The new breakpoint, or why there is none. */
    public record Added(
            @Nullable Breakpoint breakpoint, @Nullable Message error) {}

    private final Machine machine;
    private final DebugTarget target;
    private final List<Breakpoint> all = new ArrayList<>();
    private Traps traps = Traps.NONE;
    private int lastNumber;

    Breakpoints(DebugTarget target) {
        this.machine = target.machine();
        this.target = target;
    }

    /** Stops at a line, if the condition is empty or holds there. */
    public Added addLine(int line, String condition) {
        int pc = target.stops().pcOfLine(line);
        if (pc < 0 || line < 1) {
            return new Added(null, Message.of("debug.no-code", line));
        }
        DebugTarget.Condition test = condition.isBlank() ? null : target.compile(condition, pc);
        if (test != null && test.error() != null) {
            return new Added(null, test.error());
        }
        Breakpoint breakpoint = new Breakpoint(++lastNumber, target.lineAt(pc), condition);
        Traps site = Traps.at(pc, test == null ? null : test.guard());
        return add(breakpoint, new StopCondition(site, () -> test == null || holds(breakpoint, test)));
    }

    private boolean holds(Breakpoint breakpoint, DebugTarget.Condition test) {
        Evaluation result = test.evaluation().get();
        breakpoint.report(result.fault());
        return result.fault() != null || result.cell() != 0;
    }

    /** Stops when the variable, element or array that the expression names now, at that level, changes. */
    public Added addWatchpoint(String expression, int level) {
        WatchValue answer = target.evaluate(expression, level);
        if (answer.error() != null) {
            return new Added(null, answer.error());
        }
        MemoryRange place = target.placeOf(expression, level);
        if (place == null) {
            return new Added(null, Message.of("debug.not-a-place", expression));
        }
        Breakpoint watchpoint = new Breakpoint(++lastNumber, 0, expression);
        watchpoint.belongsTo(level, machine.entryStepAt(level));
        return add(watchpoint, target.writesInto(place, false));
    }

    private Added add(Breakpoint breakpoint, StopCondition condition) {
        breakpoint.stopWhen(condition);
        all.add(breakpoint);
        traps = traps.or(condition.traps());
        return new Added(breakpoint, null);
    }

    public void removeIf(Predicate<Breakpoint> unwanted) {
        all.removeIf(unwanted);
        traps = all.stream().map(breakpoint -> breakpoint.condition().traps()).reduce(Traps.NONE, Traps::or);
    }

    public List<Breakpoint> all() {
        return List.copyOf(all);
    }

    /** The same object for as long as nothing changes. */
    Traps traps() {
        return traps;
    }

    /** Those whose condition holds at the present step. This runs at every trap, so it allocates only for a match. */
    List<Breakpoint> matching() {
        List<Breakpoint> found = List.of();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).condition().holds(machine)) {
                found = found.isEmpty() ? new ArrayList<>() : found;
                found.add(all.get(i));
            }
        }
        return found;
    }

    /** Counts a hit of each, and gives the first that is not to be ignored. */
    static @Nullable Breakpoint hit(List<Breakpoint> matching) {
        Breakpoint stopper = null;
        for (int i = matching.size() - 1; i >= 0; i--) {
            if (matching.get(i).hit()) {
                stopper = matching.get(i);
            }
        }
        return stopper;
    }

    long toIgnore() {
        return all.stream().mapToLong(Breakpoint::toIgnore).sum();
    }
}
