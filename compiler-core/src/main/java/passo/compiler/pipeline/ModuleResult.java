package passo.compiler.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lexer.SourceToken;
import passo.vm.debug.Executable;
import passo.vm.machine.MachineModel;
import passo.vm.text.SourceFile;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/**
 * A linked program as the editor of one of its files sees it: that file's text, tokens and problems, by its own
 * offsets.
 */
public record ModuleResult(
        CompileResult wholeProgram, SourceFile file, List<SourceToken> tokens, List<Diagnostic> diagnostics)
        implements CompileResult {
    public static ModuleResult of(CompileResult program, int index) {
        SourceFile file = program.source().files().get(index);
        List<SourceToken> tokens = program.tokens().stream()
                .filter(token -> file.contains(token.span()))
                .map(token -> new SourceToken(
                        token.type(), token.kind(), token.start() - file.start(), token.end() - file.start()))
                .toList();
        List<Diagnostic> diagnostics = program.diagnostics().stream()
                .filter(found -> file.contains(found.span()))
                .map(found -> moved(found, file::toOwn))
                .toList();
        return new ModuleResult(program, file, tokens, diagnostics);
    }

    private static Diagnostic moved(Diagnostic found, UnaryOperator<Span> move) {
        Diagnostic.Fix fix = found.fix();
        return new Diagnostic(
                found.severity(),
                found.phase(),
                move.apply(found.span()),
                found.message(),
                found.hint(),
                fix == null ? null : new Diagnostic.Fix(move.apply(fix.span()), fix.replacement()),
                found.lexeme());
    }

    @Override
    public SourceText source() {
        return file.source();
    }

    @Override
    public String tokenName(SourceToken token) {
        return wholeProgram.tokenName(token);
    }

    /** A module cannot run while any other has an error. */
    @Override
    public boolean hasErrors() {
        return wholeProgram.hasErrors();
    }

    @Override
    public Optional<LinkMap> linkMap() {
        return wholeProgram.linkMap();
    }

    @Override
    public MachineModel machine() {
        return wholeProgram.machine();
    }

    @Override
    public Executable executable() {
        return wholeProgram.executable();
    }
}
