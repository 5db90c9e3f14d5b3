package passo.compiler.grammar;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** For each symbol, a tree of the shortest string of terminals that it derives. Examples are made of these. */
public final class ShortestTrees {
    /** The length of a symbol that derives no string, or none short enough to show. Sums of it do not overflow. */
    public static final long ENDLESS = Integer.MAX_VALUE;

    /** With {@code A → B B}, {@code B → C C} and so on, the smallest tree doubles at each rule. */
    private static final int MOST_NODES = 2_000;

    private record Best(DerivationTree tree, long nodes) {
        long length() {
            return tree.width();
        }
    }

    private static final Comparator<Best> SMALLER =
            Comparator.comparingLong(Best::length).thenComparingLong(Best::nodes);

    private final Map<GrammarSymbol, Best> best = new HashMap<>();

    public ShortestTrees(ContextFreeGrammar grammar) {
        grammar.terminals().forEach(terminal -> best.put(terminal, new Best(DerivationTree.leaf(terminal), 1)));
        boolean changed;
        do {
            changed = false;
            for (Production production : grammar.productions()) {
                changed |= improveWith(production);
            }
        } while (changed);
    }

    private boolean improveWith(Production production) {
        if (!best.keySet().containsAll(production.right())) {
            return false;
        }
        long nodes = 1;
        for (GrammarSymbol symbol : production.right()) {
            nodes += requireNonNull(best.get(symbol)).nodes();
        }
        Best found = new Best(DerivationTree.of(production, treesOf(production.right())), nodes);
        Best known = best.get(production.left());
        boolean isBetter = nodes <= MOST_NODES && (known == null || SMALLER.compare(found, known) < 0);
        if (isBetter) {
            best.put(production.left(), found);
        }
        return isBetter;
    }

    public long lengthOf(GrammarSymbol symbol) {
        Best known = best.get(symbol);
        return known == null ? ENDLESS : known.length();
    }

    public long lengthOf(List<GrammarSymbol> symbols) {
        return symbols.stream().mapToLong(this::lengthOf).sum();
    }

    /** The symbol's length must not be {@link #ENDLESS}. */
    public DerivationTree treeOf(GrammarSymbol symbol) {
        return requireNonNull(best.get(symbol)).tree();
    }

    public List<DerivationTree> treesOf(List<GrammarSymbol> symbols) {
        return symbols.stream().map(this::treeOf).toList();
    }

    public List<GrammarSymbol> stringOf(List<GrammarSymbol> symbols) {
        return symbols.stream()
                .flatMap(symbol -> treeOf(symbol).frontier().stream())
                .toList();
    }
}
