package passo.compiler.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import passo.compiler.registry.Dialects;

class GrammarSetsTest {
    private static Grammar grammarOf(String language) {
        return Dialects.withId(language).orElseThrow().language().orElseThrow().grammar();
    }

    private static List<String> names(Grammar grammar, BitSet tokens) {
        return tokens.stream().mapToObj(grammar.lexicon()::name).toList();
    }

    /** The sets were derived from the grammar file with the textbook's rules, not copied from this code's answers. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            program        | int void                     | EOF
            declaration    | int void                     | int void EOF
            varDeclaration | int void                     | int void EOF ; { } if while return ( ID INT
            funDeclaration | int void                     | int void EOF
            type           | int void                     | ID
            parameters     | int void                     | )
            parameter      | int void                     | , )
            compound       | {                            | int void EOF else ; { } if while return ( ID INT
            statement      | ; { if while return ( ID INT | else ; { } if while return ( ID INT
            selection      | if                           | else ; { } if while return ( ID INT
            iteration      | while                        | else ; { } if while return ( ID INT
            return         | return                       | else ; { } if while return ( ID INT
            expression     | ( ID INT                   | ; ) ] ,
            comparison     | ( ID INT                   | ; ) ] ,
            sum            | ( ID INT                   | ; ) ] , < <= > >= == !=
            term           | ( ID INT                   | ; ) ] , < <= > >= == != + -
            factor         | ( ID INT                   | ; ) ] , < <= > >= == != + - * /
            variable       | ID                           | ; ) ] , = < <= > >= == != + - * /
            call           | ID                           | ; ) ] , < <= > >= == != + - * /
            """)
    void firstAndFollowOfCMinus(String name, String first, String follow) {
        Grammar grammar = grammarOf("cminus");
        GrammarSets sets = new GrammarSets(grammar.submachines());
        int rule = grammar.submachines().ruleNames().indexOf(name);

        assertThat(names(grammar, sets.first(rule))).containsExactlyInAnyOrder(first.split(" "));
        assertThat(names(grammar, sets.follow(rule))).containsExactlyInAnyOrder(follow.split(" "));
        assertThat(sets.mayBeEmpty(rule)).isFalse();
    }

    @Test
    void aRuleThatMayBeEmptyIsFollowedByWhatClosesIt() {
        Grammar grammar = grammarOf("grace");
        GrammarSets sets = new GrammarSets(grammar.submachines());
        int block = grammar.submachines().ruleNames().indexOf("block");

        assertThat(sets.mayBeEmpty(block)).isTrue();
        assertThat(names(grammar, sets.follow(block)))
                .containsExactlyInAnyOrder("return", "else", "endif", "endwhile", "endfor");
    }

    @Test
    void findsWhereOneTokenIsNotEnough() {
        Grammar grammar = grammarOf("cminus");
        GrammarSets sets = new GrammarSets(grammar.submachines());

        assertThat(sets.rules().stream()
                        .flatMap(rule -> sets.conflicts(rule).stream())
                        .map(conflict -> grammar.submachines()
                                        .ruleNames()
                                        .get(conflict.state().rule())
                                + names(grammar, conflict.tokens())
                                + (conflict.mayEnd() ? " or end" : "")))
                .containsExactly(
                        "declaration[int, void]",
                        "parameters[void]",
                        "selection[else] or end",
                        "expression[ID]",
                        "factor[ID]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '"', textBlock = """
            cminus ¦ program    ¦ declaration { declaration } EOF
            cminus ¦ parameters ¦ 'void' | parameter { ',' parameter }
            cminus ¦ call       ¦ ID '(' [ expression { ',' expression } ] ')'
            cminus ¦ sum        ¦ term { ( '+' | '-' ) term }
            grace  ¦ statement  ¦ ( declaration | assignment | input | output ) ';' | if | while | for
            l      ¦ item       ¦ ID [ '=' value | '[' literal ']' ]
            """)
    void writesARuleInWirthsNotation(String language, String name, String text) {
        Grammar grammar = grammarOf(language);

        assertThat(new GrammarText(grammar)
                        .rule(grammar.submachines().ruleNames().indexOf(name)))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @MethodSource("passo.compiler.lexer.LexerAutomatonTest#languages")
    void theTextOfARuleHasTheSymbolsOfItsSubmachine(String language) {
        Grammar grammar = grammarOf(language);
        GrammarText text = new GrammarText(grammar);
        for (int rule : new GrammarSets(grammar.submachines()).rules()) {
            assertThat(Stream.of(text.rule(rule).split(" ")).filter(word -> !word.matches("[\\[\\]{}()|]")))
                    .hasSameElementsAs(grammar.submachines().states(rule).stream()
                            .flatMap(state -> state.edges().stream())
                            .map(text::symbol)
                            .toList());
        }
    }
}
