package passo.compiler.diagnostic;

import org.jspecify.annotations.Nullable;
import passo.vm.text.Message;
import passo.vm.text.Span;

/**
 * An error or a warning about a stretch of source.
 *
 * @param hint how to mend it, where the message's own hint would not do
 * @param lexeme the token at fault as it was written, which the courses' formats quote
 */
public record Diagnostic(
        Severity severity,
        Phase phase,
        Span span,
        Message message,
        @Nullable Message hint,
        @Nullable Fix fix,
        String lexeme) {
    public enum Severity {
        ERROR,
        WARNING
    }

    public enum Phase {
        LEXICAL,
        SYNTAX,
        SEMANTIC
    }

    /** An edit that mends the text. */
    public record Fix(Span span, String replacement) {}

    public static Diagnostic error(Phase phase, Span span, Message message) {
        return new Diagnostic(Severity.ERROR, phase, span, message, null, null, "");
    }

    public static Diagnostic warning(Phase phase, Span span, Message message) {
        return new Diagnostic(Severity.WARNING, phase, span, message, null, null, "");
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public Diagnostic withHint(Message advice) {
        return new Diagnostic(severity, phase, span, message, advice, fix, lexeme);
    }

    public Diagnostic withFix(Span replaced, String replacement) {
        return new Diagnostic(severity, phase, span, message, hint, new Fix(replaced, replacement), lexeme);
    }

    public Diagnostic withLexeme(String written) {
        return new Diagnostic(severity, phase, span, message, hint, fix, written);
    }
}
