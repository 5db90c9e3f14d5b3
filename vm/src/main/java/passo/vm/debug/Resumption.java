package passo.vm.debug;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import passo.vm.machine.Machine;
import passo.vm.machine.Status;
import passo.vm.machine.Traps;
import passo.vm.text.Message;

/**
 * Fix and continue: takes a new run of an edited program to where a {@link Bookmark} says the earlier run stood. It
 * replays the logged input, and looks for the same pass of the same statement. If the new program prints something else
 * on the way, or never gets there, it pauses at the first difference.
 */
public final class Resumption {
    /** How much more work than the earlier run the new one is given before it is taken never to arrive. */
    private static final int PATIENCE = 4;

    private static final long LEAST_EFFORT = 50_000_000;

    private final Bookmark bookmark;
    private final Debugger debugger;
    private final Timeline timeline;
    private final Machine machine;

    private final Map<Integer, StatementMatcher.Match> matches;
    private final Cancellation cancellation;

    private long mostEffort;

    /** Where the slice of the run that is being compared began, and how much output had matched by then. */
    private long sliceStart;

    private long matchedBeforeSlice;
    private long pass;
    private OutputComparison output;

    private Resumption(Bookmark bookmark, Debugger debugger, StatementMatcher matcher, Cancellation cancellation) {
        this.bookmark = bookmark;
        this.debugger = debugger;
        this.timeline = debugger.timeline();
        this.machine = timeline.machine();
        this.cancellation = cancellation;

        this.matches = matcher.match(stopsOf(rehearseEarlierRun()), stopsOf(timeline.target()));
        this.output = compareOutputFromHere();
        this.mostEffort = LEAST_EFFORT + PATIENCE * bookmark.step();
    }

    /**
     * The debugger must be new, with its breakpoints set. Its input is replaced with the logged one. Returns a sentence
     * on where it has paused.
     */
    public static Message resume(
            Bookmark bookmark, Debugger debugger, StatementMatcher matcher, Cancellation cancellation) {
        debugger.timeline().adoptInput(bookmark.recipe().input());
        Resumption resumption = new Resumption(bookmark, debugger, matcher, cancellation);
        Message outcome = resumption.travel();
        debugger.timeline().console().mirrorTo(null);
        resumption.keepBreakpoints();
        return outcome;
    }

    /** The run must be at its start. */
    private OutputComparison compareOutputFromHere() {
        OutputComparison comparison = new OutputComparison(bookmark.recipe(), bookmark.step());
        timeline.console().mirrorTo(comparison);
        sliceStart = timeline.now();
        matchedBeforeSlice = 0;
        return comparison;
    }

    private DebugTarget rehearseEarlierRun() {
        return bookmark.recipe().rehearse(text -> {}).target();
    }

    private static List<StatementMatcher.Stop> stopsOf(DebugTarget target) {
        StopPoints stops = target.stops();
        return stops.of(StepSize.STATEMENT).stream()
                .mapToObj(pc -> new StatementMatcher.Stop(
                        pc, target.statementAt(pc), !stops.statements().get(pc)))
                .toList();
    }

    private Message travel() {
        StatementMatcher.Match anchor = matches.get(bookmark.anchorPc());

        boolean isDeleted = anchor == null && bookmark.status() != Status.FINISHED;
        boolean arrived =
                bookmark.status() == Status.FINISHED ? runToTheEnd() : anchor != null && runToTheSamePass(anchor);
        boolean mayYetArrive = output.differs() && machine.status() == Status.READY;
        if (cancellation.isRequested()) {
            debugger.goNear(timeline.now(), Cancellation.never());
            return Message.of("resume.interrupted");
        } else if (!arrived && !mayYetArrive) {
            return pauseAtFirstDifference(isDeleted ? "resume.deleted" : "resume.other-path");
        } else if (output.differs()) {
            return pauseAfterOtherOutput();
        } else if (output.expectsMore()) {
            return Message.of("resume.less-output");
        }
        return bookmark.status() == Status.FINISHED
                ? Message.of("resume.same-end")
                : Message.of(
                        "resume.same-place", pass, timeline.target().source().describeLine(debugger.line()));
    }

    private boolean runToTheEnd() {
        while (canGoOn()) {
            advance(Long.MAX_VALUE, Traps.NONE);
        }
        return machine.status() == Status.FINISHED;
    }

    /**
     * The earlier run is repeated alongside, a pass for a pass, so a long one costs nothing if the new one ends soon.
     */
    private boolean runToTheSamePass(StatementMatcher.Match anchor) {
        Machine old = rehearseEarlierRun().machine();
        Traps oldTrap = Traps.at(bookmark.anchorPc(), null);
        Traps trap = Traps.at(anchor.pc(), null);
        boolean isAtAPass = machine.pc() == anchor.pc();
        while (true) {
            if (isAtAPass) {
                runToNextPass(old, oldTrap);
                pass++;
                if (old.steps() >= bookmark.anchor()) {
                    break;
                }
            }
            if (!canGoOn()) {
                return false;
            }
            long before = timeline.now();
            advance(Long.MAX_VALUE, trap);
            isAtAPass = timeline.now() > before && machine.pc() == anchor.pc();
        }
        if (anchor.unchanged()) {
            goIntoTheStatement();
        }
        return true;
    }

