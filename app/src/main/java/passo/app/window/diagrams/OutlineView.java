package passo.app.window.diagrams;

import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import passo.app.diagram.OutlineTree;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Documents;
import passo.app.window.documents.Exporter;
import passo.app.window.documents.SharedSelection;
import passo.compiler.diagnostic.Wording;
import passo.compiler.outline.AstOutline;
import passo.compiler.outline.Outline;
import passo.compiler.outline.ParseOutline;
import passo.compiler.pipeline.Analysis;
import passo.vm.text.Span;

/** The AST or the parse tree, drawn. */
final class OutlineView extends AnalysisView<Outline> {
    private static final double ROOM = 1000;

    private final boolean concrete;
    private final TreePane<Outline> tree;
    private final ToggleButton types = Controls.styled(new ToggleButton(), "flat");

    private OutlineView(
            Controls controls,
            Documents documents,
            SharedSelection sharedSelection,
            Exporter exporter,
            String id,
            boolean concrete) {
        super(controls, documents, sharedSelection, id);

        this.concrete = concrete;
        tree = new TreePane<>(controls, exporter, id, ROOM, node -> select(node.span()));
        types.setId("show-types");
        types.textProperty().bind(appearance.text("ast.types"));
        types.setSelected(true);
        types.setOnAction(event ->
                withPrepared(outline -> follow(outline, sharedSelection.focus().get())));
        StackPane.setAlignment(controls.explained(types, "ast.types.hint"), Pos.TOP_LEFT);
        tree.pane().getChildren().add(Controls.styled(types, "drawing-option"));
    }

    static OutlineView ast(Controls controls, Documents documents, SharedSelection sharedSelection, Exporter exporter) {
        return new OutlineView(controls, documents, sharedSelection, exporter, "ast", false);
    }

    static OutlineView parseTree(
            Controls controls, Documents documents, SharedSelection sharedSelection, Exporter exporter) {
        return new OutlineView(controls, documents, sharedSelection, exporter, "parse-tree", true);
    }

    @Override
    protected Outline prepare(Analysis analysis, Wording wording) {
        if (concrete) {
            requireParsable(analysis);
            return ParseOutline.of(analysis);
        }
        requireTokens(analysis);
        return AstOutline.of(analysis);
    }

    @Override
    protected Node present(Outline outline) {
        return tree.pane();
    }

    @Override
    protected void follow(Outline outline, @Nullable Span focus) {
        tree.show(
                title(),
                new OutlineTree(outline, types.isSelected()),
                () -> Optional.ofNullable(focus).map(outline::pathTo).filter(path -> !path.isEmpty()),
                followsRun());
    }
}
