package passo.app.window.specifications;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.DoubleBinding;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import passo.app.diagram.render.Lettering;
import passo.app.tables.Table;
import passo.app.window.controls.Appearance;
import passo.app.window.controls.Controls;

/**
 * Shows a table of any size, with its heading and its first column always in sight. JavaFX's own table makes a node for
 * every column, and a parse table has hundreds. This one has a label only for each cell on screen, and scrolls by
 * cells.
 */
final class TableGrid extends Region {
    private static final double EMS_A_CHARACTER = 0.58;
    private static final double ROW_EMS = 1.6;

    private static final int WIDEST = 44;
    private static final int NARROWEST = 10;
    private static final int MEASURED_ROWS = 100;
    private static final List<String> LOOKS = List.of(
            "heading",
            "conflict",
            "settled",
            "related",
            "chosen",
            "current",
            "cursor",
            "goto",
            "to-right",
            "cut-at-start");

    /** A cell. Row -1 is the heading. */
    record Place(int row, int column) {}

    private final DoubleBinding em;
    private final List<Label> labels = new ArrayList<>();
    private final Group cells = new Group();
    private final ScrollBar down = new ScrollBar();
    private final ScrollBar across = new ScrollBar();
    private Table table = new Table(List.of(""), List.of());
    private int[] widths = {0};
    private Function<Place, Set<String>> looksOf = place -> Set.of();
    private Consumer<Place> onChoose = place -> {};
    private int widest = WIDEST;
    private boolean squeezes;
    private Place cursor = new Place(0, 0);
    private @Nullable Place toReveal;
    private boolean isCursorInSight;

    TableGrid(Controls controls, String id) {
        Appearance appearance = controls.appearance();
        em = appearance.ems(1);
        setId(id);
        getStyleClass().add("table-grid");
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleText("");
        accessibleHelpProperty().bind(appearance.text("grid.keys"));
        setFocusTraversable(true);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        Controls.growing(this);
        down.setOrientation(Orientation.VERTICAL);
        cells.setAutoSizeChildren(false);
        getChildren().addAll(cells, down, across);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        Stream.of(down.valueProperty(), across.valueProperty(), focusedProperty(), em)
                .forEach(source -> source.subscribe((before, now) -> requestLayout()));
        Stream.of(widthProperty(), heightProperty(), em)
                .forEach(source -> source.subscribe((before, now) -> keepCursorInSight()));
        setOnKeyPressed(this::press);
        setOnScroll(scroll -> {
            scroll.consume();
            move(down, -scroll.getDeltaY() / rowHeight());
            move(across, -scroll.getDeltaX() / rowHeight());
        });
    }

