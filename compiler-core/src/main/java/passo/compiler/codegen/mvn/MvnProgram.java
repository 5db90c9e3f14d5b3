package passo.compiler.codegen.mvn;

import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.typed.Symbol;
import passo.vm.text.Message;
import passo.vm.text.Span;

/**
 * Generated assembly with what a debugger needs. Places are labels, since only the assembler knows the addresses.
 *
 * @param supportStart the first line of the run-time support
 * @param errors why the MVN cannot take the program; there are no lines if there are any
 */
public record MvnProgram(
        List<Line> lines, int supportStart, List<Variable> globals, List<Function> functions, List<Diagnostic> errors) {
    /** Whether stepping by statement pauses before a word. */
    public enum Stop {
        NONE,
        STATEMENT,
        /** The statement that a breakpoint on a loop's line is meant for. */
        LOOP_TEST
    }

    public record Line(String text, @Nullable Span span, Stop stop) {}

    /** For an array, the word at the label holds the address of its elements. */
    public record Variable(Symbol symbol, String label) {}

    /**
     * A function. {@code frame} labels the words that it saves before it calls itself; it is empty if it never does.
     */
    public record Function(Symbol symbol, String entry, String frame, List<Variable> variables) {}

    static MvnProgram refused(Span span, String key, Object... arguments) {
        Diagnostic error = Diagnostic.error(Diagnostic.Phase.SEMANTIC, span, Message.of(key, arguments));
        return new MvnProgram(List.of(), 0, List.of(), List.of(), List.of(error));
    }
}
