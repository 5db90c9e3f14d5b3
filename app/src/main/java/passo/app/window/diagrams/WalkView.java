package passo.app.window.diagrams;

import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import passo.app.diagram.PartlyTypedTree;
import passo.app.diagram.StatementTree;
import passo.app.files.UserException;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Documents;
import passo.app.window.documents.Exporter;
import passo.app.window.documents.SharedSelection;
import passo.compiler.diagnostic.Wording;
import passo.compiler.outline.AstOutline;
import passo.compiler.outline.Outline;
import passo.compiler.pipeline.Analysis;
import passo.compiler.steps.Step;
import passo.compiler.steps.Walk;
import passo.vm.text.Span;

/**
 * A phase that walks the tree, step by step: what it has just done, what it has built so far, and the statement in
 * hand.
 *
 * @param <W> the phase's steps
 */
abstract class WalkView<W extends Walk> extends AnalysisView<WalkView.Walking<W>> {
    private static final double ROOM = 300;

    record Walking<W>(Analysis analysis, W walk, Outline ast) {}

    protected final StepRows rows;

    /** Stands above the rows. */
    protected final Label caption = Controls.styled(new Label(), "drawing-note");

    private final Label progress = Controls.styled(new Label(), "drawing-note");
    private final StepPanel panel;
    private final TreePane<Outline> tree;
    private final VBox content;
    private int position;

    WalkView(Controls controls, Documents documents, SharedSelection sharedSelection, Exporter exporter, String id) {
        super(controls, documents, sharedSelection, id);
        panel = new StepPanel(
                controls,
                id,
                "statement",
                way -> withPrepared(walking -> goTo(walking, position + way)),
                way -> withPrepared(walking -> goTo(walking, walking.walk().leap(position, way))),
                progress);
        rows = new StepRows(controls, id, this::select);
        tree = new TreePane<>(
                controls,
                exporter,
                id,
                ROOM,
                node -> withPrepared(walking -> goTo(walking, walking.walk().positionOf(node.span()))));
        VBox built = Controls.styled(new VBox(caption, Controls.growing(rows)), "step-result");
        built.setMinSize(0, 0);
        SplitPane below = new SplitPane(built, tree.pane());
        below.setMinHeight(0);
        content = new VBox(panel, Controls.growing(below));
    }

    /** Runs the phase, off the window's thread. */
    protected abstract W record(Analysis analysis);

    /** Fills the rows and their caption. */
    protected abstract void showRows(Walking<W> walking, int at);

    /** Which expressions have their types by then. It is asked off the window's thread. */
    protected abstract Predicate<Span> typed(W walk, int at);

    @Override
    protected final Walking<W> prepare(Analysis analysis, Wording wording) {
        requireTokens(analysis);
        if (isTooLongToParse(analysis)) {
            throw new UserException("steps.too-long", MOST_PARSED_TOKENS);
        }
        return new Walking<>(analysis, record(analysis), AstOutline.of(analysis));
    }

    @Override
    protected final Node present(Walking<W> walking) {
        return content;
    }

    @Override
    protected final void follow(Walking<W> walking, @Nullable Span focus) {
        position = focus == null ? walking.walk().opening() : walking.walk().positionOf(focus);
        show(walking);
    }

    private void goTo(Walking<W> walking, int wanted) {
        position = Math.max(0, Math.min(walking.walk().last(), wanted));
        show(walking);
        select(walking.walk().steps().get(position).span());
    }

    private void show(Walking<W> walking) {
        W walk = walking.walk();
        Step step = walk.steps().get(position);
        panel.allow(position > 0, position < walk.last());
        panel.tell(appearance.say(walk.sentence(position)), step.isError());
        progress.setText(
                appearance.say("steps.progress", position + 1, walk.steps().size()));
        showRows(walking, position);

        StatementTree inHand = StatementTree.of(walking.ast(), step);
        tree.forgetFolds();
        tree.show(
                title(),
                new PartlyTypedTree(inHand.root(), typed(walk, position)),
                () -> Optional.of(inHand.path()),
                true);
    }
}
