package passo.compiler.codegen;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.compiler.diagnostic.Diagnostic;
import passo.vm.text.Span;

/**
 * What a code generator made of a program.
 *
 * @param errors why this target cannot take the program; there are no lines if there are any
 */
public record GeneratedCode(List<Line> lines, List<Diagnostic> errors) {
    /**
     * One line, without its line end.
     *
     * @param span the source that it came from; null for the run-time support
     * @param address what the program counter holds when this line is next, or -1 if Passo never runs it
     */
    public record Line(String text, @Nullable Span span, int address) {
        public Line(String text, @Nullable Span span) {
            this(text, span, -1);
        }
    }

    public static GeneratedCode of(List<Line> lines) {
        return new GeneratedCode(List.copyOf(lines), List.of());
    }

    public static GeneratedCode refused(Diagnostic error) {
        return new GeneratedCode(List.of(), List.of(error));
    }

    public String text() {
        return lines.stream().map(line -> line.text() + "\n").collect(joining());
    }
}
