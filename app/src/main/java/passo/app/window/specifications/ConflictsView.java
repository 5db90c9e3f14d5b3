package passo.app.window.specifications;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.BiFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import passo.app.diagram.Figure;
import passo.app.diagram.render.Marks;
import passo.app.files.UserException;
import passo.app.grammars.ConflictExplanation;
import passo.app.grammars.TableSentences;
import passo.app.grammars.TreeFigure;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.controls.ViewOpener;
import passo.app.window.controls.Worker;
import passo.app.window.diagrams.DrawingPane;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.conflict.ConflictExamples;
import passo.compiler.grammar.notation.GrammarResult;
import passo.compiler.grammar.table.Cell;
import passo.compiler.grammar.table.ParseTable;

/**
 * The conflicts and the cells that precedence has settled. The chosen one is explained, with two trees if there are
 * two.
 */
final class ConflictsView extends MethodView<ConflictsView.Found> {
    private static final int MOST_ROWS_SHOWN = 4;
    private static final double ROW_EMS = 1.7;

    record Found(ParseTable table, List<Cell> cells, ConflictExamples examples) {}

    private final ListView<Cell> list = Controls.styled(new ListView<>(), "grammar", "conflicts");
    private final Sentence explanation = new Sentence("", "detail");
    private final DrawingPane trees;
    private final Worker searcher = new Worker("conflict");
    private final ObjectProperty<@Nullable ConflictExplanation> explained = new SimpleObjectProperty<>();
    private final Node content;
    private @Nullable ParseTable listed;
    private @Nullable Cell asked;

    ConflictsView(ViewParts parts, GrammarChoice choice, ViewOpener opener) {
        super(parts, choice);
        trees = drawingPane("two-trees");
        trees.visibleProperty()
                .bind(explained.map(found -> found.ambiguity().isPresent()).orElse(false));
        explanation.setId("conflict-explanation");
        list.setId("conflicts");
        list.fixedCellSizeProperty().bind(appearance.ems(ROW_EMS));
        list.prefHeightProperty()
                .bind(appearance
                        .ems(ROW_EMS)
                        .multiply(Bindings.min(MOST_ROWS_SHOWN, Bindings.size(list.getItems())))
                        .add(4));
        list.setMinHeight(USE_PREF_SIZE);
        list.setCellFactory(each -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Cell cell, boolean empty) {
                super.updateItem(cell, empty);
                setPrefWidth(0);
                setText(
                        cell == null || listed == null
                                ? null
                                : new TableSentences(appearance.wording().get())
                                        .title(listed, cell)
                                        .replace("`", ""));
            }
        });
        list.getSelectionModel().selectedItemProperty().subscribe((before, cell) -> {
            if (cell != null && !cell.equals(asked)) {
                prepared().ifPresent(found -> choice.chooseCell(found.table(), cell));
            }
        });
        // The first is explained before it is chosen, and a click on it changes no selection.
        list.setOnMouseClicked(
                click -> prepared().ifPresent(found -> choice.chooseCell(found.table(), requireNonNull(asked))));
        Command step = Command.of("step-conflict", () -> step(opener))
                .when(explained.map(found -> found.inputToStep().isPresent()).orElse(false));
        setTop(head(new MethodBar(controls, choice, controls.button(step))));
        content = stacked(
                new VBox(
                        controls.named(list, "view.conflicts"),
                        Controls.growing(scrolling(explanation, "conflict.explanation"))),
                new StackPane(trees),
                0.4);
    }

    @Override
    protected BiFunction<GrammarResult.Reading, ParseTable, Found> preparation(Wording wording) {
        explained.set(null);
        searcher.cancel();
        return (reading, table) -> {
            List<Cell> cells = table.disputedCells();
            if (cells.isEmpty()) {
                throw new UserException("conflict.none", table.method().title());
            }
            return new Found(table, cells, new ConflictExamples(reading.analysis(), table));
        };
    }

    @Override
    protected Node present(Found found) {
        list.getSelectionModel().clearSelection();
        list.getItems().clear();
        listed = found.table();
        asked = null;
        list.getItems().setAll(found.cells());
        return content;
    }

    @Override
    protected void update(Found found) {
        Cell cell = choice.chosen()
                .get()
                .cell()
                .filter(found.cells()::contains)
                .orElse(requireNonNullElse(asked, found.cells().get(0)));
        if (cell.equals(asked)) {
            return;
        }
        asked = cell;
        list.getSelectionModel().select(cell);
        Controls.reveal(list, list.getSelectionModel().getSelectedIndex());
        explained.set(null);
        explanation.setText(appearance.say("conflict.searching"));
        Wording wording = appearance.wording().get();
        searcher.latest(
                () -> ConflictExplanation.of(found.table(), cell, found.examples(), wording),
                done -> {
                    explained.set(done);
                    explanation.setText(String.join("\n", done.sentences()));
                    done.ambiguity()
                            .ifPresent(ambiguity -> trees.show(() -> Figure.of(
                                    TreeFigure.of(ambiguity.narrowed(), cell.column(), wording), Marks.UNMARKED)));
                },
                reason -> explanation.setText(appearance.say(reason)));
    }

    private void step(ViewOpener opener) {
        List<GrammarSymbol> input =
                requireNonNull(explained.get()).inputToStep().orElseThrow();
        parts.documents().inFront().ifPresent(document -> document.input().set(GrammarSymbol.spell(input)));
        opener.show("parse");
    }
}
