package passo.compiler.lang;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.ast.Expr;
import passo.compiler.checker.Rules;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lexer.SourceToken;
import passo.compiler.parser.Grammar;
import passo.compiler.writer.Brief;
import passo.compiler.writer.Dice;
import passo.compiler.writer.ProgramWriter;
import passo.vm.text.SourceText;

/** A teaching language. Everything else in the compiler and the IDE is written once, against this. */
public interface Language {
    /** As given to {@code --lang}. */
    String id();

    /** As shown to people. */
    String title();

    /** In lower case and without the dot, the usual one first. */
    List<String> extensions();

    /**
     * What opens and what closes a comment; the second is empty for one that ends with its line. Empty if it has none.
     */
    List<String> commentMarks();

    /**
     * Matches what is typical of the language and rare in the others. The more different matches a text has, the
     * likelier it is in this language.
     */
    Pattern fingerprint();

    Indentation indentation();

    Grammar grammar();

    /**
     * The language itself, unless the text tells which of several grammars it follows, as the phases of Fase 2/3 do.
     */
    default Language editionOf(String text) {
        return this;
    }

    /** All that {@link #editionOf} can give. */
    default List<Language> editions() {
        return List.of(this);
    }

    /** The language in which the debugger reads a watch or a condition. Its grammar has the rule {@code watch}. */
    default Language forWatches() {
        return this;
    }

    /** All the tokens of a text. A language overrides this where its words depend on more than the lexer sees. */
    default List<SourceToken> scan(String text) {
        return grammar().lexicon().scan(text);
    }

    /** Reports what is wrong inside tokens that the lexer accepts. */
    default void checkTokens(SourceText source, List<SourceToken> tokens, Diagnostics diagnostics) {}

    /**
     * For a text with errors that is plainly in a kindred language, the one error that says so in place of them all.
     */
    default Optional<Diagnostic> asAnotherLanguage(SourceText source, List<SourceToken> tokens, Diagnostic firstError) {
        return Optional.empty();
    }

    /** Builds the AST from the tree of the grammar's {@code program} rule. */
    CompilationUnit buildProgram(ParserRuleContext tree, Diagnostics diagnostics);

    /** Builds an expression from the tree of the grammar's {@code watch} rule. */
    Expr buildWatch(ParserRuleContext tree, Diagnostics diagnostics);

    Rules rules(CompilationUnit program);

    /** Whether its courses compile it to the TM or to MIPS, whose back ends know only what such a language needs. */
    default boolean targetsRegisterMachines() {
        return false;
    }

    /** The formats that the language's course grades. */
    CourseFormats course();

    /** A writer of one random program. */
    ProgramWriter writer(Dice dice, Brief brief);
}
