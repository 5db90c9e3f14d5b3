package passo.app.harness;

import static java.util.Objects.requireNonNull;

import java.util.function.LongPredicate;
import passo.app.grading.Comparison;
import passo.app.grading.Difference;
import passo.app.grading.Verdict;
import passo.vm.machine.CapturedRun;
import passo.vm.machine.Loader;
import passo.vm.machine.Machine;
import passo.vm.machine.Status;
import passo.vm.text.Message;

/**
 * Where to pause a student's code: at the instruction that first prints something wrong, or else where it stops.
 *
 * @param step how many instructions run before that one
 * @param reason what the student is looking at
 */
public record FirstWrongStep(long step, Message reason) {
    /** The debugger has to get there while the student waits. An endless loop looks the same much sooner. */
    private static final long MOST_STEPS = 20_000_000;

    /** For an outcome whose code ran. */
    public static FirstWrongStep of(Loader code, Outcome outcome, Comparison comparison) {
        String input = outcome.test().input().text();
        String expected = outcome.expected().text();
        int maxOutput = expected.length() + Verdict.SPARE_OUTPUT;
        LongPredicate isRightAfter = steps -> comparison.isStartOf(
                expected, CapturedRun.of(code, input, steps, maxOutput).output().replace("\0", ""));
        Machine atEnd = CapturedRun.of(code, input, MOST_STEPS, maxOutput).machine();
        if (isRightAfter.test(atEnd.steps() + 1)) {
            Message fault = atEnd.fault();
            if (fault != null) {
                // An instruction that fails is not counted, so it takes one more step to see it fail.
                return new FirstWrongStep(atEnd.steps() + 1, Message.of("harness.paused-at-fault", fault));
            }
            boolean goesOn = atEnd.status() == Status.READY;
            return new FirstWrongStep(
                    atEnd.steps(), Message.of(goesOn ? "harness.paused-in-loop" : "harness.paused-at-end"));
        }
        // Output that has gone wrong stays wrong, so the step can be found by halving.
        long right = 0;
        long wrong = atEnd.steps() + 1;
        while (wrong - right > 1) {
            long middle = (right + wrong) / 2;
            if (isRightAfter.test(middle)) {
                right = middle;
            } else {
                wrong = middle;
            }
        }
        Difference difference = outcome.difference();
        Message what = difference == null ? requireNonNull(outcome.failure()).detail() : difference.message();
        return new FirstWrongStep(right, Message.of("harness.paused-at-output", what));
    }
}
