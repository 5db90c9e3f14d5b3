package passo.app.window.run;

import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import passo.app.editing.LineBreakpoint;
import passo.app.editing.StatementDiff;
import passo.app.files.UserException;
import passo.app.window.documents.Document;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.DeepStack;
import passo.vm.debug.Bookmark;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Debugger;
import passo.vm.debug.Move;
import passo.vm.debug.Resumption;
import passo.vm.debug.RunProgress;
import passo.vm.debug.Scout;
import passo.vm.debug.SnapshotDetail;
import passo.vm.debug.StepSize;
import passo.vm.debug.Transcript;
import passo.vm.machine.Status;
import passo.vm.text.Message;

/**
 * One run of one program. The debugger lives on a thread of its own: commands go to it through a queue, and immutable
 * {@link PausedRun}s come back, so no program can hold up the window.
 */
public final class DebuggerThread implements RunningProgram {
    /** A command that ends sooner than this is never seen running, so stepping does not flicker. */
    private static final long NANOS_BETWEEN_REPORTS = 80_000_000;

    private enum MoveKind {
        FORWARD,
        BACK,
        /** Dragging the timeline asks for many moves, of which only the last matters. */
        DRAG
    }

    private final Document document;
    private final CompileResult analysed;
    private final CompileResult program;
    private final BlockingQueue<Consumer<Debugger>> queue = new LinkedBlockingQueue<>();
    private final Queue<Consumer<Debugger>> urgent = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean reporting = new AtomicBoolean();
    private final AtomicLong moves = new AtomicLong();
    private final ObjectProperty<@Nullable PausedRun> pausedRun = new SimpleObjectProperty<>();
    private final ObjectProperty<List<Transcript.Piece>> console = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final LongProperty steps = new SimpleLongProperty();
    private final ObjectProperty<@Nullable RunProgress> progress = new SimpleObjectProperty<>();
    private final RunAhead runAhead = new RunAhead(() -> queue.add(debugger -> this.uncounted = true));
    private final Thread thread;

    private volatile boolean closed;
    private List<LineBreakpoint> breakpoints = List.of();

    /** One for each move that has been asked for and has not ended. */
    private final Set<Cancellation> movesUnderWay = new HashSet<>();

    // Used by the debugger's thread alone.
    private final Inspection inspection;
    private final Runnable onEnd;
    private boolean unpublished;
    private boolean uncounted;
    private @Nullable MoveKind moving;
    private long lastReport;

    /**
     * Starts the thread.
     *
     * @param onEnd is run on that thread whenever a move brings the program to its end, or to an error
     * @param onFailure is told why, if Passo itself fails during the run; the run is then over
     */
    DebuggerThread(
            Document document,
            CompileResult analysed,
            CompileResult program,
            Supplier<Debugger> debugger,
            Runnable onEnd,
            Consumer<Message> onFailure) {
        this.onEnd = onEnd;
        this.document = document;
        this.program = program;
        this.analysed = analysed;
        this.inspection = new Inspection(analysed);
        thread = DeepStack.thread(() -> serve(debugger, onFailure), "debugger");
        thread.start();
    }

    @Override
    public Document document() {
        return document;
    }

    /** What runs, which is not the document's own analysis when it was compiled for another machine. */
    public CompileResult program() {
        return program;
    }

    /** The analysis of the text that runs. */
    public CompileResult analysed() {
        return analysed;
    }

    /** Null while the program runs. */
    public ReadOnlyObjectProperty<@Nullable PausedRun> pausedRun() {
        return pausedRun;
    }

    @Override
    public ReadOnlyObjectProperty<List<Transcript.Piece>> console() {
        return console;
    }

    @Override
    public ObservableValue<Boolean> takesInput() {
        return pausedRun
                .map(present -> present.snapshot().status() == Status.WAITING)
                .orElse(false);
    }

    /** Kept up to date while the program runs. */
    public ReadOnlyLongProperty steps() {
        return steps;
    }

    /** Where the run stands on its timeline. It follows each step a moment later, and grows as the run is explored. */
    public ReadOnlyObjectProperty<@Nullable RunProgress> progress() {
        return progress;
    }

    public ReadOnlyBooleanProperty busy() {
        return busy;
    }

