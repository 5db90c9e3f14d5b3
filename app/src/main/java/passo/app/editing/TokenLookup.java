package passo.app.editing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.vm.text.Span;

/** Looks things up in the tokens of a text, which cover it without gaps. */
public final class TokenLookup {
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";

    /** A match further away than this is off the screen anyway. */
    private static final int FURTHEST_MATCH = 20_000;

    private TokenLookup() {}

    /** The position of the token that holds the offset, or of the last one. */
    public static int indexAt(List<SourceToken> tokens, int offset) {
        int found = Collections.binarySearch(
                tokens,
                new SourceToken(0, TokenKind.SPACE, offset, offset),
                Comparator.comparingInt(SourceToken::start));
        // Where no token starts there, the search gives -(i + 1) for the first token i that starts later.
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** The token after the caret, or else the one before it, if it passes the test. */
    public static OptionalInt beside(List<SourceToken> tokens, int caret, Predicate<SourceToken> test) {
        return IntStream.of(caret, caret - 1)
                .filter(offset -> offset >= 0 && !tokens.isEmpty())
                .map(offset -> indexAt(tokens, offset))
                .filter(index -> test.test(tokens.get(index)))
                .findFirst();
    }

    /** The bracket beside the caret and its partner, or nothing. Brackets in strings and comments do not count. */
    public static List<Span> matchingBrackets(String text, List<SourceToken> tokens, int caret) {
        OptionalInt found = beside(tokens, caret, token -> (OPENING + CLOSING).indexOf(symbolOf(text, token)) >= 0);
        if (found.isEmpty()) {
            return List.of();
        }
        int start = found.getAsInt();
        char bracket = symbolOf(text, tokens.get(start));
        boolean opens = OPENING.indexOf(bracket) >= 0;
        char partner = opens ? CLOSING.charAt(OPENING.indexOf(bracket)) : OPENING.charAt(CLOSING.indexOf(bracket));
        int depth = 0;
        for (int i = start; i >= 0 && i < tokens.size() && Math.abs(i - start) < FURTHEST_MATCH; i += opens ? 1 : -1) {
            char symbol = symbolOf(text, tokens.get(i));
            if (symbol == bracket) {
                depth++;
            } else if (symbol == partner) {
                depth--;
            }
            if (depth == 0) {
                return List.of(tokens.get(start).span(), tokens.get(i).span());
            }
        }
        return List.of();
    }

    private static char symbolOf(String text, SourceToken token) {
        return token.kind() == TokenKind.SYMBOL && token.end() == token.start() + 1 ? text.charAt(token.start()) : ' ';
    }
}
