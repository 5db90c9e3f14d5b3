package passo.app.window.diagrams;

import java.util.function.IntConsumer;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import passo.app.diagram.render.Box;
import passo.app.diagram.render.Drawing;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Ink;
import passo.app.diagram.render.Marks;
import passo.app.diagram.render.Painter;
import passo.app.diagram.render.Pen;
import passo.app.diagram.render.Point;
import passo.app.diagram.render.Viewport;
import passo.app.window.controls.Appearance;

/**
 * Shows a drawing on a canvas of the pane's size, and paints only what is in sight. Until the user zooms or pans, it
 * picks the size and the place itself. It paints during layout, so any number of changes cost one painting.
 */
final class DrawingCanvas extends InkedRegion {
    static final double ZOOM_STEP = 1.25;

    private static final double KEY_PAN = 60;

    private final Appearance appearance;
    private final Canvas canvas = new Canvas();
    private final Viewport viewport = new Viewport();
    private @Nullable Drawing drawing;
    private Marks marks = Marks.UNMARKED;
    private IntConsumer onChoose = node -> {};
    private IntConsumer onFold = node -> {};
    private boolean prefersWhole;
    private boolean steered;
    private boolean unsettled;
    private long toReveal = Marks.NONE;

    /** The position of the node that the keys act on. It keeps its place on the screen when the drawing changes. */
    private int cursor;

    private int hovered = -1;
    private Point dragged = new Point(0, 0);

    DrawingCanvas(Appearance appearance) {
        this.appearance = appearance;
        getStyleClass().add("drawing");
        getChildren().add(canvas);
        canvas.setManaged(false);
        setMinSize(0, 0);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        accessibleHelpProperty().bind(appearance.text("drawing.keys"));
        focusedProperty().subscribe(this::requestLayout);
        appearance.scale().subscribe((before, now) -> {
            viewport.zoom(now.doubleValue() / before.doubleValue(), middle());
            unsettled = true;
            requestLayout();
        });
        setOnKeyPressed(this::press);
        setOnKeyTyped(this::type);
        followTheMouse();
    }

    /** Both get the position of a node in the drawing that is shown. */
    void onNode(IntConsumer choose, IntConsumer fold) {
        onChoose = choose;
        onFold = fold;
    }

    @Nullable
    Drawing drawing() {
        return drawing;
    }

    Marks marks() {
        return marks;
    }

    /** A drawing with another title is another subject, and starts afresh. */
    void show(Drawing next) {
        Drawing before = drawing;
        if (before != null && before.graph().equals(next.graph())) {
            return;
        }
        drawing = next;
        hovered = -1;
        unsettled = true;
        viewport.resize(next.bounds(), getWidth(), getHeight());
        if (before == null || !before.graph().title().equals(next.graph().title())) {
            steered = false;
            cursor = 0;
        } else {
            int kept = next.graph().indexOf(before.graph().nodes().get(cursor).key());
            Point place =
                    viewport.toScreen(before.boxes().get(kept < 0 ? 0 : cursor).centre());
            cursor = Math.max(0, kept);
            viewport.put(next.boxes().get(cursor).centre(), place);
        }
        describe(next);
    }

    /** Lights nodes, and brings the selected one into sight, or else the current one. */
    void mark(Marks next) {
        if (!next.equals(marks) || (unsettled && !steered)) {
            toReveal = next.selected() == Marks.NONE ? next.current() : next.selected();
        }
        marks = next;
        requestLayout();
    }

    void preferWhole(boolean prefers) {
        prefersWhole = prefers;
    }

    /** Picks the size and the place itself again, whatever the user had chosen. */
    void release() {
        steered = false;
        unsettled = true;
    }

    void zoom(double factor) {
        steer(() -> viewport.zoom(factor, middle()));
    }

    void fit() {
        Drawing shown = drawing;
        if (shown != null) {
            steer(() -> viewport.fit(appearance.scale().get(), shown.boxes().get(cursor)));
        }
    }

    /** Where a place of the drawing is in this region. */
    Point placeOf(Point point) {
        return viewport.toScreen(point);
    }

    private void steer(Runnable change) {
        steered = true;
        change.run();
        requestLayout();
    }

    private Point middle() {
        return new Point(getWidth() / 2, getHeight() / 2);
    }

    private void describe(Drawing shown) {
        Graph.Node node = shown.graph().nodes().get(cursor);
        String text = (String.join(" ", node.lines()) + " " + node.note()).strip();
        setAccessibleText(appearance.say(
                node.fold() == Graph.Fold.FOLDED ? "drawing.folded-node" : "drawing.node",
                shown.graph().title(),
                text));
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        boolean resized = canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight();
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        if (drawing != null && getWidth() > 0 && getHeight() > 0) {
            viewport.resize(drawing.bounds(), getWidth(), getHeight());
            if (!steered && (unsettled || resized)) {
                viewport.settle(appearance.scale().get(), drawing.boxes().get(0), prefersWhole);
                toReveal = marks.selected() == Marks.NONE ? marks.current() : marks.selected();
            }
            int wanted = toReveal == Marks.NONE ? -1 : drawing.graph().indexOf(toReveal);
            if (wanted >= 0) {
                viewport.reveal(drawing.sightOf(wanted));
            }
            unsettled = false;
            toReveal = Marks.NONE;
            paint(drawing);
        }
    }

