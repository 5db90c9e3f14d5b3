package passo.app.window.run;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import passo.app.files.UserException;
import passo.app.window.controls.Prompts;
import passo.app.window.controls.ViewOpener;
import passo.app.window.controls.Worker;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.documents.ErrorCheck;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.vm.debug.Bookmark;
import passo.vm.debug.Debugger;
import passo.vm.debug.Move;
import passo.vm.debug.Snapshot;
import passo.vm.debug.StepSize;
import passo.vm.machine.Status;
import passo.vm.text.Message;
import passo.vm.text.SourceFile;

/** Starts runs and steers them: what the Run menu and the tool bar do. */
public final class RunController {
    private final Documents documents;
    private final CurrentRun currentRun;
    private final ErrorCheck errorCheck;
    private final Prompts prompts;
    private final RunLauncher launcher;
    private final ViewOpener viewOpener;
    private final ObjectProperty<StepSize> stepSize = new SimpleObjectProperty<>(StepSize.STATEMENT);
    private final DoubleProperty speed = new SimpleDoubleProperty(1);
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final BooleanProperty showsValues = new SimpleBooleanProperty(true);
    private final PauseTransition beat = new PauseTransition();

    public RunController(
            Documents documents,
            CurrentRun currentRun,
            ErrorCheck errorCheck,
            Prompts prompts,
            Worker disk,
            ViewOpener viewOpener) {
        this.documents = documents;
        this.currentRun = currentRun;
        this.errorCheck = errorCheck;
        this.prompts = prompts;
        this.launcher = new RunLauncher(documents.programs(), currentRun, errorCheck, prompts, disk);
        this.viewOpener = viewOpener;
        stepSize.subscribe(chosen -> currentRun.debugged().ifPresent(run -> run.setStepSize(chosen)));
        showsValues.subscribe(shown -> currentRun.debugged().ifPresent(run -> run.setShowsValues(shown)));
        currentRun.debuggerThread().subscribe(() -> playing.set(false));
        currentRun.debuggerThread().flatMap(DebuggerThread::pausedRun).subscribe(this::arrived);
        documents.front().subscribe(shown -> playing.set(playing.get() && currentRun.isInFront()));
        beat.setOnFinished(event -> playNextStep());
    }

    public ObjectProperty<StepSize> stepSize() {
        return stepSize;
    }

    /** Auto-play's steps a second. */
    public DoubleProperty speed() {
        return speed;
    }

    /** Whether the editor shows, beside each line, the values that it last used or made. */
    public BooleanProperty showsValues() {
        return showsValues;
    }

    public ReadOnlyBooleanProperty playing() {
        return playing;
    }

    /** Runs from the start and passes the breakpoints by, until the user steps or changes one. */
    public void run() {
        start(RunLauncher.Plan.USUAL, run -> run.forward(DebuggerCommand.forward(Move.CONTINUE)));
    }

    /** Goes on to the next breakpoint. A new run goes to the first, or with none pauses at the first statement. */
    public void debug() {
        if (hasEnded() || paused().isEmpty()) {
            debugFromStart(Function.identity(), null);
        } else {
            forward(DebuggerCommand.forward(Move.CONTINUE));
        }
    }

    public void restart() {
        debugFromStart(launcher.lastPlan().compiler(), launcher.lastPlan().wholeInput());
    }

    /** Fix and continue: replaces the run with one of the edited text, and takes that to the same place. */
    public void applyEdit() {
        playing.set(false);
        currentRun
                .debugged()
                .ifPresent(earlier -> earlier.ask(
                        Bookmark::of,
                        bookmark -> launch(earlier.document(), launcher.lastPlan(), run -> {
                            launcher.sendBreakpoints(run);
                            if (run.program().machine().equals(earlier.program().machine())) {
                                run.resumeAt(bookmark, earlier.program());
                            } else {
                                run.forward(DebuggerCommand.STAY);
                            }
                        })));
    }

    /**
     * Starts debugging afresh.
     *
     * @param compiler turns the document's analysis into what is to run, or throws {@link UserException}
     * @param wholeInput all the input that there will be; null to use what is prepared and then ask
     */
    public void debugFromStart(Function<CompileResult, CompileResult> compiler, @Nullable String wholeInput) {
        start(new RunLauncher.Plan(compiler, wholeInput), run -> {
            launcher.sendBreakpoints(run);
            run.forward(launcher.breakpointsOf(run).isEmpty() ? DebuggerCommand.STAY : Debugger::runToFirstBreakpoint);
        });
    }

    /** Debugs the document in front on all that input, paused after so many instructions, and says why there. */
    public void debugFrom(long step, String wholeInput, Message reason) {
        start(new RunLauncher.Plan(Function.identity(), wholeInput), run -> {
            launcher.sendBreakpoints(run);
            run.goTo(step, reason);
            viewOpener.show("memory");
        });
    }

