package passo.compiler.assembler.mvn;

import java.util.List;
import java.util.Optional;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lexer.SourceToken;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.LinkMap;
import passo.compiler.pipeline.Linker;
import passo.vm.debug.Executable;
import passo.vm.machine.MachineModel;
import passo.vm.mvn.MvnExecutable;
import passo.vm.mvn.MvnImage;
import passo.vm.mvn.MvnModel;
import passo.vm.text.SourceText;

/**
 * A program for the MVN, linked from assembly and object code or compiled from another language.
 *
 * @param linkMap empty if it was compiled
 */
public record MvnResult(
        List<SourceToken> tokens, List<Diagnostic> diagnostics, MvnImage image, Optional<LinkMap> linkMap)
        implements CompileResult {
    public MvnResult(List<SourceToken> tokens, List<Diagnostic> diagnostics, MvnImage image) {
        this(tokens, diagnostics, image, Optional.empty());
    }

    /** A lone file is a program of one module. */
    public static MvnResult of(String text) {
        return new MvnLinker().link(List.of(new Linker.Input("", text)), Linker.Options.USUAL);
    }

    @Override
    public SourceText source() {
        return image.source();
    }

    @Override
    public String tokenName(SourceToken token) {
        return token.kind().name();
    }

    @Override
    public MachineModel machine() {
        return MvnModel.MVN;
    }

    @Override
    public Executable executable() {
        return new MvnExecutable(image);
    }
}
