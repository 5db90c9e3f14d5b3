package passo.compiler.grammar.notation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Grammars;
import passo.compiler.grammar.Production;
import passo.compiler.parser.Grammar;
import passo.compiler.parser.GrammarSets;
import passo.compiler.parser.GrammarText;
import passo.compiler.pipeline.CompileResult;
import passo.compiler.pipeline.Dialect;
import passo.compiler.registry.Detection;
import passo.compiler.registry.Dialects;

class NotationsTest {
    @Test
    void percentSignBeforeAnAccentedNameIsNoDirective() {
        assertThat(Grammars.productions("S -> a %precário | %leftô"))
                .containsExactly("S → a % precário", "S → % leftô");
    }

    /** A slash with spaces stands for a line break. */
    private static String lines(String text) {
        return text.replace(" / ", "\n");
    }

    private static List<String> findings(GrammarResult result) {
        return result.diagnostics().stream()
                .map(found -> {
                    Wording.portuguese().say(found.message());
                    Wording.portuguese().hint(found);
                    return result.source().lineOf(found.span().start()) + " "
                            + found.message().key().replaceFirst(".*\\.", "");
                })
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            E' -> '+' T E' | ε                       ¦ E' → + T E', E' → ε
            E→E+T|T / T→(E)|id                       ¦ E → E + T, E → T, T → ( E ), T → id
            E’ → a E′ | λ | vazio | epsilon |        ¦ E' → a E', E' → ε, E' → ε, E' → ε, E' → ε
            E -> E-T | E || E | E <= E               ¦ E → E - T, E → E || E, E → E <= E
            1. lista-de-ids → lista-de-ids , id / 2. ação → x ¦ lista-de-ids → lista-de-ids , id, ação → x
            S -> a /   | b /    c / S -> d           ¦ S → a, S → b c, S → d
            S -> a ; | b                             ¦ S → a ;, S → b
            S -> A ; / A -> b ;                      ¦ S → A ;, A → b ;
            S -> A . / A -> b | .                    ¦ S → A, A → b, A → ε
            S -> A; A -> b                           ¦ S → A, A → b
            S –> a S´ ∣ 𝜀 / S´ —> b                  ¦ S → a S', S → ε, S' → b
            S : 'a' S | ;                            ¦ S → a S, S → ε
            S -> 'if' ( E ) S                        ¦ S → if ( E ) S
            S -> empty / empty -> ''                 ¦ S → empty, empty → ε
            S -> '$' '|' "'" '\\'' # $ // note        ¦ S → '$' '|' ' ' # $
            <r> ::= <= | < | > | <r>[]; | <empty>    ¦ r → <=, r → <, r → >, r → r [ ] ;, r → ε
            <if> ::= if (<a b>) / else / <a b> :: = x ¦ if → 'if' ( <a b> ) else, <a b> → x
            <s> ::= '<c>' / <c> ::= a                ¦ s → ' c ', c → a
            T ::= F {(’*’ | ’/’) F}                  ¦ T → F T_2, T_1 → *, T_1 → /, T_2 → T_1 F T_2, T_2 → ε
            L ::= N[ ‘[’N‘]’ ]’;’ {, N}              ¦ L → N L_1 ; L_2, L_1 → [ N ], L_1 → ε, L_2 → , N L_2, L_2 → ε
            D ::= ’0’ | ... | ’2’ | 'x'..'y'         ¦ D → 0, D → 1, D → 2, D → x, D → y
            P -> a | a , ... | E .. T                ¦ P → a, P → a , ..., P → E .. T
            A ::= b+ ';' c? b*                       ¦ A → b A_1 ; A_2 A_1, A_1 → b A_1, A_1 → ε, A_2 → c, A_2 → ε
            t = (“a” | "b"). u = t { t }. (* c *)    ¦ t → a, t → b, u → t u_1, u_1 → t u_1, u_1 → ε
            n = "-", [ d ] ; / d = "0" ;             ¦ n → - n_1, n_1 → d, n_1 → ε, d → 0
            """)
    void readsThePlainNotations(String text, String productions) {
        assertThat(String.join(", ", Grammars.productions(lines(text)))).isEqualTo(productions);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            S -> ( a )          ¦ Read as arrow notation, with
            <s> ::= { a }       ¦ Read as BNF, with
            S ::= { '+' }       ¦ Read as EBNF. Terminals are in quotes
            s = { a } .         ¦ Read as Wirth's notation. Terminals
            %% / s : 'a'        ¦ Read as a yacc file
            """)
    void saysWhichReadingItTook(String text, String sentence) {
        assertThat(Wording.english()
                        .say(Grammars.read(lines(text)).source().notation().describe()))
                .startsWith(sentence);
    }

