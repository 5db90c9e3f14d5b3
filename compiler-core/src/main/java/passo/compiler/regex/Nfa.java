package passo.compiler.regex;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * A nondeterministic automaton from Thompson's construction. It starts in state 0, and its last state accepts.
 *
 * @param edges in the order in which they were made
 * @param leaving for each state, the edges that leave it
 * @param fragments the steps that built it, each after those of its operands
 */
public record Nfa(List<Edge> edges, List<List<Edge>> leaving, List<Fragment> fragments) {
    /** An edge without characters is an ε-edge. */
    public record Edge(int from, CharacterSet characters, int to) {
        public boolean isEmpty() {
            return characters.isEmpty();
        }

        public String label() {
            return isEmpty() ? "ε" : characters.toString();
        }
    }

    /**
     * The part of the automaton that matches a subexpression.
     *
     * @param edges how many of the automaton's edges exist once it is made
     */
    public record Fragment(Regex regex, int start, int end, int edges) {}

    public int size() {
        return leaving.size();
    }

    public int accepting() {
        return size() - 1;
    }

    /** The states, and all that can be reached from them by ε-edges alone. */
    public BitSet closure(BitSet states) {
        BitSet closure = (BitSet) states.clone();
        Deque<Integer> waiting = new ArrayDeque<>(states.stream().boxed().toList());
        while (!waiting.isEmpty()) {
            for (Edge edge : leaving.get(waiting.remove())) {
                if (edge.isEmpty() && !closure.get(edge.to())) {
                    closure.set(edge.to());
                    waiting.add(edge.to());
                }
            }
        }
        return closure;
    }

    /** Where the edges that read a character lead from the states. */
    public BitSet move(BitSet states, int character) {
        BitSet targets = new BitSet();
        for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
            for (Edge edge : leaving.get(state)) {
                if (edge.characters().contains(character)) {
                    targets.set(edge.to());
                }
            }
        }
        return targets;
    }

    public BitSet start() {
        BitSet start = new BitSet();
        start.set(0);
        return closure(start);
    }
}
