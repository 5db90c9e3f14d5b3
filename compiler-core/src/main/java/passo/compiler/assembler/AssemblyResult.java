package passo.compiler.assembler;

import java.util.List;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lexer.SourceToken;
import passo.compiler.pipeline.CompileResult;
import passo.vm.machine.MachineModel;
import passo.vm.registers.RegisterProgram;
import passo.vm.text.SourceText;

/** A program for a register machine, assembled from its own text or compiled from another language. */
public record AssemblyResult(List<SourceToken> tokens, List<Diagnostic> diagnostics, RegisterProgram executable)
        implements CompileResult {
    @Override
    public SourceText source() {
        return executable.info().source();
    }

    @Override
    public String tokenName(SourceToken token) {
        return token.kind().name();
    }

    @Override
    public MachineModel machine() {
        return executable.model();
    }
}
