package passo.compiler.lang.l;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import passo.compiler.antlr.LLexer;
import passo.compiler.antlr.LParser;
import passo.compiler.antlr.LParser.ProgramContext;
import passo.compiler.antlr.LParser.WatchContext;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.ast.Expr;
import passo.compiler.checker.Rules;
import passo.compiler.diagnostic.Characters;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.diagnostic.Spelling;
import passo.compiler.lang.CourseFormats;
import passo.compiler.lang.Indentation;
import passo.compiler.lang.Language;
import passo.compiler.lang.Lazy;
import passo.compiler.lexer.Lexicon;
import passo.compiler.lexer.SourceToken;
import passo.compiler.lexer.TokenKind;
import passo.compiler.parser.Grammar;
import passo.compiler.writer.Brief;
import passo.compiler.writer.Dice;
import passo.compiler.writer.ProgramWriter;
import passo.vm.text.Message;
import passo.vm.text.SourcePatterns;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** L, as PUC Minas defined it for the first semester of 2019. */
public final class L implements Language {
    private static final int LONGEST_NAME = 255;
    private static final String LEGAL_PUNCTUATION = " \t\r\n_.,;&:()[]{}+-*\"'/%^@!?<>=$";

    private final Supplier<Grammar> grammar =
            Lazy.of(() -> new Grammar(new Lexicon(LLexer::new), LParser::new, LMistakes.all(), Set.of()));

    /** Whether the character may appear anywhere at all, even in a comment or a string. */
    static boolean isLegal(int character) {
        return character < 128 && (Character.isLetterOrDigit(character) || LEGAL_PUNCTUATION.indexOf(character) >= 0);
    }

    @Override
    public String id() {
        return "l";
    }

    @Override
    public String title() {
        return "L";
    }

    @Override
    public List<String> extensions() {
        return List.of("l");
    }

    @Override
    public List<String> commentMarks() {
        return List.of("/*", "*/");
    }

    @Override
    public Pattern fingerprint() {
        return SourcePatterns.compile("(?im)\\b(?:writeln|readln|write)\\s*\\(|\\binteger\\b"
                + "|^\\s*var\\b|^\\s*const\\b|\\bstep\\s+\\d|\\bto\\s+\\w+\\s+do\\b"
                + "|\\b0x\\w\\w\\b");
    }

    @Override
    public Indentation indentation() {
        return Indentation.braces("(?i)\\b(then|else|do)$");
    }

    @Override
    public Grammar grammar() {
        return grammar.get();
    }

    @Override
    public void checkTokens(SourceText source, List<SourceToken> tokens, Diagnostics diagnostics) {
        for (SourceToken token : tokens) {
            if (token.kind() == TokenKind.NAME && token.span().length() > LONGEST_NAME) {
                diagnostics.add(Diagnostic.error(
                                Diagnostic.Phase.LEXICAL, token.span(), Message.of("l.long-name", LONGEST_NAME))
                        .withLexeme(token.text(source.text())));
            } else if (token.kind() == TokenKind.COMMENT || token.kind() == TokenKind.TEXT) {
                checkCharacters(source, token, diagnostics);
            }
        }
    }

    private static void checkCharacters(SourceText source, SourceToken token, Diagnostics diagnostics) {
        for (int at = token.start(); at < token.end(); at++) {
            if (!isLegal(source.text().charAt(at))) {
                diagnostics.add(illegalCharacter(source, at, token));
                return;
            }
        }
    }

    /** Only a token's first illegal character is reported, so the fix is for all of them. */
    private static Diagnostic illegalCharacter(SourceText source, int at, SourceToken token) {
        String character = Character.toString(source.text().codePointAt(at));
        Span span = new Span(at, at + character.length());
        Diagnostic diagnostic = Diagnostic.error(
                        Diagnostic.Phase.LEXICAL,
                        span,
                        Message.of("l.illegal-character", Characters.named(character.codePointAt(0))))
                .withLexeme(character);
        String plain = plain(character);
        // An accent on its own decomposes into a space and the mark, and is no kind of space.
        boolean loneAccent = plain.isBlank() && !Character.isSpaceChar(character.codePointAt(0));
        if (loneAccent || plain.isEmpty() || !isLegal(plain.charAt(0))) {
            return diagnostic;
        }
        Message hint = switch (plain) {
            case "'" -> Message.of("l.curly-quote");
            case " " -> Message.of("l.hard-space");
            default -> Message.of("l.accent", plain);
        };
        return diagnostic.withHint(hint).withFix(token.span(), plain(token.text(source.text())));
    }

    private static String plain(String text) {
        return Spelling.withoutAccents(text.replaceAll("[‘’“”´`]", "'").replaceAll("[–—]", "-"));
    }

    @Override
    public Optional<Diagnostic> asAnotherLanguage(SourceText source, List<SourceToken> tokens, Diagnostic firstError) {
        return LMistakes.asAnotherEdition(source, tokens, firstError);
    }

    @Override
    public CompilationUnit buildProgram(ParserRuleContext tree, Diagnostics diagnostics) {
        return new LBuilder(diagnostics).program((ProgramContext) tree);
    }

    @Override
    public Expr buildWatch(ParserRuleContext tree, Diagnostics diagnostics) {
        return new LBuilder(diagnostics).expression(((WatchContext) tree).expression());
    }

    @Override
    public Rules rules(CompilationUnit program) {
        return new LRules();
    }

    @Override
    public CourseFormats course() {
        return new LCourse();
    }

    @Override
    public ProgramWriter writer(Dice dice, Brief brief) {
        return new LWriter(dice, brief);
    }
}
