package passo.app.harness;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import passo.compiler.defined.Objection;
import passo.compiler.defined.Trial;
import passo.vm.text.Message;

/**
 * One failure to look into.
 *
 * @param outcome of the smallest program that fails in this way
 * @param cases the names of all the cases that came to this program; the outcome's own is the first
 * @param doubt where the program does what only Passo defines, which may be why a right compiler differs
 */
public record Finding(
        Outcome outcome,
        Shrinking shrinking,
        List<String> cases,
        @Nullable Message doubt) {
    public enum Shrinking {
        /** It was not asked for, or Passo cannot speak for the program. */
        NOT_TRIED,
        /** The time was used up by other failures. */
        NOT_REACHED,
        /** Its own budget ran out. */
        CUT_SHORT,
        DONE
    }

    public static Finding asItIs(Outcome outcome) {
        return of(outcome, Shrinking.NOT_TRIED);
    }

    static Finding of(Outcome outcome, Shrinking shrinking) {
        return new Finding(outcome, shrinking, List.of(outcome.test().name()), null);
    }

    public boolean isShrunk() {
        return shrinking == Shrinking.DONE || shrinking == Shrinking.CUT_SHORT;
    }

    /** A case's own file speaks for its course, so with one only missing input is doubted. */
    Finding withAnyDoubt() {
        CompilerCase test = outcome.test();
        Optional<Message> found = test.analyse()
                .flatMap(analysis -> Optional.ofNullable(
                                Trial.of(analysis, test.input().text()).objection())
                        .filter(objection -> objection.kind() != Objection.Kind.TOO_LARGE)
                        .filter(objection -> test.expected() == null || objection.kind() == Objection.Kind.INPUT)
                        .map(objection -> Message.of(
                                "harness.unfair",
                                analysis.source().lineOf(objection.span().start()),
                                Message.of("harness.unfair."
                                        + objection.kind().name().toLowerCase(Locale.ROOT)))));
        return new Finding(outcome, shrinking, cases, found.orElse(null));
    }
}
