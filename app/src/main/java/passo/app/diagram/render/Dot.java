package passo.app.diagram.render;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import passo.app.files.OutputFile.TextContent;

/** Writes graphs in Graphviz's language, which leaves their layout to the reader's own tools. */
public final class Dot {
    private final Writer writer;

    /** Begins a digraph, which is streamed to {@code writer} and must be ended with {@link #endGraph}. */
    public static Dot beginGraph(Writer writer, String title, Graph.Form form) throws IOException {
        writer.write("digraph \"" + escaped(Lettering.printable(title)) + "\" {\n");
        writer.write(
                switch (form) {
                    case TREE -> "  ordering=out;\n  edge [arrowhead=none];\n";
                    case AUTOMATON, ITEM_SETS, HUB -> "  rankdir=LR;\n";
                    case FLOW -> "";
                });
        writer.write("  node [fontname=\"monospace\"];\n  edge [fontname=\"monospace\"];\n");
        return new Dot(writer);
    }

    private Dot(Writer writer) {
        this.writer = writer;
    }

    /** One digraph with all the graphs, which are of one form. */
    public static String of(String title, List<Graph> graphs) {
        return TextContent.render(writer -> writeGraphs(writer, title, graphs));
    }

    public static void writeGraphs(Writer writer, String title, List<Graph> graphs) throws IOException {
        Dot dot = beginGraph(writer, title, graphs.getFirst().form());
        int first = 0;
        for (Graph graph : graphs) {
            for (int node = 0; node < graph.nodes().size(); node++) {
                dot.writeNode(first + node, graph.nodes().get(node));
            }
            for (Graph.Edge edge : graph.edges()) {
                dot.writeEdge(
                        first + edge.from(),
                        first + edge.to(),
                        graph.isDrawn(edge) ? attributes(edge) : " [style=invis]");
            }
            first += graph.nodes().size();
        }
        dot.endGraph();
    }

    public void writeNode(int index, Graph.Node node) throws IOException {
        writer.write("  n" + index + " [");
        writer.write(attributes(node));
        writer.write("];\n");
    }

    public void writeEdge(Graph.Edge edge) throws IOException {
        writeEdge(edge.from(), edge.to(), attributes(edge));
    }

    private void writeEdge(int from, int to, String attributes) throws IOException {
        writer.write("  n" + from + " -> n" + to + attributes + ";\n");
    }

    public void endGraph() throws IOException {
        writer.write("}\n");
    }

    private static String attributes(Graph.Node node) {
        String shape = switch (node.shape()) {
            case BOX -> "box";
            case PILL -> "box, style=rounded";
            case STATE -> "circle";
            case FINAL_STATE -> "doublecircle";
            case CAPTION -> "plaintext";
        };
        String label = node.lines().size() == 1
                ? escaped(node.lines().get(0)) + (node.note().isEmpty() ? "" : "\\n")
                : node.lines().stream().map(line -> escaped(line) + "\\l").collect(joining());
        return "shape=" + shape + ", label=\"" + label + escaped(node.note()) + "\""
                + (node.fold() == Graph.Fold.FOLDED ? ", peripheries=2" : "")
                + (node.ink() == Ink.ERROR ? ", color=\"" + Ink.ERROR.onPaper() + "\"" : "");
    }

    private static String attributes(Graph.Edge edge) {
        String label = edge.label().stream().map(line -> escaped(line.strip())).collect(joining("\\n"));
        return label.isEmpty() ? "" : " [label=\"" + label + "\"" + (edge.dashed() ? ", style=dashed]" : "]");
    }

    /** Graphviz reads entities in quoted labels too. */
    private static String escaped(String text) {
        return text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    }
}
