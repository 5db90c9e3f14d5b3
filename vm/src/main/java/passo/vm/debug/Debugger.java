package passo.vm.debug;

import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import passo.vm.machine.Machine;
import passo.vm.machine.Status;
import passo.vm.machine.Traps;
import passo.vm.text.Span;

/**
 * Drives one run of a program, forward and backward. Every command is a {@link StopCondition} over that run. One thread
 * uses a debugger; another may only end a command early, through that command's {@link Cancellation}.
 */
public final class Debugger {
    private static final StopCondition NOWHERE = StopCondition.at(Traps.NONE);

    /** How many ignored hits a search backward holds in memory at once. */
    private static final int MOST_CANDIDATES = 200_000;

    private final Timeline timeline;
    private final Machine machine;

    private final StopPoints stops;
    private final DebugTarget target;
    private final Breakpoints breakpoints;

    private final long origin;
    private final SnapshotTaker snapshots;
    private StepSize stepSize = StepSize.STATEMENT;
    private StopCondition unfinished = NOWHERE;
    private @Nullable Breakpoint reached;

    /**
     * Starts paused before the first statement.
     *
     * @param asksAgain whether malformed input is asked for again rather than being a run-time error
     */
    public Debugger(Executable program, boolean asksAgain) {

        timeline = new Timeline(program, asksAgain);
        target = timeline.target();
        machine = target.machine();
        stops = target.stops();
        breakpoints = new Breakpoints(target);
        settleForward();
        origin = timeline.now();
        snapshots = new SnapshotTaker(timeline, program.model(), origin);
    }

    public void setStepSize(StepSize stepSize) {
        this.stepSize = stepSize;
    }

    /** Runs the task on the debugger's thread every few milliseconds of a long command. It may throw to end the run. */
    public void betweenSlices(Runnable task) {
        timeline.betweenSlices(task);
    }

    public void stepForward(Move move, Cancellation cancellation) {
        runUntil(conditionOf(move), cancellation);
    }

    /** Goes on to the first breakpoint, which may be the very first statement. */
    public void runToFirstBreakpoint(Cancellation cancellation) {
        reached = Breakpoints.hit(breakpoints.matching().stream()
                .filter(here -> !here.isWatchpoint())
                .toList());
        if (reached == null) {
            stepForward(Move.CONTINUE, cancellation);
        }
    }

    /** Returns false, and stays, if there is no code at or after the line. */
    public boolean runToLine(int line, Cancellation cancellation) {
        int pc = stops.pcOfLine(line);
        if (pc >= 0) {
            runUntil(StopCondition.at(Traps.at(pc, null)), cancellation);
        }
        return pc >= 0;
    }

    /** Goes on with the command that had to wait for input. */
    public void proceed(Cancellation cancellation) {
        runUntil(unfinished, cancellation);
    }

    @SuppressWarnings("ReferenceEquality") // The same traps are handed to the machine until the breakpoints change.
    private void runUntil(StopCondition condition, Cancellation cancellation) {
        unfinished = condition;
        snapshots.moveForwardBegins();
        // A run never stops at the trap that it starts on. A watchpoint's trap comes before its write, so one that
        // is here would be missed, and is looked for first.
        reached = machine.status() != Status.READY
                ? null
                : Breakpoints.hit(breakpoints.matching().stream()
                        .filter(Breakpoint::isWatchpoint)
                        .toList());
        if (reached != null) {
            stopAt(reached);
            return;
        }
        Traps known = null;
        Traps traps = Traps.NONE;
        while (true) {
            if (known != breakpoints.traps()) {
                known = breakpoints.traps();
                traps = condition == NOWHERE ? known : condition.traps().or(known);
            }
            if (timeline.advance(Long.MAX_VALUE, traps) != Status.READY) {
                return;
            }
            Breakpoint breakpoint = Breakpoints.hit(breakpoints.matching());
            if (breakpoint != null) {
                stopAt(breakpoint);
                return;
            }
            if (condition.holds(machine)) {
                return;
            }
            if (cancellation.isRequested()) {
                settleForward();
                return;
            }
        }
    }

