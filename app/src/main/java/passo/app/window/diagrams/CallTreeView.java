package passo.app.window.diagrams;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import passo.app.diagram.Calls;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Exporter;
import passo.app.window.run.CurrentRun;
import passo.app.window.views.View;
import passo.vm.debug.CallTree;
import passo.vm.debug.Move;

/** The calls made so far, with their arguments and results. Choosing one goes to the moment when it began. */
final class CallTreeView extends View {
    private static final int MOST_CALLS = 500;
    private static final double ROOM = 2000;

    private final CurrentRun currentRun;
    private final TreePane<Integer> tree;
    private final Label extent = Controls.styled(new Label(), "drawing-note");
    private final VBox content;

    /** The calls by their position in the drawing that is shown, or about to be. */
    private List<CallTree.Call> calls = List.of();

    CallTreeView(Controls controls, CurrentRun currentRun, Exporter exporter) {
        super(controls);
        this.currentRun = currentRun;
        tree = new TreePane<>(controls, exporter, "calls", ROOM, this::goTo);
        extent.setWrapText(true);
        extent.setMinHeight(USE_PREF_SIZE);
        content = new VBox(tree.pane(), extent);
        currentRun.debuggerThread().subscribe(tree::forgetFolds);
        refreshOn(currentRun.pausedRun().map(pausedRun -> pausedRun.snapshot().clock()), currentRun.debuggerThread());
    }

    @Override
    protected void refresh() {
        if (currentRun.pausedRun().get() == null) {
            showEmpty("calls.empty");
        } else {
            currentRun.ask(debugger -> debugger.callTree(MOST_CALLS), this::show);
        }
    }

    private void show(CallTree made) {
        calls = made.calls();
        if (calls.isEmpty()) {
            showEmpty("calls.empty");
            return;
        }
        Calls branching = new Calls(made, appearance.wording().get());
        tree.show(appearance.say("view.calls"), branching, branching::pathToRunning, true);
        extent.setText(made.complete() ? appearance.say("calls.hint") : appearance.say("calls.latest", calls.size()));
        setCenter(content);
    }

    private void goTo(int call) {
        if (call >= 0 && call < calls.size()) {
            long entry = calls.get(call).entryStep();
            currentRun
                    .debugged()
                    .ifPresent(run -> run.forward((debugger, cancellation) -> {
                        debugger.goNear(entry, cancellation);
                        // A function that starts with declarations has its first stop a little after the call.
                        if (debugger.now() < entry) {
                            debugger.goTo(entry, cancellation);
                            debugger.stepForward(Move.INTO, cancellation);
                        }
                    }));
        }
    }
}
