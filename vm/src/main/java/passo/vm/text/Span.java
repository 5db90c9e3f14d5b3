package passo.vm.text;

import org.jspecify.annotations.Nullable;

/** A stretch of source text in UTF-16 offsets, the end excluded. The views are linked through spans alone. */
public record Span(int start, int end) {
    public static Span at(int offset) {
        return new Span(offset, offset);
    }

    public Span to(Span last) {
        return new Span(start, Math.max(start, last.end));
    }

    public int length() {
        return end - start;
    }

    public boolean contains(Span other) {
        return start <= other.start && other.end <= end;
    }

    public boolean overlaps(Span other) {
        return start < other.end && other.start < end;
    }

    // A record's own equals and hashCode are made when first called, which every start would wait for.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span span && start == span.start && end == span.end;
    }

    @Override
    public int hashCode() {
        return 31 * start + end;
    }
}
