package passo.app.window.specifications;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Sentence;
import passo.app.window.controls.Worker;
import passo.app.window.diagrams.DrawingPane;
import passo.app.window.documents.Document;
import passo.app.window.run.Walkthrough;
import passo.app.window.views.View;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.CompileResult;
import passo.vm.text.Message;

/**
 * A view of something that is made from a grammar or a regular expression, off the window's thread. While the user
 * types, the old content stays until the new is ready.
 *
 * @param <P> what is made
 */
abstract class SpecificationView<P> extends View {
    protected final ViewParts parts;

    /** A view that has no steps leaves this empty. */
    protected final Walkthrough walkthrough = new Walkthrough();

    private final Worker worker = new Worker("specification");
    private @Nullable CompileResult askedOf;
    private List<Object> asked = List.of();
    private @Nullable P prepared;

    SpecificationView(ViewParts parts) {
        super(parts.controls());
        this.parts = parts;
        refreshOn(parts.documents().compileResult(), walkthrough.position());
        parts.documents().front().subscribe((before, now) -> startAfresh());
    }

    /** Gives the debugger's keys to this view while it is on screen. */
    protected final void allowStepping() {
        parts.walkthroughs().attach(walkthrough, this);
    }

    /** What the content depends on, other than the text and the human language. */
    protected List<Object> settings() {
        return List.of();
    }

    /** The work to do off the window's thread for a text without errors. Empty if it cannot begin yet. */
    protected abstract Optional<Supplier<P>> preparation(CompileResult result, Wording wording);

    /** Takes in what was newly made, and returns the view's content. */
    protected abstract Node present(P made);

    /** Shows the present step and the present choice. */
    protected abstract void update(P made);

    protected final Optional<P> prepared() {
        return Optional.ofNullable(prepared);
    }

    /** For another subject, whose content must not be mistaken for the old one's while it is being made. */
    protected final void startAfresh() {
        worker.cancel();
        askedOf = null;
        prepared = null;
        walkthrough.clear();
        showWorking();
        invalidate();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A new result is a new object.
    protected final void refresh() {
        CompileResult result = parts.documents().compileResult().get();
        Wording wording = appearance.wording().get();
        List<Object> wanted = List.of(wording, settings());
        if (result == askedOf && wanted.equals(asked)) {
            prepared().ifPresent(this::update);
            return;
        }
        askedOf = result;
        asked = wanted;
        prepared = null;
        worker.cancel();
        if (result != null && result.hasErrors()) {
            refuse(reasonFor(result, result.firstError().orElseThrow()));
        } else {
            Optional.ofNullable(result)
                    .flatMap(good -> preparation(good, wording))
                    .ifPresentOrElse(work -> worker.latest(work, this::show, this::refuse), this::showWorking);
        }
        if (getCenter() == null) {
            showWorking();
        }
    }

    private static Message reasonFor(CompileResult result, Diagnostic error) {
        // Each dialect has its own error for a text with nothing in it, and its own advice on how to begin.
        if (result.source().text().isBlank()) {
            return Message.of(error.message().key() + ".blank");
        }
        return Message.of(
                "specification.has-error", result.source().lineOf(error.span().start()), error.message());
    }

    private void show(P made) {
        setCenter(present(made));
        prepared = made;
        update(made);
    }

    private void refuse(Message reason) {
        walkthrough.clear();
        showEmpty("specification.refused", Wording.capitalised(appearance.say(reason)));
    }

    /** A field for the sentence or the word to try. It is kept with the document, as a program's input is. */
    protected final TextField inputField(String key) {
        TextField field = Controls.styled(Controls.growing(controls.field(key)), "code");
        field.setId(key.replace('.', '-'));
        input().subscribe(text -> {
            if (!text.equals(field.getText())) {
                field.setText(text);
            }
        });
        field.textProperty().subscribe((before, text) -> {
            // A field drops line breaks and tabs. Only what the user types goes back, or a program's input would lose
            // them.
            if (!text.equals(input().getValue().replaceAll("\\p{Cntrl}", ""))) {
                parts.documents()
                        .inFront()
                        .ifPresent(document -> document.input().set(text));
            }
        });
        return field;
    }

    protected final ObservableValue<String> input() {
        return parts.documents().front().flatMap(Document::input).orElse("");
    }

    /** The place for the sentence about the present step. It keeps its height, so that what is under it stays put. */
    protected final Sentence narration(String id) {
        Sentence sentence = new Sentence("", "walk-narration");
        sentence.setId(id + "-narration");
        sentence.minHeightProperty().bind(appearance.ems(3.3));
        return sentence;
    }

    protected final DrawingPane drawingPane(String id) {
        DrawingPane pane = new DrawingPane(controls, parts.exporter(), id);
        pane.preferWhole(true);
        parts.documents().front().subscribe((before, now) -> pane.forgetZoom());
        return pane;
    }

    /** A band across the top of a view. */
    protected static VBox head(Node... rows) {
        return Controls.styled(new VBox(rows), "specification-head");
    }

    /** Two panes, one above the other, of which the upper has that share. */
    protected static SplitPane stacked(Region upper, Region lower, double share) {
        SplitPane split = Controls.growing(new SplitPane(upper, lower));
        Stream.of(upper, lower, split).forEach(pane -> pane.setMinHeight(0));
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(share);
        return split;
    }
}
