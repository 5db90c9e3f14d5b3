package passo.compiler.flow;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import passo.compiler.pipeline.Analysis;
import passo.compiler.registry.Dialects;
import passo.vm.debug.Cancellation;
import passo.vm.debug.Debugger;

class FlowGraphTest {
    private static Analysis compile(String language, String text) {
        Analysis analysis =
                Analysis.of(Dialects.withId(language).orElseThrow().language().orElseThrow(), text);
        assertThat(analysis.hasErrors()).isFalse();
        return analysis;
    }

    private static FlowGraph firstOf(Analysis analysis) {
        return FlowGraph.of(
                analysis.bytecode(), FlowGraph.routinesOf(analysis.bytecode()).get(0));
    }

    private static List<String> blocks(Analysis analysis) {
        return firstOf(analysis).blocks().stream()
                .map(block -> block.lines().stream()
                        .map(line -> line.part() == FlowGraph.Part.WHOLE
                                ? analysis.source().text(line.span())
                                : line.part().name())
                        .collect(joining(" ")))
                .toList();
    }

    private static String edges(FlowGraph graph) {
        return graph.edges().stream()
                .map(edge -> edge.from() + edge.branch().name().substring(0, 1) + edge.to())
                .collect(joining(" "));
    }

    private static List<Long> countsAtTheEnd(Analysis analysis) {
        FlowGraph graph = firstOf(analysis);
        Debugger debugger = new Debugger(analysis.executable(), false);
        debugger.goTo(1_000_000, Cancellation.never());
        return graph.counts(debugger.edgeCounts(graph.watched()), -1);
    }

    @Test
    void nestedLoopsAndHowOftenEachEdgeWasTaken() {
        Analysis analysis = compile("cminus", """
                void main(void) { int i; int j;
                  i = 0;
                  while (i < 3) { j = 0; while (j < i) j = j + 1; i = i + 1; }
                }""");

        assertThat(blocks(analysis))
                .containsExactly(
                        "", "i = 0;", "while (i < 3)", "j = 0;", "while (j < i)", "j = j + 1;", "i = i + 1;", "");
        assertThat(edges(firstOf(analysis))).isEqualTo("0A1 1A2 2T3 2F7 3A4 4T5 4F6 5A4 6A2");
        assertThat(countsAtTheEnd(analysis)).containsExactly(-1L, 1L, 3L, 1L, 3L, 3L, 3L, 3L, 3L);
    }

    @Test
    void theCallsOfARecursionAreCountedApart() {
        Analysis analysis = compile("cminus", """
                int fib(int n) { if (n < 2) return n; return fib(n - 1) + fib(n - 2); }
                void main(void) { fib(5); }""");

        assertThat(edges(firstOf(analysis))).isEqualTo("0A1 1T2 1F3 2R4 3R4");
        assertThat(countsAtTheEnd(analysis)).containsExactly(-1L, 8L, 7L, 8L, 7L);
    }

    @Test
    void aConditionStaysWholeAndACountingLoopHasThreeParts() {
        Analysis analysis = compile("l", "var integer i; for i = 1 to 3 do if (i > 1) and (i < 3) then write(i);");

        assertThat(blocks(analysis))
                .containsExactly("", "START", "TEST", "if (i > 1) and (i < 3)", "write(i);", "STEP", "");
        assertThat(countsAtTheEnd(analysis)).containsExactly(-1L, 1L, 3L, 1L, 1L, 2L, 1L, 3L);
    }

    @Test
    void anEmptyFunctionGoesStraightToItsExit() {
        assertThat(edges(firstOf(compile("cminus", "void main(void) { int x; }"))))
                .isEqualTo("0A1");
    }
}
