package passo.compiler.lexer;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;
import passo.compiler.automata.Automaton;

/**
 * The generated lexer, read as a nondeterministic automaton whose symbols are ranges of characters. ANTLR keeps it as
 * an ATN (augmented transition network): an NFA in which an edge may also call a fragment rule.
 */
final class LexerNfa {
    /** A state of the ATN, inside the fragments that will return to {@code resume}. */
    private record Item(ATNState state, @Nullable Item resume) {}

    private final ATN atn;

    /** Where each range starts. No rule tells two characters of one range apart. */
    private final int[] starts;

    LexerNfa(ATN atn) {
        this.atn = atn;
        SortedSet<Integer> cuts = new TreeSet<>(Set.of(0));
        for (ATNState state : atn.states) {
            // ANTLR leaves a null where it optimised a state away.
            if (state != null) {
                addCuts(state, cuts);
            }
        }
        this.starts = cuts.subSet(0, Character.MAX_CODE_POINT + 1).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** A new range starts at the first character that an edge reads, and after the last. */
    private static void addCuts(ATNState state, Set<Integer> cuts) {
        for (Transition transition : state.getTransitions()) {
            IntervalSet label = transition.label();
            if (label == null) {
                continue;
            }
            for (Interval interval : label.getIntervals()) {
                cuts.add(interval.a);
                cuts.add(interval.b + 1);
            }
        }
    }

    int ranges() {
        return starts.length;
    }

    int rangeOf(int character) {
        int found = Arrays.binarySearch(starts, character);
        if (found >= 0) {
            return found;
        }
        // This is how binarySearch tells where the character would be inserted.
        int nextRange = -found - 1;
        return nextRange - 1;
    }

    IntervalSet characters(int range) {
        return IntervalSet.of(starts[range], range + 1 < ranges() ? starts[range + 1] - 1 : Character.MAX_CODE_POINT);
    }

    /** States whose token types get the same verdict are merged wherever the rest of the text allows. */
    Automaton minimal(IntUnaryOperator verdictOfType) {
        Set<Item> start = new HashSet<>();
        close(new Item(atn.modeToStartState.get(Lexer.DEFAULT_MODE), null), start);
        return Automaton.minimal(start, this::moves, subset -> verdict(subset, verdictOfType));
    }

    /** Of the rules that end in the subset, the one that stands first in the grammar wins. */
    private int verdict(Set<Item> subset, IntUnaryOperator verdictOfType) {
        SortedSet<Integer> ending = new TreeSet<>();
        for (Item item : subset) {
            if (item.state() instanceof RuleStopState && item.resume() == null) {
                ending.add(item.state().ruleIndex);
            }
        }
        return ending.isEmpty() ? Automaton.REJECTS : verdictOfType.applyAsInt(atn.ruleToTokenType[ending.first()]);
    }

    private SortedMap<Integer, Set<Item>> moves(Set<Item> subset) {
        SortedMap<Integer, Set<Item>> moves = new TreeMap<>();
        for (Item item : subset) {
            for (Transition transition : item.state().getTransitions()) {
                if (transition.isEpsilon()) {
                    continue;
                }
                for (int range = 0; range < ranges(); range++) {
                    if (transition.matches(starts[range], 0, Character.MAX_CODE_POINT)) {
                        close(
                                new Item(transition.target, item.resume()),
                                moves.computeIfAbsent(range, absent -> new HashSet<>()));
                    }
                }
            }
        }
        return moves;
    }

    /** The ε-closure: adds the item and all that can be reached from it without reading a character. */
    private static void close(Item item, Set<Item> closure) {
        if (!closure.add(item)) {
            return;
        }
        if (item.state() instanceof RuleStopState) {
            if (item.resume() != null) {
                close(item.resume(), closure);
            }
            return;
        }
        for (Transition transition : item.state().getTransitions()) {
            if (transition instanceof RuleTransition call) {
                close(new Item(call.target, new Item(call.followState, item.resume())), closure);
            } else if (transition.isEpsilon()) {
                close(new Item(transition.target, item.resume()), closure);
            }
        }
    }
}
