package passo.compiler.grammar;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** A nonterminal is useful if it derives some string of terminals, and the start symbol leads to it. */
public final class UsefulSymbols {
    private UsefulSymbols() {}

    /** The nonterminals that derive a string of terminals. */
    public static Set<GrammarSymbol> productive(ContextFreeGrammar grammar) {
        Set<GrammarSymbol> productive = new HashSet<>();
        boolean changed;
        do {
            changed = false;
            for (Production production : grammar.productions()) {
                changed |= usesOnly(productive, production) && productive.add(production.left());
            }
        } while (changed);
        return productive;
    }

    /** The symbols that appear in some derivation from the start symbol. */
    public static Set<GrammarSymbol> reachable(ContextFreeGrammar grammar) {
        Set<GrammarSymbol> reached = new HashSet<>(Set.of(grammar.start()));
        Deque<GrammarSymbol> waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            for (Production production : grammar.productionsOf(waiting.remove())) {
                production.right().stream().filter(reached::add).forEach(waiting::add);
            }
        }
        return reached;
    }

    public static ContextFreeGrammar withoutUnproductive(ContextFreeGrammar grammar) {
        Set<GrammarSymbol> productive = productive(grammar);
        return grammar.keeping(production -> usesOnly(productive, production));
    }

    /** The order matters: a production that goes for being unproductive may have been the only way to a symbol. */
    public static ContextFreeGrammar withoutUseless(ContextFreeGrammar grammar) {
        ContextFreeGrammar productive = withoutUnproductive(grammar);
        Set<GrammarSymbol> reachable = reachable(productive);
        return productive.keeping(production -> reachable.contains(production.left()));
    }

    private static boolean usesOnly(Set<GrammarSymbol> nonterminals, Production production) {
        return production.right().stream().allMatch(symbol -> symbol.isTerminal() || nonterminals.contains(symbol));
    }
}
