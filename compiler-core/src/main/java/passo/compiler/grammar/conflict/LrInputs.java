package passo.compiler.grammar.conflict;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.ShortestTrees;
import passo.compiler.grammar.table.Cell;
import passo.compiler.grammar.table.LrTable;
import passo.compiler.grammar.table.ParseAction;
import passo.compiler.grammar.table.ParserConfiguration;
import passo.compiler.grammar.table.SharedStack;

/** Finds a shortest input after which an LR parser consults a cell. */
final class LrInputs {
    private record Reached(ParserConfiguration parser, SharedStack<GrammarSymbol> input) {}

    private final LrTable table;
    private final ShortestTrees trees;
    private final CheapestPaths<Integer> paths;

    LrInputs(LrTable table, ShortestTrees trees) {
        this.table = table;
        this.trees = trees;
        this.paths = new CheapestPaths<>(0, this::edgesOf, trees);
    }

    private List<CheapestPaths.Edge<Integer>> edgesOf(int state) {
        List<CheapestPaths.Edge<Integer>> edges = new ArrayList<>();
        table.automaton()
                .state(state)
                .transitions()
                .forEach((symbol, target) -> edges.add(new CheapestPaths.Edge<>(List.of(symbol), target)));
        return edges;
    }

    /** The symbols on the stack in a state, by the way that takes the least input. */
    Optional<List<GrammarSymbol>> stackIn(int state) {
        return paths.to(state);
    }

    /** How many terminals that way takes. */
    long distanceOf(int state) {
        return paths.costOf(state);
    }

    /**
     * What has been read by then. The cell's terminal comes next. No input is shorter than that of the cheapest way
     * through the automaton, but lookaheads or precedence may keep the parser off that way. So the parser is tried on
     * it, and if it does not arrive, on every input in order of length.
     */
    Optional<List<GrammarSymbol>> before(Cell cell, SearchBudget budget) {
        return stackIn(cell.row())
                .map(trees::stringOf)
                .flatMap(cheapest -> new Search(cell, budget)
                        .among(read -> read < cheapest.size() ? List.of(cheapest.get(read)) : List.of())
                        .or(() -> new Search(cell, budget)
                                .among(read -> table.grammar().terminals())));
    }

    /** Runs the parser breadth first, taking every action of a conflict. */
    private final class Search {
        private final Cell goal;
        private final SearchBudget budget;
        private final int stepLimit;
        private int spent;

        Search(Cell goal, SearchBudget budget) {
            this.goal = goal;
            this.budget = budget;
            this.stepLimit = budget.getStepLimit();
        }

        /** The function gives the terminals to try after so many have been read. */
        Optional<List<GrammarSymbol>> among(IntFunction<List<GrammarSymbol>> terminalsAfter) {
            Deque<Reached> waiting = new ArrayDeque<>(List.of(new Reached(table.start(), SharedStack.empty())));
            while (!waiting.isEmpty() && spent < stepLimit) {
                Reached reached = waiting.remove();
                if (afterReductions(reached.parser(), goal.column()).stream()
                        .anyMatch(parser -> parser.cell(goal.column()).equals(Optional.of(goal)))) {
                    return Optional.of(reached.input().toList());
                }
                for (GrammarSymbol terminal :
                        terminalsAfter.apply(reached.input().size())) {
                    if (spent >= stepLimit) {
                        break;
                    }
                    for (ParserConfiguration parser : afterReductions(reached.parser(), terminal)) {
                        parser.options(terminal).stream()
                                .filter(ParseAction::reads)
                                .forEach(shift -> waiting.add(new Reached(
                                        parser.after(shift, terminal),
                                        reached.input().push(terminal))));
                    }
                }
            }
            return Optional.empty();
        }

        /**
         * The parser as it is, and after each series of reductions. Reductions by ε may never end, so there is a limit.
         */
        private List<ParserConfiguration> afterReductions(ParserConfiguration start, GrammarSymbol lookahead) {
            List<ParserConfiguration> found = new ArrayList<>(List.of(start));
            Set<List<String>> seen = new HashSet<>();
            for (int next = 0; next < found.size() && found.size() < ConflictExamples.LONGEST; next++) {
                ParserConfiguration parser = found.get(next);
                for (ParseAction action : parser.options(lookahead)) {
                    if (action instanceof ParseAction.Reduce) {
                        ParserConfiguration reduced = parser.after(action, lookahead);
                        if (seen.add(reduced.stack(reduced.depth()))) {
                            found.add(reduced);
                        }
                    }
                }
            }
            spent += found.size();
            budget.consumeSteps(found.size());
            return found;
        }
    }
}
