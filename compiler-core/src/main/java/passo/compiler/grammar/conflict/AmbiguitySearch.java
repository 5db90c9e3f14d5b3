package passo.compiler.grammar.conflict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.ShortestTrees;
import passo.compiler.grammar.conflict.ParserPair.Side;
import passo.compiler.grammar.table.LrAutomaton;
import passo.compiler.grammar.table.LrState;
import passo.compiler.grammar.table.LrTable;
import passo.compiler.grammar.table.ParseAction;

/**
 * Looks for a sentence with two trees. Two parsers take different actions at a conflict, and then shift the same
 * symbols, each reducing as it likes. If their stacks become equal again, both can finish alike, and their trees
 * differ. Whether a grammar is ambiguous is undecidable, so the search is bounded, and finding nothing proves nothing.
 */
final class AmbiguitySearch {
    private record Candidate(ParserPair pair, long priority) {}

    private final LrTable table;
    private final LrAutomaton automaton;
    private final ShortestTrees trees;
    private final GrammarSymbol terminal;
    private final IntToLongFunction distanceOf;
    private final Queue<Candidate> waiting = new PriorityQueue<>(Comparator.comparingLong(Candidate::priority));
    private final Set<ParserPair.Key> seen = new HashSet<>();
    private final int maxPredecessors;
    private int stepCount;

    /**
     * @param terminal the terminal of the conflict
     * @param distanceOf the length of a shortest input that reaches a state
     * @param maxPredecessors how many predecessors of a state are tried under it, those with the lowest numbers first
     */
    AmbiguitySearch(
            LrTable table,
            ShortestTrees trees,
            GrammarSymbol terminal,
            IntToLongFunction distanceOf,
            int maxPredecessors) {
        this.maxPredecessors = maxPredecessors;
        this.table = table;
        this.automaton = table.automaton();
        this.trees = trees;
        this.terminal = terminal;
        this.distanceOf = distanceOf;
    }

    /** The two parsers where they meet again, if they do before {@code stepLimit} pairs have been created. */
    Optional<ParserPair> from(int state, ParseAction first, ParseAction second, int stepLimit) {
        List<Side> sides = Stream.of(first, second)
                .map(action -> new Side(List.of(state), List.of(), action))
                .toList();
        offer(new ParserPair(sides, table.grammar().setOf(terminal), false, 0));
        while (!waiting.isEmpty() && stepCount < stepLimit) {
            ParserPair pair = waiting.remove().pair();
            if (pair.hasMet() && (pair.hasShifted() || acceptsHere(pair))) {
                return Optional.of(pair);
            }
            offerReductions(pair, 0);
            offerReductions(pair, 1);
            offerShifts(pair);
        }
        return Optional.empty();
    }

    int getStepCount() {
        return stepCount;
    }

    /** The end of the input is never shifted, so a conflict on it is over when both parsers accept. */
    private boolean acceptsHere(ParserPair pair) {
        return terminal.equals(GrammarSymbol.END)
                && pair.sides().stream()
                        .allMatch(side -> !owesReduction(side)
                                && automaton.state(side.top()).accepts());
    }

    private static boolean owesReduction(Side side) {
        return side.owed() instanceof ParseAction.Reduce;
    }

    private void offer(ParserPair pair) {
        stepCount++;
        if (pair.cost() <= ConflictExamples.LONGEST && seen.add(pair.toKey())) {
            // Short sentences come first. Deep stacks are far from meeting, so they come later.
            waiting.add(new Candidate(pair, distanceOf.applyAsLong(pair.bottom()) + pair.cost() + pair.depth()));
        }
    }

    private void offerReductions(ParserPair pair, int which) {
        Side side = pair.sides().get(which);
        LrState state = automaton.state(side.top());
        for (Production production : state.reductions().keySet()) {
            BitSet allowed = (BitSet) table.reducedOn(state, production).clone();
            allowed.and(pair.allowed());
            boolean isOpenToIt = side.owed() == null || new ParseAction.Reduce(production).equals(side.owed());
            if (production.number() == 0 || allowed.isEmpty() || !isOpenToIt) {
                continue;
            }
            if (side.trees().size() < production.right().size()) {
                offerDeeperStacks(pair);
            } else {
                List<Side> sides = new ArrayList<>(pair.sides());
                sides.set(which, side.reducing(production, automaton));
                offer(new ParserPair(sides, allowed, pair.hasShifted(), pair.cost()));
            }
        }
    }

    /** Tries under both stacks each state that leads to their lowest. */
    private void offerDeeperStacks(ParserPair pair) {
        GrammarSymbol symbol = automaton.state(pair.bottom()).accessingSymbol();
        if (trees.lengthOf(symbol) < ShortestTrees.ENDLESS) {
            List<Integer> predecessors = automaton.predecessorsOf(pair.bottom());
            for (int state : predecessors.subList(0, Math.min(predecessors.size(), maxPredecessors))) {
                offer(pair.withSides(side -> side.standingOn(state, trees.treeOf(symbol)), trees.lengthOf(symbol)));
            }
        }
    }

    /** After the conflict's terminal, a whole nonterminal may be shifted at once. That keeps the search short. */
    private void offerShifts(ParserPair pair) {
        if (pair.sides().stream().anyMatch(AmbiguitySearch::owesReduction)) {
            return;
        }
        BitSet anything = table.grammar().allTerminals();
        Set<GrammarSymbol> openToSecond =
                automaton.state(pair.sides().get(1).top()).transitions().keySet();
        for (GrammarSymbol symbol :
                automaton.state(pair.sides().get(0).top()).transitions().keySet()) {
            boolean mayCome =
                    pair.hasShifted() ? table.sets().first(symbol).intersects(pair.allowed()) : symbol.equals(terminal);
            if (mayCome && openToSecond.contains(symbol) && trees.lengthOf(symbol) < ShortestTrees.ENDLESS) {
                ParserPair moved = pair.withSides(
                        side -> side.replacing(0, trees.treeOf(symbol), automaton),
                        Math.max(1, trees.lengthOf(symbol)));
                offer(new ParserPair(moved.sides(), anything, true, moved.cost()));
            }
        }
    }
}
