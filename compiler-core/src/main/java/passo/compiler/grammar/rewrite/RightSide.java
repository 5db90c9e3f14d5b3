package passo.compiler.grammar.rewrite;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;

/**
 * The right side of a production that is being rewritten.
 *
 * @param precedenceSource the original production whose precedence it inherits, or null if there is none to inherit
 */
record RightSide(List<GrammarSymbol> symbols, @Nullable Production precedenceSource) {
    static final RightSide EMPTY = new RightSide(List.of(), null);

    /** Merges right sides with equal symbols. The first one that has a precedence is retained. */
    static List<RightSide> removeDuplicates(Collection<RightSide> rightSides) {
        Map<List<GrammarSymbol>, RightSide> bySymbols = new LinkedHashMap<>();
        for (RightSide right : rightSides) {
            bySymbols.merge(right.symbols, right, (first, second) -> first.precedenceSource == null ? second : first);
        }
        return List.copyOf(bySymbols.values());
    }

    boolean isEmpty() {
        return symbols.isEmpty();
    }

    boolean startsWith(GrammarSymbol symbol) {
        return !isEmpty() && symbols.getFirst().equals(symbol);
    }

    RightSide withSymbols(List<GrammarSymbol> newSymbols) {
        return new RightSide(newSymbols, precedenceSource);
    }

    RightSide withSuffix(GrammarSymbol symbol) {
        return withSymbols(Stream.concat(symbols.stream(), Stream.of(symbol)).toList());
    }

    RightSide withoutPrefix(int length) {
        return withSymbols(symbols.subList(length, symbols.size()));
    }

    /**
     * Replaces the first symbol with {@code expansion}. The result inherits the precedence of the reduction that came
     * first at its end: that of {@code expansion} if no symbol follows it, and otherwise its own.
     */
    RightSide withFirstSymbolExpanded(RightSide expansion) {
        boolean inheritsFromExpansion =
                precedenceSource == null || (symbols.size() == 1 && expansion.precedenceSource != null);
        return new RightSide(
                Stream.concat(expansion.symbols.stream(), symbols.stream().skip(1))
                        .toList(),
                inheritsFromExpansion ? expansion.precedenceSource : precedenceSource);
    }
}
