package passo.compiler.assembler.mips;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;

/**
 * Cuts MIPS assembly into tokens. Mnemonics and directives are keywords, registers are names, and a comma is a space.
 */
final class MipsScanner {
    private final String text;

    private MipsScanner(String text) {
        this.text = text;
    }

    static List<SourceToken> scan(String text) {
        MipsScanner scanner = new MipsScanner(text);
        List<SourceToken> tokens = new ArrayList<>();
        for (int start = 0;
                start < text.length();
                start = tokens.get(tokens.size() - 1).end()) {
            tokens.add(scanner.tokenAt(start));
        }
        return tokens;
    }

    private SourceToken tokenAt(int start) {
        char first = text.charAt(start);
        if (isLineEnd(first)) {
            return SourceToken.ofKind(TokenKind.SPACE, start, start + 1);
        } else if (isSpace(first)) {
            return run(TokenKind.SPACE, start, MipsScanner::isSpace);
        } else if (first == '#') {
            return run(TokenKind.COMMENT, start, next -> !isLineEnd(next));
        } else if (first == '"' || first == '\'') {
            return quoted(start, first);
        } else if (isDigit(first) || (first == '-' && start + 1 < text.length() && isDigit(text.charAt(start + 1)))) {
            return run(TokenKind.NUMBER, start, MipsScanner::isInName);
        } else if (first == '$' || isInName(first)) {
            SourceToken name = run(TokenKind.NAME, start, MipsScanner::isInName);
            return Mnemonics.isKeyword(name.text(text))
                    ? SourceToken.ofKind(TokenKind.KEYWORD, start, name.end())
                    : name;
        }
        TokenKind kind = ":;()+-=".indexOf(first) >= 0 ? TokenKind.SYMBOL : TokenKind.ERROR;
        return SourceToken.ofKind(kind, start, text.offsetByCodePoints(start, 1));
    }

    /** The first character, and all after it that belong. */
    private SourceToken run(TokenKind kind, int start, IntPredicate belongs) {
        int end = start + 1;
        while (end < text.length() && belongs.test(text.charAt(end))) {
            end++;
        }
        return SourceToken.ofKind(kind, start, end);
    }

    /** A string may span lines, and a character may not. One that is never closed is an error up to its line's end. */
    private SourceToken quoted(int start, char quote) {
        for (int at = start + 1; at < text.length() && (quote == '"' || !isLineEnd(text.charAt(at))); at++) {
            if (text.charAt(at) == '\\') {
                at++;
            } else if (text.charAt(at) == quote) {
                return SourceToken.ofKind(TokenKind.TEXT, start, at + 1);
            }
        }
        return run(TokenKind.ERROR, start, next -> !isLineEnd(next));
    }

    static boolean isLineEnd(int character) {
        return character == '\n' || character == '\r';
    }

    private static boolean isSpace(int character) {
        return character == ',' || character == '\t' || character == '\f' || Character.isSpaceChar(character);
    }

    private static boolean isDigit(int character) {
        return '0' <= character && character <= '9';
    }

    private static boolean isInName(int character) {
        return character == '_' || character == '.' || (character < 128 && Character.isLetterOrDigit(character));
    }
}