    /** Whether every move that was asked for has ended. */
    public boolean isSettled() {
        return movesUnderWay.isEmpty();
    }

    public void forward(DebuggerCommand command) {
        enqueue(MoveKind.FORWARD, command);
    }

    public void stepBack(Move move) {
        enqueue(MoveKind.BACK, (debugger, cancellation) -> debugger.stepBack(move, cancellation));
    }

    /** Goes to the stop at or before a step. */
    public void goTo(long step) {
        enqueue(MoveKind.DRAG, (debugger, cancellation) -> debugger.goNear(step, cancellation));
    }

    /** Goes to just after so many instructions, and says why in place of the narration. */
    void goTo(long step, Message reason) {
        enqueue(MoveKind.FORWARD, (debugger, cancellation) -> {
            debugger.goTo(step, cancellation);
            inspection.tell(reason);
        });
    }

    /** Goes to a position on the timeline, which may be in the future. */
    void goTo(StepSize unit, long position) {
        enqueue(
                MoveKind.DRAG,
                (debugger, cancellation) ->
                        runAhead.mapFor(new Scout.Briefing(debugger)).goTo(debugger, unit, position, cancellation));
    }

    /** Goes to just after the statement that last wrote a cell, which the user knows by that name and value. */
    public void goToLastWrite(int address, String name, String value) {
        enqueue(
                MoveKind.BACK,
                (debugger, cancellation) ->
                        inspection.explainWrite(debugger.goPastLastWrite(address, cancellation), name, value));
    }

    /** Takes this new run to where a run of the text before its edit stood. */
    void resumeAt(Bookmark bookmark, CompileResult earlier) {
        enqueue(
                MoveKind.BACK,
                (debugger, cancellation) -> inspection.tell(
                        Resumption.resume(bookmark, debugger, new StatementDiff(earlier, program), cancellation)));
    }

    @Override
    public void type(@Nullable String lines) {
        forward((debugger, cancellation) -> {
            debugger.addInput(lines);
            debugger.proceed(cancellation);
        });
    }

    public void dropUnreadInput() {
        adjust(inspection::dropUnreadInput);
    }

    public void chooseLevel(int level) {
        adjust(debugger -> inspection.chooseLevel(level));
    }

    public void changeDetail(UnaryOperator<SnapshotDetail> change) {
        adjust(debugger -> inspection.changeDetail(change));
    }

    public void addWatchpoint(String expression, int level) {
        adjust(debugger -> inspection.addWatchpoint(debugger, expression, level));
    }

    public void removeWatchpoint(int number) {
        adjust(debugger -> debugger.breakpoints().removeIf(breakpoint -> breakpoint.number() == number));
    }

    void setStepSize(StepSize size) {
        adjustAtOnce(debugger -> debugger.setStepSize(size));
    }

    void setShowsValues(boolean shown) {
        adjustAtOnce(debugger -> inspection.setShowsValues(shown));
    }

    void setWatches(List<String> expressions) {
        adjustAtOnce(debugger -> inspection.setWatches(expressions));
    }

    void setBreakpoints(List<LineBreakpoint> wanted, Consumer<Message> onRefusal) {
        if (!wanted.equals(breakpoints)) {
            breakpoints = wanted;
            adjustAtOnce(debugger -> {
                List<Message> refusals = inspection.setBreakpoints(debugger, wanted);
                deliver(() -> refusals.forEach(onRefusal));
            });
        }
    }

    public void pause() {
        movesUnderWay.forEach(Cancellation::request);
    }

    /** Asks about the present step, leaving it as it is. No answer comes if the run has been moved meanwhile. */
    public <T> void ask(Function<Debugger, T> question, Consumer<T> then) {
        long asked = moves.get();
        queue.add(debugger -> {
            if (asked == moves.get()) {
                T answer = question.apply(debugger);
                deliver(() -> {
                    if (asked == moves.get()) {
                        then.accept(answer);
                    }
                });
            }
        });
    }

    /** Changes how the run is shown or stopped, without moving it. */
    private void adjust(Consumer<Debugger> change) {
        queue.add(debugger -> {
            change.accept(debugger);
            unpublished = true;
        });
    }

