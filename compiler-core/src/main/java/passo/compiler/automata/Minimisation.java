package passo.compiler.automata;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Moore's algorithm: states are split into groups by what they accept, and then by where their edges lead, until no
 * group splits. Each group becomes a state. A missing edge leads to a dead state, which is in no group.
 *
 * @param rounds for each round, the group of each state; groups are numbered in the order of their first states
 * @param members for each state of the minimal automaton, the states that it stands for
 */
public record Minimisation(List<List<Integer>> rounds, List<List<Integer>> members, Automaton automaton) {
    public static Minimisation of(Automaton dfa) {
        List<List<Integer>> rounds = new ArrayList<>();
        List<Integer> refined = groupedBy(dfa, dfa.verdicts()::get);
        do {
            List<Integer> groups = refined;
            rounds.add(groups);
            // Two states stay together if they were together, and their edges lead to the same groups.
            refined = groupedBy(dfa, state -> List.of(groups.get(state), edgesByGroup(dfa, state, groups)));
        } while (!refined.equals(rounds.get(rounds.size() - 1)));

        List<Integer> groups = refined;
        List<List<Integer>> members = membersOf(groups);
        // Any member can speak for its group. This walk only numbers the groups from the start outward.
        SubsetConstruction<Integer> merged = SubsetConstruction.of(
                groups.get(0),
                group -> edgesByGroup(dfa, members.get(group).get(0), groups),
                group -> dfa.verdicts().get(members.get(group).get(0)));
        return new Minimisation(
                rounds, merged.subsets().stream().map(members::get).toList(), merged.automaton());
    }

    private static List<Integer> groupedBy(Automaton dfa, IntFunction<Object> signature) {
        Numbering<Object> signatures = new Numbering<>(signature.apply(0));
        return IntStream.range(0, dfa.size())
                .mapToObj(signature)
                .map(signatures::numberOf)
                .toList();
    }

    /** For each symbol, the group that a state's edge leads to. */
    private static SortedMap<Integer, Integer> edgesByGroup(Automaton dfa, int state, List<Integer> groups) {
        SortedMap<Integer, Integer> leaving = new TreeMap<>(dfa.edges().get(state));
        leaving.replaceAll((symbol, target) -> groups.get(target));
        return leaving;
    }

    /** The states of each group of a round. */
    public static List<List<Integer>> membersOf(List<Integer> groups) {
        List<List<Integer>> members = new ArrayList<>();
        for (int state = 0; state < groups.size(); state++) {
            if (groups.get(state) == members.size()) {
                members.add(new ArrayList<>());
            }
            members.get(groups.get(state)).add(state);
        }
        return members;
    }
}
