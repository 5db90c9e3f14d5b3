package passo.app.grammars;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import passo.app.diagram.GraphBuilder;
import passo.app.diagram.render.Dot;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Ink;
import passo.app.diagram.render.Marks;
import passo.compiler.diagnostic.Wording;
import passo.compiler.grammar.GrammarSymbol;
import passo.compiler.grammar.table.LrAutomaton;
import passo.compiler.grammar.table.LrItem;
import passo.compiler.grammar.table.LrState;
import passo.compiler.grammar.table.LrStep;
import passo.compiler.grammar.table.LrTable;
import passo.compiler.grammar.table.ParsingMethod;
import passo.vm.text.SourceText;

/** An LR automaton as a drawing: a box of items for each state, whose key is its number. */
public final class LrFigure {
    /** A larger automaton cannot be read as a whole, and is drawn around one state. */
    public static final int MOST_STATES = 32;

    /** With more edges than this to states that already exist, such edges would cross all over the drawing. */
    private static final int MOST_RETURNING_EDGES = 6;

    /** Beside more boxes than this, a state's edges would be too long to follow. It is then drawn as a hub. */
    private static final int MOST_SUCCESSOR_BOXES = 4;

    private static final int MOST_PREDECESSORS = 4;
    private static final int MOST_ITEMS = 30;
    private static final int MOST_NEIGHBOUR_ITEMS = 3;

    private final LrTable table;
    private final LrAutomaton automaton;
    private final Wording wording;
    private final LrStateNodes nodes;

    /** For each state, how many transitions the states before it have. */
    private final int[] transitionsBefore;

    public LrFigure(LrTable table, Wording wording) {
        this.table = table;
        this.automaton = table.automaton();
        this.wording = wording;
        this.nodes = new LrStateNodes(table);
        this.transitionsBefore = new int[table.rows() + 1];
        automaton
                .states()
                .forEach(state -> transitionsBefore[state.number() + 1] =
                        transitionsBefore[state.number()] + state.transitions().size());
    }

    /**
     * Whether an edge to a state that already exists ends at a label with that state's name, as in the dragon book. The
     * key of such a label is negative, and tells which transition it belongs to.
     */
    private boolean hasLabels() {
        return !isLarge() && transitionsBefore[table.rows()] - (table.rows() - 1) > MOST_RETURNING_EDGES;
    }

    private boolean endsAtLabel(int from, int to) {
        return hasLabels() && from != to && automaton.predecessorsOf(to).get(0) != from;
    }

    private boolean isHub(int state) {
        return isLarge() && automaton.state(state).transitions().size() > MOST_SUCCESSOR_BOXES;
    }

    /** The state that a node stands for, be it a box or a label. */
    public int stateOf(long key) {
        return key >= 0
                ? (int) key
                : automaton.states().stream()
                        .flatMap(state -> state.transitions().values().stream())
                        .skip(-key - 1)
                        .findFirst()
                        .orElse(0);
    }

    /** Lights the state in hand, and the edge that has just led to it. */
    public Marks marksAt(LrStep step) {
        if (step.kind() == LrStep.Kind.START || step.kind() == LrStep.Kind.CLOSURE) {
            return new Marks(Marks.NONE, step.state(), Marks.NONE);
        }
        long end = isHub(step.from()) || endsAtLabel(step.from(), step.state()) ? -step.transitions() : step.state();
        return Marks.standingIn(List.of((long) step.state(), end), step.from());
    }

    public boolean isLarge() {
        return table.rows() > MOST_STATES;
    }

    /** Writes every state, item and edge in DOT, one state at a time, since the text may be larger than the heap. */
    public void writeDot(Writer writer, String title) throws IOException {
        Dot dot = Dot.beginGraph(writer, title, Graph.Form.ITEM_SETS);
        for (LrState state : automaton.states()) {
            dot.writeNode(state.number(), nodes.fullBox(state.number()));
        }
        for (LrState state : automaton.states()) {
            for (Map.Entry<GrammarSymbol, Integer> transition :
                    state.transitions().entrySet()) {
                dot.writeEdge(new Graph.Edge(
                        state.number(),
                        transition.getValue(),
                        List.of(transition.getKey().label()),
                        Ink.NAME,
                        false));
            }
        }
        dot.endGraph();
    }

