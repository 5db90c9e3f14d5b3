package passo.app.window.documents;

import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import passo.vm.debug.Snapshot;
import passo.vm.machine.Status;
import passo.vm.text.Span;

/** The one selection that the editor and every view share. It is a span of the source, which is all that links them. */
public final class SharedSelection {
    private final ObjectProperty<@Nullable Span> span = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Span> focus = new SimpleObjectProperty<>();
    private final BooleanBinding followsRun;

    /**
     * Follows the run of the program in front.
     *
     * @param snapshot that of the paused run, or null
     * @param inFront turns a span of that run into one of the document in front; null if it is in another file
     */
    public SharedSelection(
            Documents documents,
            ReadOnlyObjectProperty<@Nullable Snapshot> snapshot,
            Function<Span, @Nullable Span> inFront) {
        followsRun = span.isNull().and(snapshot.isNotNull());
        focus.bind(Bindings.createObjectBinding(
                () -> focusOf(span.get(), snapshot.get(), inFront), span, snapshot, documents.front()));
        // After a step, or in another document, what was chosen no longer matters.
        snapshot.map(present -> present.clock().now()).subscribe(step -> span.set(null));
        documents.front().subscribe(document -> span.set(null));
    }

    private static @Nullable Span focusOf(
            @Nullable Span chosen, @Nullable Snapshot snapshot, Function<Span, @Nullable Span> inFront) {
        if (chosen != null || snapshot == null || snapshot.status() == Status.FINISHED) {
            return chosen;
        }
        return inFront.apply(snapshot.next());
    }

    /** What was last chosen in the editor or in any view. A caret is an empty span. */
    public ObjectProperty<@Nullable Span> span() {
        return span;
    }

    /** What every view marks: the selection, or after a step what runs next. */
    public ReadOnlyObjectProperty<@Nullable Span> focus() {
        return focus;
    }

    /** Whether the focus comes from the run, because nothing has been chosen since its last step. */
    public BooleanBinding followsRun() {
        return followsRun;
    }
}
