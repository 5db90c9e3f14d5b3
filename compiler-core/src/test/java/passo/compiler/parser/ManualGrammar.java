package passo.compiler.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A grammar as a page of the manual writes it, with FIRST and FOLLOW found by the textbook's rules from that text
 * alone. It shares no code with {@link GrammarSets}, which it is the judge of.
 */
final class ManualGrammar {
    static final String EMPTY = "ε";

    private static final Pattern WORD = Pattern.compile("\"[^\"]+\"|\\w+|\\S");

    /** Each rule's right side on one line, in the order of the page. */
    final Map<String, String> rules = new LinkedHashMap<>();

    final Map<String, Set<String>> first = new HashMap<>();
    final Map<String, Set<String>> follow = new HashMap<>();

    /** The same in plain BNF, where each pair of brackets has become a rule of its own. */
    private final Map<String, List<List<String>>> productions = new LinkedHashMap<>();

    ManualGrammar(String ebnf) {
        for (String rule : ebnf.split("\n(?=\\w)")) {
            String[] sides = rule.split("=", 2);
            List<String> words =
                    WORD.matcher(sides[1]).results().map(MatchResult::group).toList();
            rules.put(sides[0].strip(), String.join(" ", words));
            productions.put(sides[0].strip(), alternatives(words.iterator()));
        }
        for (String name : productions.keySet()) {
            first.put(name, new HashSet<>());
            follow.put(name, new HashSet<>());
        }
        follow.get("program").add("EOF");
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Map.Entry<String, List<List<String>>> rule : productions.entrySet()) {
                for (List<String> symbols : rule.getValue()) {
                    grew |= learnFrom(rule.getKey(), symbols);
                }
            }
        }
    }

    /**
     * Reads up to the closing bracket. {@code [ a ]} becomes {@code X = a | ε}, and <code>{ a }</code> becomes {@code X
     * = a X | ε}.
     */
    private List<List<String>> alternatives(Iterator<String> words) {
        List<List<String>> alternatives = new ArrayList<>(List.of(new ArrayList<>()));
        for (String word = words.next(); !")]}".contains(word); word = words.hasNext() ? words.next() : ")") {
            if (word.equals("|")) {
                alternatives.add(new ArrayList<>());
            } else {
                alternatives.get(alternatives.size() - 1).add("([{".contains(word) ? bracketed(word, words) : word);
            }
        }
        return alternatives;
    }

    private String bracketed(String opening, Iterator<String> words) {
        List<List<String>> inside = alternatives(words);
        String name = "#" + productions.size();
        if (opening.equals("{")) {
            inside.forEach(symbols -> symbols.add(name));
        }
        if (!opening.equals("(")) {
            inside.add(List.of());
        }
        productions.put(name, inside);
        return name;
    }

    private boolean learnFrom(String name, List<String> symbols) {
        boolean grew = first.get(name).addAll(firstOf(symbols));
        for (int i = 0; i < symbols.size(); i++) {
            Set<String> after = firstOf(symbols.subList(i + 1, symbols.size()));
            if (after.remove(EMPTY)) {
                after.addAll(follow.get(name));
            }
            grew |= productions.containsKey(symbols.get(i))
                    && follow.get(symbols.get(i)).addAll(after);
        }
        return grew;
    }

    private Set<String> firstOf(List<String> symbols) {
        Set<String> found = new HashSet<>();
        for (String symbol : symbols) {
            found.addAll(first.getOrDefault(symbol, Set.of(symbol)));
            if (!found.remove(EMPTY)) {
                return found;
            }
        }
        found.add(EMPTY);
        return found;
    }
}
