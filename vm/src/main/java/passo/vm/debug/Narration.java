package passo.vm.debug;

import org.jspecify.annotations.Nullable;
import passo.vm.machine.Traps;
import passo.vm.text.Message;
import passo.vm.text.Span;

/**
 * What the last step did.
 *
 * @param span the source that it ran
 * @param returned the call that it ended, if it ended one with a value
 */
public record Narration(
        @Nullable Message sentence,
        @Nullable Span span,
        @Nullable Returned returned) {
    public static final Narration NONE = new Narration(null, null, null);

    /**
     * For a program compiled to machine code, whose statement can only be quoted. The timeline is left where it was.
     */
    public static Narration ofLastStatement(Timeline timeline) {
        DebugTarget target = timeline.target();
        StopCondition atStatement = StopCondition.at(Traps.at(target.stops().of(StepSize.STATEMENT)));
        return timeline.visit(() -> {
            timeline.goTo(Math.max(0, timeline.previous(atStatement, 0, Cancellation.never())));
            Span statement = target.statementAt(target.machine().pc());
            return new Narration(Message.of("narrate.ran", target.source().quote(statement)), statement, null);
        });
    }

    public record Returned(String call, String value) {}
}
