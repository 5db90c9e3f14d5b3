package passo.compiler.grammar.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.notation.GrammarToken.Kind;
import passo.compiler.grammar.table.GrammarAnalysis;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.pipeline.Dialect;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** A grammar as a kind of document. */
public enum GrammarDialect implements Dialect {
    /** Any notation, told from the text. */
    ANY("grammar", List.of("bnf", "ebnf")),
    YACC("yacc", List.of("y", "yy"));

    private static final Pattern YACC_SECTION = Pattern.compile("(?m)^\\h*+%[%{]");

    /** A line that starts as a rule does, and as no program's does. */
    private static final Pattern FINGERPRINT =
            Pattern.compile("(?m)^\\h*+(?:\\(?\\d++[.)]\\h*+)?(?:<[^<>\\n]++>|\\p{L}[\\p{L}\\p{N}_'’-]{0,80}?)\\h*+(?:"
                    + PlainScanner.ARROWS + ")|^%%");

    private final String id;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    GrammarDialect(String id, List<String> extensions) {
        this.id = id;
        this.extensions = extensions;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return this == YACC ? "yacc" : "BNF";
    }

    @Override
    public String family() {
        return ANY.id;
    }

    @Override
    public List<String> extensions() {
        return extensions;
    }

    @Override
    public List<String> commentMarks() {
        return List.of("//", "");
    }

    @Override
    public Pattern fingerprint() {
        return FINGERPRINT;
    }

    /** {@code x = 1;} is a rule too, so without an arrow it takes Wirth's full stops to make a text a grammar. */
    @Override
    public boolean accepts(String text) {
        Diagnostics diagnostics = new Diagnostics();
        WrittenGrammar written = read(text, diagnostics);
        long marked = FINGERPRINT.matcher(text).results().count();
        return !written.rules().isEmpty()
                && switch (written.notation().family()) {
                    case YACC -> marked > 0;
                    case WIRTH -> diagnostics.errorCount() == 0;
                    case ARROW, BNF, EBNF -> 2 * marked > written.rules().size() && marked > diagnostics.errorCount();
                };
    }

    @Override
    public List<SourceToken> scan(String text) {
        WrittenGrammar written = read(text, new Diagnostics());
        return coloured(written, new SymbolNames(written), text.length());
    }

    @Override
    public GrammarResult analyse(String text) {
        Diagnostics diagnostics = new Diagnostics();
        WrittenGrammar written = read(text, diagnostics);
        SymbolNames names = new SymbolNames(written);
        List<SourceToken> tokens = coloured(written, names, text.length());
        if (written.rules().isEmpty() && diagnostics.errorCount() == 0) {
            diagnostics.syntaxError(
                    Span.at(text.stripTrailing().length()),
                    written.notation().isYacc() ? "notation.no-yacc-rules" : "notation.no-rules");
        }
        Optional<GrammarSource> source = Optional.empty();
        if (diagnostics.errorCount() == 0) {
            source = new GrammarBuilder(written, names, text, diagnostics).build();
            source.ifPresent(built -> LikelySlips.check(written, names, diagnostics));
        }
        Optional<GrammarResult.Reading> reading = source.filter(built -> diagnostics.errorCount() == 0)
                .map(built -> {
                    FirstFollow sets = new FirstFollow(built.forTables());
                    SymbolWarnings.check(built, sets, diagnostics);
                    return new GrammarResult.Reading(built, new GrammarAnalysis(sets));
                });
        List<Diagnostic> marks = diagnostics.sorted();
        if (written.notation().isYacc()) {
            // Left recursion is good style in yacc. It is marked, but a list of it would bury the real problems.
            diagnostics.removeIf(found -> found.message().key().equals("symbol.left-recursive"));
        }
        return new GrammarResult(new SourceText(text), tokens, diagnostics.sorted(), marks, reading);
    }

    private WrittenGrammar read(String text, Diagnostics diagnostics) {
        return this == YACC || YACC_SECTION.matcher(text).find()
                ? YaccReader.read(text, diagnostics)
                : PlainReader.read(text, diagnostics);
    }

    /**
     * The editor's tokens, which cover the text. Terminals get the colour of literals, and the notation that of
     * keywords.
     */
    private static List<SourceToken> coloured(WrittenGrammar written, SymbolNames names, int length) {
        List<SourceToken> tokens = new ArrayList<>();
        int end = 0;
        for (GrammarToken token : written.tokens()) {
            if (token.span().start() > end) {
                tokens.add(SourceToken.ofKind(TokenKind.SPACE, end, token.span().start()));
            }
            end = token.span().end();
            tokens.add(SourceToken.ofKind(
                    kindOf(token, written, names), token.span().start(), end));
        }
        if (end < length) {
            tokens.add(SourceToken.ofKind(TokenKind.SPACE, end, length));
        }
        return tokens;
    }

    private static TokenKind kindOf(GrammarToken token, WrittenGrammar written, SymbolNames names) {
        if (written.markup().contains(token)) {
            // The editor pairs up the brackets that are symbols.
            return token.isSign("(", ")", "[", "]", "{", "}") ? TokenKind.SYMBOL : TokenKind.KEYWORD;
        } else if (names.isEmptyWord(token)) {
            return TokenKind.KEYWORD;
        }
        return switch (token.kind()) {
            case WORD, ANGLED -> token.is(Kind.ANGLED) || names.isNonterminal(token) ? TokenKind.NAME : TokenKind.TEXT;
            case QUOTED, STRING, SIGN -> TokenKind.TEXT;
            case NUMBER -> TokenKind.NUMBER;
            case BAR, DIRECTIVE -> TokenKind.KEYWORD;
            case CODE, TAG, COMMENT -> TokenKind.COMMENT;
            case ERROR -> TokenKind.ERROR;
        };
    }
}
