package passo.compiler.regex;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.compiler.automata.Automaton;
import passo.compiler.automata.Minimisation;
import passo.compiler.regex.RegexAutomata.Stage;

class RegexAutomataTest {
    private static final List<String> ATOMS = List.of(
            "a", "b", "c", "a", "b", ".", "[ab]", "[^a]", "[a-c1]", "\\d", "\\W", "\\*", "[*-]", "\\n", "ε", "\\x61");
    private static final String LETTERS = "aabbc1*-\n";

    private static RegexAutomata of(String expression) {
        return RegexDialect.INSTANCE.analyseExpression(expression).automata().orElseThrow();
    }

    @Test
    void theTextbooksExampleGetsItsStates() {
        RegexAutomata automata = of("(a|b)*abb");
        assertThat(automata.nfa().edges())
                .map(edge -> edge.from() + edge.label() + edge.to())
                .containsExactlyInAnyOrder("0ε1 0ε7 1ε2 1ε4 2a3 4b5 3ε6 5ε6 6ε1 6ε7 7a8 8b9 9b10".split(" "));
        assertThat(automata.subsets().subsets())
                .map(BitSet::toString)
                .containsExactly(
                        "{0, 1, 2, 4, 7}",
                        "{1, 2, 3, 4, 6, 7, 8}",
                        "{1, 2, 4, 5, 6, 7}",
                        "{1, 2, 4, 5, 6, 7, 9}",
                        "{1, 2, 4, 5, 6, 7, 10}");
        assertThat(automata.minimisation().rounds())
                .map(Minimisation::membersOf)
                .map(List::toString)
                .containsExactly("[[0, 1, 2, 3], [4]]", "[[0, 1, 2], [3], [4]]", "[[0, 2], [1], [3], [4]]");
        assertThat(automata.size(Stage.MINIMAL)).isEqualTo(4);
    }

    @Test
    void charactersThatNoEdgeTellsApartAreOneSymbol() {
        assertThat(of("[a-z_]+x|[^ ]").alphabet())
                .map(CharacterSet::toString)
                .containsExactly("[^␣_a-z]", "[_a-wyz]", "x");
    }

    @Test
    void allThreeAgreeWithJavaOnRandomWords() {
        Random random = new Random(6);
        int accepted = 0;
        for (int round = 0; round < Integer.getInteger("passo.random", 400); round++) {
            String expression = expression(random, 4);
            RegexAutomata automata = of(expression);
            Pattern judge = Pattern.compile(expression.replace("ε", "(?:)"));
            for (int words = 0; words < 60; words++) {
                String word = random.ints(random.nextInt(6), 0, LETTERS.length())
                        .mapToObj(index -> LETTERS.substring(index, index + 1))
                        .collect(joining());
                boolean expected = judge.matcher(word).matches();
                accepted += expected ? 1 : 0;
                for (Stage stage : Stage.values()) {
                    assertThat(automata.accepts(stage, word))
                            .as("%s of %s on %s", stage, expression, word)
                            .isEqualTo(expected);
                }
            }
            assertThat(automata.size(Stage.MINIMAL))
                    .as(expression)
                    .isEqualTo(distinguishable(
                            automata.dfa(Stage.DFA), automata.alphabet().size()));
        }
        assertThat(accepted).isGreaterThan(2_000);
    }

    /** Counts the classes of states by the table-filling method, which shares nothing with the minimisation. */
    private static long distinguishable(Automaton dfa, int symbols) {
        int dead = dfa.size();
        boolean[][] differ = new boolean[dead + 1][dead + 1];
        IntBinaryOperator next =
                (state, symbol) -> state == dead ? dead : dfa.edges().get(state).getOrDefault(symbol, dead);
        IntPredicate accepts = state -> state != dead && dfa.verdicts().get(state) != Automaton.REJECTS;
        for (int round = 0; round <= dead; round++) {
            for (int pair = 0; pair < differ.length * differ.length; pair++) {
                int one = pair / differ.length;
                int other = pair % differ.length;
                differ[one][other] |= accepts.test(one) != accepts.test(other)
                        || IntStream.range(0, symbols)
                                .anyMatch(
                                        symbol -> differ[next.applyAsInt(one, symbol)][next.applyAsInt(other, symbol)]);
            }
        }
        return IntStream.range(0, dead)
                .filter(state ->
                        differ[state][dead] && IntStream.range(0, state).allMatch(earlier -> differ[state][earlier]))
                .count();
    }

