package passo.compiler.grammar.table;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Map;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;

/**
 * A state of an LR automaton. Its closure is not kept, since that is most of a large automaton and is quickly made
 * again. Nothing here is to be changed.
 *
 * @param kernel the items that goto brought here, with their lookaheads
 * @param transitions the next state for each symbol
 * @param reductions the productions of the complete items in the order of their numbers, with their lookaheads
 */
public record LrState(
        int number,
        Map<LrItem, BitSet> kernel,
        Map<GrammarSymbol, Integer> transitions,
        Map<Production, BitSet> reductions) {
    public LrItem firstItem() {
        return kernel.keySet().iterator().next();
    }

    /** The symbol on every transition into this state, which must not be state 0. */
    public GrammarSymbol accessingSymbol() {
        LrItem item = firstItem();
        return item.production().right().get(item.dot() - 1);
    }

    public int after(GrammarSymbol symbol) {
        return requireNonNull(transitions.get(symbol));
    }

    /** Whether it holds {@code S' → S •}. */
    public boolean accepts() {
        return reductions.keySet().stream().anyMatch(production -> production.number() == 0);
    }
}