    @Test
    void readsAWholeBisonFileAndNoneOfItsCode() {
        String text = """
                %{
                #include <stdio.h> /* %} */
                char *mark = "%}"; // don't
                %}
                %define api.value.type {struct { int a; }}
                %code requires { typedef int x; }
                %union { int number; }
                %expect 0
                %token <std::vector<int>> NUM 258 LE "<=" a
                %token END 0 "end of file"
                %type <number> sum
                %left '+' "<="
                %start top
                %%
                sum[result] : sum[l] '+' { puts("}"); if (c == '}') { /* } */ } } <number>{ } sum { $$ = $1; }
                    | sum "<=" sum %prec '+' { } | NUM %dprec 1 ;
                    | a 'a' '\\n' | %empty
                top : sum END | error ';' | /* nothing */
                %%
                int main() { ' "
                """;
        GrammarResult result = GrammarDialect.YACC.analyse(text);
        ContextFreeGrammar grammar = result.reading().orElseThrow().source().grammar();
        assertThat(grammar.productions())
                .map(Production::toString)
                .containsExactly(
                        "$@1 → ε",
                        "$@2 → ε",
                        "sum → sum + $@1 $@2 sum",
                        "sum → sum LE sum",
                        "sum → NUM",
                        "sum → a 'a' \\n",
                        "sum → ε",
                        "top → sum $",
                        "top → error ;",
                        "top → ε");
        assertThat(grammar.start()).hasToString("top");
        assertThat(grammar.precedenceOf(GrammarSymbol.terminal("LE"))).isPresent();
        assertThat(findings(result)).isEmpty();
        assertThat(result.marks()).map(found -> found.message().key()).containsExactly("symbol.left-recursive");
        assertThat(TypedSentence.read("NUM <= NUM '+' LE", result.reading().orElseThrow()))
                .hasToString("[NUM, LE, NUM, +, LE]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            // nothing                         ¦ 1 no-rules
            a b -> c                           ¦ 1 no-rule
            S -> A / A - > b                   ¦ 2 no-arrow
            s = t . / t "a" .                  ¦ 2 no-arrow
            S -> a / T -> 'b                   ¦ 2 unclosed-quote
            S -> a /* b                        ¦ 1 unclosed
            S ::= '+' { a / T ::= a ]          ¦ 1 unclosed-bracket, 2 unopened
            <s> ::= <term> / <trem> ::= <t>    ¦ 1 undefined, 2 undefined
            %start X / S -> a                  ¦ 1 no-start
            S -> a %prec                       ¦ 1 needs-name
            A ::= a B / B := b                 ¦ 2 goes-on
            S -> a S | &                       ¦ 1 perhaps-empty
            <t> ::= f { (+ | -) f }            ¦ 1 split-brackets
            <e> ::= t + <e | t                 ¦ 1 unclosed-name
            P = { S -> a }                     ¦ 1 inner-arrow
            Termo -> fator | Fator / Fator -> a ¦ 1 nearly-nonterminal
            S -> aSb | ab                      ¦ 1 run-together
            S -> a  T -> b                     ¦ 1 inner-arrow
            S -> '+' ( a )                     ¦ 1 idle-parentheses
            S ::= '+' (a | b) *                ¦ 1 unquoted
            top -> expresion / expression -> a ¦ 1 nearly-nonterminal, 2 unreachable
            S -> a | A B / A -> b / B -> c B / C -> d ¦ 2 behind-unproductive, 3 unproductive, 4 unreachable
            S -> N T x | y / T -> S / N -> ε   ¦ 1 left-recursive, 2 left-recursive
            S -> N S N | a / N -> ε            ¦ 1 cycle
            %{ / int x;                        ¦ 1 unclosed
            %% / s : 'a' { f( / ;              ¦ 2 unclosed
            %{ %} / s : 'a' ;                  ¦ 2 no-separator
            %% / s : 'a' ; / t 'b' ;           ¦ 3 no-yacc-rule
            %% / s : 'a' + ;                   ¦ 2 stray-in-yacc
            %token s / %% / s : 'a' ;          ¦ 3 token-with-rule
            %% / s : X X | t ; / t : 'a' t ;   ¦ 2 undeclared, 3 unproductive-in-yacc
            %%                                 ¦ 1 no-yacc-rules
            """)
    void reportsEachSlipOnItsLine(String text, String expected) {
        assertThat(String.join(", ", findings(GrammarDialect.ANY.analyse(lines(text)))))
                .isEqualTo(expected);
    }

    @Test
    void aLimitIsNamedWhereItIsPassed() {
        assertThat(findings(GrammarDialect.ANY.analyse("S -> a\n".repeat(2_500))))
                .containsExactly("2001 too-many-productions");
        assertThat(findings(GrammarDialect.ANY.analyse("S ->" + " a".repeat(30_000))))
                .containsExactly("1 too-many-symbols");
        assertThat(findings(GrammarDialect.ANY.analyse("S ->" + " a".repeat(201))))
                .containsExactly("1 too-long");
        assertThat(findings(GrammarDialect.ANY.analyse("S -> a b\n".repeat(30_000))))
                .containsExactly("25001 too-many-tokens");
        assertThat(findings(GrammarDialect.ANY.analyse("S ::= '+'" + "{".repeat(9_000))))
                .containsExactly("1 too-deep");
    }

    @Test
    void anyTextGivesAResultWhoseTokensCoverIt() {
        List<String> pieces = List.of(
                "S", "A'", "<a>", "->", "::=", "=", ":", "|", "'", "\"", "'+'", "(", ")", "{", "}", "[", "]", "*", ".",
                ";", "...", " ", " ", "\n", "\n", "\nS -> ", "%%", "%{", "%}", "%prec", "%left", "%start", "/*", "*/",
                "ε", "$", "\\", "1", "😀", "\0", "<");
        Random random = new Random(5);
        for (int round = 0; round < Integer.getInteger("passo.random", 1_500); round++) {
            String text = random.ints(random.nextInt(14), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(joining("", round % 2 == 0 ? "S -> " : "", ""));
            for (Dialect dialect : Dialects.SPECIFICATIONS) {
                CompileResult result = dialect.analyse(text);
                assertThat(result.tokens().stream()
                                .map(token -> token.text(text))
                                .collect(joining()))
                        .isEqualTo(text);
                assertThat(result.diagnostics())
                        .as(text)
                        .allMatch(found -> found.span().end() <= text.length()
                                && !Wording.english().say(found.message()).isEmpty());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("passo.compiler.lexer.LexerAutomatonTest#languages")
    void eachLanguagesGrammarOpensWithTheSameSets(String language) {
        Grammar own =
                Dialects.withId(language).orElseThrow().language().orElseThrow().grammar();
        GrammarResult result = GrammarDialect.ANY.analyse(new GrammarText(own).whole());
        assertThat(findings(result)).isEmpty();
        FirstFollow opened = result.reading().orElseThrow().analysis().sets();
        GrammarSets shown = new GrammarSets(own.submachines());
        for (int rule : shown.rules()) {
            BitSet follow = opened.follow(
                    GrammarSymbol.nonterminal(own.submachines().ruleNames().get(rule)));
            assertThat(opened.grammar().terminalsIn(follow))
                    .map(terminal -> terminal.name().replace("$", "EOF"))
                    .containsExactlyInAnyOrderElementsOf(shown.follow(rule).stream()
                            .mapToObj(own.lexicon()::name)
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            a.txt ¦ E -> E + T | T                  ¦ grammar
            a.txt ¦ <a> ::= <b> / <b> ::= x         ¦ grammar
            a.txt ¦ a = "x" { a } .                 ¦ grammar
            a.y   ¦ a : b                           ¦ yacc
            a.y   ¦ void main(void) { println(1); } ¦ cminus
            a.txt ¦ var integer x; / x = 1; / x = ; ¦ l
            """)
    void aGrammarIsToldFromAProgram(String name, String text, String dialect) {
        assertThat(Detection.candidates(name, lines(text))).map(Dialect::id).containsExactly(dialect);
    }
}
