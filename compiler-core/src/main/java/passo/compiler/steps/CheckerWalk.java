package passo.compiler.steps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.DeepStack;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** The checker's steps through a program, which may be a broken one. */
public final class CheckerWalk implements Walk {
    private final Phrases phrases;
    private final List<CheckerStep> steps;

    /** For each expression, the position at which it gets its type. */
    private final Map<Span, Integer> typedAt = new HashMap<>();

    public CheckerWalk(Analysis analysis) {
        phrases = new Phrases(analysis);
        steps = DeepStack.call(() -> CheckerRecorder.record(analysis));
        for (int position = 0; position < steps.size(); position++) {
            if (steps.get(position).action() instanceof SemanticAction.GiveType) {
                typedAt.put(steps.get(position).span(), position);
            }
        }
    }

    @Override
    public List<CheckerStep> steps() {
        return steps;
    }

    @Override
    public Message sentence(int position) {
        CheckerStep step = steps.get(position);
        return step.action().sentence(step, phrases);
    }

    /** Whether the expression has got its type by then. */
    public boolean isTyped(Span expression, int position) {
        return typedAt.getOrDefault(expression, Integer.MAX_VALUE) <= position;
    }
}
