package passo.compiler.grammar.rewrite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import passo.compiler.diagnostic.Refusal;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.notation.GrammarSource;

/** A grammar while it is being rewritten: the right sides of each nonterminal. */
final class RuleSet {
    private final GrammarSymbol start;
    private final Map<GrammarSymbol, List<RightSide>> rights = new LinkedHashMap<>();

    /** For each new nonterminal, the one that it was made for. */
    private final Map<GrammarSymbol, GrammarSymbol> parents = new LinkedHashMap<>();

    private final Set<String> takenNames;
    private final UnaryOperator<String> prime;

    /** {@code prime} makes the next name to try from a name, as {@code E'} from {@code E}. */
    RuleSet(GrammarSource source, UnaryOperator<String> prime) {
        ContextFreeGrammar grammar = source.grammar();
        this.start = grammar.start();
        this.takenNames = new HashSet<>(source.usedNames());
        this.prime = prime;
        load(grammar, production -> {
            boolean hasPrecedence = source.getOrigin(production).hasExplicitPrecedence()
                    || grammar.precedenceOf(production.ranksAs()).isPresent();
            return new RightSide(production.right(), hasPrecedence ? production : null);
        });
    }

    private void load(ContextFreeGrammar grammar, Function<Production, RightSide> toRightSide) {
        rights.clear();
        for (GrammarSymbol nonterminal : grammar.nonterminals()) {
            rights.put(
                    nonterminal,
                    grammar.productionsOf(nonterminal).stream().map(toRightSide).toList());
        }
    }

    /** Retains the productions that {@code filter} leaves in the grammar. It must not renumber them. */
    void retainProductions(UnaryOperator<ContextFreeGrammar> filter) {
        List<RightSide> all = getAllRightSides();
        load(filter.apply(toGrammar()), production -> all.get(production.number() - 1));
    }

    /** In the order of the productions of {@link #toGrammar}. */
    List<RightSide> getAllRightSides() {
        return rights.values().stream().flatMap(List::stream).toList();
    }

    GrammarSymbol start() {
        return start;
    }

    List<GrammarSymbol> nonterminals() {
        return List.copyOf(rights.keySet());
    }

    List<RightSide> rightsOf(GrammarSymbol nonterminal) {
        return rights.getOrDefault(nonterminal, List.of());
    }

    /** Throws {@link Refusal} if the grammar grows past the limit. A right side that comes twice is kept once. */
    void put(GrammarSymbol nonterminal, Collection<RightSide> alternatives) {
        rights.put(nonterminal, RightSide.removeDuplicates(alternatives));
        requireRoomFor(rights.values().stream().mapToLong(List::size).sum());
    }

    static void requireRoomFor(long productions) {
        if (productions > ContextFreeGrammar.MOST_PRODUCTIONS) {
            throw new Refusal("rewrite.too-large", ContextFreeGrammar.MOST_PRODUCTIONS);
        }
    }

    GrammarSymbol fresh(GrammarSymbol parent) {
        String name = prime.apply(parent.name());
        while (!takenNames.add(name)) {
            name = prime.apply(name);
        }
        GrammarSymbol made = GrammarSymbol.nonterminal(name);
        parents.put(made, parent);
        return made;
    }

    /** The new nonterminals that were made for this one, in order. */
    List<GrammarSymbol> childrenOf(GrammarSymbol parent) {
        return parents.keySet().stream()
                .filter(child -> parent.equals(parents.get(child)))
                .toList();
    }

    ContextFreeGrammar toGrammar() {
        List<Production> productions = new ArrayList<>();
        rights.forEach((left, alternatives) -> alternatives.forEach(
                right -> productions.add(new Production(productions.size() + 1, left, right.symbols(), null))));
        return new ContextFreeGrammar(start, productions, Map.of());
    }
}
