package passo.app.window.diagrams;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Controls;
import passo.app.window.views.SpanList;
import passo.vm.text.Span;

/** What a phase has built so far, as rows. They change at every step, so only those in sight are made. */
final class StepRows extends ListView<Integer> {
    /**
     * One row.
     *
     * @param style a style class, which gives the cells their widths and colours
     * @param span what choosing the row selects, unless it is empty
     */
    record Row(List<String> cells, String style, Span span) {}

    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final Row NO_ROW = new Row(List.of(), "", Span.at(0));

    private IntFunction<Row> rowAt = index -> NO_ROW;
    private int current = -1;

    StepRows(Controls controls, String id, Consumer<Span> onChoose) {
        setId(id + "-rows");
        getStyleClass().addAll("rows", "step-rows");
        controls.named(this, id + ".rows");
        fixedCellSizeProperty().bind(controls.appearance().ems(1.45));
        setMinSize(0, 0);
        setCellFactory(list -> new RowCell());
        getSelectionModel().selectedItemProperty().subscribe((before, index) -> {
            Span span = rowOf(index).span();
            if (span.length() > 0) {
                onChoose.accept(span);
            }
        });
    }

    /**
     * Marks the row {@code marked} and brings it into sight. If that is -1, {@code inSight} is brought there instead.
     */
    void show(int count, IntFunction<Row> rows, int marked, int inSight) {
        current = marked;
        getSelectionModel().clearSelection();
        // A blank row at the end keeps the newest in sight when the list scrolls a little short, or loses a line.
        int size = count + 1;
        getItems().remove(Math.min(size, getItems().size()), getItems().size());
        rowAt = index -> index < count ? rows.apply(index) : NO_ROW;
        getItems().addAll(IntStream.range(getItems().size(), size).boxed().toList());
        refresh();
        // Which rows are in sight is known only once the new ones are laid out.
        layout();
        Controls.reveal(this, marked < 0 ? inSight : marked);
    }

    private Row rowOf(@Nullable Integer index) {
        return index == null ? NO_ROW : rowAt.apply(index);
    }

    private final class RowCell extends ListCell<Integer> {
        @Override
        protected void updateItem(@Nullable Integer index, boolean empty) {
            super.updateItem(index, empty);
            Row row = rowOf(index);
            setGraphic(row.cells().isEmpty() ? null : SpanList.columns(row.cells(), row.style()));
            setAccessibleText(String.join(" ", row.cells()));
            pseudoClassStateChanged(CURRENT, index != null && index == current);
        }
    }
}
