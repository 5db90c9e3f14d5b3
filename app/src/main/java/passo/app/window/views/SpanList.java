package passo.app.window.views;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Controls;
import passo.app.window.documents.SharedSelection;
import passo.vm.text.Span;

/**
 * A list whose rows came from spans of the source, joined to the one selection in both directions. Rows are made only
 * as they scroll into sight.
 */
public final class SpanList extends ListView<Integer> {
    /**
     * One row.
     *
     * @param cells the text of each column; a style sheet gives the columns their widths
     * @param style a style class, or empty
     */
    record Row(List<String> cells, String style, String tooltip) {}

    private static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final Row NO_ROW = new Row(List.of(), "", "");

    private final SharedSelection sharedSelection;
    private final Set<RowCell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private IntFunction<Row> rows = index -> NO_ROW;
    private IntFunction<@Nullable Span> spans = index -> null;
    private @Nullable Span marked;
    private @Nullable Span chosenHere;
    private int current = -1;

    SpanList(Controls controls, SharedSelection sharedSelection, String nameKey, String styleClass) {
        this.sharedSelection = sharedSelection;
        getStyleClass().addAll("rows", styleClass);
        controls.named(this, nameKey);
        fixedCellSizeProperty().bind(controls.appearance().ems(1.6));
        setCellFactory(list -> new RowCell());
        getSelectionModel().selectedIndexProperty().subscribe((before, index) -> choose(index.intValue()));
        setOnMouseClicked(click -> choose(getSelectionModel().getSelectedIndex()));
    }

    private void choose(int index) {
        if (index >= 0 && spans.apply(index) != null) {
            chosenHere = spans.apply(index);
            sharedSelection.span().set(chosenHere);
        }
    }

    void setRows(int count, IntFunction<Row> rowAt, IntFunction<@Nullable Span> spanAt) {
        getSelectionModel().clearSelection();
        rows = rowAt;
        spans = spanAt;
        getItems().setAll(IntStream.range(0, count).boxed().toList());
        refresh();
    }

    /** Marks the rows of the shared focus and the row that runs next, if not -1, and brings them into sight. */
    void follow(int running) {
        Span focus = sharedSelection.focus().get();
        current = running;
        marked = focus == null ? null : extentOf(focus);
        cells.forEach(RowCell::mark);
        if (focus == null || !focus.equals(chosenHere)) {
            chosenHere = null;
            getSelectionModel().clearSelection();
            boolean followsRun = running >= 0 && sharedSelection.span().get() == null;
            Controls.reveal(this, followsRun ? running : firstMarked());
        }
    }

    private int firstMarked() {
        return IntStream.range(0, getItems().size())
                .filter(this::isMarked)
                .findFirst()
                .orElse(-1);
    }

    /** The focus itself if rows lie within it, and otherwise the span of the smallest row around it. */
    private @Nullable Span extentOf(Span focus) {
        Span around = null;
        for (int i = 0; i < getItems().size(); i++) {
            Span span = spans.apply(i);
            if (span != null && span.length() > 0 && focus.contains(span)) {
                return focus;
            } else if (span != null && span.contains(focus) && (around == null || span.length() <= around.length())) {
                around = span;
            }
        }
        return around;
    }

    private boolean isMarked(int index) {
        Span span = spans.apply(index);
        return span != null && marked != null && marked.contains(span);
    }

    /** A row's columns, as the rows themselves and a heading above them lay them out. */
    public static HBox columns(List<String> texts, String style) {
        HBox box = Controls.styled(new HBox(), "columns", style);
        for (String text : texts) {
            box.getChildren()
                    .add(Controls.styled(
                            new Label(text), "column-" + box.getChildren().size()));
        }
        return box;
    }

    private final class RowCell extends ListCell<Integer> {
        RowCell() {
            cells.add(this);
        }

        @Override
        protected void updateItem(@Nullable Integer index, boolean empty) {
            super.updateItem(index, empty);
            Row row = empty || index == null || index >= getItems().size() ? NO_ROW : rows.apply(index);
            setGraphic(row.cells().isEmpty() ? null : columns(row.cells(), row.style()));
            setAccessibleText(String.join(" ", row.cells()));
            setTooltip(row.tooltip().isEmpty() ? null : Controls.createTooltip(row.tooltip()));
            mark();
        }

        void mark() {
            boolean filled =
                    !isEmpty() && getItem() != null && getItem() < getItems().size();
            pseudoClassStateChanged(MARKED, filled && isMarked(getItem()));
            pseudoClassStateChanged(CURRENT, filled && getItem() == current);
        }
    }
}
