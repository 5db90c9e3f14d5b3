package passo.compiler.grammar.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import passo.compiler.grammar.notation.WrittenRule.Alternative;
import passo.compiler.grammar.notation.WrittenRule.Mention;
import passo.vm.text.Span;

/** Spells out {@code 'a' | ... | 'z'} and {@code 'a'..'z'}. Any other ellipsis is a terminal, as it is in C. */
final class Ranges {
    private static final int LONGEST = 256;

    private Ranges() {}

    /** An ellipsis that stands for a range is added to the markup. */
    static List<Alternative> speltOut(List<Alternative> written, Set<GrammarToken> markup) {
        List<Alternative> all = new ArrayList<>();
        for (int index = 0; index < written.size(); index++) {
            List<GrammarToken> range = written.get(index).tokens();
            int endsLeftOut = 0;
            if (range.size() == 1 && index > 0 && index + 1 < written.size()) {
                // The two ends are the alternatives on either side.
                range = written.subList(index - 1, index + 2).stream()
                        .flatMap(each -> each.tokens().stream())
                        .toList();
                endsLeftOut = 1;
            }
            // Without bars or quotes, E .. T is an operator between two symbols.
            if (!isRange(range) || (endsLeftOut == 0 && !range.get(0).is(GrammarToken.Kind.QUOTED))) {
                all.add(written.get(index));
                continue;
            }
            markup.add(range.get(1));
            Span span = written.get(index).span();
            for (int letter = letterOf(range.get(0)) + endsLeftOut;
                    letter <= letterOf(range.get(2)) - endsLeftOut;
                    letter++) {
                // It has no text of its own, so its span is empty.
                GrammarToken terminal =
                        new GrammarToken(range.get(0).kind(), Character.toString(letter), Span.at(span.start()), -1);
                all.add(new Alternative(List.of(new Mention(terminal)), null, span, false));
            }
        }
        return all;
    }

    private static boolean isRange(List<GrammarToken> tokens) {
        if (tokens.size() != 3 || !tokens.get(1).isSign("...", "..", "…")) {
            return false;
        }
        int first = letterOf(tokens.get(0));
        int last = letterOf(tokens.get(2));
        return first >= 0 && first < last && last - first <= LONGEST;
    }

    /** The one character that a token consists of, or -1. */
    private static int letterOf(GrammarToken token) {
        boolean isLiteral = token.is(GrammarToken.Kind.QUOTED) || token.is(GrammarToken.Kind.WORD);
        return isLiteral && token.text().length() == 1 ? token.text().charAt(0) : -1;
    }
}
