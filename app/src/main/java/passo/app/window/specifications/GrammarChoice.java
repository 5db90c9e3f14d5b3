package passo.app.window.specifications;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import passo.app.grammars.TableSentences;
import passo.app.window.controls.Worker;
import passo.app.window.documents.Document;
import passo.app.window.documents.Documents;
import passo.app.window.documents.SharedSelection;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.notation.GrammarResult;
import passo.compiler.grammar.table.Cell;
import passo.compiler.grammar.table.GrammarAnalysis;
import passo.compiler.grammar.table.LrTable;
import passo.compiler.grammar.table.ParseAction;
import passo.compiler.grammar.table.ParseTable;
import passo.compiler.grammar.table.ParsingMethod;
import passo.compiler.pipeline.CompileResult;
import passo.vm.text.Span;

/**
 * What the views of a grammar share: the method, and the cell, the state or the production that is chosen. A production
 * is also the window's one selection, so the editor marks it, and the caret chooses it.
 */
final class GrammarChoice {
    /**
     * What is chosen.
     *
     * @param row that of the method's table, which for LR is a state; -1 for none
     * @param column with the row, a cell
     */
    record Chosen(
            int row,
            @Nullable GrammarSymbol column,
            @Nullable Production production) {
        static final Chosen NOTHING = new Chosen(-1, null, null);

        Optional<Cell> cell() {
            return Optional.ofNullable(column).map(symbol -> new Cell(row, symbol));
        }
    }

    private record Classes(ParsingMethod method, Map<ParsingMethod, GrammarAnalysis.Fit> fits) {}

    private final Documents documents;
    private final SharedSelection selection;
    private final Worker worker = new Worker("classes");
    private final Map<Document, ParsingMethod> methods = new WeakHashMap<>();
    private final ObjectProperty<@Nullable ParsingMethod> method = new SimpleObjectProperty<>();
    private final ObjectProperty<Map<ParsingMethod, GrammarAnalysis.Fit>> fits = new SimpleObjectProperty<>(Map.of());
    private final ObjectProperty<Chosen> chosen = new SimpleObjectProperty<>(Chosen.NOTHING);
    private boolean selectingHere;

    GrammarChoice(ViewParts parts) {
        documents = parts.documents();
        selection = parts.selection();
        documents.front().subscribe(document -> {
            fits.set(Map.of());
            method.set(methods.get(document));
        });
        documents.compileResult().subscribe(result -> classify());
        selection.span().subscribe((before, span) -> {
            if (!selectingHere) {
                followSelection();
            }
        });
    }

    /** The grammar in front, if it is one and has no errors. */
    Optional<GrammarResult.Reading> reading() {
        return readingOf(documents.compileResult().get());
    }

    static Optional<GrammarResult.Reading> readingOf(@Nullable CompileResult result) {
        return result instanceof GrammarResult grammar ? grammar.reading() : Optional.empty();
    }

    /** Null until a document's first analysis has suggested one. */
    ReadOnlyObjectProperty<@Nullable ParsingMethod> method() {
        return method;
    }

    /** Empty while the grammar has errors. */
    ReadOnlyObjectProperty<Map<ParsingMethod, GrammarAnalysis.Fit>> fits() {
        return fits;
    }

    ReadOnlyObjectProperty<Chosen> chosen() {
        return chosen;
    }

    void chooseMethod(ParsingMethod wanted) {
        remember(wanted);
        classify();
    }

    private void remember(ParsingMethod wanted) {
        documents.inFront().ifPresent(document -> methods.put(document, wanted));
        method.set(wanted);
    }

    /** The numbers of the old rows mean nothing in a new table, so only the production stays chosen. */
    private void classify() {
        followSelection();
        worker.cancel();
        ParsingMethod wanted = documents.inFront().map(methods::get).orElse(null);
        reading()
                .ifPresentOrElse(
                        reading -> worker.latest(
                                () -> classesOf(reading, wanted),
                                classes -> {
                                    remember(classes.method());
                                    fits.set(classes.fits());
                                },
                                reason -> fits.set(Map.of())),
                        () -> fits.set(Map.of()));
    }

    private static Classes classesOf(GrammarResult.Reading reading, @Nullable ParsingMethod wanted) {
        return new Classes(
                wanted == null ? reading.usualMethod() : wanted,
                reading.analysis().fits(wanted == ParsingMethod.LR1));
    }

    private void followSelection() {
        Span span = selection.span().get();
        chosen.set(new Chosen(
                -1,
                null,
                span == null
                        ? null
                        : reading()
                                .flatMap(reading -> reading.source().productionAt(span))
                                .orElse(null)));
    }

    /** A cell stands for the production that it applies, or else for that of the item which it moves on. */
    void chooseCell(ParseTable table, Cell cell) {
        List<ParseAction> actions = table.candidates(cell);
        Production production = actions.stream()
                .flatMap(action -> action.applied().stream())
                .findFirst()
                .orElse(null);
        if (production == null && !actions.isEmpty() && !(actions.get(0) instanceof ParseAction.Accept)) {
            production = TableSentences.itemExpecting((LrTable) table, cell).production();
        }
        choose(new Chosen(cell.row(), cell.column(), production));
    }

    /** A state stands for the production of its first item. */
    void chooseRow(ParseTable table, int row) {
        choose(new Chosen(
                row,
                null,
                table instanceof LrTable lr
                        ? lr.automaton().state(row).firstItem().production()
                        : null));
    }

    void choose(Chosen next) {
        chosen.set(next);
        markInEditor(next.production());
    }

    /** Marks a production's text without choosing it, as a step does. */
    void markInEditor(@Nullable Production production) {
        selectingHere = true;
        selection
                .span()
                .set(
                        production == null
                                ? null
                                : reading()
                                        .flatMap(reading -> reading.source().placeOf(production))
                                        .orElse(null));
        selectingHere = false;
    }
}
