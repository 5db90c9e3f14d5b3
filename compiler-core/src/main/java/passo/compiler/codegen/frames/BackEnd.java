package passo.compiler.codegen.frames;

import java.util.List;
import java.util.Map;
import passo.compiler.assembler.AssemblyResult;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.tac.TacRoutine;
import passo.compiler.typed.Symbol;
import passo.vm.registers.DebugInfo;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** Translates three-address code for one register machine. */
public interface BackEnd {
    /** The program needs something that the machine does not have. */
    final class Unsupported extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Diagnostic error;

        public Unsupported(Span span, String key, Object... arguments) {
            super(key);
            this.error = Diagnostic.error(Diagnostic.Phase.SEMANTIC, span, Message.of(key, arguments));
        }

        Diagnostic error() {
            return error;
        }
    }

    /** As a message names the machine. */
    Message machineName();

    int wordSize();

    DebugInfo.Linkage linkage();

    /** Adds the whole program to a new listing, or throws {@link Unsupported}. It has no reals. */
    MachineListing translate(List<TacRoutine> routines);

    /** Assembles a text as if a student had written it. */
    AssemblyResult assemble(String text);

    /** Where the program that was translated keeps each global, in the order of their declarations. */
    Map<Symbol, Integer> globals(DebugInfo assembled);
}
