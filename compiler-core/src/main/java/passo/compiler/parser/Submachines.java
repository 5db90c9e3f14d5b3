package passo.compiler.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.jspecify.annotations.Nullable;
import passo.compiler.automata.Automaton;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;
import passo.compiler.grammar.UsefulSymbols;
import passo.compiler.lexer.SourceToken;

/**
 * A grammar as a structured pushdown automaton: one finite automaton a rule, whose edges read a token or call another
 * rule. It is derived from the ATN of the generated parser, so it cannot drift from it.
 */
public final class Submachines {
    /** Edge symbols from here on are calls: this plus the number of the rule. */
    private static final int CALL = 1_000;

    /** More tokens than any rule needs, for a state from which no way to finish is known yet. */
    private static final int FAR = 1_000_000;

    /** Reads {@code token}, or, if that is -1, calls the rule {@code callee}. */
    public record Edge(int token, int callee, State target) {
        public boolean isCall() {
            return token < 0;
        }
    }

    /** One state of one rule's submachine. */
    public static final class State {
        private final int rule;
        private final int number;
        private final boolean accepts;
        private final List<Edge> edges = new ArrayList<>();
        private final BitSet first = new BitSet();
        private int tokensToFinish;
        private @Nullable Edge shortest;

        private State(int rule, int number, boolean accepts) {
            this.rule = rule;
            this.number = number;
            this.accepts = accepts;
            this.tokensToFinish = accepts ? 0 : FAR;
        }

        public int rule() {
            return rule;
        }

        public int number() {
            return number;
        }

        public boolean accepts() {
            return accepts;
        }

        public List<Edge> edges() {
            return Collections.unmodifiableList(edges);
        }

        /** The tokens that can be read next without leaving the rule. Not to be changed. */
        BitSet first() {
            return first;
        }

        /** Whether the rule can end without reading another token. */
        boolean canFinish() {
            return tokensToFinish == 0;
        }

        int tokensToFinish() {
            return tokensToFinish;
        }

        /** The last token of the shortest way to finish the rule, or -1 if that way is empty or ends in a call. */
        public int lastToken() {
            int last = -1;
            for (State state = this;
                    !state.canFinish();
                    state = state.shortest().target()) {
                last = state.shortest().token();
            }
            return last;
        }

        /** The edge that finishes the rule in the fewest tokens. */
        Edge shortest() {
            return requireNonNull(shortest);
        }
    }

    private final ATN atn;
    private final List<String> ruleNames;
    private final List<List<State>> states = new ArrayList<>();
    private final ContextFreeGrammar productions;

    Submachines(ATN atn, List<String> ruleNames) {
        this.atn = atn;
        this.ruleNames = ruleNames;
        for (int rule = 0; rule < ruleNames.size(); rule++) {
            states.add(statesOf(rule, atn));
        }
        List<State> all = states.stream().flatMap(List::stream).toList();
        boolean changed;
        do {
            changed = false;
            for (State state : all) {
                changed |= shorten(state);
            }
        } while (changed);
        productions = asProductions(all);
        FirstFollow sets = new FirstFollow(productions);
        all.forEach(state -> state.first.or(tokensIn(sets, sets.first(symbolOf(state)))));
    }

    /**
     * The submachines as a plain grammar, so that FIRST and FOLLOW come from the textbook's algorithm. Each state is a
     * nonterminal, with {@code State → symbol Target} for each edge, and {@code State → ε} if it accepts.
     */
    private ContextFreeGrammar asProductions(List<State> all) {
        List<Production> plain = new ArrayList<>();
        for (State state : all) {
            List<List<GrammarSymbol>> rights = new ArrayList<>();
            for (Edge edge : state.edges) {
                rights.add(List.of(
                        edge.isCall() ? symbolOf(start(edge.callee())) : terminalOf(edge.token()),
                        symbolOf(edge.target())));
            }
            if (state.accepts) {
                rights.add(List.of());
            }
            rights.forEach(right -> plain.add(new Production(plain.size() + 1, symbolOf(state), right, null)));
        }
        return new ContextFreeGrammar(symbolOf(start(ruleNames.indexOf(Grammar.PROGRAM))), plain, Map.of());
    }

    private static GrammarSymbol symbolOf(State state) {
        return GrammarSymbol.nonterminal(state.rule + "." + state.number);
    }

    private static GrammarSymbol terminalOf(int token) {
        return token == SourceToken.END ? GrammarSymbol.END : GrammarSymbol.terminal(Integer.toString(token));
    }

