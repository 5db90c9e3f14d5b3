package passo.app.window.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.geometry.BoundingBox;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import passo.app.window.controls.Controls;
import passo.app.window.documents.Document;
import passo.vm.debug.Access;
import passo.vm.text.Span;

/**
 * The margin: line numbers, breakpoints and the arrow at what runs next. Its cells also carry the values after each
 * line. It also knows which lines are on screen.
 */
final class Gutter {
    /** How many lines a screen is taken to show until it has shown any. */
    private static final int USUAL_LINES = 18;

    private final Document document;
    private final CodePane code;
    private final Set<Cell> shown = new HashSet<>();
    private IntConsumer onClick = line -> {};
    private IntConsumer onSecondaryClick = line -> {};
    private Runnable onScroll = () -> {};
    private Map<Integer, List<Access>> values = Map.of();
    private int arrowLine;
    private String arrowStyle = "next";

    Gutter(Document document, CodePane code) {
        this.document = document;
        this.code = code;
        document.breakpoints().subscribe((before, now) -> refresh());
        code.setGutter(Cell::new);
        code.input().widthProperty().subscribe((before, now) -> shown.forEach(Cell::requestLayout));
    }

    void onClick(IntConsumer primary, IntConsumer secondary) {
        onClick = primary;
        onSecondaryClick = secondary;
    }

    void onScroll(Runnable listener) {
        onScroll = listener;
    }

    /** Zero hides the arrow. */
    void pointAt(int line, boolean atFailure) {
        arrowLine = line;
        arrowStyle = atFailure ? "failed" : "next";
        refresh();
    }

    /** By line. They appear with the next {@link #refresh}. */
    void showValues(Map<Integer, List<Access>> byLine) {
        values = byLine;
    }

    /** For a span whose line is on screen. */
    void revealSideways(Span span) {
        int line = code.lineOf(span.start());
        shown.stream().filter(cell -> cell.line == line).findFirst().ifPresent(cell -> code.revealSideways(span, cell));
    }

    int firstShown() {
        return code.openingLine().orElseGet(() -> linesShown().min().orElse(1));
    }

    int lastShown() {
        int usual = firstShown() + USUAL_LINES - 1;
        return code.openingLine().isPresent() ? usual : linesShown().max().orElse(usual);
    }

    private IntStream linesShown() {
        return shown.stream().mapToInt(cell -> cell.line);
    }

    /** Scrolls only if the line is off the screen or at its very edge. */
    void reveal(int line) {
        if (line < firstShown() || (line == firstShown() && line > 1) || line >= lastShown() - 1) {
            code.scrollTo(Math.max(1, line - (lastShown() - firstShown()) / 2));
        }
    }

    void refresh() {
        shown.forEach(Cell::update);
    }

    private final class Cell extends HBox {
        private final int line;
        private final Region dot = new Region();
        private final Text number = Controls.styled(new Text(), "line-number");
        private final Region arrow = new Region();
        private final LineValues lineValues = new LineValues();

        Cell(int line) {
            this.line = line;
            getStyleClass().add("gutter");
            // Its bounds reach to the values after the text, and a click there is meant for the editor.
            setPickOnBounds(false);
            getChildren().addAll(dot, number, arrow, lineValues);
            layoutXProperty().subscribe((before, now) -> requestLayout());
            addEventHandler(MouseEvent.MOUSE_PRESSED, press -> {
                press.consume();
                (press.isPrimaryButtonDown() && !press.isShiftDown() ? onClick : onSecondaryClick).accept(line);
            });
            sceneProperty().subscribe((before, scene) -> {
                if (scene == null) {
                    shown.remove(this);
                } else {
                    shown.add(this);
                    onScroll.run();
                }
            });
            update();
        }

        void update() {
            String digits = Integer.toString(line);
            int width = Math.max(2, Integer.toString(code.lineCount()).length());
            number.setText(" ".repeat(Math.max(0, width - digits.length())) + digits);
            restyle(
                    dot,
                    "dot",
                    document.breakpointAt(line)
                            .map(set -> set.isPlain() ? "breakpoint" : "conditional")
                            .orElse("none"));
            restyle(arrow, "pointer", line == arrowLine ? arrowStyle : "none");
            List<Access> here = values.getOrDefault(line, List.of());
            lineValues.show(here);
            if (!here.isEmpty()) {
                requestLayout();
            }
        }

        @Override
        protected void layoutChildren() {
            super.layoutChildren();
            if (!lineValues.getChildren().isEmpty()) {
                lineValues.place(
                        code.endOfText(this),
                        new BoundingBox(getWidth(), 0, code.input().getWidth() - getWidth(), getHeight()));
            }
        }

        private void restyle(Region region, String base, String state) {
            if (!region.getStyleClass().contains(state)) {
                region.getStyleClass().setAll(base, state);
            }
        }
    }
}
