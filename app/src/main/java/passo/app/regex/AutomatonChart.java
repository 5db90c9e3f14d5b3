package passo.app.regex;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import passo.app.diagram.Automata;
import passo.app.diagram.Figure;
import passo.app.diagram.GraphBuilder;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Ink;
import passo.app.diagram.render.Marks;
import passo.app.tables.Table;
import passo.compiler.automata.Numbering;
import passo.compiler.diagnostic.Wording;
import passo.compiler.regex.CharacterSet;
import passo.compiler.regex.Nfa;
import passo.compiler.regex.RegexAutomata;
import passo.compiler.regex.RegexAutomata.Stage;

/**
 * One of a regular expression's three automata as a table and as a drawing. As in the textbook, the states of the
 * subset DFA are called A, B, C, and the others have numbers. A node's key is the number of its state.
 */
public final class AutomatonChart {
    /** A larger automaton is drawn around one state, with this many. */
    public static final int MOST_STATES = 60;

    /** A dense automaton takes long to lay out, and cannot be read either. */
    private static final int MOST_EDGES = 200;

    public record Transition(int from, String label, int to) {}

    private final RegexAutomata automata;
    private final Stage stage;
    private final Wording wording;
    private final List<Transition> transitions = new ArrayList<>();
    private final Map<Integer, Set<Integer>> successors = new HashMap<>();
    private final Map<Integer, Integer> firstPredecessors = new HashMap<>();

    /** Throws {@link Refusal} if the automaton has too many states. */
    public AutomatonChart(RegexAutomata automata, Stage stage, Wording wording) {
        this.automata = automata;
        this.stage = stage;
        this.wording = wording;
        if (stage == Stage.NFA) {
            automata.nfa()
                    .edges()
                    .forEach(edge -> transitions.add(new Transition(edge.from(), edge.label(), edge.to())));
        } else {
            for (int state = 0; state < size(); state++) {
                for (Map.Entry<Integer, Integer> edge :
                        automata.dfa(stage).edges().get(state).entrySet()) {
                    transitions.add(new Transition(state, symbolName(edge.getKey()), edge.getValue()));
                }
            }
        }
        for (Transition transition : transitions) {
            successors
                    .computeIfAbsent(transition.from(), unseen -> new LinkedHashSet<>())
                    .add(transition.to());
            firstPredecessors.putIfAbsent(transition.to(), transition.from());
        }
    }

    public RegexAutomata automata() {
        return automata;
    }

    public Stage stage() {
        return stage;
    }

    Wording wording() {
        return wording;
    }

    public int size() {
        return automata.size(stage);
    }

    /** In the order in which they were made. */
    public List<Transition> transitions() {
        return transitions;
    }

    String symbolName(int symbol) {
        return automata.alphabet().get(symbol).toString();
    }

    public String nameOf(int state) {
        return stage == Stage.DFA ? letters(state) : Integer.toString(state);
    }

    /** A to Z, and then AA, AB and so on. */
    static String letters(int state) {
        return (state < 26 ? "" : letters(state / 26 - 1)) + (char) ('A' + state % 26);
    }

    static String setOf(Stream<String> members) {
        return members.collect(joining(",", "{", "}"));
    }

    static String setOf(BitSet nfaStates) {
        return setOf(nfaStates.stream().mapToObj(Integer::toString));
    }

    public String title() {
        return wording.say("regex.title." + stage.id());
    }

    /** With an arrow for the start state and a star for a final one. */
    String rowName(int state) {
        return (state == 0 ? "→" : "") + (automata.isFinal(stage, state) ? "*" : "") + nameOf(state);
    }

    /** The columns before the symbols: the state, and for a DFA what it stands for. */
    int firstSymbolColumn() {
        return stage == Stage.NFA ? 1 : 2;
    }

    public Table table() {
        return table(size(), (state, symbol) -> true);
    }

    /** The first rows of a DFA's table, with the cells that pass the test. */
    Table table(int rows, BiPredicate<Integer, Integer> isFilled) {
        if (stage == Stage.NFA) {
            return nfaTable(automata.nfa().edges().size());
        }
        return Table.of(
                heading(wording.say("column.stands-for." + stage.id())), rows, (state, column) -> switch (column) {
                    case 0 -> rowName(state);
                    case 1 -> standsFor(state);
                    default ->
                        isFilled.test(state, column - 2)
                                ? target(state, column - 2).map(this::nameOf).orElse("–")
                                : "";
                });
    }