    private void stopAt(Breakpoint breakpoint) {
        reached = breakpoint;
        if (breakpoint.isWatchpoint()) {
            unfinished = anyStop();
            if (timeline.advance(timeline.now() + 1, Traps.NONE) == Status.READY) {
                settleForward();
            }
        }
    }

    /** Goes on to where a step of the present size would stop, so that a pause is never in the middle of one. */
    private void settleForward() {
        StopCondition stop = anyStop();
        Status status = machine.status();
        while (status == Status.READY && !stop.holds(machine)) {
            status = timeline.advance(Long.MAX_VALUE, stop.traps());
        }
    }

    private void settleBackward() {
        if (!anyStop().holds(machine) && machine.status() == Status.READY) {
            timeline.goTo(Math.max(origin, timeline.previous(anyStop(), origin, Cancellation.never())));
        }
    }

    /** A past step at which a move back may stop: it ends the move, or breakpoints match there. */
    private record Candidate(long step, List<Breakpoint> breakpoints, boolean endsCommand) {}

    /** Undoes a move: finds the last step at which that move would have stopped, and goes there. */
    public void stepBack(Move move, Cancellation cancellation) {
        snapshots.jumpBegins();
        reached = null;
        long destination = searchBack(conditionOf(move), cancellation);

        timeline.goTo(Math.max(origin, destination));
        // Matching records each condition's problem, if it has one. That must be the problem at this stop.
        breakpoints.matching();
        settleBackward();
        unfinished = anyStop();
    }

    /**
     * The last step before the present that ends the command or hits a breakpoint. A breakpoint may be set to ignore
     * some hits, so that many candidates are collected, and then counted from the latest to the earliest.
     */
    private long searchBack(StopCondition condition, Cancellation cancellation) {
        StopCondition either = new StopCondition(
                condition.traps().or(breakpoints.traps()),
                () -> condition.holds(machine) || !breakpoints.matching().isEmpty());
        while (true) {
            int wanted = (int) Math.min(MOST_CANDIDATES, breakpoints.toIgnore() + 1);
            Deque<Candidate> candidates = timeline.latest(
                    wanted,
                    either,
                    () -> new Candidate(timeline.now(), breakpoints.matching(), condition.holds(machine)),
                    0,
                    cancellation);
            boolean searchedAll = candidates.size() < wanted;
            long earliest = searchedAll ? origin : candidates.getFirst().step();
            while (!candidates.isEmpty()) {
                Candidate candidate = candidates.removeLast();
                reached = Breakpoints.hit(candidate.breakpoints());
                if (reached != null || candidate.endsCommand()) {
                    return candidate.step();
                }
            }
            if (searchedAll) {
                return cancellation.isRequested() ? timeline.now() : origin;
            }
            timeline.goTo(earliest);
        }
    }

    private StopCondition conditionOf(Move move) {
        int depth = machine.depth();
        return switch (move) {
            case INTO -> anyStop();
            case OVER -> over(depth);
            case OUT -> StopCondition.at(Traps.upToDepth(stops.of(stepSize), depth - 1));
            case CONTINUE -> NOWHERE;
        };
    }

    private StopCondition over(int depth) {
        Traps traps = Traps.upToDepth(stops.of(stepSize), depth);
        // The top level calls main, and stepping over that call would run the whole program.
        if (depth == 0 && stops.startOfMain() >= 0) {
            traps = traps.or(Traps.at(stops.startOfMain(), null));
        }
        return new StopCondition(
                traps, () -> machine.depth() < depth || !stops.onlyShowsResult(stepSize, machine.pc()));
    }

    private StopCondition anyStop() {
        return StopCondition.at(Traps.at(stops.of(stepSize)));
    }

    /** Goes to the state after that many instructions, or as near as the program gets. */
    public void goTo(long step, Cancellation cancellation) {
        snapshots.jumpBegins();
        reached = null;
        unfinished = anyStop();
        timeline.goTo(Math.max(origin, step), cancellation);
    }

    /** Goes to the last stop of the present step size that is not after the step. */
    public void goNear(long step, Cancellation cancellation) {
        goTo(step, cancellation);
        settleBackward();
    }

