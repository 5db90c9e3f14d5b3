package passo.compiler.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds the nonterminals that derive themselves in a certain position: at the left end, or alone. */
public final class Recursion {
    /** The production's left side derives the target in that position, in one step and then some that derive ε. */
    private record Link(Production production, GrammarSymbol target) {}

    private final Map<GrammarSymbol, List<Link>> links = new HashMap<>();

    private Recursion(ContextFreeGrammar grammar, Function<List<GrammarSymbol>, List<GrammarSymbol>> inPosition) {
        for (Production production : grammar.productions()) {
            for (GrammarSymbol target : new LinkedHashSet<>(inPosition.apply(production.right()))) {
                links.computeIfAbsent(production.left(), unseen -> new ArrayList<>())
                        .add(new Link(production, target));
            }
        }
    }

    /** {@code A ⇒+ A α}. */
    public static Recursion left(FirstFollow sets) {
        return new Recursion(sets.grammar(), sets::leading);
    }

    /** {@code A ⇒+ A}, which is called a cycle. */
    public static Recursion cycles(FirstFollow sets) {
        return new Recursion(sets.grammar(), right -> {
            List<GrammarSymbol> staying =
                    right.stream().filter(symbol -> !sets.isNullable(symbol)).toList();
            if (staying.isEmpty()) {
                return right;
            }
            return staying.size() == 1 ? staying : List.of();
        });
    }

    /** The fewest productions that lead from the nonterminal back to itself. Empty if it is not recursive. */
    public List<Production> loopOf(GrammarSymbol nonterminal) {
        Map<GrammarSymbol, Production> arrivals = search(nonterminal);
        Deque<Production> loop = new ArrayDeque<>();
        Production last = arrivals.get(nonterminal);
        while (last != null) {
            loop.push(last);
            last = last.left().equals(nonterminal) ? null : arrivals.get(last.left());
        }
        return List.copyOf(loop);
    }

    /** The symbols that the nonterminal derives in this position, in one step or more. */
    public Set<GrammarSymbol> reachedFrom(GrammarSymbol nonterminal) {
        return search(nonterminal).keySet();
    }

    /** Goes breadth first, and notes for each symbol the production by which it was first reached. */
    private Map<GrammarSymbol, Production> search(GrammarSymbol from) {
        Map<GrammarSymbol, Production> arrivals = new LinkedHashMap<>();
        Deque<GrammarSymbol> waiting = new ArrayDeque<>(List.of(from));
        while (!waiting.isEmpty()) {
            for (Link link : links.getOrDefault(waiting.remove(), List.of())) {
                if (arrivals.putIfAbsent(link.target(), link.production()) == null) {
                    waiting.add(link.target());
                }
            }
        }
        return arrivals;
    }
}
