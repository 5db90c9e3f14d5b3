package passo.compiler.highlight;

import passo.compiler.lexer.TokenKind;

/** How one kind of token is shown. The colours are for white paper; a terminal picks its own shades. */
enum TokenStyle {
    PLAIN(0x1F2328, ""),
    KEYWORD(0x8F1FA8, "1;35"),
    NUMBER(0x0550AE, "36"),
    TEXT(0x116329, "32"),
    COMMENT(0x59636E, "3;90"),
    ERROR(0xCF222E, "4;31");

    final int rgb;
    final String terminalCode;

    TokenStyle(int rgb, String terminalCode) {
        this.rgb = rgb;
        this.terminalCode = terminalCode;
    }

    static TokenStyle of(TokenKind kind) {
        return switch (kind) {
            case KEYWORD -> KEYWORD;
            case NUMBER -> NUMBER;
            case TEXT -> TEXT;
            case COMMENT -> COMMENT;
            case ERROR -> ERROR;
            default -> PLAIN;
        };
    }
}
