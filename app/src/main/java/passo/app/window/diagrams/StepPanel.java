package passo.app.window.diagrams;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.codicons.Codicons;
import passo.app.diagram.render.Lettering;
import passo.app.window.controls.Command;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** What stands above a machine that can be stepped: the buttons, the text that it reads, and what it has just done. */
final class StepPanel extends VBox {
    /** Characters shown on each side of the marked ones. */
    private static final int CONTEXT = 80;

    private static final int LONGEST_MARK = 24;

    private final BooleanProperty hasEarlier = new SimpleBooleanProperty();
    private final BooleanProperty hasLater = new SimpleBooleanProperty();
    private final BooleanProperty hasTape = new SimpleBooleanProperty();
    private final FlowPane bar = Controls.styled(new FlowPane(), "step-bar");
    private final Label before = Controls.styled(new Label(), "read");
    private final Label marked = Controls.styled(new Label(), "marked");
    private final Label ahead = Controls.styled(new Label(), "ahead");
    private final Label after = new Label();
    private final HBox tape = Controls.styled(new HBox(before, marked, ahead, after), "tape");
    private final Sentence narration = new Sentence("", "step-narration");

    /** Both {@code step} and {@code leap}, which goes a whole {@code unit} such as a token, get 1 or -1. */
    StepPanel(Controls controls, String id, String unit, IntConsumer step, IntConsumer leap, Node... options) {
        getStyleClass().add("step-panel");
        Stream.of(
                        Command.of(id + "-" + unit + "-back", () -> leap.accept(-1))
                                .icon(Codicons.DEBUG_REVERSE_CONTINUE)
                                .when(hasEarlier),
                        Command.of(id + "-back", () -> step.accept(-1))
                                .icon(Codicons.CHEVRON_LEFT)
                                .when(hasEarlier),
                        Command.of(id + "-step", () -> step.accept(1))
                                .icon(Codicons.CHEVRON_RIGHT)
                                .when(hasLater),
                        Command.of(id + "-" + unit, () -> leap.accept(1))
                                .icon(Codicons.DEBUG_CONTINUE)
                                .when(hasLater))
                .map(controls::iconButton)
                .forEach(bar.getChildren()::add);
        bar.getChildren().addAll(options);
        Controls.shownWhen(tape, hasTape);
        before.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        before.setAlignment(Pos.CENTER_RIGHT);
        before.prefWidthProperty().bind(widthProperty().multiply(0.3));
        after.setPrefWidth(0);
        after.setMaxWidth(Double.MAX_VALUE);
        Controls.growing(after);
        for (Label part : List.of(marked, ahead)) {
            part.setMinWidth(USE_PREF_SIZE);
            Controls.shownWhen(part, part.textProperty().isNotEmpty());
        }
        narration.setId(id + "-narration");
        narration.minHeightProperty().bind(controls.appearance().ems(2.8));
        setMinHeight(USE_PREF_SIZE);
        getChildren().setAll(bar, tape, narration);
    }

    void allow(boolean earlier, boolean later) {
        hasEarlier.set(earlier);
        hasLater.set(later);
    }

    /** Shows the text around what was just read, and then the look-ahead. Until then the tape takes no room. */
    void showTape(SourceText source, Span read, Span lookAhead) {
        hasTape.set(true);
        String text = source.text();
        before.setText(visible(text.substring(Math.max(0, read.start() - CONTEXT), read.start()))
                .replaceAll(" +", " "));
        marked.setText(quoted(source, read));
        ahead.setText(quoted(source, lookAhead));
        int rest = Math.max(read.end(), lookAhead.end());
        after.setText(visible(text.substring(rest, Math.min(text.length(), rest + CONTEXT)))
                .replaceAll(" +", " "));
    }

    void tell(String sentence, boolean failed) {
        narration.setText(sentence);
        narration.pseudoClassStateChanged(PseudoClass.getPseudoClass("failed"), failed);
    }

    /** A span's text with its blanks made visible. Of a long one only the end is kept, where the machine is. */
    static String quoted(SourceText source, Span span) {
        int start = Math.max(span.start(), span.end() - LONGEST_MARK);
        String shown = visible(source.text(new Span(start, span.end()))).replace(' ', '␣');
        // A backquote would end the code in a sentence.
        return (start > span.start() ? "…" : "") + shown.replace('`', 'ˋ');
    }

    private static String visible(String text) {
        return Lettering.printable(text.replaceAll("[\r\n]", "↵").replace('\t', ' '));
    }
}
