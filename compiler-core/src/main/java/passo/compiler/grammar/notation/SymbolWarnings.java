package passo.compiler.grammar.notation;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.Recursion;
import passo.compiler.grammar.UsefulSymbols;
import passo.vm.text.Span;

/** Marks in the text the nonterminals that are useless, that form a cycle, or that are left recursive. */
final class SymbolWarnings {
    private static final int LONGEST_LOOP = 4;

    private SymbolWarnings() {}

    static void check(GrammarSource source, FirstFollow sets, Diagnostics diagnostics) {
        ContextFreeGrammar grammar = source.grammar();
        Set<GrammarSymbol> productive = UsefulSymbols.productive(grammar);
        Set<GrammarSymbol> reachable = UsefulSymbols.reachable(grammar);
        Set<GrammarSymbol> useful =
                Set.copyOf(UsefulSymbols.withoutUseless(grammar).nonterminals());
        Recursion cycles = Recursion.cycles(sets);
        Recursion left = Recursion.left(sets);
        for (GrammarSymbol symbol : grammar.nonterminals()) {
            Span place = source.spanOf(symbol);
            // A helper is useless only because a symbol that was written is, and that one is marked.
            boolean isWritten = source.rules().containsKey(symbol);
            if (isWritten && !productive.contains(symbol)) {
                diagnostics.warning(
                        place,
                        source.notation().isYacc() ? "symbol.unproductive-in-yacc" : "symbol.unproductive",
                        symbol);
            } else if (isWritten && !useful.contains(symbol)) {
                diagnostics.warning(
                        place,
                        reachable.contains(symbol) ? "symbol.behind-unproductive" : "symbol.unreachable",
                        symbol,
                        grammar.start());
            }
            List<Production> cycle = cycles.loopOf(symbol);
            List<Production> loop = cycle.isEmpty() ? left.loopOf(symbol) : cycle;
            if (!loop.isEmpty()) {
                diagnostics.warning(
                        source.spanOf(loop.get(0)),
                        cycle.isEmpty() ? "symbol.left-recursive" : "symbol.cycle",
                        symbol,
                        spell(loop));
            }
        }
    }

    private static String spell(List<Production> loop) {
        return loop.stream()
                .limit(LONGEST_LOOP)
                .map(Production::toString)
                .collect(joining(",  ", "", loop.size() > LONGEST_LOOP ? ",  …" : ""));
    }
}
