package passo.compiler.shrink;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import passo.vm.text.Span;

/** Replacements that are made together. Where two overlap, the one that starts first is made. */
record Change(List<Edit> edits) {
    record Edit(Span span, String replacement) {}

    static Change replacing(Span span, String replacement) {
        return new Change(List.of(new Edit(span, replacement)));
    }

    static Change deleting(Span span) {
        return replacing(span, "");
    }

    static Change replacingAll(Stream<Span> spans, String replacement) {
        return new Change(spans.map(span -> new Edit(span, replacement)).toList());
    }

    Change and(Change other) {
        return new Change(Stream.concat(edits.stream(), other.edits.stream()).toList());
    }

    String applyTo(String text) {
        return applyTo(text, new Span(0, text.length()));
    }

    /** A part of the text, with those of the edits made that lie inside it. */
    String applyTo(String text, Span part) {
        StringBuilder changed = new StringBuilder();
        int copied = part.start();
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparingInt(each -> each.span().start()))
                .toList()) {
            if (edit.span().start() >= copied && edit.span().end() <= part.end()) {
                changed.append(text, copied, edit.span().start()).append(edit.replacement());
                copied = edit.span().end();
            }
        }
        return changed.append(text, copied, part.end()).toString();
    }
}
