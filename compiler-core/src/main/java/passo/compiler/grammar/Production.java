package passo.compiler.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One alternative of a nonterminal.
 *
 * @param number counted from 1, as in a textbook; 0 is the production that the LR methods add
 * @param ranksAs the terminal whose precedence it has: that of its {@code %prec}, or else its last one
 */
public record Production(
        int number,
        GrammarSymbol left,
        List<GrammarSymbol> right,
        @Nullable GrammarSymbol ranksAs) {
    /** The symbols from that position to the end. */
    public List<GrammarSymbol> from(int position) {
        return right.subList(position, right.size());
    }

    /** Within one grammar the number tells productions apart, and it is much quicker to compare than the symbols. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Production production && number == production.number;
    }

    @Override
    public int hashCode() {
        return number;
    }

    @Override
    public String toString() {
        return left + " → " + GrammarSymbol.spell(right);
    }
}
