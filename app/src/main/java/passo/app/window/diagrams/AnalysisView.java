package passo.app.window.diagrams;

import java.util.function.Consumer;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import passo.app.files.UserException;
import passo.app.window.controls.Controls;
import passo.app.window.controls.Worker;
import passo.app.window.documents.Documents;
import passo.app.window.documents.SharedSelection;
import passo.app.window.views.View;
import passo.compiler.diagnostic.Wording;
import passo.compiler.pipeline.Analysis;
import passo.vm.text.Message;
import passo.vm.text.Span;

/**
 * A view of something that takes time to make from an analysis. It is made off the window's thread, once an analysis,
 * and then follows the one selection.
 *
 * @param <P> what is made
 */
abstract class AnalysisView<P> extends View {
    /** A parse tree has about six nodes a token, and is kept whole. */
    static final int MOST_PARSED_TOKENS = 200_000;

    protected final Documents documents;
    protected final SharedSelection sharedSelection;
    private final String id;
    private final Worker worker;
    private @Nullable Analysis asked;
    private @Nullable P prepared;
    private @Nullable Span chosenHere;

    AnalysisView(Controls controls, Documents documents, SharedSelection sharedSelection, String id) {
        super(controls);
        this.documents = documents;
        this.sharedSelection = sharedSelection;
        this.id = id;
        this.worker = new Worker(id);
        appearance.wording().subscribe((before, now) -> asked = null);
        refreshOn(documents.compileResult(), sharedSelection.focus(), sharedSelection.followsRun());
    }

    /** Runs off the window's thread. {@link UserException} says why there is nothing to show. */
    protected abstract P prepare(Analysis analysis, Wording wording);

    /** Takes in what was newly made, and returns the view's content. */
    protected abstract Node present(P made);

    /** Shows a focus that was set elsewhere, or its absence. */
    protected abstract void follow(P made, @Nullable Span focus);

    /** Does something with what is shown, if anything is. */
    protected final void withPrepared(Consumer<P> action) {
        if (prepared != null) {
            action.accept(prepared);
        }
    }

    /** Sets the one selection, without being told of it in turn. */
    protected final void select(Span span) {
        chosenHere = span;
        sharedSelection.span().set(span);
    }

    /** Whether the focus is what runs next. */
    protected final boolean followsRun() {
        return sharedSelection.followsRun().get();
    }

    /** Differs between documents, so that each starts with a drawing of its own size. */
    protected final String title() {
        return appearance.say(
                "drawing.title",
                appearance.say("view." + id),
                documents.inFront().map(shown -> shown.name().get()).orElse(""));
    }

    /** Refuses a text without tokens. */
    protected final void requireTokens(Analysis analysis) {
        if (analysis.tokens().stream().noneMatch(token -> token.kind().isSignificant())) {
            throw new UserException(id + ".empty");
        }
    }

    static boolean isTooLongToParse(Analysis analysis) {
        return analysis.tokens().stream()
                        .filter(token -> token.kind().isSignificant())
                        .count()
                > MOST_PARSED_TOKENS;
    }

    protected final void requireParsable(Analysis analysis) {
        requireTokens(analysis);
        if (isTooLongToParse(analysis)) {
            throw new UserException("parse-tree.too-long", MOST_PARSED_TOKENS);
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A new analysis is a new object.
    protected final void refresh() {
        Analysis analysis = documents.analysis().orElse(null);
        Span focus = sharedSelection.focus().get();
        if (analysis == null) {
            worker.cancel();
            asked = null;
            refuse(Message.of(id + ".empty"));
        } else if (analysis != asked) {
            asked = analysis;
            Wording wording = appearance.wording().get();
            if (getCenter() == null) {
                showWorking();
            }
            worker.latest(() -> prepare(analysis, wording), this::show, this::refuse);
        } else if (focus == null || !focus.equals(chosenHere) || followsRun()) {
            chosenHere = null;
            withPrepared(made -> follow(made, focus));
        }
    }

    private void show(P made) {
        prepared = made;
        chosenHere = null;
        setCenter(present(made));
        follow(made, sharedSelection.focus().get());
    }

    private void refuse(Message reason) {
        prepared = null;
        showEmpty(reason);
    }
}
