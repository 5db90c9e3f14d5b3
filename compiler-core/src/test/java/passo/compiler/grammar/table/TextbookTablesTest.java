package passo.compiler.grammar.table;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import passo.compiler.diagnostic.Refusal;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Grammars;
import passo.compiler.grammar.notation.GrammarResult;
import passo.compiler.grammar.notation.TypedSentence;
import passo.vm.text.Message;

/** The expected tables are those of Aho, Lam, Sethi and Ullman, with their numbers of states and productions. */
class TextbookTablesTest {
    private static final String PAIRS = "S -> C C\nC -> c C | d\n";

    private static List<String> rows(String grammar, ParsingMethod method) {
        ParseTable table = Grammars.analyse(grammar).table(method);
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.columns().stream()
                        .flatMap(column ->
                                table.actions(new Cell(row, column)).stream().map(action -> column + ":" + action))
                        .collect(joining(" ")))
                .toList();
    }

    private static ParseTrace parse(String grammar, ParsingMethod method, String sentence) {
        GrammarResult.Reading reading = Grammars.read(grammar);
        return ParseTrace.choosing(reading.analysis().table(method), TypedSentence.read(sentence, reading), List.of());
    }

    @Test
    void theSlrTableOfExpressions() {
        assertThat(rows(Grammars.EXPRESSIONS, ParsingMethod.SLR))
                .containsExactly(
                        "(:s4 id:s5 E:1 T:2 F:3",
                        "+:s6 $:acc",
                        "+:r2 *:s7 ):r2 $:r2",
                        "+:r4 *:r4 ):r4 $:r4",
                        "(:s4 id:s5 E:8 T:2 F:3",
                        "+:r6 *:r6 ):r6 $:r6",
                        "(:s4 id:s5 T:9 F:3",
                        "(:s4 id:s5 F:10",
                        "+:s6 ):s11",
                        "+:r1 *:s7 ):r1 $:r1",
                        "+:r3 *:r3 ):r3 $:r3",
                        "+:r5 *:r5 ):r5 $:r5");
    }

    @Test
    void theCanonicalTableAndItsMergedStates() {
        assertThat(rows(PAIRS, ParsingMethod.LR1))
                .containsExactly(
                        "c:s3 d:s4 S:1 C:2",
                        "$:acc",
                        "c:s6 d:s7 C:5",
                        "c:s3 d:s4 C:8",
                        "c:r3 d:r3",
                        "$:r1",
                        "c:s6 d:s7 C:9",
                        "$:r3",
                        "c:r2 d:r2",
                        "$:r2");
        assertThat(rows(PAIRS, ParsingMethod.LALR))
                .containsExactly(
                        "c:s3 d:s4 S:1 C:2",
                        "$:acc",
                        "c:s3 d:s4 C:5",
                        "c:s3 d:s4 C:6",
                        "c:r3 d:r3 $:r3",
                        "$:r1",
                        "c:r2 d:r2 $:r2");
    }

    @Test
    void thePredictiveTable() {
        assertThat(rows(Grammars.PREDICTIVE, ParsingMethod.LL1))
                .containsExactly(
                        "(:E → T E' id:E → T E'",
                        "+:E' → + T E' ):E' → ε $:E' → ε",
                        "(:T → F T' id:T → F T'",
                        "+:T' → ε *:T' → * F T' ):T' → ε $:T' → ε",
                        "(:F → ( E ) id:F → id");
    }

    @Test
    void theMovesOfTheLrParser() {
        ParseTrace trace = parse(Grammars.EXPRESSIONS, ParsingMethod.SLR, "id*id+id");
        assertThat(trace.steps())
                .map(step -> String.valueOf(step.taken()))
                .containsExactly("s5 r6 r4 s7 s5 r6 r3 r2 s6 s5 r6 r4 r1 acc".split(" "));
        assertThat(trace.steps().get(5).parser().stack(9)).containsExactly("0", "T 2", "* 7", "id 5");
        assertThat(trace.steps().get(13).parser().trees()).hasToString("[E[E[T[T[F[id]] * F[id]]] + T[F[id]]]]");
    }

    @Test
    void thePredictiveParserGrowsItsTreeDownwardAndSaysWhatItExpected() {
        ParseTrace trace = parse(Grammars.PREDICTIVE, ParsingMethod.LL1, "id + )");
        ParseTrace.Step last = trace.steps().get(trace.steps().size() - 1);
        assertThat(trace.ending()).isEqualTo(ParseTrace.Ending.REJECTED);
        assertThat(last.parser().stack(9)).containsExactly("$", "E'", "T");
        assertThat(last.parser().trees()).hasToString("[E[T[F[id] T'[ε]] E'[+ T E']]]");
        assertThat(GrammarSymbol.spell(trace.expectedAt(last))).isEqualTo("( id");
    }

    @Test
    void aParserWaitsAtAConflictAndALoopEnds() {
        ParseTrace waiting = parse(Grammars.EXPRESSIONS, ParsingMethod.LL1, "id");
        assertThat(waiting.ending()).isEqualTo(ParseTrace.Ending.UNDECIDED);
        assertThat(ParseTrace.byDefault(waiting.table(), waiting.input()).ending())
                .isEqualTo(ParseTrace.Ending.LOOPING);
        ParseTrace cycle = parse("S -> A b\nA -> A | a", ParsingMethod.LR0, "a a");
        assertThat(ParseTrace.byDefault(cycle.table(), cycle.input()).ending()).isEqualTo(ParseTrace.Ending.TOO_LONG);
    }

    @Test
    void choicesAreFoundForALongSentenceOfALeftRecursiveGrammar() {
        GrammarResult.Reading reading = Grammars.read("E -> E + E | E * E | ( E ) | id");
        ParseTable table = reading.analysis().table(ParsingMethod.LL1);
        List<GrammarSymbol> input = TypedSentence.read("((id + id) * id + id) * ".repeat(6) + "id", reading);
        List<ParseAction> choices = ChoiceSearch.accepting(reading.analysis(), table, input)
                .choices()
                .orElseThrow();
        assertThat(ParseTrace.choosing(table, input, choices).ending()).isEqualTo(ParseTrace.Ending.ACCEPTED);
    }

    @Test
    void aWrittenEndOfInputIsTheEndOfTheInput() {
        for (ParsingMethod method : ParsingMethod.values()) {
            assertThat(parse("S -> A $\nA -> a A | b", method, "a b $").ending())
                    .isEqualTo(ParseTrace.Ending.ACCEPTED);
        }
    }

    @Test
    void theConstructionClosesEachStateAsItIsMade() {
        List<LrStep> steps =
                LrStep.of(Grammars.analyse(PAIRS).lrTable(ParsingMethod.LR0).automaton());
        assertThat(steps.subList(0, 10))
                .map(step -> step.kind() + " " + step.symbol() + " " + step.state())
                .containsExactly(
                        "START S 0",
                        "CLOSURE S 0",
                        "CLOSURE C 0",
                        "NEW_STATE S 1",
                        "NEW_STATE C 2",
                        "CLOSURE C 2",
                        "NEW_STATE c 3",
                        "CLOSURE C 3",
                        "NEW_STATE d 4",
                        "NEW_STATE C 5");
        assertThat(steps.get(steps.size() - 1))
                .extracting(LrStep::states, LrStep::transitions)
                .containsExactly(7, 10);
    }

    @Test
    void lr1IsLeftUnbuiltUntilItIsAskedFor() {
        GrammarAnalysis analysis = Grammars.analyse("S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c");
        assertThat(analysis.fit(ParsingMethod.LALR)).isEqualTo(GrammarAnalysis.Fit.NO);
        assertThat(analysis.fit(ParsingMethod.LR1)).isEqualTo(GrammarAnalysis.Fit.UNKNOWN);
        assertThat(analysis.table(ParsingMethod.LR1).rows()).isEqualTo(14);
        assertThat(analysis.fit(ParsingMethod.LR1)).isEqualTo(GrammarAnalysis.Fit.YES);
    }

    /** Each state must remember which of the letters have come, so their number doubles with each letter. */
    @Test
    void anAutomatonPastTheLimitIsRefusedByName() {
        StringBuilder text = new StringBuilder();
        for (int own = 0; own < 13; own++) {
            text.append("S -> A" + own + "\nA" + own + " -> end" + own);
            for (int other = 0; other < 13; other++) {
                text.append(other == own ? "" : " | t" + other + " A" + own);
            }
            text.append("\n");
        }
        GrammarAnalysis analysis = Grammars.analyse(text.toString());
        assertThatThrownBy(() -> analysis.table(ParsingMethod.LALR))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.reason())
                                .isEqualTo(Message.of("lr.too-many-states", "LR(0)", 5_000)));
        assertThat(analysis.fit(ParsingMethod.SLR)).isEqualTo(GrammarAnalysis.Fit.UNKNOWN);
    }

    @Test
    void everyParserAcceptsExactlyTheSentencesOfARandomGrammar() {
        Random random = new Random(2);
        int deterministic = 0;
        for (int round = 0; round < 150; round++) {
            String text = Grammars.random(random);
            GrammarAnalysis analysis = Grammars.analyse(text);
            Set<String> sentences = Grammars.sentences(analysis.grammar(), 4);
            for (ParsingMethod method : ParsingMethod.values()) {
                ParseTable table = analysis.table(method);
                deterministic += table.fits() ? 1 : 0;
                for (List<GrammarSymbol> input : Grammars.inputs(analysis.grammar(), table.fits() ? 4 : 2)) {
                    boolean isSentence = sentences.contains(Grammars.word(input));
                    if (table.fits() || isSentence) {
                        List<ParseAction> choices = table.fits()
                                ? List.of()
                                : ChoiceSearch.accepting(analysis, table, input)
                                        .choices()
                                        .orElseThrow();
                        assertThat(ParseTrace.choosing(table, input, choices).ending() == ParseTrace.Ending.ACCEPTED)
                                .as("%s on %s in%n%s", method, input, text)
                                .isEqualTo(isSentence);
                    }
                }
            }
        }
        assertThat(deterministic).isGreaterThan(150);
    }
}
