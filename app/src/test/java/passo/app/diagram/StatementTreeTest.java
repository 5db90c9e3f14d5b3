package passo.app.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import passo.compiler.outline.AstOutline;
import passo.compiler.pipeline.Analysis;
import passo.compiler.registry.Dialects;
import passo.compiler.steps.CheckerWalk;
import passo.vm.text.Span;

class StatementTreeTest {
    @Test
    void ofAVeryDeepStatementOnlyThePartAboveTheNodeInHandIsTaken() {
        String start = "void main(void) { println(";
        Analysis analysis = Dialects.withId("cminus")
                .orElseThrow()
                .analyse(start + "7" + "+1".repeat(20_000) + "); }")
                .analysis()
                .orElseThrow();
        CheckerWalk walk = new CheckerWalk(analysis);
        int seven = walk.positionOf(new Span(start.length(), start.length() + 1));
        StatementTree inHand =
                StatementTree.of(AstOutline.of(analysis), walk.steps().get(seven));
        assertThat(inHand.path()).hasSize(20).containsOnly(0);
        assertThat(analysis.source().text(inHand.root().span())).isEqualTo("7" + "+1".repeat(20));
    }
}
