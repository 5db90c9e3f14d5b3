package passo.compiler.lang.scurry;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import passo.compiler.antlr.ScurryLexer;
import passo.compiler.antlr.ScurryParser;
import passo.compiler.antlr.ScurryParser.ProgramContext;
import passo.compiler.antlr.ScurryParser.WatchContext;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.ast.Expr;
import passo.compiler.checker.Rules;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lang.CourseFormats;
import passo.compiler.lang.Indentation;
import passo.compiler.lang.Language;
import passo.compiler.lang.Lazy;
import passo.compiler.lexer.Lexicon;
import passo.compiler.parser.Grammar;
import passo.compiler.writer.Brief;
import passo.compiler.writer.Dice;
import passo.compiler.writer.ProgramWriter;
import passo.vm.text.SourcePatterns;

/** Scurry, from the University of Coimbra. */
public final class Scurry implements Language {
    private final Supplier<Grammar> grammar = Lazy.of(
            () -> new Grammar(new Lexicon(ScurryLexer::new), ScurryParser::new, ScurryMistakes.all(), Set.of()));

    @Override
    public String id() {
        return "scurry";
    }

    @Override
    public String title() {
        return "Scurry";
    }

    @Override
    public List<String> extensions() {
        return List.of("sc");
    }

    @Override
    public List<String> commentMarks() {
        return List.of("#", "");
    }

    @Override
    public Pattern fingerprint() {
        return SourcePatterns.compile("(?m)^\\s*main\\s*:|\\b(?:unless|downto|until)\\b"
                + "|^\\s*global\\b|\\bdo\\s*:|\\belse\\s*:"
                + "|^\\s*(?:void|int|real|bool|string|char)\\b(?=[^;{\\n]*:\\s*$)"
                + "|^\\s*(?:if|while|for)\\b(?=[^;{\\n]*:\\s*$)");
    }

    @Override
    public Indentation indentation() {
        return Indentation.of(":$", "end|else\\b.*:|(until|unless)\\b.*;");
    }

    @Override
    public Grammar grammar() {
        return grammar.get();
    }

    @Override
    public CompilationUnit buildProgram(ParserRuleContext tree, Diagnostics diagnostics) {
        return new ScurryBuilder(diagnostics).program((ProgramContext) tree);
    }

    @Override
    public Expr buildWatch(ParserRuleContext tree, Diagnostics diagnostics) {
        return new ScurryBuilder(diagnostics).expression(((WatchContext) tree).expression());
    }

    @Override
    public Rules rules(CompilationUnit program) {
        return new ScurryRules();
    }

    @Override
    public CourseFormats course() {
        return new ScurryCourse();
    }

    @Override
    public ProgramWriter writer(Dice dice, Brief brief) {
        return new ScurryWriter(dice, brief);
    }
}
