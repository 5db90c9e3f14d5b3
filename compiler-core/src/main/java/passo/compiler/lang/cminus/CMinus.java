package passo.compiler.lang.cminus;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import passo.compiler.antlr.CMinusLexer;
import passo.compiler.antlr.CMinusParser;
import passo.compiler.antlr.RelaxedCMinusLexer;
import passo.compiler.antlr.RelaxedCMinusParser;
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
import passo.vm.text.SourcePatterns;
import passo.vm.text.SourceText;

/** C-minus, as Louden's book and UFBA's MATA61 have it, or with the liberties that other courses take. */
public final class CMinus implements Language {
    public static final CMinus STRICT = new CMinus(false);
    public static final CMinus RELAXED = new CMinus(true);

    private final boolean relaxed;
    private final Supplier<Grammar> grammar;

    private CMinus(boolean relaxed) {
        this.relaxed = relaxed;
        this.grammar = Lazy.of(() -> new Grammar(
                new Lexicon(relaxed ? RelaxedCMinusLexer::new : CMinusLexer::new),
                relaxed ? RelaxedCMinusParser::new : CMinusParser::new,
                CMinusMistakes.of(relaxed),
                Set.of()));
    }

    @Override
    public String id() {
        return relaxed ? "cminus-relaxed" : "cminus";
    }

    @Override
    public String title() {
        return relaxed ? "C-minus (relaxed)" : "C-minus";
    }

    @Override
    public List<String> extensions() {
        return List.of("cm", "c-", "cminus", "c");
    }

    @Override
    public List<String> commentMarks() {
        return relaxed ? List.of("//", "") : List.of("/*", "*/");
    }

    @Override
    public Pattern fingerprint() {
        return SourcePatterns.compile("\\b(?:void|int)\\s+main\\s*\\(|\\(\\s*void\\s*\\)"
                + "|\\binput\\s*\\(\\s*\\)|\\[\\s*\\]\\s*[,)]"
                + "|(?<=\\b(?:int|void) \\w{1,30} ?\\([^()]{0,60})\\)\\s*\\{");
    }

    @Override
    public Indentation indentation() {
        return Indentation.braces("\\b((if|while|for)\\b.*\\)|else|do)$");
    }

    @Override
    public Grammar grammar() {
        return grammar.get();
    }

    /** A watch is no part of the program, so even on a strict one it may say {@code i > -1 && i < n}. */
    @Override
    public Language forWatches() {
        return RELAXED;
    }

    @Override
    public List<SourceToken> scan(String text) {
        return relaxed ? new RelaxedTokens(text).tokens() : grammar().lexicon().scan(text);
    }

    /** Warns of valid text that means something else in C or in the other dialect. */
    @Override
    public void checkTokens(SourceText source, List<SourceToken> tokens, Diagnostics diagnostics) {
        int integerType = grammar().lexicon().type("INT");
        for (SourceToken token : tokens) {
            if (token.kind() == TokenKind.SYMBOL && source.text().startsWith("//*", token.start())) {
                diagnostics.warning(token.span(), "cminus.slash-before-comment");
            } else if (token.type() == integerType && hasOtherOctalValue(token.text(source.text()))) {
                diagnostics.warning(token.span(), "cminus.leading-zero", source.quote(token.span()));
            }
        }
    }

    /** Whether C would read {@code digits} as octal and get another value, which takes two significant digits. */
    private static boolean hasOtherOctalValue(String digits) {
        return digits.startsWith("0") && digits.matches("0+[1-7][0-7]+");
    }

    @Override
    public Optional<Diagnostic> asAnotherLanguage(SourceText source, List<SourceToken> tokens, Diagnostic firstError) {
        return CMinusMistakes.asIdahosLanguage(source, tokens);
    }

    @Override
    public CompilationUnit buildProgram(ParserRuleContext tree, Diagnostics diagnostics) {
        RulesByName rules = rulesByName();
        return new CMinusBuilder(rules, new CMinusExpressions(rules, diagnostics), diagnostics).program(tree);
    }

    @Override
    public Expr buildWatch(ParserRuleContext tree, Diagnostics diagnostics) {
        return new CMinusExpressions(rulesByName(), diagnostics)
                .of(RulesByName.inside(tree).get(0));
    }

    private RulesByName rulesByName() {
        return new RulesByName(relaxed ? RelaxedCMinusParser.ruleNames : CMinusParser.ruleNames);
    }

    @Override
    public Rules rules(CompilationUnit program) {
        return relaxed ? RelaxedRules.of(program) : new CMinusRules();
    }

    @Override
    public boolean targetsRegisterMachines() {
        return true;
    }

    @Override
    public CourseFormats course() {
        return new CMinusCourse();
    }

    @Override
    public ProgramWriter writer(Dice dice, Brief brief) {
        return relaxed ? new RelaxedWriter(dice, brief) : new CMinusWriter(dice, brief);
    }
}
