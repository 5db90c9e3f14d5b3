package passo.app.window.views;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.diagram.IndexMarkers;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.vm.debug.Snapshot;

/** An array of numbers as a bar chart, with the marks and the index variables that its cells have. */
final class ArrayBars extends Region {
    private static final double WIDEST_COLUMN_EMS = 4;

    private final Appearance appearance;
    private final Label title = Controls.styled(new Label(), "name");
    private final Button close;
    private List<Region> bars = List.of();
    private List<Label> values = List.of();
    private List<Snapshot.Cell> cells = List.of();
    private MarkerLabels markers = new MarkerLabels(List.of(), 0, 0);

    // The scale only widens. During a swap the greatest value is out of the array, and the others must not jump.
    private double lowest;
    private double highest;

    ArrayBars(Controls controls, Runnable onClose) {
        appearance = controls.appearance();
        close = controls.iconButton(Command.of("close-bars", onClose).icon(Codicons.CLOSE));
        getStyleClass().add("array-bars");
        setMinHeight(0);
    }

    static boolean canShow(Snapshot.Named named) {
        return named.array() != null
                && named.array().isRowOfNumbers()
                && !named.cells().isEmpty();
    }

    void forgetScale() {
        lowest = 0;
        highest = 0;
    }

    void show(Snapshot.Named array, List<IndexMarkers.Marker> variables) {
        cells = array.cells();
        title.setText(array.name());
        setAccessibleText(array.name() + " " + array.summary());
        if (bars.size() != cells.size()) {
            makeBars();
        }
        getChildren().removeAll(markers.labels());
        markers = new MarkerLabels(variables, requireNonNull(array.array()).indexOf(cells.get(0)), cells.size());
        getChildren().addAll(markers.labels());
        for (int i = 0; i < cells.size(); i++) {
            Snapshot.Cell cell = cells.get(i);
            lowest = Math.min(lowest, heightOf(cell));
            highest = Math.max(highest, heightOf(cell));
            values.get(i).setText(cell.label());
            if (!bars.get(i).getStyleClass().contains(ValueCell.styleOf(cell))) {
                bars.get(i).getStyleClass().setAll("bar", ValueCell.styleOf(cell));
            }
        }
        requestLayout();
    }

    private void makeBars() {
        bars = cells.stream().map(cell -> new Region()).toList();
        values = cells.stream()
                .map(cell -> Controls.styled(new Label(), "bar-value"))
                .toList();
        getChildren().setAll(title, close);
        Stream.of(bars, values).forEach(getChildren()::addAll);
    }

    private static double heightOf(Snapshot.Cell cell) {
        return Double.isFinite(cell.number()) ? cell.number() : 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.min(
                appearance.ems(14).get(),
                ((Region) getParent()).getMaxHeight()
                        / getParent().getChildrenUnmodifiable().size());
    }

    @Override
    protected void layoutChildren() {
        double em = appearance.ems(1).get();
        title.autosize();
        title.relocate(0.6 * em, 0.3 * em);
        close.autosize();
        close.relocate(getWidth() - close.getWidth(), 0);
        double left = title.getWidth() + 1.2 * em;
        double column =
                Math.min(WIDEST_COLUMN_EMS * em, Math.max(0, getWidth() - left - close.getWidth()) / cells.size());
        boolean valuesFit = values.stream().allMatch(value -> value.prefWidth(-1) <= column);
        double line = 1.3 * em;
        double bottom = getHeight() - 0.3 * em - line * (markers.linesKept() + (valuesFit ? 1 : 0));
        double perUnit = highest == lowest ? 0 : Math.max(0, bottom - 0.5 * em) / (highest - lowest);
        double zero = bottom + lowest * perUnit;
        double gap = Math.floor(column / 8);
        for (int i = 0; i < cells.size(); i++) {
            double value = heightOf(cells.get(i));
            double height = Math.max(2, Math.rint(Math.abs(value) * perUnit));
            double x = Math.rint(left + i * column);
            bars.get(i)
                    .resizeRelocate(
                            x + gap,
                            Math.rint(value < 0 ? zero : zero - height),
                            Math.rint(left + (i + 1) * column) - x - 2 * gap,
                            height);
            values.get(i).resizeRelocate(x, bottom, column, line);
            values.get(i).setVisible(valuesFit);
            bars.get(i).setVisible(cells.get(i).assigned());
        }
        markers.place(0, cells.size(), new Rectangle2D(left, bottom + (valuesFit ? line : 2), column, line));
    }
}
