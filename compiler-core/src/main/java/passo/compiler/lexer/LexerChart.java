package passo.compiler.lexer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import org.antlr.v4.runtime.misc.IntervalSet;
import passo.compiler.diagnostic.Wording;

/**
 * The states, edges and transition table of a {@link LexerAutomaton}, or of its part for one family of tokens, with
 * words on them. States keep their numbers in every part.
 */
public record LexerChart(List<State> states, List<Edge> edges, List<Column> columns) {
    public enum Role {
        INNER,
        FINAL,
        /** No good token can come of it any more. */
        TRAP
    }

    /** {@code token} names what a final state accepts, and is empty for an inner one. */
    public record State(int number, Role role, String token) {}

    public record Edge(int from, int to, List<String> words) {}

    /** {@code targets} has an entry for each of the chart's states: a number, or {@link LexerAutomaton#NONE}. */
    public record Column(String heading, List<Integer> targets, IntPredicate characters) {}

    public static LexerChart of(LexerAutomaton automaton, TokenFamily family, Wording wording) {
        BitSet live = leadingTo(automaton, TokenFamily.ALL);
        BitSet shown = leadingTo(automaton, family);
        // A family also shows the traps that it can fall into. Those next to the start belong to no family.
        Deque<Integer> waiting = new ArrayDeque<>(shown.stream()
                .filter(state -> state > 0 || family == TokenFamily.ALL)
                .boxed()
                .toList());
        while (!waiting.isEmpty()) {
            for (int target : automaton.edges(waiting.pop()).keySet()) {
                if (!live.get(target) && !shown.get(target)) {
                    shown.set(target);
                    waiting.add(target);
                }
            }
        }
        List<State> states = new ArrayList<>();
        for (int state : shown.stream().toArray()) {
            states.add(
                    live.get(state)
                            ? state(automaton, state, wording)
                            : new State(state, Role.TRAP, wording.say("lexer.trap")));
        }
        CharacterNames names = new CharacterNames(wording);
        return new LexerChart(List.copyOf(states), edges(automaton, shown, names), columns(automaton, shown, names));
    }

    private static State state(LexerAutomaton automaton, int state, Wording wording) {
        if (!automaton.isFinal(state)) {
            return new State(state, Role.INNER, "");
        }
        boolean symbol = automaton.kind(state) == TokenKind.SYMBOL;
        return new State(state, Role.FINAL, symbol ? wording.say("lexer.symbol") : automaton.rule(state));
    }

    /** The start, and the states from which a token of the family can still be reached. */
    private static BitSet leadingTo(LexerAutomaton automaton, TokenFamily family) {
        BitSet found = new BitSet();
        int known;
        do {
            known = found.cardinality();
            for (int state = 0; state < automaton.size(); state++) {
                boolean endsOne = automaton.isFinal(state) && family.includes(automaton.kind(state));
                boolean leadsToOne = automaton.edges(state).keySet().stream().anyMatch(found::get);
                if (endsOne || leadsToOne) {
                    found.set(state);
                }
            }
        } while (found.cardinality() > known);
        found.set(0);
        return found;
    }

    private static List<Edge> edges(LexerAutomaton automaton, BitSet shown, CharacterNames names) {
        List<Edge> edges = new ArrayList<>();
        for (int state : shown.stream().toArray()) {
            SortedMap<Integer, IntervalSet> leaving = automaton.edges(state);
            IntervalSet read = IntervalSet.or(leaving.values().toArray(IntervalSet[]::new));
            leaving.forEach((target, characters) -> {
                if (shown.get(target)) {
                    edges.add(new Edge(state, target, names.onEdge(characters, read)));
                }
            });
        }
        return edges;
    }

    /** Characters that every shown state treats alike share a column. The column of all the rest comes last. */
    private static List<Column> columns(LexerAutomaton automaton, BitSet shown, CharacterNames names) {
        Map<List<Integer>, IntervalSet> alike = new LinkedHashMap<>();
        for (IntervalSet range : automaton.ranges()) {
            List<Integer> targets = new ArrayList<>();
            for (int state : shown.stream().toArray()) {
                int target = automaton.next(state, range.getMinElement());
                targets.add(target != LexerAutomaton.NONE && shown.get(target) ? target : LexerAutomaton.NONE);
            }
            alike.computeIfAbsent(targets, absent -> new IntervalSet()).addAll(range);
        }
        return alike.entrySet().stream()
                .sorted(Comparator.comparingInt(column -> rank(column.getValue())))
                .map(column -> new Column(
                        String.join(" ", names.overColumn(column.getValue())),
                        column.getKey(),
                        column.getValue()::contains))
                .toList();
    }

    /** Letters come first, then digits, then the other ASCII characters, and then the rest by their codes. */
    private static int rank(IntervalSet characters) {
        int last = characters.getMaxElement();
        if (last > '~') {
            return last;
        }
        if (Character.isLetter(last)) {
            return 0;
        }
        return Character.isDigit(last) ? 1 : 2;
    }
}
