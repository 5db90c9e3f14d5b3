package passo.compiler.lang.fase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import passo.compiler.antlr.Fase2Lexer;
import passo.compiler.antlr.Fase2Parser;
import passo.compiler.antlr.Fase3Lexer;
import passo.compiler.antlr.Fase3Parser;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.ast.Expr;
import passo.compiler.checker.Rules;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lang.CourseFormats;
import passo.compiler.lang.Indentation;
import passo.compiler.lang.Language;
import passo.compiler.lang.Lazy;
import passo.compiler.lang.RulesByName;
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

/** The unnamed language of UFSCar's compiler project. A program whose header is followed by {@code def} is phase 3. */
public final class Fase implements Language {
    private static final Fase PHASE_2 = new Fase(false);

    /** It has every rule of the other phase, so it stands for the language where there is no text to tell. */
    public static final Fase PHASE_3 = new Fase(true);

    /** What may follow a backslash in a string. */
    private static final Set<Character> ESCAPED = Set.of('n', 't', '\\', '\'');

    /** The header is {@code program NAME :}. */
    private static final int HEADER_TOKENS = 3;

    private final boolean phase3;
    private final Supplier<Grammar> grammar;

    private Fase(boolean phase3) {
        this.phase3 = phase3;
        this.grammar = Lazy.of(() -> new Grammar(
                new Lexicon(phase3 ? Fase3Lexer::new : Fase2Lexer::new),
                phase3 ? Fase3Parser::new : Fase2Parser::new,
                FaseMistakes.of(phase3),
                Set.of(";", "{")));
    }

    @Override
    public String id() {
        return "fase2";
    }

    @Override
    public String title() {
        return "Fase 2/3";
    }

    @Override
    public List<String> extensions() {
        return List.of("fase2");
    }

    @Override
    public List<String> commentMarks() {
        return List.of("#", "");
    }

    @Override
    public Pattern fingerprint() {
        return SourcePatterns.compile("\\bprogram\\s*\\w*\\s*:|\\binrange\\b|\\bdef\\s"
                + "|\\bprint\\s+['\\w]|\\b(?:True|False)\\b|\\}\\s*end\\b");
    }

    @Override
    public Indentation indentation() {
        return Indentation.of("[{:]$", "\\}|end");
    }

    @Override
    public Grammar grammar() {
        return grammar.get();
    }

    @Override
    public List<Language> editions() {
        return List.of(PHASE_2, PHASE_3);
    }

    /** Where the header is broken, a definition before the first statement tells. */
    @Override
    public Language editionOf(String text) {
        List<String> opening = new ArrayList<>();
        Lexicon lexicon = PHASE_3.grammar().lexicon();
        lexicon.scan(text, 0, token -> {
            if (token.kind().isSignificant()) {
                opening.add(lexicon.name(token.type()));
            }
            return opening.size() <= HEADER_TOKENS
                    || !lexicon.name(token.type()).equals(";");
        });
        boolean defAfterHeader = Collections.indexOfSubList(opening, List.of(":", "def")) == HEADER_TOKENS - 1;
        boolean hasDefinition = Collections.indexOfSubList(opening, List.of("def", "ID", "(")) >= 0;
        // Even without its `def`, nothing but the heading of a function has this.
        boolean hasHeading = Collections.indexOfSubList(opening, List.of(")", ":")) >= 0
                && opening.contains("{")
                && !opening.contains("inrange");
        return defAfterHeader || hasDefinition || hasHeading ? PHASE_3 : PHASE_2;
    }

    @Override
    public void checkTokens(SourceText source, List<SourceToken> tokens, Diagnostics diagnostics) {
        for (SourceToken token : tokens) {
            if (token.kind() == TokenKind.TEXT) {
                checkEscapes(source, token, diagnostics);
            }
        }
    }

    private static void checkEscapes(SourceText source, SourceToken literal, Diagnostics diagnostics) {
        String text = source.text();
        int at = literal.start();
        while (at < literal.end()) {
            boolean isEscape = text.charAt(at) == '\\';
            if (isEscape && !ESCAPED.contains(text.charAt(at + 1))) {
                Span escape = new Span(at, text.offsetByCodePoints(at + 1, 1));
                diagnostics.add(Diagnostic.error(
                        Diagnostic.Phase.LEXICAL, escape, Message.of("fase.escape", source.text(escape))));
            }
            at += isEscape ? 2 : 1;
        }
    }

    @Override
    public CompilationUnit buildProgram(ParserRuleContext tree, Diagnostics diagnostics) {
        return new FaseBuilder(phase3, diagnostics).program(tree);
    }

    @Override
    public Expr buildWatch(ParserRuleContext tree, Diagnostics diagnostics) {
        return new FaseBuilder(phase3, diagnostics)
                .expression(RulesByName.inside(tree).get(0));
    }

    @Override
    public Rules rules(CompilationUnit program) {
        return new FaseRules(phase3);
    }

    @Override
    public CourseFormats course() {
        return new FaseCourse();
    }

    @Override
    public ProgramWriter writer(Dice dice, Brief brief) {
        return new FaseWriter(dice, brief, phase3);
    }
}
