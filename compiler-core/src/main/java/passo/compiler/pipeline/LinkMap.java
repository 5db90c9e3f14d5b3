package passo.compiler.pipeline;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import passo.vm.text.SourceFile;
import passo.vm.text.Span;

/**
 * What a linker decided: where each module went, and what each of its symbols came to mean. The spans are the whole
 * program's.
 *
 * @param modules one for each file of the program's source
 * @param start where execution begins
 */
public record LinkMap(List<Placement> modules, int start) {
    public record Placement(SourceFile file, List<Segment> segments, List<Export> exports, List<Import> imports) {}

    /**
     * Bytes that follow one another in memory, from the first address to the last.
     *
     * @param moved what was added to their addresses; empty if they are absolute
     */
    public record Segment(int first, int last, OptionalInt moved) {}

    /** A name that a module offers, with its final address and the place that defines it. */
    public record Export(String name, int address, Span definition) {}

    /** A name that a module asks for, with the export that it got, if any. */
    public record Import(
            String name, Span declaration, @Nullable Export resolved) {}

    public boolean hasUnresolvedImports() {
        return modules.stream().flatMap(module -> module.imports().stream()).anyMatch(each -> each.resolved() == null);
    }
}
