package passo.app.window.views;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import passo.app.diagram.IndexMarkers;
import passo.app.window.controls.Controls;

/** The names of the variables that index an array, placed under its columns so that none covers another. */
final class MarkerLabels {
    /** Room for this many lines of names is always kept, so that the picture stands still when two meet. */
    private static final int LINES_KEPT = 2;

    private record Placed(Label label, int position) {}

    private final List<Placed> placed = new ArrayList<>();
    private final int linesKept;

    /** Positions count from {@code first}, the index of the first cell that is shown. */
    MarkerLabels(List<IndexMarkers.Marker> markers, int first, int count) {
        linesKept = Math.min(LINES_KEPT, markers.size());
        for (IndexMarkers.Marker marker : markers) {
            if (marker.index() != null && count > 0) {
                placed.add(new Placed(
                        labelOf(marker, first, first + count - 1), marker.within(first, first + count - 1) - first));
            }
        }
    }

    static Label labelOf(IndexMarkers.Marker marker, int first, int last) {
        Label label = Controls.styled(new Label(marker.label(first, last)), "marker");
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    List<Label> labels() {
        return placed.stream().map(Placed::label).toList();
    }

    /**
     * Places those of the positions from {@code start} up to {@code end}, each on the first line where it is free.
     *
     * @param row the box of the first line under the first of those positions
     * @return how many lines they take
     */
    int place(int start, int end, Rectangle2D row) {
        List<List<Label>> lines = new ArrayList<>();
        for (Placed each : placed) {
            if (each.position() < start || each.position() >= end) {
                continue;
            }
            Label label = each.label();
            label.autosize();
            label.setLayoutX(
                    Math.rint(row.getMinX() + (each.position() - start + 0.5) * row.getWidth() - label.getWidth() / 2));
            int line = 0;
            while (line < lines.size() && lines.get(line).stream().anyMatch(other -> overlap(label, other))) {
                line++;
            }
            if (line == lines.size()) {
                lines.add(new ArrayList<>());
            }
            lines.get(line).add(label);
            label.setLayoutY(row.getMinY() + line * row.getHeight());
        }
        return lines.size();
    }

    int linesKept() {
        return linesKept;
    }

    private static boolean overlap(Label one, Label other) {
        return one.getLayoutX() < other.getLayoutX() + other.getWidth()
                && other.getLayoutX() < one.getLayoutX() + one.getWidth();
    }
}