    /** The same, but it does not wait for a run forward to end: a breakpoint that is set meanwhile stops it. */
    private void adjustAtOnce(Consumer<Debugger> change) {
        urgent.add(change);
        // This wakes the thread if it is idle.
        adjust(debugger -> {});
    }

    private void enqueue(MoveKind kind, DebuggerCommand command) {
        long ticket = moves.incrementAndGet();
        Cancellation cancellation = new Cancellation();
        movesUnderWay.add(cancellation);
        runAhead.hold();
        queue.add(debugger -> {
            boolean isOvertaken = kind == MoveKind.DRAG && ticket != moves.get();
            if (!isOvertaken) {
                runMove(debugger, kind, command, cancellation);
            }
            deliver(() -> movesUnderWay.remove(cancellation));
        });
    }

    @Override
    public void close() {
        closed = true;
        pause();
        thread.interrupt();
        runAhead.close();
    }

    // All that follows runs on the debugger's thread.

    private void serve(Supplier<Debugger> source, Consumer<Message> onFailure) {
        try {
            Debugger debugger = source.get();
            debugger.betweenSlices(() -> betweenSlices(debugger));
            while (!closed) {
                Consumer<Debugger> task = queue.take();
                runUrgent(debugger);
                task.accept(debugger);
                if (unpublished && queue.isEmpty()) {
                    publish(debugger);
                }
                // Counting takes a short replay, so it never comes before a command that is waiting.
                if (uncounted && queue.isEmpty()) {
                    publishProgress(debugger);
                }
            }
        } catch (InterruptedException | CancellationException stopped) {
            queue.clear();
        } catch (RuntimeException | Error failure) {
            // The machine may have been left halfway through a replay, so nothing more can be shown of this run.
            queue.clear();
            deliver(() -> onFailure.accept(UserException.reasonFor(failure)));
        }
    }

    private void runMove(Debugger debugger, MoveKind kind, DebuggerCommand command, Cancellation cancellation) {
        inspection.forgetLastStop();
        moving = kind;
        lastReport = System.nanoTime();
        command.runOn(debugger, cancellation);
        moving = null;
        inspection.explainStop(debugger.reached());
        if (debugger.status() == Status.FINISHED || debugger.status() == Status.FAILED) {
            onEnd.run();
        }
        publish(debugger);
    }

    private void runUrgent(Debugger debugger) {
        for (Consumer<Debugger> task = urgent.poll(); task != null; task = urgent.poll()) {
            task.accept(debugger);
        }
    }

    private void betweenSlices(Debugger debugger) {
        if (closed) {
            throw new CancellationException();
        }
        if (moving == MoveKind.FORWARD) {
            runUrgent(debugger);
        }
        // A report is made only once the window has taken the last, so a printing loop cannot flood it.
        boolean isDue = moving != null && System.nanoTime() - lastReport > NANOS_BETWEEN_REPORTS;
        if (isDue && reporting.compareAndSet(false, true)) {
            lastReport = System.nanoTime();
            reportProgress(debugger);
        }
    }

    /** A search of the past replays stretches out of order, so only a run forward shows what it prints meanwhile. */
    private void reportProgress(Debugger debugger) {
        List<Transcript.Piece> printed =
                moving == MoveKind.FORWARD ? debugger.console().pieces() : null;
        long now = debugger.now();
        deliver(() -> {
            busy.set(true);
            steps.set(now);
            if (printed != null) {
                pausedRun.set(null);
                console.set(printed);
            }
            reporting.set(false);
        });
    }

    /** Hands the window an immutable picture of where the run stands. */
    private void publish(Debugger debugger) {
        unpublished = false;
        PausedRun present = inspection.pausedRun(debugger);
        deliver(() -> {
            busy.set(false);
            steps.set(present.snapshot().clock().now());
            console.set(present.snapshot().console());
            pausedRun.set(present);
        });
        uncounted = true;
        runAhead.resume(new Scout.Briefing(debugger));
    }

    private void publishProgress(Debugger debugger) {
        uncounted = false;
        RunProgress counted = runAhead.mapFor(new Scout.Briefing(debugger)).progressOf(debugger);
        deliver(() -> progress.set(counted));
    }

    private void deliver(Runnable update) {
        Platform.runLater(() -> {
            if (!closed) {
                update.run();
            }
        });
    }
}
