package passo.compiler.grammar.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import passo.compiler.automata.Numbering;
import passo.compiler.diagnostic.Refusal;
import passo.compiler.grammar.ContextFreeGrammar;
import passo.compiler.grammar.FirstFollow;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.Production;

/**
 * The canonical collection of sets of items. States are numbered as they are found, and a state's symbols are tried in
 * the order of its items, which gives the numbers of the dragon book.
 */
public final class LrAutomaton {
    /** A grammar of Java 1.2 has 600. */
    public static final int MOST_LR0_STATES = 5_000;

    /** A grammar of Java 1.2 has about 3,300. */
    public static final int MOST_LR1_STATES = 25_000;

    private final FirstFollow sets;
    private final ParsingMethod method;
    private final List<LrState> states;
    private final List<List<Integer>> predecessors = new ArrayList<>();

    private LrAutomaton(FirstFollow sets, ParsingMethod method, List<LrState> states) {
        this.sets = sets;
        this.method = method;
        this.states = List.copyOf(states);
        states.forEach(state -> predecessors.add(new ArrayList<>()));
        for (LrState state : states) {
            state.transitions()
                    .values()
                    .forEach(target -> predecessors.get(target).add(state.number()));
        }
    }

    /** The method is LR(0) or LR(1). Throws {@link Refusal} if there are too many states. */
    static LrAutomaton canonical(FirstFollow sets, ParsingMethod method) {
        ContextFreeGrammar grammar = sets.grammar();
        int limit = method == ParsingMethod.LR1 ? MOST_LR1_STATES : MOST_LR0_STATES;
        BitSet lookaheads = method == ParsingMethod.LR1 ? grammar.setOf(GrammarSymbol.END) : new BitSet();
        Numbering<Map<LrItem, BitSet>> kernels =
                new Numbering<>(Map.of(new LrItem(addedStart(grammar), 0), lookaheads));
        List<LrState> states = new ArrayList<>();
        for (int number = 0; number < kernels.size(); number++) {
            Map<LrItem, BitSet> items = Closure.of(kernels.get(number), sets, method);
            Map<GrammarSymbol, Integer> transitions = new LinkedHashMap<>();
            gotoKernels(items).forEach((symbol, kernel) -> transitions.put(symbol, kernels.numberOf(kernel)));
            states.add(new LrState(number, kernels.get(number), transitions, reductionsOf(items)));
            if (kernels.size() > limit) {
                throw new Refusal("lr.too-many-states", method.title(), limit);
            }
        }
        return new LrAutomaton(sets, method, states);
    }

    /** {@code S' → S}, with as many primes as make the name new. */
    private static Production addedStart(ContextFreeGrammar grammar) {
        String name = grammar.start().name() + "'";
        while (grammar.nonterminals().contains(GrammarSymbol.nonterminal(name))) {
            name += "'";
        }
        return new Production(0, GrammarSymbol.nonterminal(name), List.of(grammar.start()), null);
    }

    /** For each symbol X, the kernel of goto(I, X): the items that expect X, with the dot moved past it. */
    private static Map<GrammarSymbol, Map<LrItem, BitSet>> gotoKernels(Map<LrItem, BitSet> items) {
        Map<GrammarSymbol, Map<LrItem, BitSet>> kernels = new LinkedHashMap<>();
        items.forEach((item, lookaheads) -> {
            if (!item.isComplete()) {
                kernels.computeIfAbsent(item.next(), unseen -> new LinkedHashMap<>())
                        .put(item.advanced(), lookaheads);
            }
        });
        return kernels;
    }

    private static Map<Production, BitSet> reductionsOf(Map<LrItem, BitSet> items) {
        Map<Production, BitSet> reductions = new TreeMap<>(Comparator.comparingInt(Production::number));
        items.forEach((item, lookaheads) -> {
            if (item.isComplete()) {
                reductions.put(item.production(), lookaheads);
            }
        });
        return reductions;
    }

    /**
     * The LALR automaton, from this LR(0) one. It is what merging the LR(1) states that have the same core would give,
     * without building them: each state hands its lookaheads on along its transitions, until none grows.
     */
    LrAutomaton withLookaheads() {
        List<Map<LrItem, BitSet>> kernels = new ArrayList<>();
        for (LrState state : states) {
            Map<LrItem, BitSet> kernel = new LinkedHashMap<>();
            state.kernel().keySet().forEach(item -> kernel.put(item, new BitSet()));
            kernels.add(kernel);
        }
        kernels.get(0)
                .values()
                .forEach(lookaheads -> lookaheads.or(sets.grammar().setOf(GrammarSymbol.END)));

        List<LrState> merged = new ArrayList<>(states);
        Deque<Integer> waiting =
                new ArrayDeque<>(IntStream.range(0, states.size()).boxed().toList());
        Set<Integer> isWaiting = new HashSet<>(waiting);
        while (!waiting.isEmpty()) {
            LrState state = states.get(waiting.remove());
            isWaiting.remove(state.number());
            Map<LrItem, BitSet> kernel = kernels.get(state.number());
            Map<LrItem, BitSet> items = Closure.of(kernel, sets, ParsingMethod.LALR);
            merged.set(state.number(), new LrState(state.number(), kernel, state.transitions(), reductionsOf(items)));
            items.forEach((item, lookaheads) -> {
                if (!item.isComplete()) {
                    int target = state.after(item.next());
                    BitSet theirs = requireNonNull(kernels.get(target).get(item.advanced()));
                    if (Closure.addAll(theirs, lookaheads) && isWaiting.add(target)) {
                        waiting.add(target);
                    }
                }
            });
        }
        return new LrAutomaton(sets, ParsingMethod.LALR, merged);
    }

    public ContextFreeGrammar grammar() {
        return sets.grammar();
    }

    /** LR(0), LALR or LR(1). SLR has no automaton of its own. */
    public ParsingMethod method() {
        return method;
    }

    public List<LrState> states() {
        return states;
    }

    public LrState state(int number) {
        return states.get(number);
    }

    /** In rising order, so the first is the state from which this one was found. */
    public List<Integer> predecessorsOf(int state) {
        return Collections.unmodifiableList(predecessors.get(state));
    }

    /** The state's kernel and then its closure, each item with its lookaheads. */
    public Map<LrItem, BitSet> itemsOf(int state) {
        return Closure.of(states.get(state).kernel(), sets, method);
    }
}
