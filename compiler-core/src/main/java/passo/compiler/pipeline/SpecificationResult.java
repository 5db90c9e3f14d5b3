package passo.compiler.pipeline;

import passo.compiler.diagnostic.Refusal;
import passo.compiler.lexer.SourceToken;
import passo.vm.debug.Executable;
import passo.vm.machine.MachineModel;

/** What came of reading a text that describes a language and is no program: a grammar or a regular expression. */
public interface SpecificationResult extends CompileResult {
    @Override
    default boolean isProgram() {
        return false;
    }

    @Override
    default String tokenName(SourceToken token) {
        return token.kind().name();
    }

    @Override
    default MachineModel machine() {
        throw new Refusal("file.not-a-program");
    }

    @Override
    default Executable executable() {
        throw new Refusal("file.not-a-program");
    }
}
