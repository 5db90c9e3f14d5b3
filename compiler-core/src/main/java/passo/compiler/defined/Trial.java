package passo.compiler.defined;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import passo.compiler.pipeline.Analysis;
import passo.compiler.pipeline.DeepStack;
import passo.vm.text.Span;

/**
 * What came of checking a program's text and then running it watchfully.
 *
 * @param objection the first one, or null if the program is a fair test
 * @param inputRead the lines of the input that it came to
 * @param values the last value of each integer expression that was evaluated
 * @param evaluations how many expressions were evaluated, which is a measure of how long it ran
 */
public record Trial(@Nullable Objection objection, String inputRead, Map<Span, Long> values, int evaluations) {
    /** Stands for the trial of a program that has errors, and so never runs. */
    public static final Trial NONE = new Trial(null, "", Map.of(), 0);

    private static final int MOST_EVALUATIONS = 200_000;

    /** It takes a bounded time, whatever the program does. */
    public static Trial of(Analysis program, String input) {
        return of(program, input, MOST_EVALUATIONS);
    }

    public static Trial of(Analysis program, String input, int mostEvaluations) {
        if (program.hasErrors()) {
            return NONE;
        }
        return DeepStack.call(() -> {
            Keyboard keyboard = new Keyboard(input);
            Interpreter interpreter = new Interpreter(program.checked().program(), keyboard, mostEvaluations);
            Evaluator evaluator = interpreter.evaluator;
            try {
                TextChecks.check(program);
                interpreter.run();
                return new Trial(null, keyboard.linesRead(), evaluator.integers, evaluator.evaluations);
            } catch (Objection.Raised raised) {
                return new Trial(raised.objection, input, evaluator.integers, evaluator.evaluations);
            }
        });
    }

    public boolean isFair() {
        return objection == null;
    }
}
