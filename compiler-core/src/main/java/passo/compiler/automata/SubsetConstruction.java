package passo.compiler.automata;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import passo.compiler.diagnostic.Refusal;

/**
 * A deterministic automaton whose states are sets of states of a nondeterministic one. They are numbered breadth first,
 * so the edges in their order are also the steps of the construction.
 *
 * @param <S> a set of states of the nondeterministic automaton, closed under empty moves
 * @param subsets the set that each state stands for
 */
public record SubsetConstruction<S>(List<S> subsets, Automaton automaton) {
    /** Each state of the NFA can double their number. No language's lexer comes near this. */
    public static final int MOST_STATES = 5_000;

    /**
     * Throws {@link Refusal} if there are too many states.
     *
     * @param moves for each symbol, the set that a set leads to; an empty one is left out
     */
    public static <S> SubsetConstruction<S> of(
            S start, Function<S, SortedMap<Integer, S>> moves, ToIntFunction<S> verdict) {
        Numbering<S> subsets = new Numbering<>(start);
        List<SortedMap<Integer, Integer>> edges = new ArrayList<>();
        for (int state = 0; state < subsets.size(); state++) {
            SortedMap<Integer, Integer> leaving = new TreeMap<>();
            moves.apply(subsets.get(state)).forEach((symbol, target) -> leaving.put(symbol, subsets.numberOf(target)));
            edges.add(leaving);
            if (subsets.size() > MOST_STATES) {
                throw new Refusal("dfa.too-many-states", MOST_STATES);
            }
        }
        List<S> all = subsets.all();
        return new SubsetConstruction<>(
                all, new Automaton(all.stream().map(verdict::applyAsInt).toList(), edges));
    }
}