    private static void move(ScrollBar bar, double by) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), bar.getValue() + by)));
    }

    /** Otherwise a long cell is cut, so that its neighbours stay in sight. */
    void allowWideColumns() {
        widest = 200;
    }

    /** Cuts the widest columns until all are in sight, as far as that leaves something to read. */
    void squeezeColumns() {
        squeezes = true;
    }

    void onChoose(Consumer<Place> choose) {
        onChoose = choose;
    }

    Table table() {
        return table;
    }

    /** Columns only grow while the heading stays, so that a table that is being filled does not shake. */
    void show(Table next) {
        int[] measured = next.widths(1 + next.rows().size() / MEASURED_ROWS);
        if (next.heading().equals(table.heading())) {
            Arrays.setAll(measured, column -> Math.max(measured[column], widths[column]));
        }
        table = next;
        widths = measured;
        requestLayout();
    }

    /** The next table is another subject. */
    void reset() {
        table = new Table(List.of(""), List.of());
        widths = new int[] {0};
        cursor = new Place(0, 0);
    }

    /** Says how each cell looks: the names are pseudo-classes of the style sheet. */
    void mark(Function<Place, Set<String>> looks) {
        looksOf = looks;
        requestLayout();
    }

    /** Scrolls no further than it must. A row below 0 is passed over. */
    void reveal(Place place) {
        if (place.row() >= 0) {
            toReveal = place;
            cursor = place;
            requestLayout();
        }
    }

    /** Zooming or resizing must not lose the marked cell, unless the user had scrolled away from it. */
    private void keepCursorInSight() {
        if (isCursorInSight) {
            reveal(cursor);
        }
    }

    private double rowHeight() {
        return Math.rint(ROW_EMS * em.get());
    }

    private double widthOf(int column) {
        return Math.ceil(em.get() * (EMS_A_CHARACTER * Math.max(2, Math.min(widest, widths[column])) + 1));
    }

    /** How many columns must be scrolled away for that one to be whole on screen. */
    private int scrollToShow(int column, double room) {
        int first = column;
        double taken = widthOf(0) + widthOf(column);
        while (first > 1 && taken + widthOf(first - 1) <= room) {
            taken += widthOf(--first);
        }
        return Math.max(0, first - 1);
    }

    @Override
    protected void layoutChildren() {
        double bar = down.prefWidth(-1);
        double width = getWidth() - bar;
        if (squeezes) {
            widest = WIDEST;
            while (widest > NARROWEST && scrollToShow(widths.length - 1, width) > 0) {
                widest--;
            }
        }
        fit(across, scrollToShow(widths.length - 1, width), widths.length - 1);
        double height = getHeight() - (across.isVisible() ? bar : 0);
        int rows = Math.max(1, (int) (height / rowHeight()) - 1);
        fit(down, Math.max(0, table.rows().size() - rows), table.rows().size());
        down.resizeRelocate(width, 0, bar, height);
        across.resizeRelocate(0, height, width, bar);
        Place wanted = toReveal;
        if (wanted != null && wanted.column() < widths.length && getHeight() > 0) {
            toReveal = null;
            keepWithin(down, wanted.row() - rows + 1, wanted.row());
            if (wanted.column() > 0) {
                keepWithin(across, scrollToShow(wanted.column(), width), wanted.column() - 1);
            }
        }
        placeLabels(rows + 1);
    }

    private static void fit(ScrollBar bar, int hidden, int all) {
        bar.setMax(hidden);
        bar.setVisibleAmount((double) hidden * (all - hidden) / Math.max(1, all));
        bar.setBlockIncrement(Math.max(1, all - hidden));
        bar.setVisible(hidden > 0);
        move(bar, 0);
    }

    private static void keepWithin(ScrollBar bar, int least, int most) {
        move(bar, Math.max(least, Math.min(most, bar.getValue())) - bar.getValue());
    }

    private void placeLabels(int rows) {
        int firstRow = (int) Math.round(down.getValue());
        int endRow = Math.min(table.rows().size(), firstRow + rows);
        int used = 0;
        double x = 0;
        isCursorInSight = false;
        for (int column = 0;
                column < widths.length && x < getWidth();
                column += column == 0 ? 1 + (int) Math.round(across.getValue()) : 1) {
            for (int line = 0; line <= endRow - firstRow; line++) {
                Label label = labelAt(used++);
                Place place = new Place(line == 0 ? -1 : firstRow + line - 1, column);
                isCursorInSight |= place.equals(cursor);
                fill(label, place);
                label.resizeRelocate(x, line * rowHeight(), widthOf(column), rowHeight());
            }
            x += widthOf(column);
        }
        labels.subList(used, labels.size()).forEach(label -> label.setVisible(false));
    }

    private Label labelAt(int index) {
        if (index == labels.size()) {
            Label label = new Label();
            label.setOnMousePressed(press -> {
                // Consumed, or the tabs around would take the focus for themselves.
                press.consume();
                requestFocus();
                choose((Place) label.getUserData());
            });
            labels.add(label);
            cells.getChildren().add(label);
        }
        return labels.get(index);
    }

    private void fill(Label label, Place place) {
        Set<String> looks = new HashSet<>(looksOf.apply(place));
        if (place.row() < 0 || place.column() == 0) {
            looks.add("heading");
        }
        if (isFocused() && place.equals(cursor)) {
            looks.add("cursor");
        }
        label.setText(Lettering.printable(textAt(place)));
        label.setUserData(place);
        label.setVisible(true);
        LOOKS.forEach(look -> label.pseudoClassStateChanged(PseudoClass.getPseudoClass(look), looks.contains(look)));
        // A label that is made or changed during layout would otherwise be drawn once in its old style.
        label.applyCss();
    }

    private String textAt(Place place) {
        return (place.row() < 0 ? table.heading() : table.rows().get(place.row())).get(place.column());
    }

    private void press(KeyEvent key) {
        int page = (int) down.getBlockIncrement();
        Place next = switch (key.getCode()) {
            case LEFT -> new Place(cursor.row(), cursor.column() - 1);
            case RIGHT -> new Place(cursor.row(), cursor.column() + 1);
            case UP -> new Place(cursor.row() - 1, cursor.column());
            case DOWN -> new Place(cursor.row() + 1, cursor.column());
            case PAGE_UP -> new Place(cursor.row() - page, cursor.column());
            case PAGE_DOWN -> new Place(cursor.row() + page, cursor.column());
            case HOME -> new Place(cursor.row(), 0);
            case END -> new Place(cursor.row(), widths.length);
            case ENTER, SPACE -> cursor;
            default -> null;
        };
        if (next != null && !key.isShortcutDown()) {
            key.consume();
            choose(new Place(
                    Math.min(Math.max(0, next.row()), table.rows().size() - 1),
                    Math.min(Math.max(0, next.column()), widths.length - 1)));
        }
    }

    private void choose(Place place) {
        if (place.row() >= 0 && place.row() < table.rows().size()) {
            reveal(place);
            setAccessibleText(textAt(new Place(place.row(), 0)) + ", " + textAt(new Place(-1, place.column())) + ": "
                    + textAt(place));
            onChoose.accept(place);
        }
    }
}
