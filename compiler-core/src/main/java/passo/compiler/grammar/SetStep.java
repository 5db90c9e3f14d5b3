package passo.compiler.grammar;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One use of a rule that made a set grow.
 *
 * @param pass which pass over the productions it belongs to, counted from 1 for each kind of set
 * @param nonterminal whose set grew
 * @param production null for {@link Rule#START}
 * @param source the symbol from whose set the terminals came
 * @param added the terminals that were new; not to be changed
 */
public record SetStep(
        Rule rule,
        int pass,
        GrammarSymbol nonterminal,
        @Nullable Production production,
        GrammarSymbol source,
        BitSet added) {
    /** The three things that are computed, in their order. */
    public enum Kind {
        NULLABLE,
        FIRST,
        FOLLOW
    }

    /** The textbook's rules. Greek letters stand for symbols that can all derive ε. */
    public enum Rule {
        /** {@code A → α}, so A is nullable. */
        EMPTY(Kind.NULLABLE),
        /** {@code A → α X …}, so FIRST(A) has FIRST(X). */
        BEGINS(Kind.FIRST),
        /** The end of the input follows the start symbol. */
        START(Kind.FOLLOW),
        /** {@code A → … B α X …}, so FOLLOW(B) has FIRST(X). */
        PRECEDES(Kind.FOLLOW),
        /** {@code A → … B α}, so FOLLOW(B) has FOLLOW(A). */
        ENDS(Kind.FOLLOW);

        private final Kind kind;

        Rule(Kind kind) {
            this.kind = kind;
        }
    }

    public Kind kind() {
        return rule.kind;
    }
}
