package passo.app.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import passo.compiler.diagnostic.Diagnostic;
import passo.compiler.diagnostic.Wording;
import passo.vm.text.Message;
import passo.vm.text.SourceFile;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Diagnostics as gcc prints them: the place and the message, the line, a marker under the span, and a hint. */
final class DiagnosticText {
    private static final int CONTEXT = 60;

    private DiagnosticText() {}

    static String of(Request.Source program, List<Diagnostic> diagnostics, Wording wording) {
        return diagnostics.stream()
                .map(found -> of(
                        program,
                        found.span(),
                        found.isError() ? "error" : "warning",
                        wording.say(found.message()),
                        wording.hint(found)))
                .collect(joining());
    }

    static String ofFault(Request.Source program, Span span, Message fault, Wording wording) {
        return of(program, span, "runtime error", wording.say(fault), wording.hint(fault));
    }

    /** The word for the severity is for editors and scripts, so it is never translated. */
    private static String of(Request.Source program, Span inProgram, String severity, String message, String hint) {
        SourceFile file = program.compileResult().source().fileOf(inProgram);
        String path = program.paths().get(file.index());
        SourceText source = file.source();
        Span span = file.toOwn(inProgram);
        int number = source.lineOf(span.start());
        Span line = source.line(number);
        int at = Math.min(span.start(), line.end());
        int from = Math.max(line.start(), at - CONTEXT);
        int markedEnd = Math.min(Math.min(span.end(), line.end()), at + CONTEXT);
        int to = Math.min(line.end(), markedEnd + CONTEXT);
        String before =
                (from > line.start() ? "…" : "") + printable(source.text().substring(from, at));
        String marked = printable(source.text().substring(at, Math.max(at, markedEnd)));
        String after = printable(source.text().substring(Math.max(at, markedEnd), to)) + (to < line.end() ? "…" : "");
        String margin = " ".repeat(Math.max(5, Integer.toString(number).length()));
        return path + ":" + number + ":" + source.columnOf(span.start()) + ": " + severity + ": " + printable(message)
                + "\n"
                + margin.substring(Integer.toString(number).length()) + number + " | " + before + marked + after + "\n"
                + margin + " | " + " ".repeat(width(before)) + "^" + "~".repeat(Math.max(0, width(marked) - 1)) + "\n"
                + (hint.isEmpty() ? "" : margin + " = " + printable(hint) + "\n");
    }

    /** A control character in a student's file must not reach the terminal as a command. */
    static String printable(String text) {
        return text.replace("\t", "    ").replaceAll("[\\p{Cntrl}\\x80-\\x9F]", "·");
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
