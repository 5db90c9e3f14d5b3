package passo.app.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Ink;
import passo.app.diagram.render.Lettering;

/**
 * Collects the nodes of an automaton by their keys. Edges between the same two nodes become one, with all their labels.
 */
public final class GraphBuilder {
    private static final int LABEL_WIDTH = 18;

    private final List<Graph.Node> nodes = new ArrayList<>();
    private final Map<Long, Integer> positions = new HashMap<>();
    private final Map<List<Integer>, List<String>> labels = new LinkedHashMap<>();

    public void node(Graph.Node node) {
        positions.put(node.key(), nodes.size());
        nodes.add(node);
    }

    /** It is left out unless both of its ends have been added. */
    public void edge(long from, long to, String label) {
        if (positions.containsKey(from) && positions.containsKey(to)) {
            labels.computeIfAbsent(List.of(positions.get(from), positions.get(to)), unseen -> new ArrayList<>())
                    .add(label);
        }
    }

    public Graph build(String title, Graph.Form form) {
        List<Graph.Edge> edges = new ArrayList<>();
        labels.forEach((ends, words) -> edges.add(new Graph.Edge(
                ends.get(0),
                ends.get(1),
                Lettering.wrap(words.stream().filter(word -> !word.isEmpty()).toList(), LABEL_WIDTH),
                Ink.NAME,
                false)));
        return new Graph(title, form, nodes, edges);
    }
}
