package passo.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarVerbsTest {
    private static final String DANGLING_ELSE = "S -> if c then S | if c then S else S | x\n";

    /** Every symbol means something to one of the formats. */
    private static final String HOSTILE = "S -> '<script>' '\\input{x}' '=1+1' '|' '&' '%' '[' '😀' | '<script>' '`'\n";

    @TempDir
    Path folder;

    private Invocation passo(String... arguments) {
        return Invocation.of(folder, new byte[0], arguments);
    }

    private Invocation grammar(String text, String... options) throws IOException {
        Files.writeString(folder.resolve("g.bnf"), text);
        return passo(Stream.concat(Stream.of("grammar", "/g.bnf"), Stream.of(options))
                .toArray(String[]::new));
    }

    private static JsonObject json(Invocation done) {
        assertThat(done.status()).as(done.err()).isZero();
        return JsonParser.parseString(done.out()).getAsJsonObject();
    }

    @Test
    void jsonHasTheSetsAndTheCountsOfEveryMethod() throws IOException {
        JsonObject result = json(grammar("S -> A a | b\nA -> b | ε", "--format", "json"));
        assertThat(result.get("nullable")).hasToString("[\"A\"]");
        assertThat(result.get("first")).hasToString("{\"S\":[\"a\",\"b\"],\"A\":[\"b\"]}");
        assertThat(result.get("follow")).hasToString("{\"S\":[\"$\"],\"A\":[\"a\"]}");
        JsonObject methods = result.getAsJsonObject("methods");
        assertThat(methods.keySet()).containsExactly("ll1", "lr0", "slr", "lalr", "lr1");
        assertThat(methods.get("ll1")).hasToString("{\"fits\":false,\"conflicts\":1}");
        assertThat(methods.get("lr0"))
                .hasToString("{\"fits\":false,\"states\":5,\"shiftReduce\":1,\"reduceReduce\":3,\"settled\":0}");
    }

    @Test
    void theReportExplainsAConflictWithBothTrees() throws IOException {
        assertThat(grammar(DANGLING_ELSE).out())
                .contains(
                        "The grammar is not LL(1), LR(0), SLR(1), LALR(1) or LR(1).",
                        "s7/r1",
                        "`if c then x • else`",
                        "With `shift 7`: `S[if c then S[if c then S[x] else S[x]]]`",
                        "With `reduce S → if c then S`: `S[if c then S[if c then S[x]] else S[x]]`");
        assertThat(grammar("%right then else\n" + DANGLING_ELSE, "--locale", "pt")
                        .out())
                .contains("é LR(0), SLR(1), LALR(1), LR(1) com a precedência", "A precedência empilha");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            lalr, if c then x else x, true
            ll1,  if c then x else x, true
            lalr, if c then,          false
            ll1,  if c then else,     false
            slr,  if c then y,        false
            lr1,  '',                 false
            """)
    void aParseEndsWithStatusZeroWhateverItsVerdict(String method, String sentence, boolean isAccepted)
            throws IOException {
        JsonObject result = json(grammar(DANGLING_ELSE, "--method", method, "--parse", sentence, "--format", "json"));
        assertThat(result.get("accepted").getAsBoolean()).isEqualTo(isAccepted);
        assertThat(result.getAsJsonObject("methods").keySet()).containsExactly(method);
    }

    @Test
    void aParseSaysWhenTheUsualChoicesWouldHaveFailed() throws IOException {
        assertThat(grammar("S -> A a | a b\nA -> ε", "--parse", "a").out())
                .contains(
                        "reduce A → ε (chosen)",
                        "With the usual choices at the conflicts the parse fails",
                        "is accepted");
    }

    @Test
    void aRewritePrintsAGrammar() throws IOException {
        assertThat(grammar("L -> L , x | x\n", "--rewrite", "left-recursion").out())
                .isEqualTo("L -> x L'\nL' -> , x L' | ε\n");
    }

    @Test
    void aLanguageHasAGrammarToo() {
        assertThat(json(passo("grammar", "--lang", "cminus", "--method", "ll1", "--format", "json"))
                        .getAsJsonObject("first")
                        .get("program"))
                .hasToString("[\"int\",\"void\"]");
    }

    @Test
    void symbolsStayTextInEveryFormat() throws IOException {
        assertThat(grammar(HOSTILE, "--method", "slr", "--format", "csv").out()).contains("\"'=1+1\"");
        assertThat(grammar(HOSTILE, "--format", "markdown").out())
                .contains("S → \\<script\\> \\\\input{x} =1+1 '\\|' \\& % \\[");
        assertThat(grammar(HOSTILE, "--method", "ll1", "--format", "markdown")
                        .out()
                        .replaceAll("`[^`\n]*`(?<!\\\\`)|\\\\.", ""))
                .doesNotContain("<");
        assertThat(grammar(HOSTILE, "--method", "ll1", "--format", "latex").out())
                .contains("\\textbackslash{}input\\{x\\} =1+1", "\\& \\% {}[ U+1F600")
                .doesNotContain("\\input")
                .matches("\\p{ASCII}*");
        assertThat(grammar(HOSTILE, "--format", "svg").out())
                .contains("&lt;script&gt;")
                .doesNotContain("<script");
        assertThat(grammar(HOSTILE, "--format", "dot").out()).contains("\\\\input{x}");
    }

    @Test
    void latexTypesetsGreekLettersAndMathematicalSymbols() throws IOException {
        assertThat(grammar("Σ -> γ Σ Ω | ¬ x₁ ∧ ⊥ | 𝛽 ℕ ∅ | ũ ⇒² | ε", "--format", "latex")
                        .out())
                .contains(
                        "$\\Sigma$ $\\rightarrow$ $\\gamma$ $\\Sigma$ $\\Omega$",
                        "¬ x\\textsubscript{1} $\\wedge$ $\\bot$",
                        "$\\beta$ $\\mathbb{N}$ $\\emptyset$",
                        "\\~{u} $\\Rightarrow$")
                .doesNotContain("U+");
        assertThat(passo("regex", "δ|x", "--format", "latex").out())
                .contains("$\\delta$", "\\textendash{}")
                .doesNotContain("U+");
    }

    @Test
    void conflictOfAWeakMethodNamesTheMethodThatHasNone() throws IOException {
        assertThat(grammar("S -> x + S | x", "--method", "lr0").out())
                .contains("The grammar is SLR(1), so it is not ambiguous")
                .doesNotContain("bounded search");
        assertThat(grammar("S -> if S | if S else S | x | x !", "--method", "lr0")
                        .out())
                .contains("LALR(1) has no conflict in this cell", "`if if x else x` has two trees");
    }

    @Test
    void regexReadsAFileInsteadOfMatchingItsName() throws IOException {
        Path file = Files.writeString(folder.resolve("bits.regex"), "# Even binary numbers.\n[01]*0\n");
        assertThat(passo("regex", "/bits.regex", "--test", "10", "--test", "11").out())
                .contains("`10`: accepted", "`11`: rejected");
        assertThat(passo("regex", "/bits.regex", "-o", "/bits.regex").status()).isEqualTo(2);
        assertThat(file).content().endsWith("[01]*0\n");
    }

    @Test
    void rewriteReportsCommentedActionsOnStandardError() throws IOException {
        Invocation result = grammar("%%\nrow : row 'x' { count++; } | 'x' ;\n", "--rewrite", "left-recursion");
        assertThat(result.out()).startsWith("%%\n// row : row 'x' { count++; }\nrow\n");
        assertThat(result.err()).isEqualTo("passo: some actions are now comments\n");
    }

    @Test
    void aLargeAutomatonIsDrawnAroundOneState() {
        Invocation drawn = passo("grammar", "--lang", "grace", "--format", "svg");
        assertThat(drawn.err()).contains("it is drawn around state 0");
        assertThat(drawn.out()).contains(">I0<", ">I2<").doesNotContain(">I50<");
        assertThat(passo("grammar", "--lang", "grace", "--format", "svg", "--state", "50")
                        .out())
                .contains(">I50<");
    }

    @Test
    void whatCannotBeDoneSaysWhy() throws IOException {
        Invocation unreadable = grammar("<s> ::= a\n  | <t>\n");
        assertThat(unreadable.status()).isEqualTo(Exit.COMPILE_ERROR);
        assertThat(unreadable.err()).startsWith("g.bnf:2:5: error: `<t>` has no rule");
        assertThat(unreadable.out()).isEmpty();
        Map<String, Invocation> refusals = Map.of(
                "no automaton", grammar(DANGLING_ELSE, "--method", "ll1", "--format", "svg"),
                "cannot be given together", grammar(DANGLING_ELSE, "--rewrite", "factor", "--parse", "x"),
                "the last is 8", grammar(DANGLING_ELSE, "--format", "svg", "--state", "9"),
                "is not a program", passo("run", "/g.bnf"),
                "give a grammar file", passo("grammar"),
                "more than 5000 states", passo("regex", "(a|b)*a" + "(a|b)".repeat(13)));
        refusals.forEach((reason, refusal) -> {
            assertThat(refusal.err()).contains(reason);
            assertThat(refusal.status()).isEqualTo(Exit.BAD_REQUEST);
        });
    }

    @ParameterizedTest
    @CsvSource({"nfa, 11", "dfa, 5", "minimal, 4"})
    void eachStageOfARegexCountsItsStatesAndTriesWords(String stage, int states) {
        JsonObject result = json(passo(
                "regex",
                "(a|b)*abb",
                "--stage",
                stage,
                "--test",
                "babb",
                "--test",
                "",
                "--test",
                "ε",
                "--format",
                "json"));
        assertThat(result.get("states").getAsInt()).isEqualTo(states);
        assertThat(result.get("tests")).hasToString("{\"babb\":true,\"\":false,\"ε\":false}");
    }

    /** The tests run in a folder that has files, so a star that was expanded would show. */
    @ParameterizedTest
    @CsvSource({"p*, ppp", "p*, ε", "-?[0-9]+, -5"})
    void anExpressionIsNeitherAWildcardNorAnOption(String expression, String word) {
        assertThat(passo("regex", expression, "--test", word).out()).endsWith("`" + word + "`: accepted\n");
    }

    @Test
    void anExpressionThatBeginsAsAnOptionDoesComesAfterTwoHyphens() {
        assertThat(passo("regex", "--locale", "en", "--test", "oo", "--", "-o+|oo")
                        .out())
                .endsWith("`oo`: accepted\n");
    }

    @Test
    void aBrokenExpressionIsMarked() {
        Invocation broken = passo("regex", "a(b");
        assertThat(broken.status()).isEqualTo(Exit.COMPILE_ERROR);
        assertThat(broken.err()).startsWith("regex:1:2: error: this `(` has no matching `)`");
    }
}
