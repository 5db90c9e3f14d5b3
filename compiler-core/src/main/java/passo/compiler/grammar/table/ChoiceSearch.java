package passo.compiler.grammar.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import passo.compiler.grammar.DerivationTree;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;

/** Looks for choices at the conflicts with which a parser accepts its input, for when nobody is there to choose. */
public final class ChoiceSearch {
    /** A move costs the depth of its stack, which is about what it takes to compare that stack with earlier ones. */
    private static final int BUDGET = 3_000_000;

    /** What the search found: the choices, or else whether it had to give up before trying them all. */
    public record Outcome(Optional<List<ParseAction>> choices, boolean gaveUp) {}

    private record Attempt(ParserConfiguration parser, int read, SharedStack<ParseAction> choices) {}

    private record Position(List<String> stack, int read) {}

    private ChoiceSearch() {}

    /**
     * Left recursion leaves a predictive parser too many choices to try, so it follows the LALR parser's tree if it
     * can.
     */
    public static Outcome accepting(GrammarAnalysis analysis, ParseTable table, List<GrammarSymbol> input) {
        if (table instanceof LlTable predictive && analysis.fit(ParsingMethod.LALR) != GrammarAnalysis.Fit.UNKNOWN) {
            ParseTrace guide = ParseTrace.byDefault(analysis.table(ParsingMethod.LALR), input);
            if (guide.ending() == ParseTrace.Ending.ACCEPTED) {
                DerivationTree tree = guide.steps()
                        .get(guide.steps().size() - 1)
                        .parser()
                        .trees()
                        .get(0);
                return new Outcome(Optional.of(choicesFor(tree, predictive, input)), false);
            } else if (analysis.fit(ParsingMethod.LALR) == GrammarAnalysis.Fit.YES) {
                return new Outcome(Optional.empty(), false);
            }
        }
        return search(table, input);
    }

    private static List<ParseAction> choicesFor(DerivationTree tree, LlTable table, List<GrammarSymbol> input) {
        List<ParseAction> choices = new ArrayList<>();
        int read = 0;
        for (DerivationTree node : tree.preorder()) {
            Production production = node.production();
            if (production == null) {
                read++;
            } else if (table.actions(new Cell(table.rowOf(node.symbol()), ParseTrace.lookaheadOf(input, read)))
                            .size()
                    > 1) {
                choices.add(new ParseAction.Expand(production));
            }
        }
        return choices;
    }

    /** The search is breadth first, so a choice that leads into an endless loop does not hold the others up. */
    private static Outcome search(ParseTable table, List<GrammarSymbol> input) {
        Deque<Attempt> waiting = new ArrayDeque<>(List.of(new Attempt(table.start(), 0, SharedStack.empty())));
        Set<Position> seen = new HashSet<>();
        int spent = 0;
        while (!waiting.isEmpty() && spent < BUDGET) {
            Attempt attempt = waiting.remove();
            ParserConfiguration parser = attempt.parser();
            spent += parser.depth();
            boolean isHopeless = parser.leastInput() > input.size() - attempt.read();
            if (isHopeless || !seen.add(new Position(parser.stack(parser.depth()), attempt.read()))) {
                continue;
            }
            GrammarSymbol lookahead = ParseTrace.lookaheadOf(input, attempt.read());
            List<ParseAction> options = parser.options(lookahead);
            for (ParseAction action : options) {
                SharedStack<ParseAction> choices =
                        options.size() > 1 ? attempt.choices().push(action) : attempt.choices();
                if (action instanceof ParseAction.Accept) {
                    return new Outcome(Optional.of(choices.toList()), false);
                }
                waiting.add(new Attempt(
                        parser.after(action, lookahead), ParseTrace.readAfter(action, input, attempt.read()), choices));
            }
        }
        return new Outcome(Optional.empty(), !waiting.isEmpty());
    }
}
