package passo.compiler.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.pipeline.DeepStack;
import passo.compiler.pipeline.Dialect;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** A regular expression as a kind of document: one line, with any comments on lines that start with {@code # }. */
public final class RegexDialect implements Dialect {
    public static final RegexDialect INSTANCE = new RegexDialect();

    /** A comment, a class, an escape, an operator, a bracket, or any other character. */
    private static final Pattern TOKEN = Pattern.compile("(?m)(?<comment>^#(?:\\h.*+)?$)"
            + "|(?<set>\\[\\^?+]?+(?:\\\\.|[^]\\\\\\n]){0,1000}+]|\\\\.|\\.)"
            + "|(?<operator>[|*+?εϵλ])"
            + "|(?<bracket>[()])"
            + "|[^\\[\\\\.|*+?εϵλ()\\n\\r]++|(?s:.)");

    private RegexDialect() {}

    @Override
    public String id() {
        return "regex";
    }

    @Override
    public String title() {
        return "regex";
    }

    @Override
    public List<String> extensions() {
        return List.of("regex");
    }

    @Override
    public List<String> commentMarks() {
        return List.of("#", "");
    }

    /** Nearly any line is a regular expression, so only its extension can say that a file is one. */
    @Override
    public boolean accepts(String text) {
        return false;
    }

    @Override
    public Pattern fingerprint() {
        return Pattern.compile("(?!)");
    }

    @Override
    public List<SourceToken> scan(String text) {
        List<SourceToken> tokens = new ArrayList<>();
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            tokens.add(SourceToken.ofKind(kindOf(token), token.start(), token.end()));
        }
        return tokens;
    }

    private static TokenKind kindOf(Matcher token) {
        if (token.group("comment") != null) {
            return TokenKind.COMMENT;
        } else if (token.group("set") != null) {
            return TokenKind.NUMBER;
        } else if (token.group("operator") != null) {
            return TokenKind.KEYWORD;
        }
        return token.group("bracket") != null ? TokenKind.SYMBOL : TokenKind.TEXT;
    }

    @Override
    public RegexResult analyse(String text) {
        SourceText source = new SourceText(text);
        Diagnostics diagnostics = new Diagnostics();
        List<Span> lines = IntStream.rangeClosed(1, source.lineCount())
                .mapToObj(source::line)
                .filter(line -> !source.text(line).matches("\\h*|#(\\h.*)?"))
                .toList();
        if (lines.isEmpty()) {
            diagnostics.syntaxError(Span.at(text.length()), "regex.missing");
        } else if (lines.size() > 1) {
            diagnostics.syntaxError(lines.get(1), "regex.second-line");
        }
        return read(source, lines.isEmpty() ? Span.at(0) : withoutMargins(source, lines.get(0)), diagnostics);
    }

    /** Blanks at the ends of a line cannot be seen, so they count only after a backslash. */
    private static Span withoutMargins(SourceText source, Span line) {
        String text = source.text(line);
        int length = text.stripTrailing().length();
        int backslashCount = 0;
        while (backslashCount < length && text.charAt(length - 1 - backslashCount) == '\\') {
            backslashCount++;
        }
        boolean escapesBlank = length < text.length() && backslashCount % 2 == 1;
        return new Span(line.end() - text.stripLeading().length(), line.start() + length + (escapesBlank ? 1 : 0));
    }

    /** For a text that is all expression, as on the command line. */
    public RegexResult analyseExpression(String expression) {
        return read(new SourceText(expression), new Span(0, expression.length()), new Diagnostics());
    }

    private RegexResult read(SourceText source, Span expression, Diagnostics diagnostics) {
        Optional<RegexAutomata> automata =
                DeepStack.call(() -> RegexParser.parse(source.text(), expression, diagnostics)
                        .filter(regex -> diagnostics.errorCount() == 0)
                        .map(RegexAutomata::new));
        return new RegexResult(source, scan(source.text()), diagnostics.sorted(), automata);
    }
}
