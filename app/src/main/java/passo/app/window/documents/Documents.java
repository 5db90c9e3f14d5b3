package passo.app.window.documents;

import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import passo.app.window.controls.Command;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.registry.Dialects;

/** The open documents, and which of them is in front. */
public final class Documents {
    private final ObservableList<Document> all = FXCollections.observableArrayList();
    private final ObjectProperty<@Nullable Document> front = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable CompileResult> compileResult = new SimpleObjectProperty<>();

    private final Programs programs = new Programs(all, front);
    private final BooleanBinding frontIsSpecification =
            Command.holds(front.flatMap(Document::dialect).map(Dialects.SPECIFICATIONS::contains));
    private final BooleanBinding frontIsProgram = front.isNotNull().and(frontIsSpecification.not());

    public Documents() {
        compileResult.bind(front.flatMap(Document::compileResult));
        // A document is first analysed when it comes to the front, so that tabs in the background cost nothing.
        front.subscribe(() -> inFront().ifPresent(document -> document.whenAnalysed(result -> {})));
    }

    /** In the order of their tabs. */
    public ObservableList<Document> all() {
        return all;
    }

    /** The document in front, or null on the start page. */
    public ObjectProperty<@Nullable Document> front() {
        return front;
    }

    public Optional<Document> inFront() {
        return Optional.ofNullable(front.get());
    }

    public BooleanBinding frontIsProgram() {
        return frontIsProgram;
    }

    /** Whether a grammar or a regular expression is in front. */
    public BooleanBinding frontIsSpecification() {
        return frontIsSpecification;
    }

    public Programs programs() {
        return programs;
    }

    /** The main document of the program in front, which keeps its input, watches, tests and devices. */
    public Optional<Document> mainInFront() {
        return Optional.ofNullable(programs.mainInFront().get());
    }

    /** Brings a document to the front, and gives it a tab if it has none. */
    public void show(Document document) {
        if (!all.contains(document)) {
            all.add(document);
        }
        front.set(document);
    }

    /** Goes that many tabs to the right, round the end. The first tab is the start page's. */
    public void turnTab(int by) {
        int present = 1 + all.indexOf(front.get());
        int next = Math.floorMod(present + by, 1 + all.size());
        front.set(next == 0 ? null : all.get(next - 1));
    }

    /** If the document was in front, its neighbour takes its place. */
    void remove(Document document) {
        int position = all.indexOf(document);
        boolean wasInFront = document.equals(front.get());
        all.remove(document);
        if (wasInFront) {
            front.set(all.isEmpty() ? null : all.get(Math.min(position, all.size() - 1)));
        }
    }

    /** The latest analysis of the document in front. */
    public ReadOnlyObjectProperty<@Nullable CompileResult> compileResult() {
        return compileResult;
    }

    /** The compiler's phases for the document in front. Assembly has none. */
    public Optional<Analysis> analysis() {
        return Optional.ofNullable(compileResult.get()).flatMap(CompileResult::analysis);
    }

    /** True while the document in front has been analysed and passes the test. */
    public ObservableValue<Boolean> frontPasses(Predicate<CompileResult> test) {
        return compileResult.map(test::test).orElse(false);
    }
}