    /** The first column, then any others, and then the symbols. */
    List<String> heading(String... others) {
        return Stream.of(
                        Stream.of(wording.say("column.state")),
                        Stream.of(others),
                        automata.alphabet().stream().map(CharacterSet::toString))
                .flatMap(Function.identity())
                .toList();
    }

    /** The NFA's table when it has only its first edges. The last column is that of ε. */
    Table nfaTable(int edges) {
        List<String> heading = Stream.concat(heading().stream(), Stream.of("ε")).toList();
        Set<Nfa.Edge> made = Set.copyOf(automata.nfa().edges().subList(0, edges));
        return Table.of(heading, size(), (state, column) -> {
            if (column == 0) {
                return rowName(state);
            }
            List<String> targets = automata.nfa().leaving().get(state).stream()
                    .filter(made::contains)
                    .filter(edge -> column == heading.size() - 1
                            ? edge.isEmpty()
                            : edge.characters()
                                    .contains(
                                            automata.alphabet().get(column - 1).first()))
                    .map(Nfa.Edge::to)
                    .sorted()
                    .map(String::valueOf)
                    .toList();
            return targets.isEmpty() ? "" : setOf(targets.stream());
        });
    }

    Optional<Integer> target(int state, int symbol) {
        return Optional.ofNullable(automata.dfa(stage).edges().get(state).get(symbol));
    }

    /** The states of the stage before that a DFA's state stands for. */
    public String standsFor(int state) {
        return stage == Stage.DFA
                ? setOf(automata.subsets().subsets().get(state))
                : setOf(automata.minimisation().members().get(state).stream().map(AutomatonChart::letters));
    }

    public boolean isLarge() {
        return size() > MOST_STATES
                || successors.values().stream().mapToInt(Set::size).sum() > MOST_EDGES;
    }

    public Graph whole() {
        return graph(
                title(), IntStream.range(0, size()).boxed().toList(), state -> true, transitions.size(), state -> "");
    }

    /**
     * The whole automaton, or the part around a state, of which only some states and the first transitions are shown.
     */
    Figure figure(int centre, IntPredicate exists, int made, IntFunction<String> noteOf, Marks marks) {
        List<Integer> states =
                isLarge() ? around(centre) : IntStream.range(0, size()).boxed().toList();
        String title = isLarge() ? wording.say("automaton.around", title(), nameOf(centre)) : title();
        return new Figure(
                graph(title, states, state -> true, transitions.size(), noteOf),
                graph(title, states, exists, made, noteOf),
                marks);
    }

    public Figure figure(int centre, Marks marks) {
        return figure(centre, state -> true, transitions.size(), state -> "", marks);
    }

    /** The centre, one state that leads to it, and the nearest that it leads to. */
    private List<Integer> around(int centre) {
        Numbering<Integer> found = new Numbering<>(centre);
        found.numberOf(firstPredecessors.getOrDefault(centre, centre));
        int most = MOST_STATES / 4;
        for (int next = 0; next < found.size() && found.size() < most; next++) {
            successors.getOrDefault(found.get(next), Set.of()).forEach(found::numberOf);
        }
        return found.all().subList(0, Math.min(most, found.size()));
    }

    private Graph graph(String title, List<Integer> states, IntPredicate exists, int made, IntFunction<String> noteOf) {
        GraphBuilder graph = new GraphBuilder();
        if (states.get(0) == 0) {
            graph.node(Automata.entry(""));
        }
        for (int state : states) {
            if (exists.test(state)) {
                graph.node(Graph.Node.of(
                        state,
                        automata.isFinal(stage, state) ? Graph.Shape.FINAL_STATE : Graph.Shape.STATE,
                        Ink.TEXT,
                        nameOf(state),
                        noteOf.apply(state)));
            }
        }
        graph.edge(Automata.ENTRY, 0, "");
        transitions.subList(0, made).forEach(edge -> graph.edge(edge.from(), edge.to(), edge.label()));
        return graph.build(title, Graph.Form.AUTOMATON);
    }

    /** The finished automaton, with a state chosen or -1. */
    public Slide finished(int chosen) {
        Marks marks = new Marks(chosen < 0 ? Marks.NONE : chosen, Marks.NONE, Marks.NONE);
        String sentence = wording.say("regex.finished." + stage.id(), size())
                + (isLarge() ? " " + wording.say("automaton.large") : "");
        return new Slide(sentence, table(), chosen, 0, figure(Math.max(0, chosen), marks), null);
    }
}
