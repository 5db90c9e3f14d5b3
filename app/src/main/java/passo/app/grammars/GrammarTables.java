package passo.app.grammars;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import passo.app.tables.Table;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.table.Cell;
import passo.compiler.grammar.table.LrAutomaton;
import passo.compiler.grammar.table.LrItem;
import passo.compiler.grammar.table.LrTable;
import passo.compiler.grammar.table.ParseAction;
import passo.compiler.grammar.table.ParseTable;
import passo.compiler.grammar.table.ParseTrace;

/** The tables of a grammar, in the user's language. */
public record GrammarTables(Wording wording) {
    /** A longer stack or input is cut at its far end. */
    private static final int MOST_ENTRIES = 40;

    /** A larger automaton is listed by its kernels. */
    private static final int MOST_CLOSED_STATES = 500;

    private List<String> heading(String... columns) {
        return Stream.of(columns).map(column -> wording.say("column." + column)).toList();
    }

    public Table productions(ContextFreeGrammar grammar) {
        return new Table(
                heading("number", "production"),
                grammar.productions().stream()
                        .map(production -> List.of(Integer.toString(production.number()), production.toString()))
                        .toList());
    }

    public Table sets(FirstFollow sets) {
        ContextFreeGrammar grammar = sets.grammar();
        return Table.of(
                heading("nonterminal", "nullable", "first", "follow"),
                grammar.nonterminals().size(),
                (row, column) -> {
                    GrammarSymbol symbol = grammar.nonterminals().get(row);
                    return switch (column) {
                        case 0 -> symbol.label();
                        case 1 -> wording.say(sets.isNullable(symbol) ? "sets.yes" : "sets.no");
                        case 2 -> {
                            List<String> first = new ArrayList<>(labels(grammar.terminalsIn(sets.first(symbol))));
                            if (sets.isNullable(symbol)) {
                                first.add("ε");
                            }
                            yield braced(first);
                        }
                        default -> braced(labels(grammar.terminalsIn(sets.follow(symbol))));
                    };
                });
    }

    static List<String> labels(List<GrammarSymbol> symbols) {
        return symbols.stream().map(GrammarSymbol::label).toList();
    }

    /** Without commas, since a comma is often a terminal. */
    static String braced(List<String> members) {
        return members.isEmpty() ? "{ }" : "{ " + String.join("  ", members) + " }";
    }

    /** The first column names the rows, so a cell of the parse table is one column to the right. */
    public Table parseTable(ParseTable table) {
        List<String> heading = new ArrayList<>(heading(table instanceof LrTable ? "state" : "nonterminal"));
        heading.addAll(labels(table.columns()));
        String between = table instanceof LrTable ? "/" : "  /  ";
        return Table.of(
                heading,
                table.rows(),
                (row, column) -> column == 0
                        ? table.nameOfRow(row)
                        : formatActions(
                                table.actions(new Cell(row, table.columns().get(column - 1))), between));
    }

    private static String formatActions(List<ParseAction> actions, String separator) {
        return switch (actions.size()) {
            case 0 -> "";
            case 1 -> actions.getFirst().toString();
            default -> actions.stream().map(ParseAction::toString).collect(joining(separator));
        };
    }

    /** A row for each item of each state. */
    public Table items(LrAutomaton automaton) {
        boolean listsKernels = automaton.states().size() > MOST_CLOSED_STATES;
        return new Table(
                heading("state", "goto", listsKernels ? "kernel-item" : "item"), new ItemRows(automaton, listsKernels));
    }

    /** The items of one state, each with its lookaheads. */
    public static List<String> itemsOf(LrAutomaton automaton, int state) {
        return formatItems(automaton.itemsOf(state), automaton.grammar());
    }

    /** As in {@code C → c • C [c d]}. An LR(0) item has no lookaheads, and most items of a state have the same. */
    static List<String> formatItems(Map<LrItem, BitSet> items, ContextFreeGrammar grammar) {
        Map<BitSet, String> suffixes = new HashMap<>(Map.of(new BitSet(), ""));
        return items.entrySet().stream()
                .map(item -> item.getKey()
                        + suffixes.computeIfAbsent(
                                item.getValue(), set -> "  [" + GrammarSymbol.spell(grammar.terminalsIn(set)) + "]"))
                .toList();
    }

    /** The first so many steps of a parse. */
    public Table trace(ParseTrace trace, int steps) {
        return Table.of(heading("step", "stack", "input", "action"), steps, (row, column) -> {
            ParseTrace.Step step = trace.steps().get(row);
            return switch (column) {
                case 0 -> Integer.toString(row + 1);
                case 1 ->
                    (step.parser().depth() > MOST_ENTRIES ? "… " : "")
                            + String.join(" ", step.parser().stack(MOST_ENTRIES));
                case 2 -> restOf(trace.input(), step.read());
                default -> actionOf(trace, step);
            };
        });
    }

    private static String restOf(List<GrammarSymbol> input, int read) {
        int end = Math.min(input.size(), read + MOST_ENTRIES);
        return String.join(" ", labels(input.subList(read, end)))
                + (end < input.size() ? " …" : "")
                + (read < input.size() ? " $" : "$");
    }

    private String actionOf(ParseTrace trace, ParseTrace.Step step) {
        ParseAction taken = step.taken();
        if (taken == null) {
            return wording.say("move." + trace.ending().name().toLowerCase(Locale.ROOT));
        }
        return briefly(taken, step.lookahead()) + (step.isConflict() ? " " + wording.say("move.chosen") : "");
    }

    /** An action as it stands in the table of a parse, or on a button. */
    public String briefly(ParseAction action, GrammarSymbol lookahead) {
        if (action instanceof ParseAction.Shift shift) {
            return wording.say("move.shift", shift.state());
        } else if (action instanceof ParseAction.Reduce reduce) {
            return wording.say("move.reduce", reduce.production());
        } else if (action instanceof ParseAction.Match) {
            return wording.say("move.match", lookahead);
        }
        return action instanceof ParseAction.Accept ? wording.say("move.accept") : action.toString();
    }
}
