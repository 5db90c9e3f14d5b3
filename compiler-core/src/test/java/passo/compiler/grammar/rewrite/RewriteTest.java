package passo.compiler.grammar.rewrite;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import passo.compiler.diagnostic.Refusal;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.Grammars;
import passo.compiler.grammar.Recursion;
import passo.compiler.grammar.UsefulSymbols;

class RewriteTest {
    private static String after(Rewrite rewrite, String text) {
        return rewrite.applyTo(text, Grammars.read(text).source());
    }

    @Test
    void leftRecursionGoesAsInTheTextbook() {
        assertThat(after(Rewrite.LEFT_RECURSION, Grammars.EXPRESSIONS)).isEqualTo(Grammars.PREDICTIVE);
        assertThat(after(Rewrite.LEFT_RECURSION, "S -> A a | b\nA -> A c | S d | ε\n"))
                .isEqualTo("S -> A a | b\nA -> b d A' | A'\nA' -> c A' | a d A' | ε\n");
    }

    @Test
    void factoringGoesAsInTheTextbook() {
        assertThat(after(Rewrite.FACTOR, Grammars.DANGLING_ELSE))
                .isEqualTo("S -> if c then S S' | other\nS' -> else S | ε\n");
    }

    @Test
    void unproductiveSymbolsGoBeforeUnreachableOnes() {
        assertThat(after(Rewrite.USELESS, "// kept\nS -> A B | a\nA -> b\nB -> B c\n"))
                .isEqualTo("// kept\nS -> a\n");
    }

    @Test
    void whatDidNotChangeKeepsItsText() {
        assertThat(after(Rewrite.LEFT_RECURSION, "<list> ::= <list> , <item> | <item>\n<item>  ::=  x // one\n"))
                .isEqualTo("<list> ::= <item> <list'>\n<list'> ::= , <item> <list'> | ε\n<item>  ::=  x // one\n");
        assertThat(after(Rewrite.FACTOR, "s = \"a\" \"b\" | \"a\" [\"c\"] | {\"+\"}.\n"))
                .isEqualTo("s = \"a\" s' | {\"+\"} .\ns' = \"b\" | s_1 .\ns_1 = \"c\" | ε .\n");
        assertThat(after(Rewrite.FACTOR, "%token A B\n%%\ns: A { f(); } B | A | B { g(); };\n%%\nint x;"))
                .isEqualTo("%token A B\n%%\n// s : A { f(); } B\ns\n    : A s_rest\n    | B { g(); }\n    ;\n\n"
                        + "s_rest\n    : mid_rule_1 B\n    | %empty\n    ;\n\n"
                        + "mid_rule_1\n    : %empty\n    ;\n%%\nint x;");
    }

    @Test
    void bracketsStayEbnfWhenTheLastQuotedSignGoes() {
        String text = "S ::= a { b }\nU ::= '+'\n";
        assertThat(Grammars.productions(after(Rewrite.USELESS, text)))
                .containsExactly("S → a S_1", "S_1 → b S_1", "S_1 → ε");
    }

    @Test
    void aRuleWithManyRecursiveCasesStaysSmall() {
        String cases = IntStream.range(0, 14)
                .mapToObj(index -> "C" + index + " -> P a" + index + " | P b" + index + "\n")
                .collect(joining());
        String text =
                IntStream.range(0, 14).mapToObj(index -> " | C" + index).collect(joining("", "P -> id", "\n")) + cases;
        assertThat(Grammars.productions(after(Rewrite.LEFT_RECURSION, text)))
                .hasSize(58)
                .contains("P → id P'", "P' → b13 P'");
    }

    @Test
    void aGrammarWithoutASentenceIsRefused() {
        assertThatThrownBy(() -> after(Rewrite.LEFT_RECURSION, "S -> S a")).hasMessage("rewrite.empty-language");
    }

    @ParameterizedTest
    @EnumSource(Rewrite.class)
    void everyShortSentenceStaysAndTheFaultGoes(Rewrite rewrite) {
        Random random = new Random(4);
        int changed = 0;
        for (int round = 0; round < Integer.getInteger("passo.random", 200); round++) {
            String text = inSomeNotation(Grammars.random(random), random);
            ContextFreeGrammar before = Grammars.read(text).source().grammar();
            if (!UsefulSymbols.productive(before).contains(before.start())) {
                continue;
            }
            String rewritten;
            try {
                rewritten = after(rewrite, text);
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessage("rewrite.too-large");
                continue;
            }
            ContextFreeGrammar after = Grammars.read(rewritten).source().grammar();
            assertThat(Grammars.sentences(after, 5))
                    .as("%s%n%s", text, rewritten)
                    .isEqualTo(Grammars.sentences(before, 5));
            assertThat(hasFault(rewrite, after)).as("%s%n%s", text, rewritten).isFalse();
            changed += rewritten.equals(text) ? 0 : 1;
        }
        assertThat(changed).isGreaterThan(40);
    }

    private static String inSomeNotation(String arrows, Random random) {
        String quoted = arrows.replaceAll("[abc]", "'$0'");
        return switch (random.nextInt(5)) {
            case 0 -> arrows.replace("->", "::=").replaceAll("[A-Z]", "<$0>");
            case 1 -> quoted.replace("->", "=").replace("\n", " .\n").replaceAll("'b' (\\w)", "{ 'b' } [ $1 | 'c' ]");
            case 2 -> "%%\n" + quoted.replace("->", ":").replace("'a'", "'a' { act(); }");
            case 3 -> quoted.replace("->", "::=").replace("'c'", "( ';' | S )*");
            default -> arrows.replace('a', '(').replace('b', ';');
        };
    }

    private static boolean hasFault(Rewrite rewrite, ContextFreeGrammar grammar) {
        Recursion left = Recursion.left(new FirstFollow(grammar));
        return switch (rewrite) {
            case LEFT_RECURSION ->
                grammar.nonterminals().stream()
                        .anyMatch(symbol -> !left.loopOf(symbol).isEmpty());
            case USELESS -> !UsefulSymbols.withoutUseless(grammar).productions().equals(grammar.productions());
            case FACTOR ->
                grammar.productions().stream()
                                .map(production -> List.of(
                                        production.left(),
                                        production.right().stream().limit(1).toList()))
                                .distinct()
                                .count()
                        < grammar.productions().size();
        };
    }
}
