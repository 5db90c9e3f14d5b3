package passo.compiler.grammar.rewrite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import passo.compiler.grammar.GrammarSymbol;

/** {@code A → α β | α γ} becomes {@code A → α A'} and {@code A' → β | γ}, until no two alternatives begin alike. */
final class LeftFactoring {
    private LeftFactoring() {}

    static void apply(RuleSet rules) {
        rules.nonterminals().forEach(nonterminal -> factor(rules, nonterminal));
    }

    private static void factor(RuleSet rules, GrammarSymbol nonterminal) {
        Map<Optional<GrammarSymbol>, List<RightSide>> byFirstSymbol = new LinkedHashMap<>();
        for (RightSide right : RightSide.removeDuplicates(rules.rightsOf(nonterminal))) {
            byFirstSymbol
                    .computeIfAbsent(right.symbols().stream().findFirst(), _ -> new ArrayList<>())
                    .add(right);
        }
        List<RightSide> factored = new ArrayList<>();
        List<GrammarSymbol> made = new ArrayList<>();
        for (List<RightSide> alike : byFirstSymbol.values()) {
            if (alike.size() == 1) {
                factored.addAll(alike);
                continue;
            }
            List<GrammarSymbol> prefix = alike.stream()
                    .map(RightSide::symbols)
                    .reduce(LeftFactoring::commonPrefix)
                    .orElseThrow();
            GrammarSymbol rest = rules.fresh(nonterminal);
            factored.add(new RightSide(prefix, null).withSuffix(rest));
            // A suffix is reduced where its whole alternative was, so it inherits the precedence. Books write the empty
            // alternative last.
            rules.put(
                    rest,
                    alike.stream()
                            .map(right -> right.withoutPrefix(prefix.size()))
                            .sorted(Comparator.comparing(RightSide::isEmpty))
                            .toList());
            made.add(rest);
        }
        rules.put(nonterminal, factored);
        made.forEach(rest -> factor(rules, rest));
    }

    private static List<GrammarSymbol> commonPrefix(List<GrammarSymbol> one, List<GrammarSymbol> other) {
        int length = 0;
        while (length < Math.min(one.size(), other.size()) && one.get(length).equals(other.get(length))) {
            length++;
        }
        return one.subList(0, length);
    }
}
