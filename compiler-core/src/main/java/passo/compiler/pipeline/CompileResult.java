package passo.compiler.pipeline;

import java.util.List;
import java.util.Optional;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.lexer.SourceToken;
import passo.vm.debug.Executable;
import passo.vm.machine.MachineModel;
import passo.vm.text.SourceFile;
import passo.vm.text.SourceText;

/**
 * What came of compiling or assembling a text. The editor, the debugger and the command line need no more than this,
 * whichever language the text is in and whichever machine runs it.
 */
public interface CompileResult {
    SourceText source();

    /** Every token, white space and comments included. */
    List<SourceToken> tokens();

    /** In text order. */
    List<Diagnostic> diagnostics();

    /** What the editor underlines: the diagnostics, and anything more that is worth a mark but is no problem. */
    default List<Diagnostic> marks() {
        return diagnostics();
    }

    /** The token's name in the grammar. */
    String tokenName(SourceToken token);

    default boolean hasErrors() {
        return firstError().isPresent();
    }

    default Optional<Diagnostic> firstError() {
        return diagnostics().stream().filter(Diagnostic::isError).findFirst();
    }

    /** The trees and symbols, which only a text that went through the whole compiler has. Assembly has none. */
    default Optional<Analysis> analysis() {
        return Optional.empty();
    }

    /** Where the modules went, if the text is of a dialect that has a {@link Linker}. */
    default Optional<LinkMap> linkMap() {
        return Optional.empty();
    }

    /** This result itself, unless it is a {@link ModuleResult}. */
    default CompileResult wholeProgram() {
        return this;
    }

    /** Where this text lies in that of the {@link #wholeProgram}, whose spans and lines the executable uses. */
    default SourceFile file() {
        return source().files().get(0);
    }

    /** False for a {@link SpecificationResult}, which has no machine and no executable. */
    default boolean isProgram() {
        return true;
    }

    /** The kind of machine that the program is for. */
    MachineModel machine();

    /** The program to run or debug. There must be no errors. */
    Executable executable();
}
