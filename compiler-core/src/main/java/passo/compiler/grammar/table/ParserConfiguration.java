package passo.compiler.grammar.table;

import java.util.List;
import java.util.Optional;
import passo.compiler.grammar.DerivationTree;
import passo.compiler.grammar.GrammarSymbol;

/** A parser between two moves: its stack, and the trees that it has made. The input is kept by whoever runs it. */
public interface ParserConfiguration {
    /** The cell that decides the next move. An LL parser with a terminal on top needs none. */
    Optional<Cell> cell(GrammarSymbol lookahead);

    /** None means an error, and several a conflict. */
    List<ParseAction> options(GrammarSymbol lookahead);

    /** Where one of the options leads, other than accepting. */
    ParserConfiguration after(ParseAction action, GrammarSymbol lookahead);

    int depth();

    /** That many entries from the top of the stack as a textbook writes them, the top one last. */
    List<String> stack(int count);

    /** An LL parser has one tree, which grows downward. An LR parser has one for each symbol on its stack. */
    List<DerivationTree> trees();

    /** No input with fewer terminals than this can be accepted from here. */
    default int leastInput() {
        return 0;
    }
}
