package passo.compiler.automata;

import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * A deterministic finite automaton over whole numbers. State 0 is the start.
 *
 * @param verdicts for each state, what it accepts, or {@link #REJECTS}
 * @param edges for each state, the next state by symbol
 */
public record Automaton(List<Integer> verdicts, List<SortedMap<Integer, Integer>> edges) {
    public static final int REJECTS = -1;

    /** The {@link SubsetConstruction}, followed by {@link Minimisation}. */
    public static <S> Automaton minimal(S start, Function<S, SortedMap<Integer, S>> moves, ToIntFunction<S> verdict) {
        return Minimisation.of(SubsetConstruction.of(start, moves, verdict).automaton())
                .automaton();
    }

    public int size() {
        return verdicts.size();
    }
}
