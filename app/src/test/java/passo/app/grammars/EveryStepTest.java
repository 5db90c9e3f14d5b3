package passo.app.grammars;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import passo.app.diagram.render.Box;
import passo.app.diagram.render.Drawing;
import passo.app.diagram.render.Graph;
import passo.app.examples.Example;
import passo.app.regex.AutomatonChart;
import passo.app.regex.Slide;
import passo.app.regex.Slides;
import passo.app.regex.WordSlides;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.conflict.ConflictExamples;
import passo.compiler.grammar.notation.GrammarDialect;
import passo.compiler.grammar.notation.GrammarResult;
import passo.compiler.grammar.table.Cell;
import passo.compiler.grammar.table.GrammarAnalysis;
import passo.compiler.grammar.table.LrState;
import passo.compiler.grammar.table.LrStep;
import passo.compiler.grammar.table.LrTable;
import passo.compiler.grammar.table.ParseTable;
import passo.compiler.grammar.table.ParseTrace;
import passo.compiler.grammar.table.ParsingMethod;
import passo.compiler.regex.RegexAutomata;
import passo.compiler.regex.RegexDialect;
import passo.compiler.regex.RegexResult;

/**
 * Makes every step of every example, and of a few awkward grammars, in both languages. A message without wording would
 * throw.
 */
class EveryStepTest {
    static Stream<Wording> wordings() {
        return Stream.of(Wording.english(), Wording.portuguese());
    }

    private static List<Example> grammars(Wording wording) {
        List<Example> all = new ArrayList<>(Example.of(GrammarDialect.ANY, wording));
        for (String text : List.of(
                "%nonassoc <\n%right ^\nE -> E < E | E ^ E | a",
                "S -> A a | B a\nA -> B\nB -> ε", "S -> S S | a | ε")) {
            all.add(new Example(GrammarDialect.ANY, "", "", "", text, "a a"));
        }
        return all;
    }

