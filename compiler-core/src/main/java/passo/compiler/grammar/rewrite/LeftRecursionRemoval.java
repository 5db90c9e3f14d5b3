package passo.compiler.grammar.rewrite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import passo.compiler.diagnostic.Refusal;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Recursion;
import passo.compiler.grammar.UsefulSymbols;

/**
 * The textbook's removal of left recursion. The nonterminals are taken in order. In each, an earlier one that stands
 * first is replaced by its right sides, and then {@code A → A α | β} becomes {@code A → β A'} and {@code A' → α A' |
 * ε}. Only nonterminals of the same loop are replaced, so the rest of the grammar stays as it was written.
 */
final class LeftRecursionRemoval {
    private LeftRecursionRemoval() {}

    /**
     * The order is that of the text, as in the textbook. Languages list a general rule before its cases, and copying it
     * into each of them can multiply the productions many times. If that passes the limit, the cases go first instead.
     */
    static RuleSet of(Supplier<RuleSet> original) {
        try {
            return inOrder(original, false);
        } catch (Refusal tooLarge) {
            return inOrder(original, true);
        }
    }

    /**
     * The method is sure to work only without ε-productions and cycles. It usually works with them too, as in the
     * textbook's own example, so they are removed only if it did not.
     */
    private static RuleSet inOrder(Supplier<RuleSet> original, boolean isBackward) {
        RuleSet rules = original.get();
        apply(rules, isBackward);
        FirstFollow sets = new FirstFollow(rules.toGrammar());
        if (leftRecursiveIn(sets, Recursion.left(sets)).isEmpty()) {
            return rules;
        }
        rules = original.get();
        ProperForm.apply(rules);
        apply(rules, isBackward);
        return rules;
    }

    private static List<GrammarSymbol> leftRecursiveIn(FirstFollow sets, Recursion recursion) {
        return sets.grammar().nonterminals().stream()
                .filter(symbol -> !recursion.loopOf(symbol).isEmpty())
                .toList();
    }

    private static void apply(RuleSet rules, boolean isBackward) {
        FirstFollow sets = new FirstFollow(rules.toGrammar());
        Recursion recursion = Recursion.left(sets);
        List<GrammarSymbol> recursive = new ArrayList<>(leftRecursiveIn(sets, recursion));
        if (isBackward) {
            Collections.reverse(recursive);
        }
        if (!UsefulSymbols.productive(sets.grammar()).containsAll(recursive)) {
            // A → A α with no other alternative has no β to begin with. It derives nothing, so it can go.
            rules.retainProductions(UsefulSymbols::withoutUnproductive);
            if (!rules.rightsOf(rules.start()).isEmpty()) {
                apply(rules, isBackward);
            }
            return;
        }
        Map<GrammarSymbol, Set<GrammarSymbol>> done = new LinkedHashMap<>();
        for (GrammarSymbol nonterminal : recursive) {
            done.forEach((earlier, reached) -> {
                if (reached.contains(nonterminal)) {
                    substitute(rules, nonterminal, earlier);
                }
            });
            removeImmediate(rules, nonterminal);
            done.put(nonterminal, recursion.reachedFrom(nonterminal));
        }
    }

    private static void substitute(RuleSet rules, GrammarSymbol nonterminal, GrammarSymbol earlier) {
        List<RightSide> rights = new ArrayList<>();
        for (RightSide right : rules.rightsOf(nonterminal)) {
            if (right.startsWith(earlier)) {
                rules.rightsOf(earlier).forEach(front -> rights.add(right.withFirstSymbolExpanded(front)));
            } else {
                rights.add(right);
            }
        }
        rules.put(nonterminal, rights);
    }

    private static void removeImmediate(RuleSet rules, GrammarSymbol nonterminal) {
        List<RightSide> alphas = new ArrayList<>();
        List<RightSide> betas = new ArrayList<>();
        for (RightSide right : rules.rightsOf(nonterminal)) {
            if (!right.startsWith(nonterminal)) {
                betas.add(right);
            } else if (right.symbols().size() > 1) {
                // A → A adds nothing to the language, and is left out.
                alphas.add(right.withoutPrefix(1));
            }
        }
        if (!alphas.isEmpty()) {
            GrammarSymbol rest = rules.fresh(nonterminal);
            alphas.replaceAll(alpha -> alpha.withSuffix(rest));
            betas.replaceAll(beta -> beta.withSuffix(rest));
            alphas.add(RightSide.EMPTY);
            rules.put(rest, alphas);
        }
        rules.put(nonterminal, betas);
    }
}
