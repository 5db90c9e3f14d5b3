package passo.compiler.grammar;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.notation.GrammarDialect;
import passo.compiler.grammar.notation.GrammarResult;
import passo.compiler.grammar.table.GrammarAnalysis;

/** Reads the grammars of the tests, and makes random ones. */
public final class Grammars {
    public static final String EXPRESSIONS = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n";
    public static final String PREDICTIVE =
            "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id\n";
    public static final String DANGLING_ELSE = "S -> if c then S | if c then S else S | other\n";

    private Grammars() {}

    public static GrammarResult.Reading read(String text) {
        GrammarResult result = GrammarDialect.ANY.analyse(text);
        assertThat(result.firstError().map(error -> Wording.english().say(error.message())))
                .as(text)
                .isEmpty();
        return result.reading().orElseThrow();
    }

    public static GrammarAnalysis analyse(String text) {
        return read(text).analysis();
    }

    public static List<String> productions(String text) {
        return read(text).source().grammar().productions().stream()
                .map(Production::toString)
                .toList();
    }

    /** Up to four nonterminals over three terminals, with empty productions, cycles and useless symbols. */
    public static String random(Random random) {
        String nonterminals = "SABC".substring(0, 1 + random.nextInt(4));
        String symbols = nonterminals + "abcab";
        StringBuilder text = new StringBuilder();
        for (char left : nonterminals.toCharArray()) {
            List<String> alternatives = new ArrayList<>();
            for (int count = 1 + random.nextInt(3); count > 0; count--) {
                alternatives.add(random.ints(random.nextInt(4), 0, symbols.length())
                        .mapToObj(index -> symbols.substring(index, index + 1))
                        .collect(joining(" ")));
            }
            text.append(left + " -> " + String.join(" | ", alternatives) + "\n");
        }
        return text.toString();
    }

    /** Every sentence up to a length, found from the productions alone. Each terminal's name must be one character. */
    public static Set<String> sentences(ContextFreeGrammar grammar, int longest) {
        Map<GrammarSymbol, Set<String>> derived = new HashMap<>();
        grammar.terminals().forEach(terminal -> derived.put(terminal, Set.of(terminal.name())));
        grammar.nonterminals().forEach(nonterminal -> derived.put(nonterminal, new HashSet<>()));
        boolean changed;
        do {
            changed = false;
            for (Production production : grammar.productions()) {
                Set<String> strings = Set.of("");
                for (GrammarSymbol symbol : production.right()) {
                    strings = strings.stream()
                            .flatMap(front -> derived.get(symbol).stream()
                                    .filter(back -> front.length() + back.length() <= longest)
                                    .map(front::concat))
                            .collect(toSet());
                }
                changed |= derived.get(production.left()).addAll(strings);
            }
        } while (changed);
        return derived.get(grammar.start());
    }

    /** Every string of the grammar's terminals up to a length, the shortest first. */
    public static List<List<GrammarSymbol>> inputs(ContextFreeGrammar grammar, int longest) {
        List<List<GrammarSymbol>> inputs = new ArrayList<>(List.of(List.of()));
        for (int next = 0; next < inputs.size() && inputs.get(next).size() < longest; next++) {
            for (GrammarSymbol terminal :
                    grammar.terminals().subList(0, grammar.terminals().size() - 1)) {
                inputs.add(Stream.concat(inputs.get(next).stream(), Stream.of(terminal))
                        .toList());
            }
        }
        return inputs;
    }

    public static String word(List<GrammarSymbol> terminals) {
        return terminals.stream().map(GrammarSymbol::name).collect(joining());
    }
}
