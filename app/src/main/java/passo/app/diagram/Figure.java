package passo.app.diagram;

import passo.app.diagram.render.Graph;
import passo.app.diagram.render.Marks;

/**
 * An automaton or a tree as it stands at some step.
 *
 * @param whole what is laid out
 * @param shown as much of that as exists by now
 */
public record Figure(Graph whole, Graph shown, Marks marks) {
    public static Figure of(Graph graph, Marks marks) {
        return new Figure(graph, graph, marks);
    }
}
