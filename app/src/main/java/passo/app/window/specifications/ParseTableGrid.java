package passo.app.window.specifications;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import passo.app.grammars.GrammarTables;
import passo.app.window.controls.Controls;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.table.Cell;
import passo.compiler.grammar.table.LrState;
import passo.compiler.grammar.table.LrTable;
import passo.compiler.grammar.table.ParseTable;

/** A parse table in a {@link TableGrid}, whose first column names the rows. */
final class ParseTableGrid {
    private final TableGrid grid;

    /**
     * The current table is empty while a new one is being made. The old one is then still on screen, and takes no
     * clicks.
     */
    ParseTableGrid(Controls controls, String id, GrammarChoice choice, Supplier<Optional<ParseTable>> current) {
        grid = new TableGrid(controls, id);
        grid.onChoose(place -> current.get()
                .ifPresent(table -> cellAt(table, place)
                        .ifPresentOrElse(
                                cell -> choice.chooseCell(table, cell), () -> choice.chooseRow(table, place.row()))));
    }

    TableGrid node() {
        return grid;
    }

    void show(ParseTable table, Wording wording) {
        grid.reset();
        grid.show(new GrammarTables(wording).parseTable(table));
        table.conflicts().stream().findFirst().ifPresent(cell -> grid.reveal(placeOf(table, cell)));
    }

    /** Marks the chosen cell or row, and every cell that applies the chosen production. */
    void markChosen(ParseTable table, GrammarChoice.Chosen chosen) {
        TableGrid.Place exact =
                chosen.cell().map(cell -> placeOf(table, cell)).orElse(new TableGrid.Place(chosen.row(), 0));
        Predicate<Cell> applies = cell -> table.actions(cell).stream()
                .flatMap(action -> action.applied().stream())
                .anyMatch(production -> production.equals(chosen.production()));
        mark(table, place -> {
            if (place.row() >= 0 && place.equals(exact)) {
                return Set.of("chosen");
            }
            boolean isRelated = chosen.row() >= 0
                    ? place.row() == chosen.row()
                    : cellAt(table, place).filter(applies).isPresent();
            return isRelated ? Set.of("related") : Set.of();
        });
        grid.reveal(chosen.row() >= 0 ? exact : new TableGrid.Place(firstRowApplying(table, chosen.production()), 0));
    }

    private static int firstRowApplying(ParseTable table, @Nullable Production production) {
        if (production == null) {
            return -1;
        }
        return table instanceof LrTable lr
                ? lr.automaton().states().stream()
                        .filter(state -> state.reductions().containsKey(production))
                        .mapToInt(LrState::number)
                        .findFirst()
                        .orElse(-1)
                : table.grammar().nonterminals().indexOf(production.left());
    }

    /** Marks the cell that a parser is using, with its row's name and its column's. */
    void markInUse(ParseTable table, Optional<Cell> cell) {
        Optional<TableGrid.Place> inUse = cell.map(used -> placeOf(table, used));
        Set<TableGrid.Place> lit = new HashSet<>();
        inUse.ifPresent(place -> lit.addAll(
                List.of(place, new TableGrid.Place(place.row(), 0), new TableGrid.Place(-1, place.column()))));
        mark(table, place -> lit.contains(place) ? Set.of("current") : Set.of());
        inUse.ifPresent(grid::reveal);
    }

    private void mark(ParseTable table, Function<TableGrid.Place, Set<String>> more) {
        grid.mark(place -> {
            Set<String> looks = new HashSet<>(more.apply(place));
            if (place.column() == table.grammar().terminals().size() + 1) {
                looks.add("goto");
            }
            cellAt(table, place)
                    .filter(cell -> table.candidates(cell).size() > 1)
                    .ifPresent(cell -> looks.add(table.actions(cell).size() > 1 ? "conflict" : "settled"));
            return looks;
        });
    }

    private static Optional<Cell> cellAt(ParseTable table, TableGrid.Place place) {
        return place.row() < 0 || place.column() == 0
                ? Optional.empty()
                : Optional.of(new Cell(place.row(), table.columns().get(place.column() - 1)));
    }

    private static TableGrid.Place placeOf(ParseTable table, Cell cell) {
        return new TableGrid.Place(cell.row(), 1 + table.columns().indexOf(cell.column()));
    }
}
