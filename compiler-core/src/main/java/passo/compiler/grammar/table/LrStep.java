package passo.compiler.grammar.table;

import java.util.ArrayList;
import java.util.List;
import passo.compiler.grammar.GrammarSymbol;

/**
 * One step in building an LR automaton at the board.
 *
 * @param from the state whose transitions are being worked out
 * @param symbol that of the transition, or for a closure the nonterminal whose productions are added
 * @param state the state that the step makes, extends or finds again
 * @param items how many of that state's items are written by now
 * @param states how many states exist by now
 * @param transitions how many transitions exist by now, counted state by state
 */
public record LrStep(Kind kind, int from, GrammarSymbol symbol, int state, int items, int states, int transitions) {
    public enum Kind {
        START,
        CLOSURE,
        NEW_STATE,
        KNOWN_STATE
    }

    /** Retraces how the automaton was built. A state is closed as soon as it is made. */
    public static List<LrStep> of(LrAutomaton automaton) {
        List<LrStep> steps = new ArrayList<>();
        addWithClosure(new LrStep(Kind.START, 0, automaton.grammar().start(), 0, 1, 1, 0), automaton, steps);
        for (LrState from : automaton.states()) {
            from.transitions().forEach((symbol, target) -> {
                LrStep last = steps.get(steps.size() - 1);
                int transitions = last.transitions + 1;
                if (target < last.states) {
                    steps.add(new LrStep(
                            Kind.KNOWN_STATE,
                            from.number(),
                            symbol,
                            target,
                            Integer.MAX_VALUE,
                            last.states,
                            transitions));
                } else {
                    int kernel = automaton.state(target).kernel().size();
                    addWithClosure(
                            new LrStep(Kind.NEW_STATE, from.number(), symbol, target, kernel, target + 1, transitions),
                            automaton,
                            steps);
                }
            });
        }
        return steps;
    }

    private static void addWithClosure(LrStep made, LrAutomaton automaton, List<LrStep> steps) {
        steps.add(made);
        List<LrItem> items = List.copyOf(automaton.itemsOf(made.state).keySet());
        int written = made.items;
        while (written < items.size()) {
            GrammarSymbol expected = items.get(written).production().left();
            written += automaton.grammar().productionsOf(expected).size();
            steps.add(
                    new LrStep(Kind.CLOSURE, made.from, expected, made.state, written, made.states, made.transitions));
        }
    }
}
