package passo.compiler.parser;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import passo.compiler.lang.Language;
import passo.compiler.lexer.LexerAutomaton;
import passo.compiler.registry.Dialects;

/** What the views show of a language is what its page of the manual defines, in English and in Portuguese. */
class ShownGrammarTest {
    private static final Pattern EBNF = Pattern.compile("(?s)```ebnf\n(.*?)```");

    /** A page has one grammar for each of these, in this order. */
    private static final Map<String, List<Language>> GRAMMARS = Map.of(
            "cminus",
            List.of(language("cminus"), language("cminus-relaxed")),
            "l",
            List.of(language("l")),
            "scurry",
            List.of(language("scurry")),
            "grace",
            List.of(language("grace")),
            "fase2",
            List.of(
                    language("fase2").editionOf("program p: end"),
                    language("fase2").editionOf("program p: def")));

    private static Language language(String id) {
        return Dialects.withId(id).orElseThrow().language().orElseThrow();
    }

    static List<Arguments> grammars() throws IOException {
        List<Arguments> grammars = new ArrayList<>();
        for (String page : new TreeSet<>(GRAMMARS.keySet())) {
            for (String folder : List.of("../docs/languages", "../docs/languages/pt")) {
                Path path = Path.of(folder, page + ".md");
                List<MatchResult> blocks = EBNF.matcher(Files.readString(path).replace("\r", ""))
                        .results()
                        .toList();
                assertThat(blocks).as(path.toString()).hasSameSizeAs(GRAMMARS.get(page));
                for (int i = 0; i < blocks.size(); i++) {
                    grammars.add(Arguments.of(
                            Named.of(
                                    path + ", grammar " + (i + 1),
                                    new ManualGrammar(blocks.get(i).group(1))),
                            GRAMMARS.get(page).get(i).grammar()));
                }
            }
        }
        return grammars;
    }

