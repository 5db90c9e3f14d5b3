package passo.compiler.lang.grace;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import passo.compiler.antlr.GraceLexer;
import passo.compiler.antlr.GraceParser;
import passo.compiler.antlr.GraceParser.ProgramContext;
import passo.compiler.antlr.GraceParser.WatchContext;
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

/** Grace, the language of Poli-USP's Hopper compiler. */
public final class Grace implements Language {
    private final Supplier<Grammar> grammar =
            Lazy.of(() -> new Grammar(new Lexicon(GraceLexer::new), GraceParser::new, GraceMistakes.all(), Set.of()));

    @Override
    public String id() {
        return "grace";
    }

    @Override
    public String title() {
        return "Grace";
    }

    @Override
    public List<String> extensions() {
        return List.of("grace");
    }

    @Override
    public List<String> commentMarks() {
        return List.of();
    }

    @Override
    public Pattern fingerprint() {
        return SourcePatterns.compile(
                "\\bprogram\\b(?!\\s*\\w*\\s*:)|\\b(?:endif|endwhile|beginfor|endfor|beginfunction|endfunction|xor)\\b"
                        + "|\\b(?:output|input)\\s+['\\w]");
    }

    @Override
    public Indentation indentation() {
        return Indentation.of("\\b(program|then|else|do|beginfor|beginfunction)$", "else|end(if|while|for|function)?");
    }

    @Override
    public Grammar grammar() {
        return grammar.get();
    }

    @Override
    public CompilationUnit buildProgram(ParserRuleContext tree, Diagnostics diagnostics) {
        return new GraceBuilder(diagnostics).program((ProgramContext) tree);
    }

    @Override
    public Expr buildWatch(ParserRuleContext tree, Diagnostics diagnostics) {
        return new GraceBuilder(diagnostics).expression(((WatchContext) tree).expression());
    }

    @Override
    public Rules rules(CompilationUnit program) {
        return new GraceRules();
    }

    @Override
    public CourseFormats course() {
        return CourseFormats.NONE;
    }

    @Override
    public ProgramWriter writer(Dice dice, Brief brief) {
        return new GraceWriter(dice, brief);
    }
}
