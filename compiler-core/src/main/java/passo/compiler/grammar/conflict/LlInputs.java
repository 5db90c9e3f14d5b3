package passo.compiler.grammar.conflict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.ShortestTrees;
import passo.compiler.grammar.table.Cell;
import passo.compiler.grammar.table.LlTable;

/** Finds a shortest input after which a predictive parser consults a cell. */
final class LlInputs {
    /** A nonterminal on top of the stack, and whether the rest of the stack can begin with the cell's terminal. */
    private record Top(GrammarSymbol nonterminal, boolean isFollowed) {}

    private LlInputs() {}

    /** What has been read by then. The cell's terminal comes next. */
    static Optional<List<GrammarSymbol>> before(Cell cell, LlTable table, ShortestTrees trees) {
        FirstFollow sets = table.sets();
        ContextFreeGrammar grammar = table.grammar();
        int terminal = grammar.positionOf(cell.column());
        CheapestPaths<Top> paths = new CheapestPaths<>(
                new Top(grammar.start(), cell.column().equals(GrammarSymbol.END)),
                top -> descents(top, terminal, sets),
                trees);
        GrammarSymbol nonterminal = table.nonterminalOf(cell.row());
        // The parser gets this far only if the terminal can come next: from the nonterminal itself, or from below it.
        Stream<Boolean> contexts = sets.first(nonterminal).get(terminal) ? Stream.of(true, false) : Stream.of(true);
        return contexts.flatMap(isFollowed -> paths.to(new Top(nonterminal, isFollowed)).stream())
                .min(Comparator.comparingLong(trees::lengthOf))
                .map(trees::stringOf);
    }

    /** By {@code A → α B β} the parser gets from A to B, reading α on the way. */
    private static List<CheapestPaths.Edge<Top>> descents(Top top, int terminal, FirstFollow sets) {
        List<CheapestPaths.Edge<Top>> edges = new ArrayList<>();
        for (Production production : sets.grammar().productionsOf(top.nonterminal())) {
            for (int position = 0; position < production.right().size(); position++) {
                GrammarSymbol symbol = production.right().get(position);
                if (!symbol.isTerminal()) {
                    List<GrammarSymbol> rest = production.from(position + 1);
                    boolean isFollowed = sets.first(rest).get(terminal) || (top.isFollowed() && sets.isNullable(rest));
                    edges.add(new CheapestPaths.Edge<>(
                            production.right().subList(0, position), new Top(symbol, isFollowed)));
                }
            }
        }
        return edges;
    }
}
