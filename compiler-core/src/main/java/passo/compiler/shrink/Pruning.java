package passo.compiler.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import passo.compiler.lexer.SourceToken;
import passo.compiler.outline.Outline;
import passo.vm.text.SourceText;
import passo.vm.text.Span;

/** Changes that only take parts of the tree away. */
final class Pruning {
    /** Enough for {@code else S}, {@code [ 3 ]} and {@code - a + b}. */
    private static final int LONGEST_PHRASE = 4;

    private static final int FEW_TOKENS = 20;

    private Pruning() {}

    /** Deletes statements and declarations that follow one another: all of them, then each half, and so on. */
    static List<Change> items(Specimen specimen) {
        List<Change> changes = new ArrayList<>();
        for (Outline node : specimen.nodes) {
            List<Span> items = Specimen.constructsIn(node).stream()
                    .filter(child -> isItem(specimen, child))
                    .map(Outline::span)
                    .toList();
            addRuns(items, changes);
        }
        return changes;
    }

    private static boolean isItem(Specimen specimen, Outline node) {
        String text = specimen.text(node.span());
        return node.label().equals("statement") || text.endsWith(";") || text.contains("\n");
    }

    /** For a text with errors, whose tree may not hold all of it. */
    static List<Change> linesAndTokens(Specimen specimen) {
        List<Change> changes = new ArrayList<>();
        if (specimen.analysis.hasErrors()) {
            SourceText source = specimen.analysis.source();
            addRuns(
                    IntStream.rangeClosed(1, source.lineCount())
                            .mapToObj(source::line)
                            .toList(),
                    changes);
            if (specimen.tokens.size() <= FEW_TOKENS) {
                addRuns(specimen.tokens.stream().map(SourceToken::span).toList(), changes);
            }
        }
        return changes;
    }

    /** The later ones go first, since they may use what the earlier ones declare or assign. */
    private static void addRuns(List<Span> parts, List<Change> changes) {
        for (int length = parts.size(); length > 0; length = length == 1 ? 0 : (length + 1) / 2) {
            for (int end = parts.size(); end > 0; end -= length) {
                changes.add(Change.deleting(parts.get(Math.max(0, end - length)).to(parts.get(end - 1))));
            }
        }
    }

    /** Deletes a few neighbours of any kind, such as an operator with one operand. */
    static List<Change> phrases(Specimen specimen) {
        List<Change> changes = new ArrayList<>();
        for (Outline node : specimen.nodes) {
            List<Outline> parts = node.children();
            for (int length = Math.min(LONGEST_PHRASE, parts.size() - 1); length > 0; length--) {
                for (int last = parts.size() - 1; last >= length - 1; last--) {
                    changes.add(Change.deleting(parts.get(last - length + 1)
                            .span()
                            .to(parts.get(last).span())));
                }
            }
        }
        return changes;
    }

    /** Puts a part in the place of the whole: a branch for its {@code if}, or an argument for its call. */
    static List<Change> hoists(Specimen specimen) {
        List<Change> changes = new ArrayList<>();
        for (Outline node : specimen.nodes) {
            if (node.children().size() > 1) {
                for (Span part : partsOf(node)) {
                    changes.add(Change.replacing(node.span(), specimen.text(part)));
                }
            }
        }
        return changes;
    }

    /** What a block holds comes before the block itself, so that its braces go too. */
    private static List<Span> partsOf(Outline node) {
        List<Span> parts = new ArrayList<>();
        contentsOf(node).ifPresent(parts::add);
        for (Outline child : Specimen.constructsIn(node)) {
            contentsOf(Specimen.core(child)).ifPresent(parts::add);
            parts.add(child.span());
        }
        return parts;
    }

    private static Optional<Span> contentsOf(Outline node) {
        List<Outline> parts = node.children();
        return parts.size() > 2 && Set.of("{", "(").contains(parts.get(0).label())
                ? Optional.of(parts.get(1).span().to(parts.get(parts.size() - 2).span()))
                : Optional.empty();
    }
}
