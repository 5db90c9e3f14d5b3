package passo.compiler.grammar.notation;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.grammar.notation.GrammarToken.Kind;
import passo.vm.text.SourcePatterns;

/** Cuts a grammar in the notations of books into tokens. Symbols need no blank between them unless both are words. */
final class PlainScanner {
    /** The last is the arrow of Word's Symbol font, as it comes out of a PDF. */
    static final String ARROWS = ":: ?=|-->|[-–—−]>|→|⟶|⇒|\\uF0AE";

    private static final String LETTERS = "[\\p{L}\\p{M}\\p{N}_]++";
    private static final String SINGLE_QUOTES = "'‘’`´";
    private static final String DOUBLE_QUOTES = "\"“”„";

    /** A mark after a name is a prime, unless it opens a sign in quotes, as in {@code Expr';'}. */
    private static final String PRIMES = "(?:[′″]|['’´](?![^\\s\\p{L}\\p{N}'’‘]{1,3}['’]))*+";

    private static final Pattern ARROW = Pattern.compile(ARROWS);
    private static final Pattern WORD = Pattern.compile(LETTERS + PRIMES);
    private static final Pattern HYPHENATED = Pattern.compile(LETTERS + "(?:-" + LETTERS + "){1,9}" + PRIMES);
    private static final Pattern ANGLED = Pattern.compile("[<⟨](\\p{L}[\\p{L}\\p{M}\\p{N}_'’′ .-]{0,80}(?<! ))[>⟩]");
    private static final Pattern DIRECTIVE =
            SourcePatterns.compile("%(?:start|token|left|right|nonassoc|precedence|prec|empty)\\b");
    private static final Pattern EMPTY_QUOTES = Pattern.compile("(?:''|\"\")(?![^\\s|.;)\\]}])");
    private static final Pattern IN_SINGLE_QUOTES = inQuotes(SINGLE_QUOTES);
    private static final Pattern IN_DOUBLE_QUOTES = inQuotes(DOUBLE_QUOTES);

    /** A run of operator characters with a blank on each side is one terminal. Others are cut at known operators. */
    private static final Pattern SIGN = Pattern.compile(
            "(?<=\\s)[-+*/<>=!&%^~:?]{2,4}(?=\\s|$)" + "|[-+*/%<>=!:]=|<>|\\+\\+|--|&&|\\|\\||\\.\\.\\.?|[^|∣│]");

    private static final Pattern HEAD = Pattern.compile(
            "(?m)^\\h*+(?:\\(?\\d++[.)]\\h*+)?(<[^<>\\n]{1,80}>|[^\\s:=→]{1,80}?)\\s{0,80}(?:" + ARROWS + "|[:=])");

    private final String text;
    private final TokenList tokens;

    /** The names that begin a line as rules do, with any angle brackets. Some cuts depend on them. */
    private final Set<String> heads;

    private PlainScanner(String text, Diagnostics diagnostics) {
        this.text = text;
        this.tokens = new TokenList(text, diagnostics);
        this.heads = HEAD.matcher(text).results().map(head -> head.group(1)).collect(toSet());
    }

    static List<GrammarToken> scan(String text, Diagnostics diagnostics) {
        PlainScanner scanner = new PlainScanner(text, diagnostics);
        while (scanner.tokens.skipBlanks()) {
            if (!(scanner.comment() || scanner.quoted() || scanner.name())) {
                scanner.sign();
            }
        }
        return scanner.tokens.tokens();
    }

    /** The first character may itself be a quote, as in {@code '''}, or be escaped, as in {@code '\''}. */
    private static Pattern inQuotes(String quotes) {
        String quote = "[" + quotes + "]";
        return Pattern.compile(quote + "(\\\\.|.[^\\n\\r" + quotes + "]{0,200})" + quote);
    }

    private boolean comment() {
        if (tokens.isAt("//") || (tokens.isAt("#") && tokens.isAtLineStart())) {
            tokens.add(Kind.COMMENT, "", tokens.endOfLine());
        } else if (tokens.isAt("/*")) {
            tokens.comment("/*", "*/");
        } else if (tokens.isAt("(*") && (tokens.isAtLineStart() || followsEndOfRule())) {
            tokens.comment("(*", "*)");
        } else {
            return false;
        }
        return true;
    }

    private boolean followsEndOfRule() {
        List<GrammarToken> earlier = tokens.tokens();
        return earlier.get(earlier.size() - 1).isSign(".", ";");
    }

    private boolean quoted() {
        char opening = text.charAt(tokens.position());
        boolean isSingle = SINGLE_QUOTES.indexOf(opening) >= 0;
        if (!isSingle && DOUBLE_QUOTES.indexOf(opening) < 0) {
            return false;
        }
        Optional<MatchResult> empty = tokens.match(EMPTY_QUOTES);
        Optional<MatchResult> found = tokens.match(isSingle ? IN_SINGLE_QUOTES : IN_DOUBLE_QUOTES);
        if (empty.isPresent()) {
            tokens.add(Kind.DIRECTIVE, "%empty", empty.get().end());
        } else if (found.isEmpty()) {
            tokens.fail(1, tokens.endOfLine(), "notation.unclosed-quote");
        } else if (isAngledHead(found.get().group(1))) {
            // In <string> ::= '<characters>' the quotes are terminals themselves.
            tokens.add(Kind.SIGN, String.valueOf(opening), tokens.position() + 1);
            tokens.take(Kind.ANGLED, ANGLED);
            tokens.add(Kind.SIGN, String.valueOf(opening), found.get().end());
        } else {
            tokens.add(Kind.QUOTED, unescaped(found.get().group(1)), found.get().end());
        }
        return true;
    }

    private boolean isAngledHead(String name) {
        return heads.contains(name) && ANGLED.matcher(name).matches();
    }

    /** Only an escaped quote or backslash loses its backslash. A line feed is best shown as it was written. */
    static String unescaped(String literal) {
        return literal.replaceAll("\\\\(['\"\\\\])", "$1");
    }

    private boolean name() {
        Optional<MatchResult> word = tokens.match(HYPHENATED)
                .filter(found -> isOneName(found.group()))
                .or(() -> tokens.match(WORD));
        word.ifPresent(found -> tokens.add(Kind.WORD, withPlainPrimes(found.group()), found.end()));
        return word.isPresent() || tokens.take(Kind.ANGLED, ANGLED);
    }

    /** {@code param-list} is one name, but {@code E-T} is three symbols. */
    private boolean isOneName(String hyphenated) {
        return heads.contains(hyphenated)
                || Stream.of(hyphenated.split("-", -1)).allMatch(part -> part.length() > 1 && !heads.contains(part));
    }

    private static String withPlainPrimes(String name) {
        return name.replaceAll("[’′´]", "'").replace("″", "''");
    }

    private void sign() {
        int character = text.codePointAt(tokens.position());
        if (Character.isISOControl(character) || character == '\uFFFD') {
            tokens.fail(
                    1,
                    tokens.position() + 1,
                    "notation.bad-character",
                    String.format(Locale.ROOT, "U+%04X", character));
        } else if (!(tokens.take(Kind.DIRECTIVE, DIRECTIVE)
                || tokens.take(Kind.SIGN, ARROW)
                || tokens.take(Kind.SIGN, SIGN))) {
            // A PDF may have another character for the bar.
            tokens.add(Kind.BAR, "|", tokens.position() + 1);
        }
    }
}
