package passo.app.grammars;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.table.Cell;
import passo.compiler.grammar.table.GrammarAnalysis;
import passo.compiler.grammar.table.LlTable;
import passo.compiler.grammar.table.LrItem;
import passo.compiler.grammar.table.LrTable;
import passo.compiler.grammar.table.ParseAction;
import passo.compiler.grammar.table.ParseTable;
import passo.compiler.grammar.table.ParsingMethod;
import passo.compiler.grammar.table.Ruling;
import passo.vm.text.Message;

/** What is said of a grammar's classes, of a table and of its cells. */
public record TableSentences(Wording wording) {
    /** One line that says which classes the grammar is in. */
    public String classes(Map<ParsingMethod, GrammarAnalysis.Fit> fits) {
        List<String> clauses = new ArrayList<>();
        for (GrammarAnalysis.Fit fit : GrammarAnalysis.Fit.values()) {
            List<String> titles = Stream.of(ParsingMethod.values())
                    .filter(method -> fits.get(method) == fit)
                    .map(ParsingMethod::title)
                    .toList();
            if (!titles.isEmpty()) {
                // A list as an argument reads as alternatives: "not LL(1) or LR(0)".
                clauses.add(wording.say(
                        "classes." + fit.name().toLowerCase(Locale.ROOT),
                        fit == GrammarAnalysis.Fit.NO ? titles : String.join(", ", titles)));
            }
        }
        return wording.say("classes.line", String.join("; ", clauses));
    }

    public String summary(ParseTable table) {
        if (!(table instanceof LrTable lr)) {
            return wording.say("table.ll-summary", table.conflicts().size());
        }
        String counts = wording.say(
                "table.lr-summary",
                table.method().title(),
                table.rows(),
                lr.shiftReduceConflicts(),
                lr.reduceReduceConflicts());
        return table.settledCells().isEmpty()
                ? counts
                : counts + " "
                        + wording.say("table.settled", table.settledCells().size());
    }

    /** As in "state 7, on else". */
    public Message place(ParseTable table, Cell cell) {
        return Message.of(
                table instanceof LrTable ? "cell.lr-place" : "cell.ll-place",
                table.nameOfRow(cell.row()),
                cell.column());
    }

    /** Names a conflict, or a cell that precedence has settled. */
    public String title(ParseTable table, Cell cell) {
        List<ParseAction> actions = table.actions(cell);
        String kind;
        if (actions.size() < 2) {
            kind = "settled";
        } else if (table instanceof LlTable) {
            kind = "predict";
        } else {
            kind = actions.stream().allMatch(ParseAction.Reduce.class::isInstance) ? "reduce-reduce" : "shift-reduce";
        }
        return wording.say("conflict." + kind, place(table, cell));
    }

    /** A sentence for each action of a cell, with its reason, and one for each ruling of precedence. */
    public List<String> actions(ParseTable table, Cell cell) {
        List<String> said = new ArrayList<>();
        table.candidates(cell).forEach(action -> said.add("• " + wording.say(reasonFor(action, table, cell))));
        if (said.isEmpty()) {
            said.add(wording.say(cell.column().isTerminal() ? "cell.error" : "cell.unused"));
        }
        if (table instanceof LrTable lr) {
            for (Ruling ruling : lr.rulings(cell)) {
                said.add(wording.say(
                        "ruling." + ruling.reason().name().toLowerCase(Locale.ROOT),
                        ruling.production(),
                        requireNonNull(ruling.production().ranksAs()),
                        cell.column()));
            }
        }
        return said;
    }

    private static Message reasonFor(ParseAction action, ParseTable table, Cell cell) {
        GrammarSymbol column = cell.column();
        if (action instanceof ParseAction.Shift shift) {
            return Message.of("cell.shift", column, shift.state(), itemExpecting((LrTable) table, cell));
        } else if (action instanceof ParseAction.Goto next) {
            return Message.of("cell.goto", column, next.state());
        } else if (action instanceof ParseAction.Reduce reduce) {
            Production production = reduce.production();
            Message why = switch (table.method()) {
                case LR0 -> Message.of("cell.because-lr0");
                case SLR -> Message.of("cell.because-follow", column, production.left());
                default -> Message.of("cell.because-lookahead", column);
            };
            return Message.of("cell.reduce", production.number(), production, why);
        } else if (action instanceof ParseAction.Expand expand) {
            Production production = expand.production();
            return table.sets().first(production.right()).get(table.grammar().positionOf(column))
                    ? Message.of("cell.expand-first", production, column, GrammarSymbol.spell(production.right()))
                    : Message.of("cell.expand-follow", production, column, production.left());
        }
        return Message.of("cell.accept");
    }

    /** The first item of the cell's state that has the cell's symbol after its dot. There must be one. */
    public static LrItem itemExpecting(LrTable table, Cell cell) {
        return table.automaton().itemsOf(cell.row()).keySet().stream()
                .filter(item -> item.expects(cell.column()))
                .findFirst()
                .orElseThrow();
    }
}