    private void paint(Drawing shown) {
        CanvasPen pen =
                new CanvasPen(canvas.getGraphicsContext2D(), this::paintOf, viewport::toScreen, viewport.scale());
        pen.blank();
        Painter painter = new Painter(shown, marks, pen);
        Box sight = viewport.inSight();
        painter.paint(sight);
        if (isFocused()) {
            pen.frame(shown.boxes().get(cursor).grown(4), 6, new Pen.Stroke(Ink.SELECTED, 1.2, true));
        }
        if (hovered >= 0 && shown.graph().nodes().get(hovered).fold() == Graph.Fold.OPEN) {
            painter.foldMark(hovered);
        }
        // Thin bars along two sides tell that there is more, and where.
        GraphicsContext bars = canvas.getGraphicsContext2D();
        bars.setFill(paintOf(Ink.LINE));
        bars.setGlobalAlpha(0.5);
        if (sight.x() > Drawing.MARGIN || sight.right() < shown.width() - Drawing.MARGIN) {
            double share = getWidth() / shown.width();
            bars.fillRect(sight.x() * share, getHeight() - 4, Math.max(12, sight.width() * share), 3);
        }
        if (sight.y() > Drawing.MARGIN || sight.bottom() < shown.height() - Drawing.MARGIN) {
            double share = getHeight() / shown.height();
            bars.fillRect(getWidth() - 4, sight.y() * share, 3, Math.max(12, sight.height() * share));
        }
        bars.setGlobalAlpha(1);
    }

    private void followTheMouse() {
        setOnMousePressed(press -> {
            // Consumed, or the tabs around would take the focus for themselves.
            press.consume();
            requestFocus();
            dragged = new Point(press.getX(), press.getY());
        });
        setOnMouseDragged(drag -> {
            if (!drag.isStillSincePress()) {
                steer(() -> viewport.pan(drag.getX() - dragged.x(), drag.getY() - dragged.y()));
                dragged = new Point(drag.getX(), drag.getY());
            }
        });
        setOnMouseMoved(move -> hover(drawing == null ? -1 : drawing.nodeAt(inDrawing(move))));
        setOnMouseExited(exit -> hover(-1));
        setOnMouseClicked(this::click);
        setOnScroll(scroll -> {
            scroll.consume();
            if (scroll.isShortcutDown()) {
                double factor = Math.pow(ZOOM_STEP, scroll.getDeltaY() / 40);
                steer(() -> viewport.zoom(factor, new Point(scroll.getX(), scroll.getY())));
            } else {
                steer(() -> viewport.pan(scroll.getDeltaX(), scroll.getDeltaY()));
            }
        });
        setOnZoom(pinch -> steer(() -> viewport.zoom(pinch.getZoomFactor(), new Point(pinch.getX(), pinch.getY()))));
    }

    private Point inDrawing(MouseEvent event) {
        return viewport.toDrawing(new Point(event.getX(), event.getY()));
    }

    private void hover(int node) {
        if (node != hovered) {
            hovered = node;
            requestLayout();
        }
    }

    private void click(MouseEvent click) {
        Drawing shown = drawing;
        int node = shown == null ? -1 : shown.nodeAt(inDrawing(click));
        if (shown != null && node >= 0 && click.isStillSincePress() && click.getButton() == MouseButton.PRIMARY) {
            cursor = node;
            describe(shown);
            if (click.getClickCount() == 2 || shown.isOnFoldMark(node, inDrawing(click))) {
                steer(() -> onFold.accept(node));
            } else {
                onChoose.accept(node);
                // What was just clicked is in sight, and must not move from under the mouse.
                toReveal = Marks.NONE;
            }
        }
    }

    private void press(KeyEvent key) {
        Drawing shown = drawing;
        if (shown == null || key.isShortcutDown() || key.isAltDown()) {
            return;
        }
        switch (key.getCode()) {
            case LEFT -> arrow(shown, -1, 0, key.isShiftDown());
            case RIGHT -> arrow(shown, 1, 0, key.isShiftDown());
            case UP -> arrow(shown, 0, -1, key.isShiftDown());
            case DOWN -> arrow(shown, 0, 1, key.isShiftDown());
            case HOME -> moveCursor(shown, 0);
            case ENTER -> onChoose.accept(cursor);
            case SPACE -> steer(() -> onFold.accept(cursor));
            default -> {
                return;
            }
        }
        key.consume();
    }

    /** By the character and not the key, which differs between keyboard layouts. */
    private void type(KeyEvent key) {
        switch (key.isShortcutDown() ? "" : key.getCharacter()) {
            case "+", "=" -> zoom(ZOOM_STEP);
            case "-" -> zoom(1 / ZOOM_STEP);
            case "0" -> fit();
            default -> {}
        }
    }

    private void arrow(Drawing shown, int right, int down, boolean pans) {
        if (pans) {
            steer(() -> viewport.pan(-right * KEY_PAN, -down * KEY_PAN));
        } else {
            moveCursor(shown, shown.neighbour(cursor, right, down));
        }
    }

    private void moveCursor(Drawing shown, int node) {
        cursor = node;
        viewport.reveal(shown.sightOf(node));
        describe(shown);
    }
}
