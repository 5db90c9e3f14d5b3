package passo.compiler.grammar.notation;

import java.util.List;
import java.util.regex.Pattern;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.grammar.notation.GrammarToken.Kind;

/** Cuts a yacc or Bison file into tokens. A block of C code is one token, and so is all after the second {@code %%}. */
final class YaccScanner {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_.][\\p{L}\\p{M}\\p{N}_.-]*+");
    private static final Pattern NUMBER = Pattern.compile("0[xX]\\p{XDigit}++|[0-9]++");
    private static final Pattern DIRECTIVE = Pattern.compile("%[A-Za-z][\\w-]*+");
    private static final Pattern NAMED_REFERENCE = Pattern.compile("\\[\\h*+[\\w.-]++\\h*+]");

    private static final Pattern ANY = Pattern.compile("(?s).");

    private final String text;
    private final TokenList tokens;
    private int separators;

    private YaccScanner(String text, Diagnostics diagnostics) {
        this.text = text;
        this.tokens = new TokenList(text, diagnostics);
    }

    static List<GrammarToken> scan(String text, Diagnostics diagnostics) {
        YaccScanner scanner = new YaccScanner(text, diagnostics);
        while (scanner.tokens.skipBlanks()) {
            scanner.token();
        }
        return scanner.tokens.tokens();
    }

    private void token() {
        int start = tokens.position();
        if (separators == 2) {
            tokens.add(Kind.COMMENT, "", text.length());
        } else if (tokens.isAt("%%")) {
            separators++;
            tokens.add(Kind.DIRECTIVE, "%%", start + 2);
        } else if (tokens.isAt("//") || (tokens.isAt("#line") && tokens.isAtLineStart())) {
            tokens.add(Kind.COMMENT, "", tokens.endOfLine());
        } else if (tokens.isAt("/*")) {
            tokens.comment("/*", "*/");
        } else if (tokens.isAt("%{")) {
            code("%{", "%}");
        } else if (tokens.isAt("{") || tokens.isAt("%?{")) {
            code("{", "}");
        } else if (tokens.isAt("'") || tokens.isAt("\"")) {
            literal(start);
        } else if (tokens.isAt("<")) {
            type(start);
        } else if (tokens.isAt("|")) {
            tokens.add(Kind.BAR, "|", start + 1);
        } else if (!(tokens.take(Kind.WORD, NAME)
                || tokens.take(Kind.NUMBER, NUMBER)
                || tokens.take(Kind.DIRECTIVE, DIRECTIVE)
                || tokens.take(Kind.TAG, NAMED_REFERENCE))) {
            tokens.take(Kind.SIGN, ANY);
        }
    }

    /** A C++ type may have angle brackets of its own. */
    private void type(int start) {
        int depth = 0;
        for (int at = start; at < text.length() && text.charAt(at) != '\n'; at++) {
            if (text.charAt(at) == '<') {
                depth++;
            } else if (text.charAt(at) == '>' && --depth == 0) {
                tokens.add(Kind.TAG, "", at + 1);
                return;
            }
        }
        tokens.fail(1, tokens.endOfLine(), "notation.unclosed", "<", ">");
    }

    private void literal(int start) {
        int end = endOfLiteral(start);
        if (end - start < 3 || text.charAt(end - 1) != text.charAt(start)) {
            tokens.fail(1, end, "notation.unclosed-quote");
        } else {
            tokens.add(
                    tokens.isAt("'") ? Kind.QUOTED : Kind.STRING,
                    PlainScanner.unescaped(text.substring(start + 1, end - 1)),
                    end);
        }
    }

    /** A brace inside a string, a character or a comment does not count, and in the prologue none does. */
    private void code(String opening, String closing) {
        boolean nests = opening.equals("{");
        int depth = nests ? 0 : 1;
        for (int at = tokens.position(); at < text.length(); at = endOfPiece(at)) {
            if (nests && text.startsWith(opening, at)) {
                depth++;
            } else if (text.startsWith(closing, at) && --depth == 0) {
                tokens.add(Kind.CODE, "", at + closing.length());
                return;
            }
        }
        tokens.fail(opening.length(), text.length(), "notation.unclosed", opening, closing);
    }

    /** The end of the C comment, string or character that begins at an offset, or else the next offset. */
    private int endOfPiece(int at) {
        if (text.startsWith("/*", at)) {
            return after("*/", at + 2);
        }
        if (text.startsWith("//", at)) {
            return after("\n", at);
        }
        return text.charAt(at) == '"' || text.charAt(at) == '\'' ? endOfLiteral(at) : at + 1;
    }

    private int after(String mark, int from) {
        int found = text.indexOf(mark, from);
        return found < 0 ? text.length() : found + mark.length();
    }

    /** One that is not closed ends with its line. */
    private int endOfLiteral(int start) {
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != '\n') {
            if (text.charAt(at) == text.charAt(start)) {
                return at + 1;
            }
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at, text.length());
    }
}