    @ParameterizedTest
    @MethodSource("wordings")
    void theExamplesHaveNoErrorsAndTheirSentencesAreAccepted(Wording wording) {
        for (Example example : Example.of(GrammarDialect.ANY, wording)) {
            GrammarResult result = (GrammarResult) example.dialect().analyse(example.text());
            GrammarResult.Reading reading = result.reading().orElseThrow();
            assertThat(result.diagnostics())
                    .allMatch(found -> found.message().key().equals("symbol.left-recursive"));
            assertThat(UnattendedParse.of(
                                    example.input(), reading, reading.analysis().table(reading.usualMethod()), wording)
                            .isAccepted())
                    .as(example.fileName())
                    .isTrue();
        }
        for (Example example : Example.of(RegexDialect.INSTANCE, wording)) {
            assertThat(RegexDialect.INSTANCE
                            .analyse(example.text())
                            .automata()
                            .orElseThrow()
                            .accepts(RegexAutomata.Stage.MINIMAL, example.input()))
                    .as(example.fileName())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("wordings")
    void everyCellAndEveryStepOfAGrammarHasItsSentence(Wording wording) {
        for (Example example : grammars(wording)) {
            GrammarResult.Reading reading = ((GrammarResult) example.dialect().analyse(example.text()))
                    .reading()
                    .orElseThrow();
            FirstFollow sets = reading.analysis().sets();
            SetSteps steps = new SetSteps(sets, wording);
            assertThat(steps.frames()).map(steps::sentenceAt).allMatch(EveryStepTest::isSentence);
            assertThat(steps.rowsAt(steps.frames().get(steps.frames().size() - 1)))
                    .allMatch(row -> row.first().equals(sets.first(row.nonterminal()))
                            && row.follow().equals(sets.follow(row.nonterminal())));
            for (ParsingMethod method : ParsingMethod.values()) {
                ParseTable table = reading.analysis().table(method);
                for (int row = 0; row < table.rows(); row++) {
                    for (GrammarSymbol column : table.columns()) {
                        assertThat(new TableSentences(wording).actions(table, new Cell(row, column)))
                                .isNotEmpty()
                                .allMatch(EveryStepTest::isSentence);
                    }
                }
                ParseTrace trace = UnattendedParse.of(example.input(), reading, table, wording)
                        .trace()
                        .orElseThrow();
                for (int step = 0; step < Math.min(60, trace.steps().size()); step++) {
                    assertThat(new ParseSentences(wording).of(trace, step)).matches(EveryStepTest::isSentence);
                    assertThat(Drawing.of(TreeFigure.ofStep(trace, trace.steps().get(step), "")
                                            .whole())
                                    .width())
                            .isPositive();
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SLR", "LALR", "LR1"})
    void anAutomatonGrowsInPlaceUntilItIsWhole(ParsingMethod method) {
        for (Example example : grammars(Wording.english()).subList(0, 3)) {
            LrTable table = GrammarDialect.ANY
                    .analyse(example.text())
                    .reading()
                    .orElseThrow()
                    .analysis()
                    .lrTable(method);
            LrFigure figure = new LrFigure(table, Wording.portuguese());
            Drawing whole = Drawing.of(figure.around(0, null));
            Drawing part = whole;
            for (LrStep step : LrStep.of(table.automaton())) {
                part = whole.only(figure.around(0, step));
                assertThat(figure.sentenceAt(step)).matches(EveryStepTest::isSentence);
                assertThat(whole.boxes()).containsAll(part.boxes());
                assertThat(figure.stateOf(figure.marksAt(step).current())).isEqualTo(step.state());
            }
            assertThat(part.routes())
                    .isEqualTo(whole.routes())
                    .hasSize(table.automaton().states().stream()
                            .mapToInt(state -> state.transitions().size())
                            .sum());
        }
    }

    @ParameterizedTest
    @MethodSource("wordings")
    void everySlideOfARegexHasItsSentenceAndFitsItsTable(Wording wording) {
        for (String expression :
                List.of("(a|b)*abb", "ε", "(a|)+b?", "[^a]c", "(a|b)*a(a|b)(a|b)(a|b)(a|b)(a|b)(a|b)")) {
            RegexResult result = RegexDialect.INSTANCE.analyseExpression(expression);
            for (RegexAutomata.Stage stage : RegexAutomata.Stage.values()) {
                AutomatonChart chart = new AutomatonChart(result.automata().orElseThrow(), stage, wording);
                for (Slides slides : List.of(
                        Slides.building(chart, result.source()),
                        new WordSlides(chart, "abb"),
                        new WordSlides(chart, "a?"))) {
                    for (int step = 0; step < slides.count(); step++) {
                        Slide slide = slides.at(step);
                        assertThat(slide.sentence()).matches(EveryStepTest::isSentence);
                        assertThat(slide.row()).isLessThan(slide.table().rows().size());
                        assertThat(slide.column())
                                .isLessThan(slide.table().heading().size());
                        assertThat(slide.figure().whole().nodes())
                                .containsAll(slide.figure().shown().nodes());
                        assertThat(slide.figure().shown().nodes()).isNotEmpty();
                    }
                }
            }
        }
    }

    @Test
    void aLongItemKeepsItsDot() {
        LrTable table = GrammarDialect.ANY
                .analyse("S ->" + " terminal".repeat(20))
                .reading()
                .orElseThrow()
                .analysis()
                .lrTable(ParsingMethod.SLR);
        assertThat(new LrFigure(table, Wording.english()).around(0, null).nodes())
                .hasSize(22)
                .allMatch(node ->
                        node.lines().get(1).contains("•") && node.lines().get(1).length() <= 72);
    }

    @Test
    void aStateWithManyGotosHasEachBesideItsItem() {
        String statements =
                IntStream.range(0, 20).mapToObj(index -> "k" + index + " S").collect(joining(" | ", "S -> x | ", ""));
        LrTable table = GrammarDialect.ANY
                .analyse(statements)
                .reading()
                .orElseThrow()
                .analysis()
                .lrTable(ParsingMethod.SLR);
        LrFigure figure = new LrFigure(table, Wording.english());
        LrState state = table.automaton().state(5);
        Drawing drawing = Drawing.of(figure.around(5, null));
        Graph graph = drawing.graph();
        Map<String, Integer> gotos = new HashMap<>();
        for (Graph.Edge edge :
                graph.edges().stream().filter(each -> each.from() == 0).toList()) {
            Box name = drawing.boxes().get(edge.to());
            assertThat(graph.nodes().get(0).lines().get(edge.fromLine()) + " ")
                    .contains("• " + edge.label().get(0) + " ");
            assertThat(drawing.nodeAt(name.centre())).isEqualTo(edge.to());
            assertThat(name.centre().y())
                    .isBetween(
                            drawing.boxes().get(0).y(), drawing.boxes().get(0).bottom());
            gotos.put(
                    edge.label().get(0),
                    figure.stateOf(graph.nodes().get(edge.to()).key()));
        }
        assertThat(gotos).hasSize(22).containsEntry("k2", 5).containsEntry("x", 2);
        state.transitions().forEach((symbol, target) -> assertThat(gotos).containsEntry(symbol.label(), target));

        for (LrStep step : LrStep.of(table.automaton())) {
            int centre = step.kind() == LrStep.Kind.CLOSURE ? step.state() : step.from();
            Graph part = Drawing.of(figure.around(centre, null))
                    .only(figure.around(centre, step))
                    .graph();
            long lit = figure.marksAt(step).current();
            assertThat(part.indexOf(lit)).isNotNegative();
            assertThat(figure.stateOf(lit)).isEqualTo(step.state());
        }
    }

    @Test
    void twoTreesStandApart() {
        GrammarAnalysis analysis = GrammarDialect.ANY
                .analyse("E -> E + E | x")
                .reading()
                .orElseThrow()
                .analysis();
        ParseTable table = analysis.table(ParsingMethod.LALR);
        Cell cell = table.conflicts().get(0);
        List<Box> boxes = Drawing.of(TreeFigure.of(
                        new ConflictExamples(analysis, table).ambiguityAt(cell).orElseThrow(),
                        cell.column(),
                        Wording.english()))
                .boxes();
        // After the unseen root come the caption and the ten nodes of each tree.
        double endOfFirst =
                boxes.subList(1, 12).stream().mapToDouble(Box::right).max().orElseThrow();
        assertThat(boxes.subList(12, boxes.size())).hasSize(11).allMatch(box -> box.x() > endOfFirst);
    }

    private static boolean isSentence(String said) {
        return said.endsWith(".") && !said.contains("``");
    }
}
