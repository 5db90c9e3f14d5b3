package passo.compiler.grammar.conflict;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import passo.compiler.grammar.DerivationTree;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.table.ParseAction;

/** Two different trees of one sentence. Each takes one of the actions of a conflict. */
public record Ambiguity(
        ParseAction firstAction, DerivationTree first, ParseAction secondAction, DerivationTree second) {
    /**
     * The smallest subtrees that hold all of the difference. In a whole language the rest would be most of the drawing.
     */
    public Ambiguity narrowed() {
        if (!Objects.equals(first.production(), second.production())) {
            return this;
        }
        int[] differing = IntStream.range(0, first.children().size())
                .filter(child ->
                        !first.children().get(child).equals(second.children().get(child)))
                .toArray();
        return differing.length == 1
                ? new Ambiguity(
                                firstAction,
                                first.children().get(differing[0]),
                                secondAction,
                                second.children().get(differing[0]))
                        .narrowed()
                : this;
    }

    public List<GrammarSymbol> sentence() {
        return first.frontier();
    }
}
