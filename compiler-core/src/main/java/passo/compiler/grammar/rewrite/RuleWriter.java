package passo.compiler.grammar.rewrite;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.notation.GrammarDialect;
import passo.compiler.grammar.notation.GrammarNotation;
import passo.compiler.grammar.notation.GrammarSource;
import passo.vm.text.Span;

/**
 * Writes rewritten rules back into a grammar's text, in its own notation. A rule that did not change keeps its text,
 * and so does an unchanged alternative in one that did, with its EBNF or its action. A changed alternative keeps its
 * precedence, and {@link RuleComments} preserves the rest.
 */
final class RuleWriter {
    private static final int WIDTH = 100;

    /** Bison's {@code [name]} after the head of a rule, to which the rule's actions may refer. */
    private static final Pattern NAMED_REFERENCE = Pattern.compile("\\s*+\\[[^]]*+]");

    private final String text;
    private final GrammarSource source;
    private final RuleSet rules;
    private final GrammarNotation notation;
    private final boolean isYacc;
    private final String lineSeparator;

    /** Whether to keep none of the old rules, and to quote every terminal. */
    private final boolean afresh;

    /** The nonterminals that have got a rule in the new text. */
    private final Set<GrammarSymbol> written = new HashSet<>();

    /** The original productions whose text is copied to the new text. */
    private final Set<Production> retained = new HashSet<>();

    private RuleWriter(String text, GrammarSource source, RuleSet rules, boolean afresh) {
        this.text = text;
        this.source = source;
        this.rules = rules;
        this.notation = source.notation();
        this.isYacc = notation.isYacc();
        this.lineSeparator = text.contains("\r\n") ? "\r\n" : "\n";
        this.afresh = afresh;
    }

    /**
     * A plain grammar's notation is told from its rules, so changing them can change how it is read: with the last
     * quoted sign gone, brackets turn into terminals. Then all is written afresh, in a form that has only one reading.
     */
    static String rewritten(String text, GrammarSource source, RuleSet rules) {
        String edited = new RuleWriter(text, source, rules, false).edited();
        GrammarNotation before = source.notation();
        boolean readsAlike = before.isYacc()
                || GrammarDialect.ANY
                        .analyse(edited)
                        .reading()
                        .filter(reading -> reading.source().notation().equals(before))
                        .isPresent();
        return readsAlike ? edited : new RuleWriter(text, source, rules, true).edited();
    }

    private String edited() {
        SortedMap<Span, String> replacements = new TreeMap<>(Comparator.comparingInt(Span::start));
        RuleComments comments = new RuleComments(
                text,
                source,
                rules.getAllRightSides().stream()
                        .map(RightSide::precedenceSource)
                        .filter(Objects::nonNull)
                        .collect(toSet()));
        source.rules().forEach((head, places) -> {
            if (afresh || !isUnchanged(head)) {
                // The head's first rule takes all of its alternatives, and its other rules go.
                String newRules = String.join(lineSeparator.repeat(isYacc ? 2 : 1), rulesFor(head));
                List<String> commentLines = comments.createLines(head, formatHead(head), retained);
                addReplacement(replacements, places.getFirst().whole(), commentLines, newRules);
                places.stream().skip(1).forEach(other -> addReplacement(replacements, other.whole(), List.of(), ""));
            }
        });
        StringBuilder edited = new StringBuilder();
        int end = 0;
        for (Map.Entry<Span, String> replacement : replacements.entrySet()) {
            edited.append(text, end, Math.max(end, replacement.getKey().start()))
                    .append(replacement.getValue());
            end = replacement.getKey().end();
        }
        return edited.append(text, end, text.length()).toString();
    }

    /** Replaces {@code rule} with {@code newRules}, and puts {@code commentLines} above it and above its number. */
    private void addReplacement(Map<Span, String> replacements, Span rule, List<String> commentLines, String newRules) {
        Span lines = withItsLine(rule);
        boolean beginsLine = lines.start() == 0 || text.charAt(lines.start() - 1) == '\n';
        String comments = commentLines.isEmpty()
                ? ""
                : (beginsLine ? "" : lineSeparator) + String.join(lineSeparator, commentLines) + lineSeparator;
        if (newRules.isEmpty()) {
            replacements.put(lines, comments);
        } else {
            replacements.put(
                    new Span(lines.start(), rule.end()),
                    comments + text.substring(lines.start(), rule.start()) + newRules);
        }
    }

    /** A rule that goes takes its number and the rest of its line along, unless something else is on that line. */
    private Span withItsLine(Span rule) {
        int start = text.lastIndexOf('\n', rule.start()) + 1;
        int lineFeed = text.indexOf('\n', rule.end());
        int end = lineFeed < 0 ? text.length() : lineFeed + 1;
        boolean beginsLine = text.substring(start, rule.start()).matches("[\\h\\d().]*");
        boolean endsLine = text.substring(rule.end(), end).isBlank();
        return new Span(beginsLine ? start : rule.start(), beginsLine && endsLine ? end : rule.end());
    }

