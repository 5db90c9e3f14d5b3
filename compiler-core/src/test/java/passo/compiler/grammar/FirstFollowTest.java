package passo.compiler.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstFollowTest {
    private final FirstFollow sets = Grammars.analyse(Grammars.PREDICTIVE).sets();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            E  | false | ( id | ) $
            E' | true  | +    | ) $
            T  | false | ( id | + ) $
            T' | true  | *    | + ) $
            F  | false | ( id | + * ) $
            """)
    void theSetsOfTheTextbooksExpressions(String name, boolean nullable, String first, String follow) {
        GrammarSymbol symbol = GrammarSymbol.nonterminal(name);
        assertThat(sets.isNullable(symbol)).isEqualTo(nullable);
        assertThat(GrammarSymbol.spell(sets.grammar().terminalsIn(sets.first(symbol))))
                .isEqualTo(first);
        assertThat(GrammarSymbol.spell(sets.grammar().terminalsIn(sets.follow(symbol))))
                .isEqualTo(follow);
    }

    @Test
    void aReasonLeadsBackToWhereTheTerminalIsWritten() {
        assertThat(sets.why(SetStep.Kind.FOLLOW, GrammarSymbol.nonterminal("F"), GrammarSymbol.terminal("+")))
                .map(step -> step.rule() + " " + step.production())
                .containsExactly("ENDS T → F T'", "PRECEDES E → T E'", "BEGINS E' → + T E'");
    }

    @Test
    void firstClimbsOneLevelInEachPass() {
        assertThat(sets.steps().stream().filter(step -> step.kind() == SetStep.Kind.FIRST))
                .map(step -> step.pass() + " " + step.nonterminal())
                .containsExactly("1 E'", "1 T'", "1 F", "1 F", "2 T", "3 E");
    }

    @Test
    void everyMemberOfEverySetHasAWholeReason() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            FirstFollow found = Grammars.analyse(Grammars.random(random)).sets();
            for (GrammarSymbol symbol : found.grammar().nonterminals()) {
                for (SetStep.Kind kind : List.of(SetStep.Kind.FIRST, SetStep.Kind.FOLLOW)) {
                    for (GrammarSymbol terminal : found.grammar()
                            .terminalsIn(kind == SetStep.Kind.FIRST ? found.first(symbol) : found.follow(symbol))) {
                        assertThat(found.why(kind, symbol, terminal))
                                .last()
                                .extracting(SetStep::source)
                                .isEqualTo(terminal);
                    }
                }
            }
        }
    }
}