    private static String expression(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(7)) {
            case 0 -> ATOMS.get(random.nextInt(ATOMS.size()));
            case 1, 2 -> expression(random, depth - 1) + expression(random, depth - 1);
            case 3 -> expression(random, depth - 1) + "|" + expression(random, depth - 1);
            case 4 -> "(" + expression(random, depth - 1) + "|)";
            default -> "(" + expression(random, depth - 1) + ")" + "*+?".charAt(random.nextInt(3));
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            a(b       ¦ 1 unclosed
            a[b       ¦ 1 unclosed
            ab)       ¦ 2 unopened
            a|*       ¦ 2 nothing-to-repeat
            a{2,3}    ¦ 1 count
            a{,3}     ¦ 1 count
            ab+?      ¦ 2 lazy-plus
            ^a        ¦ 0 anchor
            [z-a]     ¦ 1 bad-range
            [^\\s\\S] ¦ 0 empty-class
            [[:alpha:]] ¦ 1 named-class
            a\\       ¦ 1 lone-backslash
            \\1       ¦ 0 bad-escape
            a | b     ¦ 1 blanks
            (0+1)*    ¦ 0 plus-as-union
            a∪b       ¦ 1 plain-sign
            {digit}+  ¦ 0 definition
            """)
    void aSlipIsReportedAtItsCharacter(String expression, String expected) {
        assertThat(RegexDialect.INSTANCE.analyseExpression(expression).diagnostics())
                .map(found -> found.span().start() + " " + found.message().key().replace("regex.", ""))
                .containsExactly(expected);
    }

    @Test
    void aDocumentHasCommentsAndOneExpression() {
        assertThat(RegexDialect.INSTANCE
                        .analyse("# a colour\n  #[0-9]+ \n\n")
                        .automata()
                        .orElseThrow()
                        .accepts(Stage.NFA, "#12"))
                .isTrue();
        assertThat(RegexDialect.INSTANCE
                        .analyse("a\nb")
                        .firstError()
                        .orElseThrow()
                        .message()
                        .key())
                .isEqualTo("regex.second-line");
    }

    @Test
    void spaceAfterAnEscapedBackslashIsAMargin() {
        RegexAutomata automata =
                RegexDialect.INSTANCE.analyse("a\\\\ \n").automata().orElseThrow();
        assertThat(automata.accepts(Stage.MINIMAL, "a\\")).isTrue();
    }

    @Test
    void combiningAccentBelongsToItsLetter() {
        RegexAutomata automata = of("pe\u0301*");
        assertThat(List.of("p", "péé", "pe\u0301"))
                .allMatch(word -> automata.accepts(Stage.MINIMAL, RegexAutomata.wordOf(word)));
        assertThat(automata.accepts(Stage.MINIMAL, "pe")).isFalse();
    }

    @Test
    void everySymbolOfTheEmptyWordCanBeTested() {
        assertThat(List.of("ε", "ϵ", "λ"))
                .allMatch(word -> of("a|λ").accepts(Stage.MINIMAL, RegexAutomata.wordOf(word)));
    }

    @Test
    void theNfaStillRunsWhenTheDfaIsPastTheLimit() {
        RegexAutomata automata = of("(a|b)*a" + "(a|b)".repeat(20));
        assertThatThrownBy(() -> automata.size(Stage.MINIMAL)).hasMessage("dfa.too-many-states");
        assertThat(automata.accepts(Stage.NFA, "ba" + "b".repeat(20))).isTrue();
    }
}
