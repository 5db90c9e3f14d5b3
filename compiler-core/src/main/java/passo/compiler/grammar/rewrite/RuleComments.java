package passo.compiler.grammar.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.notation.GrammarSource;
import passo.vm.text.Span;

/**
 * Preserves, as comments, the parts of a replaced rule that its new text lacks. An action refers to symbols by
 * position, so it cannot be moved to another right side; its whole alternative is commented out instead.
 *
 * @param precedenceSources the original productions whose precedence some rewritten production inherits
 */
record RuleComments(String text, GrammarSource source, Set<Production> precedenceSources) {
    /**
     * Returns the comment lines for the rules of {@code head}, given the productions whose text is {@code retained}.
     */
    List<String> createLines(GrammarSymbol head, String headText, Set<Production> retained) {
        SortedMap<Integer, List<String>> linesByOffset = new TreeMap<>();
        List<Span> preserved = new ArrayList<>();
        for (Production production : source.grammar().productionsOf(head)) {
            Span span = source.spanOf(production);
            if (retained.contains(production)) {
                preserved.add(span);
            } else if (hasContentToPreserve(production)) {
                preserved.add(span);
                String rule = headText + " " + source.notation().arrow() + " " + getText(span);
                linesByOffset.put(
                        span.start(),
                        rule.lines().map(line -> ("// " + line).stripTrailing()).toList());
            }
        }
        for (GrammarSource.RulePlace rule : source.rules().getOrDefault(head, List.of())) {
            for (Span comment : source.comments()) {
                if (rule.whole().contains(comment) && preserved.stream().noneMatch(span -> span.contains(comment))) {
                    linesByOffset.put(comment.start(), getText(comment).lines().toList());
                }
            }
        }
        return linesByOffset.values().stream().flatMap(List::stream).toList();
    }

    private boolean hasContentToPreserve(Production production) {
        GrammarSource.Origin origin = source.getOrigin(production);
        return source.actions().stream().anyMatch(origin.span()::contains)
                || (origin.hasExplicitPrecedence() && !precedenceSources.contains(production));
    }

    private String getText(Span span) {
        return text.substring(span.start(), span.end());
    }
}
