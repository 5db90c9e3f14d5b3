package passo.compiler.grammar.notation;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** What both scanners share: their place in the text, and the tokens that they have cut so far. */
final class TokenList {
    /** Many times what the largest grammar that is allowed needs. It keeps a wrong file from taking long. */
    private static final int MOST_TOKENS = 100_000;

    private final String text;
    private final Diagnostics diagnostics;
    private final List<GrammarToken> tokens = new ArrayList<>();
    private final Map<Pattern, Matcher> matchers = new HashMap<>();
    private int position;

    /** Where the present line starts, or -1 once it has a token other than a comment. */
    private int lineStart;

    TokenList(String text, Diagnostics diagnostics) {
        this.text = text;
        this.diagnostics = diagnostics;
    }

    /** Moves to the next token, and says whether there is one. Text from a PDF has blanks of many kinds. */
    boolean skipBlanks() {
        while (position < text.length() && isBlank(text.charAt(position))) {
            char blank = text.charAt(position++);
            lineStart = blank == '\n' || blank == '\r' ? position : lineStart;
        }
        if (tokens.size() >= MOST_TOKENS && position < text.length()) {
            fail(1, text.length(), "notation.too-many-tokens", MOST_TOKENS);
        }
        return position < text.length();
    }

    private static boolean isBlank(char letter) {
        return Character.isWhitespace(letter)
                || Character.isSpaceChar(letter)
                || Character.getType(letter) == Character.FORMAT;
    }

    int position() {
        return position;
    }

    boolean isAtLineStart() {
        return lineStart >= 0;
    }

    boolean isAt(String prefix) {
        return text.startsWith(prefix, position);
    }

    /** The match that begins exactly here, if there is one. */
    Optional<MatchResult> match(Pattern pattern) {
        Matcher matcher = matchers.computeIfAbsent(
                pattern,
                unseen -> pattern.matcher(text).useTransparentBounds(true).useAnchoringBounds(false));
        return matcher.region(position, text.length()).lookingAt() ? Optional.of(matcher) : Optional.empty();
    }

    /** Cuts a token if the pattern matches here. Its text is the pattern's first group, or else the whole match. */
    boolean take(GrammarToken.Kind kind, Pattern pattern) {
        Optional<MatchResult> found = match(pattern);
        found.ifPresent(match -> add(kind, match.group(Math.min(1, match.groupCount())), match.end()));
        return found.isPresent();
    }

    void add(GrammarToken.Kind kind, String says, int end) {
        // An accent may come as a character of its own, and the name must still be the same name.
        String composed = Normalizer.normalize(says, Normalizer.Form.NFC);
        tokens.add(
                new GrammarToken(kind, composed, new Span(position, end), lineStart < 0 ? -1 : position - lineStart));
        boolean endsOnLaterLine = text.substring(position, end).lines().count() > 1;
        if (kind != GrammarToken.Kind.COMMENT) {
            lineStart = -1;
        } else if (endsOnLaterLine) {
            lineStart = end;
        }
        position = end;
    }

    /** Cuts the text up to an offset as an error, which is marked on its first characters. */
    void fail(int marked, int end, String key, Object... arguments) {
        diagnostics.add(Diagnostic.error(
                Diagnostic.Phase.LEXICAL, new Span(position, position + marked), Message.of(key, arguments)));
        add(GrammarToken.Kind.ERROR, "", end);
    }

    /** Cuts a comment that begins here, or an error if the mark that closes it never comes. */
    void comment(String opening, String closing) {
        int close = text.indexOf(closing, position + opening.length());
        if (close < 0) {
            fail(opening.length(), text.length(), "notation.unclosed", opening, closing);
        } else {
            add(GrammarToken.Kind.COMMENT, "", close + closing.length());
        }
    }

    int endOfLine() {
        int end = position;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    List<GrammarToken> tokens() {
        return tokens;
    }
}
