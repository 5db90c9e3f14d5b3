package passo.vm.debug;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import passo.vm.machine.Status;

/**
 * The whole of a run as far as a {@link Scout} has seen it.
 *
 * @param milestones moments from which the steps can be counted on; the first is the first statement
 * @param outputs moments just after something was printed
 * @param hits moments at which a breakpoint stops the run
 * @param end the last moment seen
 * @param ending why it is the last; {@code READY} if the run goes on beyond it
 */
public record RunMap(List<Tally> milestones, List<Tally> outputs, List<Tally> hits, Tally end, Status ending) {
    /** Further than this from a milestone, counting would keep the next step waiting. */
    private static final long LONGEST_COUNT = 1_200_000;

    /** What is known of any run: where it begins. */
    static RunMap startingAt(long origin) {
        Tally start = new Tally(origin, 0, 0, 0);
        return new RunMap(List.of(start), List.of(), List.of(), start, Status.READY);
    }

    /**
     * Where the debugger stands on this map, in its own step size. Far beyond what has been seen, the steps have not
     * been counted, and instructions are used instead.
     */
    public RunProgress progressOf(Debugger debugger) {
        Timeline timeline = debugger.timeline();
        long present = debugger.now();
        Tally milestone = lastMilestone(moment -> moment.step() <= present);
        StepSize unit = present - milestone.step() > LONGEST_COUNT ? StepSize.INSTRUCTION : debugger.stepSize();
        long position;
        long length = end.in(unit);
        if (unit == StepSize.INSTRUCTION) {
            position = present - debugger.origin();
            length = Math.max(length, timeline.horizon() - debugger.origin());
        } else {
            position = timeline.visit(() -> countOn(timeline, milestone, moment -> moment.step() >= present))
                    .in(unit);
            length = Math.max(length, position);
        }
        Status last = length == end.in(unit) ? ending : Status.READY;
        boolean isAtTheEnd = debugger.status() != Status.READY;
        return new RunProgress(
                unit,
                position,
                isAtTheEnd ? position : length,
                isAtTheEnd ? debugger.status() : last,
                countsOf(outputs, unit),
                countsOf(hits, unit));
    }

    private static List<Long> countsOf(List<Tally> moments, StepSize unit) {
        return moments.stream().map(moment -> moment.in(unit)).distinct().toList();
    }

    /** Takes the debugger to where that many steps lead. At the end it meets the error, or asks for input. */
    public void goTo(Debugger debugger, StepSize unit, long count, Cancellation cancellation) {
        if (count >= end.in(unit) && ending != Status.READY) {
            debugger.goTo(end.step() + 1, cancellation);
        } else if (unit == StepSize.INSTRUCTION) {
            debugger.goNear(debugger.origin() + count, cancellation);
        } else {
            Tally milestone = lastMilestone(moment -> moment.in(unit) <= count);
            debugger.goNear(milestone.step(), cancellation);
            if (!cancellation.isRequested()) {
                Timeline timeline = debugger.timeline();
                BitSet stops = timeline.target().stops().of(unit);
                countOn(
                        timeline,
                        milestone,
                        moment -> moment.in(unit) >= count
                                && stops.get(timeline.machine().pc()));
                timeline.reached(timeline.now());
            }
        }
    }

    private Tally lastMilestone(Predicate<Tally> isEarlyEnough) {
        int index = milestones.size() - 1;
        while (index > 0 && !isEarlyEnough.test(milestones.get(index))) {
            index--;
        }
        return milestones.get(index);
    }

    private static Tally countOn(Timeline timeline, Tally milestone, Predicate<Tally> isFarEnough) {
        timeline.goTo(milestone.step());
        StepCounter counter = new StepCounter(timeline.target(), milestone);
        Status status = Status.READY;
        while (status == Status.READY && !isFarEnough.test(counter.tally())) {
            status = counter.step();
        }
        return counter.tally();
    }
}
