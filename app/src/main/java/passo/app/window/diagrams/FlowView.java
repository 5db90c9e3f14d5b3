package passo.app.window.diagrams;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import passo.app.diagram.FlowFigure;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Marks;
import passo.app.files.UserException;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.documents.Documents;
import passo.app.window.documents.Exporter;
import passo.app.window.documents.SharedSelection;
import passo.app.window.run.CurrentRun;
import passo.compiler.diagnostic.Wording;
import passo.compiler.flow.FlowGraph;
import passo.compiler.pipeline.Analysis;
import passo.vm.bytecode.Program;
import passo.vm.debug.Snapshot;
import passo.vm.machine.Status;
import passo.vm.text.Span;

/**
 * The flow graph of one function. While debugging it lights the running block and counts how often each edge was taken.
 */
final class FlowView extends AnalysisView<FlowView.Flows> {
    record Flows(Program program, List<FlowGraph> graphs) {}

    private final CurrentRun currentRun;
    private final ComboBox<FlowGraph> functions = new ComboBox<>();
    private final Label note = Controls.styled(new Label(), "drawing-note");
    private final Sentence refusal = new Sentence("", "placeholder");
    private final DrawingPane pane;
    private final VBox content;
    private boolean following;

    /** Tells the latest request from earlier ones, whose counts may still be on their way. */
    private int requests;

    FlowView(
            Controls controls,
            Documents documents,
            CurrentRun currentRun,
            SharedSelection sharedSelection,
            Exporter exporter) {
        super(controls, documents, sharedSelection, "flow");
        this.currentRun = currentRun;
        pane = new DrawingPane(controls, exporter, "flow");
        functions.setId("flow-function");
        functions
                .converterProperty()
                .bind(appearance
                        .wording()
                        .map(wording -> new ItemLabels<>(flow -> FlowFigure.nameOf(flow.routine(), wording))));
        functions.valueProperty().subscribe((before, flow) -> {
            if (!following && flow != null) {
                withPrepared(flows -> show(flows, flow));
            }
        });
        FlowPane bar = Controls.styled(
                new FlowPane(controls.explained(functions, "flow.function"), note), "step-bar", "step-panel");
        content = new VBox(bar, pane);
        refreshOn(currentRun.snapshot());
    }

    @Override
    protected Flows prepare(Analysis analysis, Wording wording) {
        requireTokens(analysis);
        Program program = analysis.bytecode();
        if (program == null) {
            throw new UserException("flow.broken");
        }
        return new Flows(
                program,
                FlowGraph.routinesOf(program).stream()
                        .map(routine -> FlowGraph.of(program, routine))
                        .toList());
    }

    @Override
    protected Node present(Flows flows) {
        String shown = functions.getValue() == null
                ? ""
                : functions.getValue().routine().name();
        following = true;
        functions.getItems().setAll(flows.graphs());
        functions.setValue(flows.graphs().stream()
                .filter(flow -> flow.routine().name().equals(shown))
                .findFirst()
                .orElse(flows.graphs().get(0)));
        following = false;
        return content;
    }

    /** The top level comes first and spans all, so the last routine around the focus is the innermost. */
    @Override
    protected void follow(Flows flows, @Nullable Span focus) {
        following = true;
        flows.graphs().stream()
                .filter(flow -> focus != null && flow.routine().span().contains(focus))
                .reduce((outer, inner) -> inner)
                .ifPresent(functions::setValue);
        following = false;
        show(flows, functions.getValue());
    }

    private void show(Flows flows, FlowGraph flow) {
        int request = ++requests;
        Snapshot snapshot = currentRun.snapshot().get();
        if (snapshot == null || !currentRun.runsOwnCode(snapshot) || flow.exit() - 1 > FlowFigure.MOST_BLOCKS) {
            note.setText("");
            draw(flows, flow, List.of(), -1);
            return;
        }
        int pc = snapshot.status() == Status.FINISHED ? -1 : snapshot.pc();
        currentRun
                .debugged()
                .ifPresent(run -> run.ask(debugger -> debugger.edgeCounts(flow.watched()), edgeCounts -> {
                    if (request == requests) {
                        note.setText(appearance.say(edgeCounts.complete() ? "flow.counts" : "flow.latest-counts"));
                        draw(flows, flow, flow.counts(edgeCounts, pc), flow.blockAt(pc));
                    }
                }));
    }

    private void draw(Flows flows, FlowGraph flow, List<Long> counts, int running) {
        Graph graph;
        try {
            graph = FlowFigure.of(
                    flow, flows.program().source(), counts, appearance.wording().get());
        } catch (UserException tooLarge) {
            refusal.setText(appearance.say(tooLarge.reason()));
            content.getChildren().set(1, refusal);
            return;
        }
        if (!content.getChildren().contains(pane)) {
            content.getChildren().set(1, pane);
        }
        Span selection = sharedSelection.span().get();
        Marks marks = new Marks(keyOf(selection == null ? -1 : flow.blockAt(selection)), keyOf(running), Marks.NONE);
        DrawingCanvas canvas = pane.canvas();
        pane.layOut(() -> graph, made -> made, made -> {
            canvas.mark(marks);
            canvas.onNode(block -> choose(flow, block), block -> {});
        });
    }

    private void choose(FlowGraph flow, int block) {
        if (!flow.blocks().get(block).lines().isEmpty()) {
            pane.canvas().mark(new Marks(block, pane.canvas().marks().current(), Marks.NONE));
            select(flow.blocks().get(block).span());
        }
    }

    private static long keyOf(int block) {
        return block < 0 ? Marks.NONE : block;
    }
}