    @Test
    void everyLanguageIsAmongThem() {
        List<Language> all = Dialects.PROGRAMS.stream()
                .flatMap(dialect -> dialect.language().stream())
                .toList();
        assertThat(GRAMMARS.values().stream().flatMap(List::stream)).containsAll(all);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("grammars")
    void theRulesAreThoseOfTheManual(ManualGrammar manual, Grammar grammar) {
        Map<String, String> shown = new LinkedHashMap<>();
        for (int rule : new GrammarSets(grammar.submachines()).rules()) {
            shown.put(
                    grammar.submachines().ruleNames().get(rule),
                    new GrammarText(grammar).rule(rule).replace('\'', '"').replace(" EOF", ""));
        }
        assertThat(shown).containsExactlyEntriesOf(manual.rules);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("grammars")
    void theSetsAreThoseOfTheManualsRules(ManualGrammar manual, Grammar grammar) {
        GrammarSets sets = new GrammarSets(grammar.submachines());
        for (int rule : sets.rules()) {
            String name = grammar.submachines().ruleNames().get(rule);
            Set<String> first = names(grammar, sets.first(rule));
            // The manual leaves out the end of the text, which is all that an empty program has.
            if (sets.mayBeEmpty(rule) || first.remove("EOF")) {
                first.add(ManualGrammar.EMPTY);
            }
            assertThat(first).as("FIRST(%s)", name).isEqualTo(manual.first.get(name));
            assertThat(names(grammar, sets.follow(rule))).as("FOLLOW(%s)", name).isEqualTo(manual.follow.get(name));
        }
    }

    /** A rule's right side is a regular expression over its symbols, so Java's own matcher can judge the submachine. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("grammars")
    void eachSubmachineAcceptsWhatItsRuleDescribes(ManualGrammar manual, Grammar grammar) {
        for (int rule : new GrammarSets(grammar.submachines()).rules()) {
            String name = grammar.submachines().ruleNames().get(rule);
            String regex = Stream.of((manual.rules.get(name) + (name.equals(Grammar.PROGRAM) ? " EOF" : "")).split(" "))
                    .map(ShownGrammarTest::asRegex)
                    .collect(joining());
            compare(grammar, grammar.submachines().start(rule), "", Pattern.compile(regex), new HashSet<>());
        }
    }

    private static String asRegex(String word) {
        return switch (word) {
            case "(", "[", "{" -> "(?:";
            case ")", "|" -> word;
            case "]" -> ")?";
            case "}" -> ")*";
            default -> "(?:" + Pattern.quote(word + " ") + ")";
        };
    }

    /**
     * After the symbols that lead to a state, the two must agree on whether the rule may end and on what may come next.
     */
    private static void compare(
            Grammar grammar, Submachines.State state, String read, Pattern rule, Set<Submachines.Edge> taken) {
        assertThat(state.accepts())
                .as("%s may end after %s", rule, read)
                .isEqualTo(rule.matcher(read).matches());
        Function<Submachines.Edge, String> symbol =
                edge -> new GrammarText(grammar).symbol(edge).replace('\'', '"') + " ";
        Stream<String> symbols = grammar.submachines().states(state.rule()).stream()
                .flatMap(any -> any.edges().stream())
                .map(symbol)
                .distinct();
        assertThat(state.edges())
                .map(symbol)
                .as("%s after %s", rule, read)
                .containsExactlyInAnyOrderElementsOf(
                        symbols.filter(next -> beginsAMatch(rule, read + next)).toList());
        for (Submachines.Edge edge : state.edges()) {
            if (taken.add(edge)) {
                compare(grammar, edge.target(), read + symbol.apply(edge), rule, taken);
            }
        }
    }

    private static boolean beginsAMatch(Pattern rule, String symbols) {
        Matcher matcher = rule.matcher(symbols);
        return matcher.matches() || matcher.hitEnd();
    }

    /**
     * The words are from the manual's sentences on names, literals and comments. A ¦ parts the legal from the illegal.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
cminus         ¦ a9 007 <= != /***/ /*é*/                  ¦ _a a_b 9a 1.5 ! % && -- ++ //a /*/ 'a' é
cminus-relaxed ¦ _a a_b 1. .5 1e3 2.5E-1 'a' '\\n' "a\\"" //a && %= -- ¦ 9a 1e . & | '' 'ab' "\\q" "a # é
l              ¦ a.b _1 ';' 0x4F "" "a*/" /*$"*/ <>         ¦ _ . 0x4 'ab' 'é' "é" "#" "$" /*#*/ /*é*/ != ==
scurry         ¦ _a 1.5 'a' "ab" '\\q' #é ** ! ?            ¦ 1. .5 != 'a é { ^
fase2          ¦ a9 1.5 '' '\\n\\t' #é <> ^            ¦ a_b 123a 1. 1.o '\\q' "a" != %
grace          ¦ a_9 1.5 '' 'a\\' <> %                      ¦ _a 1. .5 "a" #a //a != {
""")
    void theAutomatonAcceptsTheManualsTokensAndNoOthers(String id, String legal, String illegal) {
        LexerAutomaton automaton = LexerAutomaton.of(language(id).grammar().lexicon());
        assertThat(legal.split(" +")).allMatch(word -> accepts(automaton, word));
        assertThat(illegal.split(" +")).noneMatch(word -> accepts(automaton, word));
    }

    private static boolean accepts(LexerAutomaton automaton, String word) {
        int state = 0;
        for (int i = 0; i < word.length() && state != LexerAutomaton.NONE; i++) {
            state = automaton.next(state, word.charAt(i));
        }
        return state != LexerAutomaton.NONE && automaton.isFinal(state);
    }

    private static Set<String> names(Grammar grammar, BitSet tokens) {
        return new GrammarText(grammar)
                .tokens(tokens).stream()
                        .map(token -> token.replace('\'', '"'))
                        .collect(Collectors.toCollection(HashSet::new));
    }
}
