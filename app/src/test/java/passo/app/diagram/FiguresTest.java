package passo.app.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import passo.app.diagram.render.Box;
import passo.app.diagram.render.Drawing;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Point;
import passo.app.files.UserException;
import passo.compiler.diagnostic.Wording;
import passo.compiler.flow.FlowGraph;
import passo.compiler.lexer.LexerAutomaton;
import passo.compiler.lexer.LexerChart;
import passo.compiler.lexer.TokenFamily;
import passo.compiler.outline.AstOutline;
import passo.compiler.outline.Outline;
import passo.compiler.parser.Grammar;
import passo.compiler.parser.GrammarSets;
import passo.compiler.pipeline.Analysis;
import passo.compiler.registry.Dialects;
import passo.vm.bytecode.Program;
import passo.vm.text.Span;

class FiguresTest {
    private static Analysis cminus(String text) {
        return Analysis.of(Dialects.withId("cminus").orElseThrow().language().orElseThrow(), text);
    }

    private static Graph flowOf(String body) {
        Program program =
                cminus("void main(void) { int x; x = 0; " + body + " }").bytecode();
        FlowGraph flow = FlowGraph.of(program, FlowGraph.routinesOf(program).get(0));
        return FlowFigure.of(flow, program.source(), List.of(), Wording.english());
    }

    private static void assertNothingOverlaps(Graph graph) {
        Drawing drawing = Drawing.of(graph);
        List<Box> boxes = new ArrayList<>(drawing.boxes());
        drawing.routes().stream()
                .map(Drawing.Route::label)
                .filter(label -> label.height() > 0)
                .forEach(boxes::add);
        for (int i = 0; i < boxes.size(); i++) {
            Box box = boxes.get(i);
            assertThat(boxes.subList(0, i)).as(graph.title()).noneMatch(box::intersects);
            assertThat(drawing.bounds().contains(new Point(box.x(), box.y()))
                            && drawing.bounds().contains(new Point(box.right(), box.bottom())))
                    .as(graph.title())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cminus-relaxed", "l", "scurry", "fase2", "grace"})
    void noLabelOfAnAutomatonCoversAnother(String language) {
        Grammar grammar =
                Dialects.withId(language).orElseThrow().language().orElseThrow().grammar();
        LexerChart chart = LexerChart.of(LexerAutomaton.of(grammar.lexicon()), TokenFamily.ALL, Wording.portuguese());
        assertNothingOverlaps(Automata.lexer(chart, language));
        new GrammarSets(grammar.submachines())
                .rules()
                .forEach(rule -> assertNothingOverlaps(Automata.submachine(grammar, rule)));
    }

    @Test
    void noBlockOfAFlowGraphCoversAnother() {
        assertNothingOverlaps(flowOf("while (x) ; while (x < 9) { while (x < 5) if (x) x = 1; else return; x = 2; }"));
    }

    @Test
    void aFlowGraphIsDrawnUpToItsLimit() {
        String body = "if (x) x = 1;".repeat(FlowFigure.MOST_BLOCKS / 2);

        assertThat(flowOf(body).nodes()).hasSize(FlowFigure.MOST_BLOCKS + 2);
        assertThatThrownBy(() -> flowOf(body + "x = 2;"))
                .isInstanceOf(UserException.class)
                .hasMessage("blocks.too-many");
    }

    @Test
    void aHugeTreeShowsFewNodesAndOpensAlongAPath() {
        Analysis analysis = cminus("void main(void) { int x; " + "x = x + 1;".repeat(20_000) + "x = 77; }");
        Outline ast = AstOutline.of(analysis);
        FoldedTree<Outline> tree = new FoldedTree<>(new OutlineTree(ast, true));
        int offset = analysis.source().text().indexOf("77");
        List<Long> keys = tree.keysAlong(ast.pathTo(new Span(offset, offset + 2)));
        Graph opened = tree.sight("", Folds.within(800).with(keys, true)).graph();

        assertThat(tree.sight("", Folds.within(800)).graph().nodes()).hasSizeLessThan(50);
        assertThat(opened.nodes()).hasSizeLessThan(100);
        assertThat(opened.nodes().get(opened.indexOf(keys.get(keys.size() - 1))).lines())
                .containsExactly("77");
        assertNothingOverlaps(opened);
        assertThat(tree.sight("", Folds.ALL_OPEN).graph().nodes().stream()
                        .map(Graph.Node::key)
                        .distinct()
                        .count())
                .isGreaterThan(100_000)
                .isEqualTo(tree.sight("", Folds.ALL_OPEN).items().size());
    }

    @Test
    void aVeryDeepTreeIsLaidOut() {
        Outline ast = AstOutline.of(cminus("void main(void) { 1" + "+1".repeat(10_000) + "; }"));

        assertThat(Drawing.of(FoldedTree.whole("", new OutlineTree(ast, false))).boxes())
                .hasSize(20_004);
    }
}
