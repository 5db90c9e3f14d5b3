package passo.app.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Ink;
import passo.app.diagram.render.Lettering;
import passo.compiler.lexer.LexerChart;
import passo.compiler.parser.Grammar;
import passo.compiler.parser.GrammarText;
import passo.compiler.parser.Submachines;

/** The lexer's automaton and the parser's submachines as graphs. The key of a state's node is its number. */
public final class Automata {
    /** The key of the node from which the arrow into the start state comes. */
    public static final long ENTRY = -1;

    private static final int LABEL_WIDTH = 18;

    private Automata() {}

    public static Graph lexer(LexerChart chart, String title) {
        List<Graph.Node> nodes = new ArrayList<>(List.of(entry("")));
        Map<Integer, Integer> positions = new HashMap<>();
        for (LexerChart.State state : chart.states()) {
            positions.put(state.number(), nodes.size());
            Ink ink = state.role() == LexerChart.Role.TRAP ? Ink.ERROR : Ink.TEXT;
            nodes.add(state(state.number(), state.role() == LexerChart.Role.FINAL, ink, state.token()));
        }
        List<Graph.Edge> edges = new ArrayList<>(List.of(Graph.Edge.plain(0, 1)));
        for (LexerChart.Edge edge : chart.edges()) {
            edges.add(new Graph.Edge(
                    positions.getOrDefault(edge.from(), 0),
                    positions.getOrDefault(edge.to(), 0),
                    Lettering.wrap(edge.words(), LABEL_WIDTH),
                    Ink.TEXT,
                    false));
        }
        return new Graph(title, Graph.Form.AUTOMATON, nodes, edges);
    }

    /** Edges between the same two states are drawn as one. It is dashed if all it does is call other submachines. */
    public static Graph submachine(Grammar grammar, int rule) {
        GrammarText text = new GrammarText(grammar);
        String name = grammar.submachines().ruleNames().get(rule);
        List<Graph.Node> nodes = new ArrayList<>(List.of(entry(name)));
        List<Graph.Edge> edges = new ArrayList<>(List.of(Graph.Edge.plain(0, 1)));
        for (Submachines.State state : grammar.submachines().states(rule)) {
            nodes.add(state(state.number(), state.accepts(), Ink.TEXT, ""));
            Map<Integer, List<Submachines.Edge>> byTarget = state.edges().stream()
                    .collect(Collectors.groupingBy(edge -> edge.target().number(), TreeMap::new, Collectors.toList()));
            byTarget.forEach((target, parallel) -> {
                boolean calls = parallel.stream().allMatch(Submachines.Edge::isCall);
                List<String> words = parallel.stream()
                        .map(edge -> text.symbol(edge) + (edge.equals(parallel.get(parallel.size() - 1)) ? "" : " |"))
                        .toList();
                edges.add(new Graph.Edge(
                        state.number() + 1,
                        target + 1,
                        Lettering.wrap(words, LABEL_WIDTH),
                        calls ? Ink.NAME : Ink.TEXT,
                        calls));
            });
        }
        return new Graph(name, Graph.Form.AUTOMATON, nodes, edges);
    }

    public static Graph.Node entry(String caption) {
        return Graph.Node.of(ENTRY, Graph.Shape.CAPTION, Ink.NAME, caption, "");
    }

    private static Graph.Node state(int number, boolean accepts, Ink ink, String note) {
        Graph.Shape shape = accepts ? Graph.Shape.FINAL_STATE : Graph.Shape.STATE;
        return Graph.Node.of(number, shape, ink, String.valueOf(number), note);
    }
}