    /** Whether the nonterminal's productions are as they were, and so are those of the helpers in them. */
    private boolean isUnchanged(GrammarSymbol nonterminal) {
        List<List<GrammarSymbol>> rights =
                rules.rightsOf(nonterminal).stream().map(RightSide::symbols).toList();
        return rights.equals(source.grammar().productionsOf(nonterminal).stream()
                        .map(Production::right)
                        .toList())
                && rights.stream()
                        .flatMap(List::stream)
                        .filter(symbol -> !symbol.equals(nonterminal))
                        .distinct()
                        .allMatch(this::isNoChangedHelper);
    }

    private boolean isNoChangedHelper(GrammarSymbol symbol) {
        return !source.helpers().containsKey(symbol) || isUnchanged(symbol);
    }

    /** The nonterminal's rule, and then those of the new nonterminals and the helpers that it brings into the text. */
    private List<String> rulesFor(GrammarSymbol nonterminal) {
        List<String> texts = new ArrayList<>();
        if (!written.add(nonterminal)) {
            return texts;
        }
        Set<GrammarSymbol> needed = new LinkedHashSet<>(rules.childrenOf(nonterminal));
        List<String> alternatives = new ArrayList<>();
        for (RightSide right : rules.rightsOf(nonterminal)) {
            Optional<Production> original = findRetainableProduction(nonterminal, right);
            if (original.isPresent()) {
                retained.add(original.get());
                Span span = source.spanOf(original.get());
                alternatives.add(text.substring(span.start(), span.end()));
            } else {
                alternatives.add(spell(right.symbols()) + formatPrecedence(right));
                right.symbols().stream()
                        .filter(symbol ->
                                !symbol.isTerminal() && !source.rules().containsKey(symbol))
                        .forEach(needed::add);
            }
        }
        if (!alternatives.isEmpty()) {
            texts.add(layOut(formatHead(nonterminal), alternatives));
        }
        needed.forEach(other -> texts.addAll(rulesFor(other)));
        return texts;
    }

    /** Returns an original production whose text can stand for {@code right}, and has not been copied yet. */
    private Optional<Production> findRetainableProduction(GrammarSymbol nonterminal, RightSide right) {
        if (afresh
                || !source.rules().containsKey(nonterminal)
                || !right.symbols().stream().allMatch(this::isNoChangedHelper)) {
            return Optional.empty();
        }
        return source.grammar().productionsOf(nonterminal).stream()
                .filter(production -> production.right().equals(right.symbols()) && !retained.contains(production))
                .filter(production -> right.precedenceSource() == null || production.equals(right.precedenceSource()))
                .filter(production -> source.getOrigin(production).isSpeltOut()
                        && source.spanOf(production).length() > 0)
                .findFirst();
    }

    private String formatHead(GrammarSymbol nonterminal) {
        for (GrammarSource.RulePlace rule : source.rules().getOrDefault(nonterminal, List.of())) {
            Matcher reference = NAMED_REFERENCE.matcher(text).region(rule.head().end(), text.length());
            if (reference.lookingAt()) {
                return spell(nonterminal) + reference.group().strip();
            }
        }
        return spell(nonterminal);
    }

    /** Returns a {@code %prec} if the original had one, or if the terminal that gave it its precedence is not last. */
    private String formatPrecedence(RightSide right) {
        Production original = right.precedenceSource();
        if (original == null) {
            return "";
        }
        GrammarSymbol terminal = requireNonNull(original.ranksAs());
        boolean isImplied = !source.getOrigin(original).hasExplicitPrecedence()
                && right.symbols().reversed().stream()
                        .filter(GrammarSymbol::isTerminal)
                        .limit(1)
                        .anyMatch(terminal::equals);
        return isImplied ? "" : " %prec " + spell(terminal);
    }

    private String layOut(String head, List<String> alternatives) {
        if (isYacc) {
            String indent = lineSeparator + "    ";
            return head + indent + ": " + String.join(indent + "| ", alternatives) + indent + ";";
        }
        String start = head + " " + notation.arrow() + " ";
        String end = notation.terminator().isEmpty() ? "" : " " + notation.terminator();
        String oneLine = start + String.join(" | ", alternatives) + end;
        return oneLine.length() <= WIDTH
                ? oneLine
                : start + String.join(lineSeparator + " ".repeat(start.length() - 2) + "| ", alternatives) + end;
    }

    private String spell(List<GrammarSymbol> right) {
        if (right.isEmpty()) {
            return isYacc ? "%empty" : "ε";
        }
        return right.stream().map(this::spell).collect(joining(" "));
    }

    private String spell(GrammarSymbol symbol) {
        String spelling = source.spellings().get(symbol);
        boolean needsNoQuotes = !symbol.isTerminal()
                || symbol.equals(GrammarSymbol.END)
                || symbol.name().startsWith("'$");
        if (spelling != null && (!afresh || needsNoQuotes)) {
            return spelling;
        } else if (symbol.isTerminal()) {
            return symbol.name().contains("'") ? '"' + symbol.name() + '"' : "'" + symbol.name() + "'";
        }
        boolean isAngled = symbol.name().contains(" ")
                || source.spellings().getOrDefault(rules.start(), "").matches("[<⟨].*");
        if (symbol.name().startsWith("$@")) {
            // Only Bison may call a nonterminal $@1. An earlier rewrite may have used the replacement already.
            String name = symbol.name().replace("$@", "mid_rule_");
            while (source.usedNames().contains(name)) {
                name += "_";
            }
            return name;
        }
        return isAngled ? "<" + symbol.name() + ">" : symbol.name();
    }
}
