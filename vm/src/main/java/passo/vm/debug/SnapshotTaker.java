package passo.vm.debug;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import passo.vm.machine.Machine;
import passo.vm.machine.MachineModel;
import passo.vm.machine.Status;
import passo.vm.text.Span;

/** Makes the {@link Snapshot}s of one run. */
final class SnapshotTaker {
    private final Timeline timeline;
    private final DebugTarget target;
    private final Machine machine;
    private final MachineModel model;
    private final long origin;
    private List<Snapshot.Frame> lastShown = List.of();
    private long lastShownAt = -1;
    private List<Snapshot.Frame> beforeTheMove = List.of();

    SnapshotTaker(Timeline timeline, MachineModel model, long origin) {
        this.timeline = timeline;
        this.target = timeline.target();
        this.machine = target.machine();
        this.model = model;
        this.origin = origin;
    }

    /** All that changes from here to the next stop is to be marked there. */
    void moveForwardBegins() {
        beforeTheMove = lastShownAt == timeline.now() ? lastShown : List.of();
    }

    /** After a step back or a jump, the marks are those of the step that the sentence tells. */
    void jumpBegins() {
        beforeTheMove = List.of();
    }

    Snapshot take(SnapshotDetail detail, StepSize stepSize) {
        long now = timeline.now();
        Narration narration = now <= origin ? Narration.NONE : target.lastStep(timeline, stepSize);
        long distance = lastShownAt >= 0 && lastShownAt < now ? now - lastShownAt : Long.MAX_VALUE;
        lastShown = target.frames(detail);
        lastShownAt = now;

        int innermost = lastShown.get(lastShown.size() - 1).level();
        boolean wantsValues = detail.valuesLevel() >= innermost;
        RecentAccesses recent = wantsValues
                ? RecentAccesses.before(now, RecentAccesses.ONE_CALL, timeline, stepSize, innermost)
                : replayLastStep(distance, stepSize, innermost);
        CellMarks marks = new CellMarks(now <= origin ? List.of() : recent.ofLastStep(), beforeTheMove);

        Span next = nextToRun(stepSize);
        return new Snapshot(
                model,
                new Snapshot.Clock(origin, now, timeline.horizon()),
                machine.status(),
                machine.fault(),
                machine.getExitStatus(),
                stepSize,
                machine.pc(),
                next,
                target.source().lineOf(next.start()),
                narration,
                lastShown.stream().map(marks::marked).toList(),
                target.operands(),
                timeline.console().pieces(),
                timeline.input().hasUnread(),
                wantsValues ? recent.byLine() : valuesOfCaller(detail.valuesLevel(), stepSize));
    }

    /**
     * Replays a short stretch, and a longer one only if the last step began before it. After a step forward, the step
     * began at the previous snapshot, which is {@code distance} instructions back.
     */
    private RecentAccesses replayLastStep(long distance, StepSize stepSize, int level) {
        long now = timeline.now();
        for (int limit : new int[] {RecentAccesses.USUAL_STEP, RecentAccesses.ONE_CALL}) {
            RecentAccesses recent =
                    RecentAccesses.before(now, (int) Math.min(distance, limit), timeline, stepSize, level);
            if (recent.coversLastStep() || (limit == RecentAccesses.ONE_CALL && distance >= limit)) {
                return recent;
            }
        }
        return RecentAccesses.before(now, RecentAccesses.ONE_CALL, timeline, stepSize, level);
    }

    /** A caller has not run since it made its call, so its values are found just before that. */
    private Map<Integer, List<Access>> valuesOfCaller(int level, StepSize stepSize) {
        if (level == SnapshotDetail.NO_VALUES) {
            return Map.of();
        }
        Map<Integer, List<Access>> values = new HashMap<>(RecentAccesses.before(
                        machine.entryStepAt(level + 1), RecentAccesses.ONE_CALL, timeline, stepSize, level)
                .byLine());
        // In a recursion the marked line is the caller's too, and its values would be taken for those of the inner
        // call.
        values.remove(target.lineAt(machine.pc()));
        return Map.copyOf(values);
    }

    private Span nextToRun(StepSize stepSize) {
        int pc = machine.pc();
        if (machine.status() == Status.FAILED) {
            return target.spanAt(pc);
        }
        return stepSize == StepSize.STATEMENT
                ? target.statementAt(pc)
                : target.spanAt(target.stops().marked(stepSize, pc));
    }
}
