package passo.compiler.lexer;

/** The families of tokens that every language shares. Highlighting needs nothing more. */
public enum TokenKind {
    KEYWORD,
    NAME,
    NUMBER,
    TEXT,
    SYMBOL,
    COMMENT,
    SPACE,
    ERROR,
    /** Supplied by error recovery, or the end of the text. */
    IMAGINARY;

    public boolean isSignificant() {
        return this != COMMENT && this != SPACE;
    }
}
