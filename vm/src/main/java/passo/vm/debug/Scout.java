package passo.vm.debug;

import java.util.List;
import passo.vm.machine.Input;
import passo.vm.machine.Machine;
import passo.vm.machine.Status;

/**
 * Runs a program ahead of its debugger to draw the {@link RunMap}. It has a machine and a copy of the input to itself,
 * and its output and its devices lead nowhere, so it may run on another thread and nobody can tell that it did.
 */
public final class Scout {
    /** How far it looks beyond the furthest step that the debugger has reached. */
    private static final long LEAD = 50_000_000;

    /** Beyond this the milestones would be too far apart to count from. */
    private static final long FURTHEST = 1_000_000_000;

    /** It gives up on a program that takes more memory, since that memory would be taken twice. */
    private static final long MOST_BYTES = 32L << 20;

    private static final int SLICE = 50_000;

    /** A breakpoint on a line, which is all that a scout needs of it. */
    record Stop(int line, String condition) {}

    /** What a scout is told about the debugger's run. It never changes, so it can be handed to another thread. */
    public static final class Briefing {
        private final Recipe recipe;
        private final long origin;
        private final List<Stop> stops;
        private final long horizon;
        private final long bytes;

        public Briefing(Debugger debugger) {
            recipe = debugger.timeline().recipe();
            origin = debugger.origin();
            horizon = debugger.timeline().horizon();
            bytes = debugger.timeline().machine().bytesToSave();
            stops = debugger.breakpoints().all().stream()
                    .filter(breakpoint -> !breakpoint.isWatchpoint())
                    .map(breakpoint -> new Stop(breakpoint.line(), breakpoint.expression()))
                    .toList();
        }

        /** Whether the counts of a map that was drawn on the earlier briefing still hold. */
        public boolean isSameRunAs(Briefing earlier) {
            return recipe.input().continues(earlier.recipe.input());
        }

        /** False if the run is already too large or too long for a scout. */
        public boolean isWithinReach() {
            return bytes <= MOST_BYTES && horizon < FURTHEST;
        }

        /** The map before any scout has reported. */
        public RunMap blankMap() {
            return RunMap.startingAt(origin);
        }
    }

    private final Landmarks milestones = new Landmarks(2_048, 2_048);
    private final Landmarks outputs = new Landmarks(1_024, 1);
    private final Landmarks hits = new Landmarks(1_024, 1);
    private final Machine machine;
    private final Input input;
    private final Breakpoints breakpoints;
    private final StepCounter counter;
    private Briefing briefing;
    private Status ending;
    private boolean hasPrinted;

    public Scout(Briefing briefing) {
        this.briefing = briefing;
        Recipe.Rehearsal rehearsal = briefing.recipe.rehearse(text -> hasPrinted = true);
        machine = rehearsal.target().machine();
        input = rehearsal.input();
        breakpoints = new Breakpoints(rehearsal.target());
        briefing.stops.forEach(stop -> breakpoints.addLine(stop.line(), stop.condition()));
        ending = machine.status();
        while (ending == Status.READY && machine.steps() < briefing.origin) {
            ending = machine.step();
        }
        counter = new StepCounter(rehearsal.target(), briefing.blankMap().end());
        milestones.add(counter.tally());
        noteHit();
    }

    /** Takes in newer facts. Returns false if they undo what it has seen, and then a new scout is needed. */
    public boolean accept(Briefing newer) {
        if (!newer.isSameRunAs(briefing) || !newer.stops.equals(briefing.stops)) {
            return false;
        }
        if (!newer.recipe.input().equals(briefing.recipe.input())) {
            input.adopt(newer.recipe.input());
            ending = ending == Status.WAITING ? Status.READY : ending;
        }
        briefing = newer;
        return true;
    }

    /** Whether it has seen all that it is going to, until it is told more. */
    public boolean isDone() {
        // The goal moves in large strides, so that the length of an endless run does not change at every step.
        long goal = Math.min(FURTHEST, (briefing.horizon + LEAD / 2) / LEAD * LEAD + LEAD);
        return ending != Status.READY || machine.effort() >= goal || isTooLarge();
    }

    /** If so it cannot go on, and is best let go of with its memory. */
    public boolean isTooLarge() {
        return machine.bytesToSave() > MOST_BYTES;
    }

    /** Looks a little further, for about a millisecond. */
    public void advance() {
        long endEffort = machine.effort() + SLICE;
        while (ending == Status.READY && machine.effort() < endEffort) {
            ending = counter.step();
            long step = machine.steps();
            if (milestones.wants(step)) {
                milestones.add(counter.tally());
            }
            if (hasPrinted && outputs.wants(step)) {
                outputs.add(counter.tally());
            }
            hasPrinted = false;
            noteHit();
        }
    }

    private void noteHit() {
        if (breakpoints.traps().catches(machine.pc(), machine.depth())
                && hits.wants(machine.steps())
                && !breakpoints.matching().isEmpty()) {
            hits.add(counter.tally());
        }
    }

    public RunMap map() {
        return new RunMap(milestones.all(), outputs.all(), hits.all(), counter.tally(), ending);
    }
}