    /**
     * The whole automaton, or if it is large, a state and its neighbours. With a step, only what has been built by
     * then.
     */
    public Graph around(int centre, @Nullable LrStep built) {
        if (!isLarge()) {
            return graph(
                    table.method().title(),
                    IntStream.range(0, table.rows()).boxed().toList(),
                    -1,
                    built,
                    state -> MOST_ITEMS);
        }
        String title = wording.say("automaton.around", table.method().title(), centre);
        if (isHub(centre)) {
            return hub(title, centre, built);
        }
        // The layout follows this order, so the states that lead here come first.
        Set<Integer> states = new LinkedHashSet<>(somePredecessorsOf(centre));
        states.add(centre);
        states.addAll(automaton.state(centre).transitions().values());
        return graph(
                title,
                List.copyOf(states),
                centre,
                built,
                state -> state == centre ? MOST_ITEMS : MOST_NEIGHBOUR_ITEMS);
    }

    private List<Integer> somePredecessorsOf(int state) {
        return automaton.predecessorsOf(state).stream()
                .filter(other -> other != state)
                .limit(MOST_PREDECESSORS)
                .toList();
    }

    /** A state with all its items and its neighbours' names. A goto leaves beside the first item that it moves on. */
    private Graph hub(String title, int centre, @Nullable LrStep built) {
        LrState state = automaton.state(centre);
        List<LrItem> items = List.copyOf(automaton.itemsOf(centre).keySet());
        List<Graph.Node> drawn = new ArrayList<>(List.of(nodes.box(centre, items.size(), built)));
        List<Graph.Edge> edges = new ArrayList<>();
        for (int from : somePredecessorsOf(centre)) {
            if (exists(numberOf(from, state.accessingSymbol()), built)) {
                edges.add(new Graph.Edge(drawn.size(), 0, List.of(labelOf(state.accessingSymbol())), Ink.NAME, false));
                drawn.add(nodes.name(from, from, built));
            }
        }
        Set<GrammarSymbol> taken = new HashSet<>();
        for (int index = 0; index < items.size(); index++) {
            LrItem item = items.get(index);
            if (!item.isComplete() && taken.add(item.next()) && exists(numberOf(centre, item.next()), built)) {
                edges.add(new Graph.Edge(0, drawn.size(), List.of(labelOf(item.next())), Ink.NAME, false, 1 + index));
                drawn.add(nodes.name(-numberOf(centre, item.next()), state.after(item.next()), built));
            }
        }
        return new Graph(title, Graph.Form.HUB, drawn, edges);
    }

    /** Transitions are numbered from 1, in the order in which the construction makes them. */
    private int numberOf(int from, GrammarSymbol symbol) {
        return transitionsBefore[from]
                + List.copyOf(automaton.state(from).transitions().keySet()).indexOf(symbol)
                + 1;
    }

    private static boolean exists(int transition, @Nullable LrStep built) {
        return built == null || transition <= built.transitions();
    }

    private static String labelOf(GrammarSymbol symbol) {
        return SourceText.shorten(symbol.label(), LrStateNodes.LONGEST_LINE);
    }

    /** With a centre other than -1, only the edges that touch it are drawn. */
    private Graph graph(
            String title, List<Integer> states, int centre, @Nullable LrStep built, IntUnaryOperator mostItems) {
        GraphBuilder graph = new GraphBuilder();
        states.stream()
                .filter(state -> built == null || state < built.states())
                .forEach(state -> graph.node(nodes.box(state, mostItems.applyAsInt(state), built)));
        for (int state : states) {
            automaton.state(state).transitions().forEach((symbol, target) -> {
                boolean isInSight = centre < 0 || state == centre || target == centre;
                if (isInSight && exists(numberOf(state, symbol), built)) {
                    long end = endsAtLabel(state, target) ? -numberOf(state, symbol) : target;
                    if (end < 0) {
                        graph.node(nodes.name(end, target, built));
                    }
                    graph.edge(state, end, labelOf(symbol));
                }
            });
        }
        return graph.build(title, Graph.Form.ITEM_SETS);
    }

    public String sentenceAt(LrStep step) {
        boolean isCanonical = automaton.method() == ParsingMethod.LR1;
        return switch (step.kind()) {
            case START -> wording.say("automaton.start", nodes.itemsOf(0, step).get(0));
            case CLOSURE ->
                wording.say(isCanonical ? "automaton.closure-lr1" : "automaton.closure", step.state(), step.symbol());
            case NEW_STATE -> wording.say("automaton.new-state", step.from(), step.symbol(), step.state());
            case KNOWN_STATE -> wording.say("automaton.known-state", step.from(), step.symbol(), step.state());
        };
    }

    /** What is said after the last step. */
    public String lastSentence() {
        return wording.say(
                automaton.method() == ParsingMethod.LALR ? "automaton.done-lalr" : "automaton.done", table.rows());
    }
}
