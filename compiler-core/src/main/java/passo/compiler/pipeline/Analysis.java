package passo.compiler.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import passo.compiler.ast.CompilationUnit;
import passo.compiler.checker.Checker;
import passo.compiler.checker.Rules;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Diagnostics;
import passo.compiler.lang.CourseFormats;
import passo.compiler.lang.Language;
import passo.compiler.lexer.SourceToken;
import passo.compiler.parser.Grammar;
import passo.compiler.parser.recovery.Parse;
import passo.compiler.typed.Symbol;
import passo.vm.bytecode.Program;
import passo.vm.debug.Executable;
import passo.vm.machine.MachineModel;
import passo.vm.stack.StackMachine;
import passo.vm.stack.debug.StackExecutable;
import passo.vm.text.SourceText;

/**
 * All that the compiler found out about a text. There is one for any text, however broken, and it never changes.
 *
 * @param language the edition that the text follows
 * @param tokens every token, white space and comments included
 * @param diagnostics in text order
 * @param bytecode null if there are errors
 */
public record Analysis(
        Language language,
        SourceText source,
        List<SourceToken> tokens,
        CompilationUnit ast,
        Rules rules,
        Checker.Result checked,
        List<Diagnostic> diagnostics,
        @Nullable Program bytecode)
        implements CompileResult {
    public static Analysis of(Language language, String text) {
        return DeepStack.call(() -> new Pipeline(language.editionOf(text), new SourceText(text)).run());
    }

    @Override
    public Optional<Analysis> analysis() {
        return Optional.of(this);
    }

    @Override
    public MachineModel machine() {
        return StackMachine.MODEL;
    }

    @Override
    public Executable executable() {
        return new StackExecutable(requireNonNull(bytecode), () -> new WatchCompiler(this));
    }

    @Override
    public String tokenName(SourceToken token) {
        return language.grammar().lexicon().name(token.type());
    }

    public CourseFormats.Submission asSubmission(String fileName) {
        return new CourseFormats.Submission(fileName, source, tokens, ast, diagnostics);
    }

    /** Parses again, since a parse tree is too large to keep for the few views that show it. */
    public Parse parse() {
        return DeepStack.call(() -> Parse.of(
                language.grammar(),
                Grammar.PROGRAM,
                source,
                Pipeline.withinNestingLimit(language, tokens, new Diagnostics()),
                new Diagnostics()));
    }

    public List<Symbol> symbols() {
        return checked.scope().flattened().stream()
                .flatMap(scope -> scope.symbols().stream())
                .toList();
    }

    /** Two analyses are never compared part by part, which would walk both trees. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
