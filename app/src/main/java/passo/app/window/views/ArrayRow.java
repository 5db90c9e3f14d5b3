package passo.app.window.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import passo.app.diagram.IndexMarkers;
import passo.app.window.controls.Controls;

/** An array as cells of one width, each over its index and the variables that hold that index. It wraps to fit. */
final class ArrayRow extends Region implements ArrayLayout {
    /** A line of names is this much taller than an index. */
    private static final double MARKER_HEIGHT = 1.25;

    private final List<ValueCell> cells;
    private final int first;
    private final List<Label> indexes = new ArrayList<>();
    private MarkerLabels markers = new MarkerLabels(List.of(), 0, 0);

    /** {@code first} is the index of the first cell, which is not zero on a later page. */
    ArrayRow(List<ValueCell> cells, int first) {
        this.cells = cells;
        this.first = first;
        getStyleClass().add("elements");
        for (ValueCell cell : cells) {
            Label index = indexLabel(first + indexes.size());
            indexes.add(index);
            getChildren().addAll(cell, index);
        }
    }

    @Override
    public Node node() {
        return this;
    }

    @Override
    public void showMarkers(List<IndexMarkers.Marker> variables) {
        getChildren().removeAll(markers.labels());
        markers = new MarkerLabels(variables, first, cells.size());
        getChildren().addAll(markers.labels());
    }

    static Label indexLabel(int index) {
        Label label = Controls.styled(new Label(Integer.toString(index)), "index");
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return cells.size() * columnWidth(Double.MAX_VALUE) + 1;
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        return arrange(width < 0 ? computePrefWidth(-1) : width, false);
    }

    @Override
    protected void layoutChildren() {
        arrange(getWidth(), true);
    }

    /** Cells are roomy, so that one and two digits make the same picture, unless squeezing them saves a second line. */
    private double columnWidth(double width) {
        double narrowest = Stream.concat(cells.stream(), indexes.stream())
                .mapToDouble(node -> node.prefWidth(-1))
                .max()
                .orElse(0);
        double roomy = cells.isEmpty() ? 0 : 1.5 * cells.get(0).prefHeight(-1);
        return Math.max(
                Math.ceil(narrowest),
                Math.floor(Math.min(roomy, Math.max(0.75 * roomy, (width - 1) / Math.max(1, cells.size())))));
    }

    /**
     * Returns the height that it takes. To only measure that, the cells are left where they are, since moving them
     * would have them all painted again. Neighbours share a border.
     */
    private double arrange(double width, boolean movesCells) {
        if (cells.isEmpty()) {
            return 0;
        }
        double column = columnWidth(width);
        double cellHeight = Math.ceil(cells.get(0).prefHeight(-1));
        double indexHeight = Math.ceil(indexes.get(0).prefHeight(-1));
        double markerHeight = Math.ceil(MARKER_HEIGHT * indexHeight);
        int perLine = (int) Math.max(1, (width - 1) / column);
        double y = 0;
        for (int start = 0; start < cells.size(); start += perLine) {
            int end = Math.min(cells.size(), start + perLine);
            for (int i = start; movesCells && i < end; i++) {
                cells.get(i).resizeRelocate((i - start) * column, y, column + 1, cellHeight);
                indexes.get(i).resizeRelocate((i - start) * column, y + cellHeight, column, indexHeight);
            }
            y += cellHeight + indexHeight;
            int lines = markers.place(start, end, new Rectangle2D(0, y, column, markerHeight));
            y += markerHeight
                    * Math.max(lines, perLine >= cells.size() ? markers.linesKept() : Math.min(1, markers.linesKept()));
        }
        return y;
    }
}
