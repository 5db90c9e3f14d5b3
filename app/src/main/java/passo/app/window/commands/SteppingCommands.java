package passo.app.window.commands;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.window.controls.Command;
import passo.app.window.documents.Documents;
import passo.app.window.editor.Editor;
import passo.app.window.run.CurrentRun;
import passo.app.window.run.CurrentWalkthrough;
import passo.app.window.run.DebuggerThread;
import passo.app.window.run.RunController;
import passo.vm.debug.Move;
import passo.vm.debug.Snapshot;
import passo.vm.debug.StepSize;
import passo.vm.machine.Status;

/**
 * The commands that start a run and move through it, or through a walkthrough. The Run menu and the tool bar both show
 * them.
 */
public final class SteppingCommands {
    private final CurrentRun currentRun;
    private final RunController runController;
    private final ObservableValue<@Nullable Editor> editor;
    private final BooleanBinding open;
    private final BooleanBinding busy;
    private final BooleanBinding idle;
    private final List<Command> starting;
    private final List<Command> forward;
    private final List<Command> back;

    public SteppingCommands(
            Documents documents,
            CurrentRun currentRun,
            RunController runController,
            CurrentWalkthrough walkthrough,
            ObservableValue<@Nullable Editor> editor) {
        this.currentRun = currentRun;
        this.runController = runController;
        this.editor = editor;
        open = documents.front().isNotNull();
        busy = currentRun.busy();
        idle = open.and(busy.not());
        WalkthroughCommands others = new WalkthroughCommands(walkthrough);
        UnaryOperator<Command> forBoth =
                command -> command.replacedBy(others.inPlaceOf(command), documents.frontIsSpecification());
        starting = makeStarting().stream().map(forBoth).toList();
        forward = makeForward().stream().map(forBoth).toList();
        back = makeBack().stream().map(forBoth).toList();
    }

    private List<Command> makeStarting() {
        return List.of(
                Command.of("run", runController::run)
                        .icon(Codicons.PLAY)
                        .keys("Shortcut+F5")
                        .when(open),
                Command.of("debug", runController::debug)
                        .icon(Codicons.DEBUG_ALT)
                        .keys("F5")
                        .when(idle),
                Command.of("pause", runController::pause)
                        .icon(Codicons.DEBUG_PAUSE)
                        .keys("F6")
                        .when(busy.or(runController.playing())),
                Command.of("apply-edit", runController::applyEdit)
                        .icon(Codicons.DEBUG_CONTINUE)
                        .keys("Shortcut+Enter")
                        .when(idle.and(currentRun.pausedRun().isNotNull()).and(currentRun.outdated())),
                Command.of("restart", runController::restart)
                        .icon(Codicons.DEBUG_RESTART)
                        .keys("Shortcut+Shift+F5")
                        .when(currentRun.debuggerThread().isNotNull()),
                Command.of("stop", runController::stop)
                        .icon(Codicons.DEBUG_STOP)
                        .keys("Shift+F5")
                        .when(currentRun.program().isNotNull()));
    }

    private List<Command> makeForward() {
        // A step in an edited text would have to start afresh, and lose the run that Undo can still bring back.
        BooleanBinding edited = currentRun.pausedRun().isNotNull().and(currentRun.outdated());
        BooleanBinding ended = snapshotPasses(now -> now.status() == Status.FINISHED || now.status() == Status.FAILED);
        BooleanBinding canStep = idle.and(edited.not()).and(ended.not());
        BooleanBinding canStepOut = canStep.and(currentRun.snapshot().isNotNull());
        return List.of(
                stepForward("over", Move.OVER)
                        .icon(Codicons.DEBUG_STEP_OVER)
                        .keys("F10")
                        .when(canStep),
                stepForward("into", Move.INTO)
                        .icon(Codicons.DEBUG_STEP_INTO)
                        .keys("F11")
                        .when(canStep),
                stepForward("out", Move.OUT)
                        .icon(Codicons.DEBUG_STEP_OUT)
                        .keys("Shift+F11")
                        .when(canStepOut),
                Command.of("run-to-cursor", this::runToCursor)
                        .keys("Shortcut+F10")
                        .when(idle),
                Command.of("play", runController::togglePlaying)
                        .icon(Codicons.PLAY_CIRCLE)
                        .keys("F8")
                        .when(idle)
                        .tickedWhen(runController.playing()));
    }

    private List<Command> makeBack() {
        BooleanBinding hasPast =
                idle.and(snapshotPasses(now -> now.clock().now() > now.clock().origin()));
        return List.of(
                stepBack("back", Move.INTO)
                        .icon(Codicons.DEBUG_STEP_BACK)
                        .keys("F7")
                        .when(hasPast),
                stepBack("back-over", Move.OVER).keys("Shift+F7").when(hasPast),
                stepBack("back-out", Move.OUT).keys("Shortcut+F7").when(hasPast),
                stepBack("back-continue", Move.CONTINUE)
                        .keys("Shortcut+Shift+F7")
                        .when(hasPast),
                Command.of("retype-input", () -> currentRun.debugged().ifPresent(DebuggerThread::dropUnreadInput))
                        .when(snapshotPasses(Snapshot::hasUnreadInput)));
    }

    private Command stepForward(String id, Move move) {
        return Command.of(id, () -> runController.stepForward(move));
    }

    private Command stepBack(String id, Move move) {
        return Command.of(id, () -> runController.stepBack(move));
    }

    private void runToCursor() {
        runController.runToLine(requireNonNull(editor.getValue()).caretLine());
    }

    private BooleanBinding snapshotPasses(Predicate<Snapshot> test) {
        return Command.holds(currentRun.snapshot().map(test::test));
    }

    public List<Command> starting() {
        return starting;
    }

    public List<Command> forward() {
        return forward;
    }

    public List<Command> back() {
        return back;
    }

    public List<Command> stepSizes() {
        ObjectProperty<StepSize> chosen = runController.stepSize();
        List<Command> commands = new ArrayList<>();
        for (StepSize size : StepSize.values()) {
            String id = "step-size-" + size.name().toLowerCase(Locale.ROOT);
            commands.add(Command.of(id, () -> chosen.set(size)).tickedWhen(chosen.isEqualTo(size)));
        }
        return commands;
    }

    public Command get(String id) {
        return Stream.of(starting, forward, back)
                .flatMap(List::stream)
                .filter(command -> command.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
