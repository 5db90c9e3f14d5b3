package passo.app.window.editor;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.text.TextFlow;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.Selection;
import org.fxmisc.richtext.SelectionImpl;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import org.fxmisc.richtext.model.Codec;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.model.StyledDocument;
import org.fxmisc.richtext.model.StyledSegment;
import org.fxmisc.richtext.model.TwoDimensional;
import org.fxmisc.richtext.util.UndoUtils;
import org.fxmisc.undo.UndoManagerFactory;
import org.jspecify.annotations.Nullable;
import org.reactfx.util.Tuple2;
import passo.app.editing.TextEdit;
import passo.vm.text.Span;

/** The text area. This is the one class that knows RichTextFX. Lines count from 1, as everywhere else. */
final class CodePane extends StackPane {
    /** A stretch of a line with one look. */
    record Run(int length, List<String> styles) {}

    private static final int UNDO_STEPS = 2_000;
    private static final Duration HOVER_DELAY = Duration.ofMillis(450);

    private final CodeArea area;
    private final Map<String, Selection<Collection<String>, String, Collection<String>>> marks = new HashMap<>();

    private Runnable onSameText = () -> {};
    private int lastTopLine = 1;
    private boolean hasHadHeight;

    /** The test is asked about each text that is to be pasted. */
    CodePane(String text, Predicate<String> mayPaste) {
        area = new CodeArea() {
            // Keeps the clipboard to plain text. RichTextFX cannot read its styled format back on JavaFX 27.
            @Override
            public Optional<Tuple2<Codec<Collection<String>>, Codec<StyledSegment<String, Collection<String>>>>>
                    getStyleCodecs() {
                return Optional.empty();
            }

            @Override
            public void paste() {
                if (mayPaste.test(
                        requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""))) {
                    super.paste();
                }
            }

            @Override
            public void replace(
                    int start, int end, StyledDocument<Collection<String>, String, Collection<String>> replacement) {
                boolean isSame = end > start
                        && end - start == replacement.length()
                        && getText(start, end).equals(replacement.getText());
                super.replace(start, end, replacement);
                if (isSame) {
                    onSameText.run();
                }
            }
        };
        // Its own style sheet only sets the system's monospaced font, and would win over Passo's.
        area.getStylesheets().clear();
        area.replaceText(text);
        area.moveTo(0);

        area.setUndoManager(
                UndoUtils.plainTextUndoManager(area, UndoManagerFactory.fixedSizeHistoryFactory(UNDO_STEPS)));

