package passo.compiler.grammar.table;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedSet;
import java.util.function.BiConsumer;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;

/**
 * The closure of a set of items: for {@code A → α • B β}, every {@code B → • γ} is added, with the lookaheads FIRST(β),
 * and with the item's own too if β is nullable. A set of items is a map from each item to its lookaheads, so {@code [A
 * → α •, a]} and {@code [A → α •, b]} are one entry. LR(0) items have none.
 */
final class Closure {
    private final FirstFollow sets;
    private final ParsingMethod method;

    /** All the items {@code B → • γ} of one B have the same lookaheads, so those are kept once, under B. */
    private final Map<GrammarSymbol, BitSet> expected = new LinkedHashMap<>();

    /** The work list. With duplicates in it, a chain of precedence levels would take quadratic time. */
    private final SequencedSet<GrammarSymbol> grown = new LinkedHashSet<>();

    private Closure(FirstFollow sets, ParsingMethod method) {
        this.sets = sets;
        this.method = method;
    }

    /** The kernel comes first, and then the added items in the order in which they were found. */
    static Map<LrItem, BitSet> of(Map<LrItem, BitSet> kernel, FirstFollow sets, ParsingMethod method) {
        Closure closure = new Closure(sets, method);
        kernel.forEach(closure::expectNextOf);
        while (!closure.grown.isEmpty()) {
            closure.forEachItemOf(closure.grown.removeFirst(), closure::expectNextOf);
        }
        Map<LrItem, BitSet> items = new LinkedHashMap<>(kernel);
        closure.expected.keySet().forEach(nonterminal -> closure.forEachItemOf(nonterminal, items::put));
        return items;
    }

    private void forEachItemOf(GrammarSymbol nonterminal, BiConsumer<LrItem, BitSet> action) {
        BitSet lookaheads = requireNonNull(expected.get(nonterminal));
        for (Production production : sets.grammar().productionsOf(nonterminal)) {
            action.accept(new LrItem(production, 0), lookaheads);
        }
    }

    private void expectNextOf(LrItem item, BitSet itsLookaheads) {
        if (item.isComplete() || item.next().isTerminal()) {
            return;
        }
        BitSet lookaheads = method == ParsingMethod.LR0 ? new BitSet() : afterNext(item, itsLookaheads);
        // An LR(1) item needs a lookahead. None is found only when the symbols of β derive no string at all.
        if (method == ParsingMethod.LR1 && lookaheads.isEmpty()) {
            return;
        }
        BitSet known = expected.putIfAbsent(item.next(), lookaheads);
        if (known == null || addAll(known, lookaheads)) {
            grown.add(item.next());
        }
    }

    private BitSet afterNext(LrItem item, BitSet itsLookaheads) {
        List<GrammarSymbol> rest = item.production().from(item.dot() + 1);
        BitSet terminals = sets.first(rest);
        if (sets.isNullable(rest)) {
            terminals.or(itsLookaheads);
        }
        return terminals;
    }

    /** Returns whether the set grew. */
    static boolean addAll(BitSet set, BitSet more) {
        int before = set.cardinality();
        set.or(more);
        return set.cardinality() > before;
    }
}
