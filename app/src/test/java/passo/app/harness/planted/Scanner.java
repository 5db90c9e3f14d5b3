package passo.app.harness.planted;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import passo.app.harness.planted.Token.Kind;

/** Cuts a source into tokens. */
final class Scanner {
    private static final Set<String> KEYWORDS = Set.of("else", "if", "int", "return", "void", "while");

    /** The longer ones come first, so that the longest match wins. */
    private static final List<String> SYMBOLS =
            List.of("<=", ">=", "==", "!=", "<", ">", "=", "+", "-", "*", "/", ";", ",", "(", ")", "[", "]", "{", "}");

    private final String source;
    private final Fault fault;
    private int position;
    private int line = 1;

    Scanner(String source, Fault fault) {
        this.source = source;
        this.fault = fault;
    }

    /** The last token is END, or the first ERROR. */
    List<Token> tokens() {
        List<Token> tokens = new ArrayList<>();
        Token token;
        do {
            token = next();
            tokens.add(token);
        } while (token.kind() != Kind.END && token.kind() != Kind.ERROR);
        return tokens;
    }

    private Token next() {
        while (position < source.length()) {
            char c = source.charAt(position);
            if (source.startsWith("/*", position)) {
                int close = source.indexOf("*/", position + 2);
                if (close < 0) {
                    return take(Kind.ERROR, "/*");
                }
                skipComment(close + 2);
            } else if (c == '\n') {
                line++;
                position++;
            } else if (c == ' ' || c == '\t' || c == '\r') {
                position++;
            } else {
                return isLetterOrDigit(c) ? word() : symbol();
            }
        }
        return take(Kind.END, "");
    }

    private void skipComment(int end) {
        for (; position < end; position++) {
            if (source.charAt(position) == '\n' && fault != Fault.WRONG_LINE) {
                line++;
            }
        }
    }

    /** Numbers are read as names are, which makes {@code 9a1} one bad token. */
    private Token word() {
        int end = position;
        while (end < source.length() && isLetterOrDigit(source.charAt(end))) {
            end++;
        }
        String text = source.substring(position, end);
        if (Character.isDigit(text.charAt(0))) {
            return take(text.chars().allMatch(Character::isDigit) ? Kind.NUM : Kind.ERROR, text);
        }
        return take(KEYWORDS.contains(text) ? Kind.KEY : Kind.ID, text);
    }

    private Token symbol() {
        for (String symbol : SYMBOLS) {
            if (source.startsWith(symbol, position)) {
                return take(Kind.SYM, symbol);
            }
        }
        return take(Kind.ERROR, Character.toString(source.codePointAt(position)));
    }

    private Token take(Kind kind, String text) {
        position += text.length();
        return new Token(line, kind, text);
    }

    private static boolean isLetterOrDigit(char c) {
        return c < 128 && Character.isLetterOrDigit(c);
    }
}
