package passo.compiler.grammar.rewrite;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Recursion;
import passo.compiler.grammar.UsefulSymbols;

/** Removes ε-productions and cycles. Only the start symbol may still derive ε, and then no right side mentions it. */
final class ProperForm {
    private ProperForm() {}

    static void apply(RuleSet rules) {
        removeEmptyProductions(rules);
        removeCycles(rules);
    }

    private static void removeEmptyProductions(RuleSet rules) {
        FirstFollow sets = new FirstFollow(rules.toGrammar());
        GrammarSymbol start = rules.start();
        // S keeps its name and its place, as S → S' | ε, and S' takes over its other strings.
        GrammarSymbol nonEmptyStart = sets.isNullable(start) ? rules.fresh(start) : start;
        UnaryOperator<GrammarSymbol> renamed = symbol -> symbol.equals(start) ? nonEmptyStart : symbol;
        for (GrammarSymbol nonterminal : rules.nonterminals()) {
            rules.put(
                    renamed.apply(nonterminal),
                    rules.rightsOf(nonterminal).stream()
                            .flatMap(right -> variantsOf(right, sets).stream())
                            .filter(right -> !right.isEmpty())
                            .map(right -> right.withSymbols(
                                    right.symbols().stream().map(renamed).toList()))
                            .toList());
        }
        if (sets.isNullable(start)) {
            rules.put(start, List.of(RightSide.EMPTY.withSuffix(nonEmptyStart), RightSide.EMPTY));
        }
        // A nonterminal that derived nothing but ε now derives nothing.
        rules.retainProductions(UsefulSymbols::withoutUnproductive);
    }

    /** The right side with each of its nullable symbols either kept or left out. */
    private static Set<RightSide> variantsOf(RightSide right, FirstFollow sets) {
        Set<RightSide> variants = Set.of(right.withSymbols(List.of()));
        for (GrammarSymbol symbol : right.symbols()) {
            Set<RightSide> longer = new LinkedHashSet<>();
            for (RightSide variant : variants) {
                longer.add(variant.withSuffix(symbol));
                if (sets.isNullable(symbol)) {
                    longer.add(variant);
                }
            }
            RuleSet.requireRoomFor(longer.size());
            variants = longer;
        }
        return variants;
    }

    /**
     * The members of a cycle derive the same strings, so each takes the others' right sides in place of their names.
     */
    private static void removeCycles(RuleSet rules) {
        ContextFreeGrammar grammar = rules.toGrammar();
        List<RightSide> rightSides = rules.getAllRightSides();
        Recursion cycles = Recursion.cycles(new FirstFollow(grammar));
        Map<GrammarSymbol, Set<GrammarSymbol>> reached = new HashMap<>();
        grammar.nonterminals().forEach(nonterminal -> reached.put(nonterminal, cycles.reachedFrom(nonterminal)));
        for (GrammarSymbol nonterminal : grammar.nonterminals()) {
            List<GrammarSymbol> members = requireNonNull(reached.get(nonterminal)).stream()
                    .filter(other -> reached.getOrDefault(other, Set.of()).contains(nonterminal))
                    .toList();
            if (!members.isEmpty()) {
                rules.put(
                        nonterminal,
                        members.stream()
                                .flatMap(member -> grammar.productionsOf(member).stream())
                                .map(production -> rightSides.get(production.number() - 1))
                                .filter(right -> right.symbols().size() > 1
                                        || !members.contains(right.symbols().getFirst()))
                                .toList());
            }
        }
    }
}
