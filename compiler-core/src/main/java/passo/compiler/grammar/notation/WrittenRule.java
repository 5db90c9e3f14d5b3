package passo.compiler.grammar.notation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import passo.vm.text.Span;

/**
 * A rule as it stands in the text, before its names are told apart and its EBNF is turned into productions.
 *
 * @param span from its head to its last token
 */
record WrittenRule(GrammarToken head, List<Alternative> alternatives, Span span) {
    /**
     * What stands between two bars.
     *
     * @param ranksAs the symbol after its {@code %prec}
     * @param isSpeltOut false for one that an ellipsis stands for, which has no text of its own
     */
    record Alternative(List<Element> elements, @Nullable GrammarToken ranksAs, Span span, boolean isSpeltOut) {
        /** Its symbols, or none if it has a group or an action. */
        List<GrammarToken> tokens() {
            return elements.stream().allMatch(Mention.class::isInstance)
                    ? elements.stream()
                            .map(element -> ((Mention) element).token())
                            .toList()
                    : List.of();
        }
    }

    sealed interface Element {}

    /** A terminal, a nonterminal, or a way to write the empty word. */
    record Mention(GrammarToken token) implements Element {}

    /** Alternatives in brackets, or one element with {@code *}, {@code +} or {@code ?} after it. */
    record Group(Times times, List<Alternative> alternatives, Span span) implements Element {}

    /** C code that has more of the alternative after it. */
    record MidRuleAction(Span span) implements Element {}

    enum Times {
        ONCE,
        AT_MOST_ONCE,
        ANY_NUMBER,
        AT_LEAST_ONCE
    }
}
