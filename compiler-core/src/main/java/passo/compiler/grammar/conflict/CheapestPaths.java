package passo.compiler.grammar.conflict;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.ShortestTrees;
import passo.compiler.grammar.table.SharedStack;

/** Dijkstra's algorithm, on a graph whose edges read symbols. An edge costs the shortest string of its symbols. */
final class CheapestPaths<N> {
    record Edge<N>(List<GrammarSymbol> symbols, N target) {}

    private record Way<N>(N end, long cost, SharedStack<List<GrammarSymbol>> read) {}

    private final Map<N, Way<N>> cheapest = new HashMap<>();

    CheapestPaths(N start, Function<N, List<Edge<N>>> edgesOf, ShortestTrees trees) {
        Queue<Way<N>> waiting = new PriorityQueue<>(Comparator.<Way<N>>comparingLong(Way::cost)
                .thenComparingInt(way -> way.read().size()));
        waiting.add(new Way<>(start, 0, SharedStack.empty()));
        while (!waiting.isEmpty()) {
            Way<N> path = waiting.remove();
            if (cheapest.putIfAbsent(path.end(), path) != null) {
                continue;
            }
            for (Edge<N> edge : edgesOf.apply(path.end())) {
                long cost = path.cost() + trees.lengthOf(edge.symbols());
                if (cost <= ConflictExamples.LONGEST && !cheapest.containsKey(edge.target())) {
                    waiting.add(new Way<>(edge.target(), cost, path.read().push(edge.symbols())));
                }
            }
        }
    }

    /** The length of the cheapest way to a node, or {@link ShortestTrees#ENDLESS}. */
    long costOf(N node) {
        Way<N> way = cheapest.get(node);
        return way == null ? ShortestTrees.ENDLESS : way.cost();
    }

    /** The symbols on the cheapest way to a node. Empty if there is no way, or none short enough to show. */
    Optional<List<GrammarSymbol>> to(N node) {
        return Optional.ofNullable(cheapest.get(node))
                .map(path -> path.read().toList().stream().flatMap(List::stream).toList());
    }
}