    private void runToNextPass(Machine old, Traps trap) {
        boolean isThere = pass == 0 && old.pc() == bookmark.anchorPc();
        while (!isThere && old.steps() < bookmark.anchor() && old.status() == Status.READY) {
            old.run(bookmark.anchor() - old.steps(), trap);
            isThere = old.pc() == bookmark.anchorPc();
        }
    }

    /** The earlier run may have stood in the middle of its statement: stepping by expression, failed, or waiting. */
    private void goIntoTheStatement() {
        long start = timeline.now();
        BitSet stops = timeline.target().stops().of(StepSize.STATEMENT);
        long end = start + bookmark.step() - bookmark.anchor() + (bookmark.status() == Status.READY ? 0 : 1);
        while (timeline.now() < end && canGoOn() && (timeline.now() == start || !stops.get(machine.pc()))) {
            advance(timeline.now() + 1, Traps.NONE);
        }
        if (bookmark.status() != Status.READY && machine.status() != bookmark.status()) {
            // The edit has cured the error, so the statement is left to be stepped through.
            timeline.goTo(start);
        }
    }

    private boolean canGoOn() {
        return machine.status() == Status.READY && machine.steps() < mostEffort && !cancellation.isRequested();
    }

    private void advance(long limit, Traps traps) {
        if (!output.differs()) {
            sliceStart = timeline.now();
            matchedBeforeSlice = output.matched();
        } else {
            // It goes on only to learn whether the paths parted before that, which is not worth a long wait.
            mostEffort = Math.min(mostEffort, sliceStart + LEAST_EFFORT);
        }
        timeline.advance(limit, traps);
    }

    /** The difference is somewhere in the last slice, which is replayed an instruction at a time to find it. */
    private Message pauseAfterOtherOutput() {
        timeline.goTo(sliceStart);
        StringBuilder printed = new StringBuilder();
        timeline.console().mirrorTo(printed::append);
        int line = debugger.line();
        while (printed.length() <= output.matched() - matchedBeforeSlice && machine.status() == Status.READY) {
            line = debugger.line();
            machine.step();
        }
        stepToAStop(timeline.target());
        timeline.reached(timeline.now());
        return Message.of("resume.other-output", timeline.target().source().describeLine(line));
    }

    /** Runs both programs side by side, over the statements that they share, until their paths or outputs differ. */
    private Message pauseAtFirstDifference(String key) {
        DebugTarget old = rehearseEarlierRun();
        long end = bookmark.status() == Status.FINISHED ? bookmark.step() : bookmark.anchor();
        BitSet shared = new BitSet();
        matches.values().forEach(match -> shared.set(match.pc()));
        timeline.goTo(debugger.origin());
        output = compareOutputFromHere();
        stepToAStop(old);
        long lastTogether = timeline.now();
        while (old.machine().steps() < end && old.machine().status() == Status.READY && !output.differs()) {
            StatementMatcher.Match expected = matches.get(old.machine().pc());
            if (expected != null) {
                while (canGoOn() && !shared.get(machine.pc())) {
                    stepOnce(timeline.target());
                }
                if (!canGoOn() || machine.pc() != expected.pc()) {
                    break;
                }
                stepOnce(timeline.target());
                lastTogether = timeline.now();
            } else if (old.machine().pc() == bookmark.anchorPc()) {
                break;
            }
            stepOnce(old);
        }
        if (output.differs()) {
            return pauseAfterOtherOutput();
        }
        boolean isStuck = machine.status() == Status.FAILED || machine.status() == Status.WAITING;
        debugger.goTo(isStuck ? timeline.now() + 1 : lastTogether, Cancellation.never());
        return Message.of(isStuck ? "resume.stops-sooner" : key);
    }

    private static void stepOnce(DebugTarget target) {
        target.machine().step();
        stepToAStop(target);
    }

    private static void stepToAStop(DebugTarget target) {
        Machine machine = target.machine();
        BitSet stops = target.stops().of(StepSize.STATEMENT);
        while (machine.status() == Status.READY && !stops.get(machine.pc())) {
            machine.step();
        }
    }

    /** A watchpoint is set again on what its expression names now. A breakpoint on a line goes on with its counts. */
    private void keepBreakpoints() {
        Breakpoints breakpoints = debugger.breakpoints();
        for (Bookmark.Kept kept : bookmark.breakpoints()) {
            Optional<Breakpoint> same = kept.pc() < 0
                    ? Optional.ofNullable(breakpoints
                            .addWatchpoint(kept.expression(), Math.min(kept.level(), machine.depth()))
                            .breakpoint())
                    : breakpoints.all().stream()
                            .filter(each -> isSame(kept, each))
                            .findFirst();
            same.ifPresent(breakpoint -> breakpoint.countOnFrom(kept.hits(), kept.toIgnore()));
        }
    }

    private boolean isSame(Bookmark.Kept kept, Breakpoint breakpoint) {
        StatementMatcher.Match match = matches.get(kept.pc());
        return match != null
                && timeline.target().lineAt(match.pc()) == breakpoint.line()
                && kept.expression().equals(breakpoint.expression());
    }
}
