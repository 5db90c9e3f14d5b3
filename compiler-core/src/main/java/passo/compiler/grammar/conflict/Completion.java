package passo.compiler.grammar.conflict;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import passo.compiler.grammar.DerivationTree;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.ShortestTrees;
import passo.compiler.grammar.conflict.ParserPair.Side;
import passo.compiler.grammar.table.LrAutomaton;
import passo.compiler.grammar.table.LrItem;
import passo.compiler.grammar.table.LrState;
import passo.compiler.grammar.table.SharedStack;

/** Finishes a parse from any stack with as little input as it can, and so makes the whole tree of a sentence. */
final class Completion {
    private static final int BUDGET = 20_000;

    /** The items are those finished so far: the rest of each was shifted, and then it was reduced. */
    private record Attempt(Side parser, long cost, SharedStack<LrItem> items) {}

    private final LrAutomaton automaton;
    private final ShortestTrees trees;

    Completion(LrAutomaton automaton, ShortestTrees trees) {
        this.automaton = automaton;
        this.trees = trees;
    }

    /** The parser with symbols under its stack, which lead from state 0 to its lowest state. */
    Side standingOn(List<GrammarSymbol> symbols, Side upper) {
        Side whole = new Side(List.of(0), List.of(), null);
        for (DerivationTree tree : Stream.concat(trees.treesOf(symbols).stream(), upper.trees().stream())
                .toList()) {
            whole = whole.replacing(0, tree, automaton);
        }
        return whole;
    }

    /** The items to finish, in turn, to get from this stack to accepting. They depend on its states alone. */
    Optional<List<LrItem>> planFor(Side start) {
        Queue<Attempt> waiting = new PriorityQueue<>(Comparator.comparingLong(Attempt::cost));
        waiting.add(new Attempt(start, 0, SharedStack.empty()));
        Set<List<Integer>> seen = new HashSet<>();
        while (!waiting.isEmpty() && seen.size() < BUDGET) {
            Attempt attempt = waiting.remove();
            LrState top = automaton.state(attempt.parser().top());
            if (top.accepts()) {
                return Optional.of(attempt.items().toList());
            }
            if (seen.add(attempt.parser().states())) {
                for (LrItem item : top.kernel().keySet()) {
                    long cost =
                            attempt.cost() + trees.lengthOf(item.production().from(item.dot()));
                    if (cost <= ConflictExamples.LONGEST) {
                        waiting.add(new Attempt(
                                finish(attempt.parser(), item),
                                cost,
                                attempt.items().push(item)));
                    }
                }
            }
        }
        return Optional.empty();
    }

    DerivationTree treeBy(List<LrItem> plan, Side start) {
        Side parser = start;
        for (LrItem item : plan) {
            parser = finish(parser, item);
        }
        return parser.trees().get(0);
    }

    private Side finish(Side start, LrItem item) {
        Side parser = start;
        for (DerivationTree tree : trees.treesOf(item.production().from(item.dot()))) {
            parser = parser.replacing(0, tree, automaton);
        }
        return parser.reducing(item.production(), automaton);
    }
}
