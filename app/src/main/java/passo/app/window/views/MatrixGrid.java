package passo.app.window.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import passo.app.diagram.IndexMarkers;
import passo.app.window.controls.Controls;

/** A matrix as a grid. Its indexes run along the top and down the left, and the variables that hold them opposite. */
final class MatrixGrid implements ArrayLayout {
    private final GridPane grid = Controls.styled(new GridPane(), "matrix");
    private final ScrollPane wide = new ScrollPane(grid);
    private final NavigableSet<Integer> rows = new TreeSet<>();
    private final NavigableSet<Integer> columns = new TreeSet<>();
    private final List<Pane> markerBoxes = new ArrayList<>();

    /** {@code first} is the position of the first cell, which is not zero on a later page. */
    MatrixGrid(List<ValueCell> cells, int first, int width) {
        for (int i = 0; i < cells.size(); i++) {
            int row = (first + i) / width;
            int column = (first + i) % width;
            if (rows.add(row)) {
                grid.add(ArrayRow.indexLabel(row), 0, row - rows.first() + 1);
            }
            if (columns.add(column)) {
                grid.add(ArrayRow.indexLabel(column), column + 1, 0);
            }
            grid.add(cells.get(i), column + 1, row - rows.first() + 1);
        }
        wide.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        wide.setFitToHeight(true);
    }

    @Override
    public Node node() {
        return wide;
    }

    @Override
    public void showMarkers(List<IndexMarkers.Marker> markers) {
        grid.getChildren().removeAll(markerBoxes);
        markerBoxes.clear();
        namesBy(markers, 0, rows, HBox::new)
                .forEach((row, names) ->
                        grid.add(Controls.styled(names, "row-markers"), columns.last() + 2, row - rows.first() + 1));
        namesBy(markers, 1, columns, VBox::new)
                .forEach((column, names) ->
                        grid.add(Controls.styled(names, "column-markers"), column + 1, rows.size() + 1));
        wide.requestLayout();
    }

    /** For each index of one axis that some variable holds, a box of their names. */
    private Map<Integer, Pane> namesBy(
            List<IndexMarkers.Marker> markers, int axis, NavigableSet<Integer> shown, Supplier<Pane> box) {
        Map<Integer, Pane> boxes = new TreeMap<>();
        for (IndexMarkers.Marker marker : markers) {
            if (marker.axis() == axis && marker.index() != null && !shown.isEmpty()) {
                boxes.computeIfAbsent(marker.within(shown.first(), shown.last()), index -> box.get())
                        .getChildren()
                        .add(MarkerLabels.labelOf(marker, shown.first(), shown.last()));
            }
        }
        markerBoxes.addAll(boxes.values());
        return boxes;
    }
}