    /**
     * Goes back to the statement that last wrote a cell; for a parameter that was never assigned, to the call. Returns
     * false, and stays, if nothing has written it since it was declared.
     */
    public boolean goToLastWrite(int address, Cancellation cancellation) {
        if (!target.isAssigned(address)) {
            return false;
        }
        goNear(lastWrite(address, cancellation), Cancellation.never());
        return true;
    }

    /**
     * The same, but it stops just after the write, where the cell shows the value that was asked about. It returns the
     * statement that wrote.
     */
    public Optional<Span> goPastLastWrite(int address, Cancellation cancellation) {
        if (!target.isAssigned(address)) {
            return Optional.empty();
        }
        long present = timeline.now();
        goTo(lastWrite(address, cancellation), Cancellation.never());
        Span statement = target.statementAt(machine.pc());
        timeline.goTo(Math.min(present, timeline.now() + 1));
        while (timeline.now() < present && !anyStop().holds(machine)) {
            timeline.advance(present, anyStop().traps());
        }
        return Optional.of(statement);
    }

    /** The step of the instruction that wrote the cell or made its call; the present, if the search is cancelled. */
    private long lastWrite(int address, Cancellation cancellation) {
        long present = timeline.now();
        long call = target.birthOf(address);
        long write = timeline.previous(target.writesInto(new MemoryRange(address, 1), true), call, cancellation);
        return write < 0 && cancellation.isRequested() ? present : Math.max(call, write);
    }

    /** Adds lines to the input, or with null ends it. A waiting command goes on with {@link #proceed}. */
    public void addInput(@Nullable String text) {
        timeline.addInput(text);
    }

    /** Gives all the input that there will be. An empty text is no input, rather than one empty line. */
    public void addWholeInput(String text) {
        if (!text.isEmpty()) {
            addInput(text);
        }
        addInput(null);
    }

    /** Forgets the input that has not been read at this step, and with it the rest of the run. */
    public void dropUnreadInput() {
        timeline.dropUnreadInput();
    }

    public WatchValue evaluate(String expression, int level) {
        return target.evaluate(expression, Math.min(level, machine.depth()));
    }

    public Snapshot snapshot(SnapshotDetail detail) {
        return snapshots.take(detail, stepSize);
    }

    /** The statements run before the present, the last {@code rows} of them, with the variables after each. */
    public TraceTable traceTable(int rows) {
        return timeline.visit(() -> TraceTable.endingNow(timeline, target, rows));
    }

    /** The last {@code calls} calls before the present, under the calls that made them. */
    public CallTree callTree(int calls) {
        return timeline.visit(() -> CallTree.endingNow(timeline, target.calls(), calls));
    }

    /** How often control went from one instruction to another over the last stretch of the run. */
    public EdgeCounts edgeCounts(BitSet watched) {
        return timeline.visit(() -> EdgeCounts.endingNow(timeline, watched));
    }

    public RegistersAndMemory registersAndMemory() {
        return target.registersAndMemory(timeline, stepSize);
    }

    public List<Warning> warnings() {
        return target.warnings();
    }

    public String instructionSummary() {
        return target.instructionSummary();
    }

    /** Whether the top level only declares the globals and calls {@code main}. */
    public boolean hasMain() {
        return stops.startOfMain() >= 0;
    }

    public Breakpoints breakpoints() {
        return breakpoints;
    }

    /** The breakpoint at which the last command stopped, if it stopped at one. */
    public @Nullable Breakpoint reached() {
        return reached;
    }

    /**
     * Makes the snapshots that follow quicker, since each replays the steps just before it. The run must not have
     * stopped.
     */
    public void checkpointHere() {
        timeline.checkpointHere();
    }

    public Recipe recipe() {
        return timeline.recipe();
    }

    Timeline timeline() {
        return timeline;
    }

    /** The step of the first statement, before which the run is never shown. */
    long origin() {
        return origin;
    }

    StepSize stepSize() {
        return stepSize;
    }

    public Transcript console() {
        return timeline.console();
    }

    public Status status() {
        return machine.status();
    }

    public long now() {
        return timeline.now();
    }

    public int depth() {
        return machine.depth();
    }

    public int line() {
        return target.lineAt(machine.pc());
    }
}