    private static BitSet tokensIn(FirstFollow sets, BitSet terminals) {
        BitSet tokens = new BitSet();
        for (GrammarSymbol terminal : sets.grammar().terminalsIn(terminals)) {
            tokens.set(terminal.equals(GrammarSymbol.END) ? SourceToken.END : Integer.parseInt(terminal.name()));
        }
        return tokens;
    }

    public List<String> ruleNames() {
        return ruleNames;
    }

    /** The rules of a program, which leaves out the one that only the debugger starts from. */
    public List<Integer> programRules() {
        return IntStream.range(0, ruleNames.size())
                .filter(rule -> !ruleNames.get(rule).equals(Grammar.WATCH))
                .boxed()
                .toList();
    }

    ATN atn() {
        return atn;
    }

    public List<State> states(int rule) {
        return states.get(rule);
    }

    public State start(int rule) {
        return states.get(rule).get(0);
    }

    /** The FIRST set of a rule. */
    public BitSet first(String rule) {
        return (BitSet) start(ruleNames.indexOf(rule)).first.clone();
    }

    /** The FOLLOW set of each rule within a program. What follows a rule only in a watch does not count. */
    List<BitSet> followSets() {
        FirstFollow inProgram = new FirstFollow(UsefulSymbols.withoutUseless(productions));
        return states.stream()
                .map(rule -> tokensIn(inProgram, inProgram.follow(symbolOf(rule.get(0)))))
                .toList();
    }

    /** The tokens that can be read first by taking an edge, without leaving its rule. */
    BitSet first(Edge edge) {
        BitSet first = new BitSet();
        if (!edge.isCall()) {
            first.set(edge.token());
            return first;
        }
        first.or(start(edge.callee()).first);
        if (start(edge.callee()).canFinish()) {
            first.or(edge.target().first);
        }
        return first;
    }

    /** One step towards the state's shortest way to finish. Returns whether it got shorter. */
    private boolean shorten(State state) {
        int tokensBefore = state.tokensToFinish;
        for (Edge edge : state.edges) {
            int tokens = (edge.isCall() ? start(edge.callee()).tokensToFinish : 1) + edge.target().tokensToFinish;
            if (tokens < state.tokensToFinish) {
                state.tokensToFinish = tokens;
                state.shortest = edge;
            }
        }
        return state.tokensToFinish < tokensBefore;
    }

    private static List<State> statesOf(int rule, ATN atn) {
        Set<ATNState> start = new HashSet<>();
        close(atn.ruleToStartState[rule], start);
        Automaton automaton = Automaton.minimal(
                start,
                Submachines::moves,
                subset -> subset.contains(atn.ruleToStopState[rule]) ? 0 : Automaton.REJECTS);
        List<State> states = new ArrayList<>();
        for (int number = 0; number < automaton.size(); number++) {
            states.add(new State(rule, number, automaton.verdicts().get(number) != Automaton.REJECTS));
        }
        for (State state : states) {
            for (Map.Entry<Integer, Integer> edge :
                    automaton.edges().get(state.number).entrySet()) {
                int symbol = edge.getKey();
                State target = states.get(edge.getValue());
                state.edges.add(symbol < CALL ? new Edge(symbol, -1, target) : new Edge(-1, symbol - CALL, target));
            }
        }
        return List.copyOf(states);
    }

    private static SortedMap<Integer, Set<ATNState>> moves(Set<ATNState> subset) {
        SortedMap<Integer, Set<ATNState>> moves = new TreeMap<>();
        for (ATNState state : subset) {
            for (Transition transition : state.getTransitions()) {
                if (transition instanceof RuleTransition call) {
                    close(call.followState, moves.computeIfAbsent(CALL + call.ruleIndex, absent -> new HashSet<>()));
                } else if (!transition.isEpsilon()) {
                    for (int token : transition.label().toList()) {
                        int symbol = token == Token.EOF ? SourceToken.END : token;
                        close(transition.target, moves.computeIfAbsent(symbol, absent -> new HashSet<>()));
                    }
                }
            }
        }
        return moves;
    }

    /** The ε-closure within one rule. ANTLR counts a call as an empty move, but here it is an edge of its own. */
    private static void close(ATNState state, Set<ATNState> closure) {
        if (closure.add(state) && !(state instanceof RuleStopState)) {
            for (Transition transition : state.getTransitions()) {
                if (transition.isEpsilon() && !(transition instanceof RuleTransition)) {
                    close(transition.target, closure);
                }
            }
        }
    }
}
