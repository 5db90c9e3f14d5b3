package passo.compiler.grammar.notation;

import java.util.List;
import passo.vm.text.Span;

/**
 * A token of a grammar's text. Blanks are not tokens.
 *
 * @param text what it says: a name without its angle brackets, a literal without its quotes
 * @param column how far it is indented if it is the first on its line, and otherwise -1
 */
record GrammarToken(Kind kind, String text, Span span, int column) {
    enum Kind {
        /** {@code term} or {@code E'}. */
        WORD,
        /** {@code <term>}. */
        ANGLED,
        /** {@code '+'}. */
        QUOTED,
        /** A yacc file's {@code "<="}, which may be the alias of a token. */
        STRING,
        /** The number that a yacc file gives a token. */
        NUMBER,
        /** Punctuation without quotes, which may be part of the notation or a terminal. */
        SIGN,
        BAR,
        /** {@code %left}. */
        DIRECTIVE,
        /** C code in a yacc file. */
        CODE,
        /** A yacc file's {@code <type>} or {@code [name]}, which means nothing to the grammar. */
        TAG,
        COMMENT,
        ERROR
    }

    boolean is(Kind wanted) {
        return kind == wanted;
    }

    boolean isSign(String... signs) {
        return kind == Kind.SIGN && List.of(signs).contains(text);
    }

    boolean isName() {
        return kind == Kind.WORD || kind == Kind.ANGLED;
    }

    boolean isDirective(String name) {
        return kind == Kind.DIRECTIVE && text.equals(name);
    }

    boolean startsLine() {
        return column >= 0;
    }

    boolean touches(GrammarToken earlier) {
        return earlier.span.end() == span.start();
    }
}