    /** The first step of a new run only shows where it begins. */
    public void stepForward(Move move) {
        if (paused().isEmpty()) {
            startPaused();
        } else {
            forward(DebuggerCommand.forward(move));
        }
    }

    /** The line is one of the document in front. */
    public void runToLine(int line) {
        Document document = documents.front().get();
        if (hasEnded() || paused().isEmpty()) {
            start(RunLauncher.Plan.USUAL, run -> {
                launcher.sendBreakpoints(run);
                run.forward(toLine(run, document, line));
            });
        } else {
            forward(toLine(paused().get(), document, line));
        }
    }

    private DebuggerCommand toLine(DebuggerThread run, @Nullable Document document, int line) {
        Optional<SourceFile> file = currentRun.fileOf(run, document);
        return (debugger, cancellation) -> file.ifPresent(found -> run.program()
                .executable()
                .stops()
                .lineWithCode(found, line)
                .ifPresent(withCode -> debugger.runToLine(found.toProgram(withCode), cancellation)));
    }

    public void stepBack(Move move) {
        playing.set(false);
        paused().ifPresent(run -> {
            launcher.sendBreakpoints(run);
            run.stepBack(move);
        });
    }

    /** Goes to a position on the timeline. */
    public void goTo(StepSize unit, long position) {
        playing.set(false);
        currentRun.debugged().ifPresent(run -> run.goTo(unit, position));
    }

    public void pause() {
        playing.set(false);
        currentRun.debugged().ifPresent(DebuggerThread::pause);
    }

    public void stop() {
        playing.set(false);
        currentRun.replaceWith(null);
    }

    public void togglePlaying() {
        if (playing.get()) {
            playing.set(false);
        } else if (hasEnded() || paused().isEmpty()) {
            start(RunLauncher.Plan.USUAL, run -> {
                launcher.sendBreakpoints(run);
                playing.set(true);
                run.forward(DebuggerCommand.STAY);
            });
        } else {
            stepForward(Move.INTO);
            playing.set(true);
        }
    }

    private void playNextStep() {
        if (playing.get() && paused().isPresent()) {
            paused().get().forward(DebuggerCommand.forward(Move.INTO));
        } else {
            playing.set(false);
        }
    }

    /** Builds an executable and runs that, without the debugger. */
    public void buildAndRun(Wording wording) {
        stop();
        documents
                .inFront()
                .ifPresent(document -> errorCheck.whenCorrect(document, result -> {
                    currentRun.replaceWith(
                            new NativeRun(result.analysis().orElseThrow(), document, wording, launcher::abandon));
                    viewOpener.show("console");
                }));
    }

    private void startPaused() {
        start(RunLauncher.Plan.USUAL, run -> {
            launcher.sendBreakpoints(run);
            run.forward(DebuggerCommand.STAY);
        });
    }

    private void forward(DebuggerCommand command) {
        playing.set(false);
        paused().ifPresent(run -> {
            launcher.sendBreakpoints(run);
            run.forward(command);
        });
        if (hasStatus(Status.WAITING)) {
            viewOpener.show("console");
        }
    }

    /** The run of the program in front, if its text is still the one that runs. */
    private Optional<DebuggerThread> paused() {
        return currentRun
                .debugged()
                .filter(run -> currentRun.isInFront() && !currentRun.outdated().get());
    }

    private boolean hasEnded() {
        return hasStatus(Status.FINISHED) || hasStatus(Status.FAILED);
    }

    private boolean hasStatus(Status status) {
        Snapshot snapshot = currentRun.snapshot().get();
        return snapshot != null && snapshot.status() == status;
    }

    private void start(RunLauncher.Plan plan, Consumer<DebuggerThread> first) {
        stop();
        documents.mainInFront().ifPresent(document -> launch(document, plan, first));
    }

    private void launch(Document document, RunLauncher.Plan plan, Consumer<DebuggerThread> first) {
        prompts.notice().set(null);
        launcher.launch(document, plan, run -> {
            viewOpener.show("console");
            run.setStepSize(stepSize.get());
            run.setShowsValues(showsValues.get());
            first.accept(run);
        });
    }

    private void arrived(@Nullable PausedRun pausedRun) {
        if (pausedRun == null) {
            return;
        }
        Status status = pausedRun.snapshot().status();
        if (status == Status.WAITING) {
            viewOpener.show("console");
        } else if (status != Status.READY) {
            playing.set(false);

        } else if (pausedRun.atBreakpoint()) {
            playing.set(false);
        } else if (playing.get()) {
            beat.setDuration(Duration.seconds(1 / speed.get()));
            beat.playFromStart();
        }
    }
}
