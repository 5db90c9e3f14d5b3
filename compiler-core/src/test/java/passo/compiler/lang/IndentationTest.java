package passo.compiler.lang;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import passo.compiler.registry.Dialects;

class IndentationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cminus | while (x) {     | true  | false
            cminus | }               | false | true
            l      | x = 1;          | false | false
            scurry | else if x > 1:  | true  | true
            scurry | until x > 1;    | false | true
            scurry | ending = 1;     | false | false
            fase2  | program p:      | true  | false
            grace  | if (x) then     | true  | false
            grace  | else            | true  | true
            grace  | endwhile        | false | true
            grace  | output todo     | false | false
            mvn    | }               | false | false
            """)
    void aLineOpensOrClosesALevel(String id, String line, boolean opens, boolean closes) {
        Indentation indentation = Dialects.withId(id).orElseThrow().indentation();
        assertThat(indentation.opens().matcher(line).find()).isEqualTo(opens);
        assertThat(indentation.closes().matcher(line).matches()).isEqualTo(closes);
    }
}
