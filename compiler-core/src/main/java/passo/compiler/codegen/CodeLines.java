package passo.compiler.codegen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.vm.text.Span;

/** Collects lines of code, each indented and tied to the source that is being translated. */
public final class CodeLines {
    /** Past this, indenting would make the text grow with the square of the nesting. */
    private static final int DEEPEST_INDENT = 40;

    private final List<GeneratedCode.Line> lines = new ArrayList<>();
    private @Nullable Span source;
    private int depth;

    /** The lines that follow come from this source. */
    public void from(@Nullable Span span) {
        source = span;
    }

    public void add(String text) {
        lines.add(new GeneratedCode.Line("    ".repeat(Math.min(depth, DEEPEST_INDENT)) + text, source));
    }

    /** Adds text of any number of lines that no source stands behind. */
    public void addSupport(String text) {
        text.lines().forEach(line -> lines.add(new GeneratedCode.Line(line, null)));
    }

    public void addAll(CodeLines more) {
        lines.addAll(more.lines);
    }

    /** Leaves one empty line. */
    public void gap() {
        if (!lines.isEmpty() && !lines.get(lines.size() - 1).text().isEmpty()) {
            lines.add(new GeneratedCode.Line("", null));
        }
    }

    public void indent() {
        depth++;
    }

    public void outdent() {
        depth--;
    }

    public GeneratedCode code() {
        return GeneratedCode.of(lines);
    }
}
