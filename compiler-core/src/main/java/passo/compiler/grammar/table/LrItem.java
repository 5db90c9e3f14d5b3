package passo.compiler.grammar.table;

import java.util.ArrayList;
import java.util.List;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;

/** A production with a dot in its right side. What stands before the dot is on the stack. */
public record LrItem(Production production, int dot) {
    public boolean isComplete() {
        return dot == production.right().size();
    }

    /** The symbol after the dot. The item must not be complete. */
    public GrammarSymbol next() {
        return production.right().get(dot);
    }

    public boolean expects(GrammarSymbol symbol) {
        return !isComplete() && next().equals(symbol);
    }

    LrItem advanced() {
        return new LrItem(production, dot + 1);
    }

    /** As in {@code E → E • + T}. */
    @Override
    public String toString() {
        List<String> words = new ArrayList<>(
                production.right().stream().map(GrammarSymbol::label).toList());
        words.add(dot, "•");
        return production.left() + " → " + String.join(" ", words);
    }
}
