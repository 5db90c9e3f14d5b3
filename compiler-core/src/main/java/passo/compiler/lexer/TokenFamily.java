package passo.compiler.lexer;

import java.util.Locale;

/** The parts of a lexer that a textbook draws one at a time. */
public enum TokenFamily {
    ALL,
    NAMES,
    NUMBERS,
    TEXTS,
    SYMBOLS,
    COMMENTS;

    public boolean includes(TokenKind kind) {
        return switch (this) {
            case ALL -> true;
            case NAMES -> kind == TokenKind.NAME || kind == TokenKind.KEYWORD;
            case NUMBERS -> kind == TokenKind.NUMBER;
            case TEXTS -> kind == TokenKind.TEXT;
            case SYMBOLS -> kind == TokenKind.SYMBOL;
            case COMMENTS -> !kind.isSignificant();
        };
    }

    /** As the command line and the message keys spell it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
