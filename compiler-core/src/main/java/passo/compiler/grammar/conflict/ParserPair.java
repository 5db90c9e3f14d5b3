package passo.compiler.grammar.conflict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import passo.compiler.grammar.DerivationTree;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.table.LrAutomaton;
import passo.compiler.grammar.table.ParseAction;

/**
 * Two LR parsers that have read the same input and have parted at a conflict. Only the upper parts of their stacks are
 * known. Both stand on the same state, and what lies under that is decided when a reduction first needs it.
 *
 * @param allowed the terminals that may come next, given the reductions since the last shift
 * @param hasShifted whether the conflict's own terminal has been read
 * @param cost roughly the length of the input so far
 */
record ParserPair(List<Side> sides, BitSet allowed, boolean hasShifted, long cost) {
    /**
     * One of the two parsers.
     *
     * @param trees one for each state but the lowest
     * @param owed the action of the conflict, until it has been taken
     */
    record Side(
            List<Integer> states,
            List<DerivationTree> trees,
            @Nullable ParseAction owed) {
        int top() {
            return states.get(states.size() - 1);
        }

        /** Pops that many entries and pushes a tree. It is how a parser shifts, and how it reduces. */
        Side replacing(int count, DerivationTree tree, LrAutomaton automaton) {
            List<Integer> newStates = new ArrayList<>(states.subList(0, states.size() - count));
            List<DerivationTree> newTrees = new ArrayList<>(trees.subList(0, trees.size() - count));
            newStates.add(automaton.state(newStates.get(newStates.size() - 1)).after(tree.symbol()));
            newTrees.add(tree);
            return new Side(newStates, newTrees, null);
        }

        Side reducing(Production production, LrAutomaton automaton) {
            int length = production.right().size();
            return replacing(
                    length,
                    DerivationTree.of(production, trees.subList(trees.size() - length, trees.size())),
                    automaton);
        }

        /** Puts a state under the stack. The tree is that of the symbol which leads from it to the old lowest state. */
        Side standingOn(int state, DerivationTree tree) {
            return new Side(prepend(state, states), prepend(tree, trees), owed);
        }

        private static <T> List<T> prepend(T first, List<T> rest) {
            List<T> all = new ArrayList<>(rest.size() + 1);
            all.add(first);
            all.addAll(rest);
            return all;
        }
    }

    /** All that determines a pair's successors. Of two pairs with equal keys, only one needs to be expanded. */
    record Key(
            List<Integer> firstStates,
            List<Integer> secondStates,
            boolean isFirstPending,
            boolean isSecondPending,
            BitSet allowed,
            boolean hasShifted) {
        /** State numbers are small, so the default multiplier of 31 would make most keys collide. */
        @Override
        @SuppressWarnings("EqualsHashCode") // The record's own equals compares every component.
        public int hashCode() {
            int hash = allowed.hashCode();
            for (List<Integer> states : List.of(firstStates, secondStates)) {
                for (int state : states) {
                    hash = (hash + state + 1) * 0x9E3779B1;
                }
            }
            return hash;
        }
    }

    Key toKey() {
        Side first = sides.getFirst();
        Side second = sides.getLast();
        return new Key(first.states, second.states, first.owed != null, second.owed != null, allowed, hasShifted);
    }

    int bottom() {
        return sides.get(0).states().get(0);
    }

    /** Whether both are in the same states again, so that any way to finish serves both. */
    boolean hasMet() {
        return sides.get(0).states().equals(sides.get(1).states());
    }

    int depth() {
        return Math.max(sides.getFirst().trees.size(), sides.getLast().trees.size());
    }

    ParserPair withSides(UnaryOperator<Side> change, long extraCost) {
        return new ParserPair(
                List.of(change.apply(sides.getFirst()), change.apply(sides.getLast())),
                allowed,
                hasShifted,
                cost + extraCost);
    }
}