        area.setAccessibleRole(AccessibleRole.TEXT_AREA);
        getChildren().add(new VirtualizedScrollPane<>(area));
    }

    /** The node that has the focus and gets the keys. */
    Region input() {
        return area;
    }

    void onEdit(Consumer<TextEdit> listener) {
        area.plainTextChanges()
                .subscribe(change -> listener.accept(
                        new TextEdit(change.getPosition(), change.getRemovalEnd(), change.getInserted())));
    }

    /** Tells when text has been replaced with the same text, which is no edit but loses its styles. */
    void onSameText(Runnable listener) {
        onSameText = listener;
    }

    void onSelection(Runnable listener) {
        area.selectionProperty().addListener((property, before, now) -> listener.run());
        area.caretPositionProperty().addListener((property, before, now) -> listener.run());
    }

    /** Tells of the offset over which the pointer rests, and where on the screen, and of its moving on. */
    void onHover(BiConsumer<Integer, Point2D> rests, Runnable leaves) {
        area.setMouseOverTextDelay(HOVER_DELAY);
        area.addEventHandler(
                MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN,
                event -> rests.accept(event.getCharacterIndex(), event.getScreenPosition()));
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> leaves.run());
    }

    void setGutter(IntFunction<Node> cellOfLine) {
        area.setParagraphGraphicFactory(paragraph -> cellOfLine.apply(paragraph + 1));
    }

    /** A right click outside the selection moves the caret first, so that the menu acts on what was clicked. */
    void setMenu(Supplier<ContextMenu> menu) {
        area.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, request -> {
            if (isInGutter(request.getPickResult().getIntersectedNode()) && !request.isKeyboardTrigger()) {
                request.consume();
                return;
            }
            int clicked = area.hit(request.getX(), request.getY()).getInsertionIndex();
            if (!request.isKeyboardTrigger() && !selection().contains(Span.at(clicked))) {
                area.moveTo(clicked);
            }
            area.setContextMenu(menu.get());
        });
    }

    private static boolean isInGutter(@Nullable Node node) {
        return node != null && (node.getStyleClass().contains("gutter") || isInGutter(node.getParent()));
    }

    /** Where the text of a gutter cell's line ends, measured from the cell. It changes as the text scrolls sideways. */
    double endOfText(Node gutterCell) {
        Node text = textBeside(gutterCell);
        return text.getLayoutX() + text.prefWidth(-1) - gutterCell.getLayoutX();
    }

    void replace(TextEdit edit) {
        area.replaceText(edit.start(), edit.end(), edit.inserted());
    }

    /** Makes the next edit a step of undo of its own. */
    void breakUndo() {
        area.getUndoManager().preventMerge();
    }

    ObservableValue<Boolean> canUndo() {
        return area.undoAvailableProperty();
    }

    ObservableValue<Boolean> canRedo() {
        return area.redoAvailableProperty();
    }

    void undo() {
        area.undo();
    }

    void redo() {
        area.redo();
    }

    void cut() {
        area.cut();
    }

    void copy() {
        area.copy();
    }

    void paste() {
        area.paste();
    }

    int caret() {
        return area.getCaretPosition();
    }

    Span selection() {
        return new Span(area.getSelection().getStart(), area.getSelection().getEnd());
    }

    void select(Span span) {
        area.selectRange(Math.min(span.start(), area.getLength()), Math.min(span.end(), area.getLength()));
    }

    void followCaret() {
        area.requestFollowCaret();
    }

    Optional<Point2D> belowCaret() {
        return area.getCaretBounds().map(bounds -> new Point2D(bounds.getMinX(), bounds.getMaxY()));
    }

    int lineCount() {
        return area.getParagraphs().size();
    }

    int lineOf(int offset) {
        return area.offsetToPosition(Math.min(offset, area.getLength()), TwoDimensional.Bias.Forward)
                        .getMajor()
                + 1;
    }

    Span line(int line) {
        int start = area.getAbsolutePosition(line - 1, 0);
        return new Span(start, start + area.getParagraphLength(line - 1));
    }

    void scrollTo(int topLine) {
        lastTopLine = topLine;
        area.showParagraphAtTop(topLine - 1);
    }

    /** Scrolls sideways to a span on the gutter cell's line, and back to the left edge whenever it fits there. */
    void revealSideways(Span span, Region gutterCell) {
        Span line = line(lineOf(span.start()));
        PathElement[] outline = textBeside(gutterCell)
                .rangeShape(span.start() - line.start(), Math.min(span.end(), line.end()) - line.start());
        Bounds bounds = new Path(outline).getLayoutBounds();
        double margin = gutterCell.getHeight() / 2;
        double toShowItsEnd = bounds.getMaxX() - (area.getWidth() - gutterCell.getWidth());
        area.scrollXToPixel(
                toShowItsEnd <= 0 ? 0 : Math.max(0, Math.min(toShowItsEnd + margin, bounds.getMinX() - margin)));
    }

    private static TextFlow textBeside(Node gutterCell) {
        return (TextFlow) gutterCell.getParent().lookup(".paragraph-text");
    }

    /** The line that is going to be at the top, while the pane is not yet on screen. */
    OptionalInt openingLine() {
        return hasHadHeight ? OptionalInt.empty() : OptionalInt.of(lastTopLine);
    }

    /** Until the area has a height its scroll bar moves it at random, so the place to open at is set again then. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (!hasHadHeight && getHeight() > 0) {
            hasHadHeight = true;
            scrollTo(lastTopLine);
        }
    }

    /**
     * Styles the lines from {@code first} on. Restyling rebuilds a line, so those that already look right are left
     * alone, and neighbours that do not are restyled in one change.
     */
    void style(int first, List<List<Run>> lines) {
        int line = first;
        int end = first + lines.size();
        while (line < end) {
            int start = line;
            StyleSpansBuilder<Collection<String>> changed = new StyleSpansBuilder<>();
            while (line < end && needsStyling(line, lines.get(line - first))) {
                if (line > start) {
                    // The line break between two lines counts as a character.
                    changed.add(List.of(), 1);
                }
                changed.addAll(spansOf(lines.get(line - first)));
                line++;
            }
            if (line > start) {
                area.setStyleSpans(start - 1, 0, changed.create());
            }
            line++;
        }
    }

    private boolean needsStyling(int line, List<Run> runs) {
        return !runs.isEmpty() && !spansOf(runs).equals(area.getStyleSpans(line - 1));
    }

    private static StyleSpans<Collection<String>> spansOf(List<Run> runs) {
        StyleSpansBuilder<Collection<String>> builder = new StyleSpansBuilder<>();
        runs.forEach(run -> builder.add(run.styles(), run.length()));
        return builder.create();
    }

    /**
     * Draws a shape behind a span, apart from the text's styles, or with null removes it. The name is its style class.
     */
    void mark(String name, @Nullable Span span) {
        if (span != null && span.end() <= area.getLength()) {
            marks.computeIfAbsent(name, this::newMark).selectRange(span.start(), span.end());
        } else if (marks.containsKey(name)) {
            marks.get(name).selectRange(0, 0);
        }
    }

    private Selection<Collection<String>, String, Collection<String>> newMark(String name) {
        Selection<Collection<String>, String, Collection<String>> mark =
                new SelectionImpl<>(name, area, shape -> shape.getStyleClass().setAll("mark", name));
        area.addSelection(mark);
        return mark;
    }
}
