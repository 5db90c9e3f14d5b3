package passo.compiler.steps;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import passo.vm.text.Message;
import passo.vm.text.Span;

/** The steps of one phase on one program. There is always a first and a last, and a position is an index into them. */
public interface Walk {
    List<? extends Step> steps();

    /** What the phase has just done. */
    Message sentence(int position);

    default int last() {
        return steps().size() - 1;
    }

    /** The first error, or else the first step. */
    default int opening() {
        return positions(Step::isError).findFirst().orElse(0);
    }

    /** The nearest position, forward for 1 and back for -1, at which another statement comes into hand. */
    default int leap(int from, int way) {
        int position = from + way;
        while (position > 0 && position < last() && !changesStatement(position)) {
            position += way;
        }
        return Math.max(0, Math.min(last(), position));
    }

    private boolean changesStatement(int position) {
        return !steps().get(position)
                .statement()
                .equals(steps().get(position - 1).statement());
    }

    /**
     * The step that best shows a piece of source: an error there, the first step about just that piece, the first about
     * a part of it, or else the one about the least source around it.
     */
    default int positionOf(Span piece) {
        return first(step -> step.isError() && step.span().equals(piece))
                .or(() -> endAt(piece))
                .or(() -> first(step -> hasSource(step) && step.span().equals(piece)))
                .or(() -> first(step -> hasSource(step) && piece.contains(step.span())))
                .or(() -> positions(step -> hasSource(step) && step.span().contains(piece))
                        .min(Comparator.comparingInt(
                                position -> steps().get(position).span().length())))
                .orElseGet(this::opening);
    }

    /** A caret at the very start stands for the first step, and anything after the last token for the last. */
    private Optional<Integer> endAt(Span piece) {
        if (piece.start() >= steps().get(last()).span().start()) {
            return Optional.of(last());
        }
        return piece.end() == 0 ? Optional.of(0) : Optional.empty();
    }

    private static boolean hasSource(Step step) {
        return step.span().length() > 0;
    }

    private Optional<Integer> first(Predicate<Step> test) {
        return positions(test).findFirst();
    }

    private Stream<Integer> positions(Predicate<Step> test) {
        return IntStream.rangeClosed(0, last())
                .filter(position -> test.test(steps().get(position)))
                .boxed();
    }
}
