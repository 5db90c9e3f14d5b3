package passo.app.diagram.render;

import java.util.List;
import java.util.stream.IntStream;

/** What a drawing shows, before anything has a place. Trees, automata and flow graphs are all told this way. */
public record Graph(String title, Form form, List<Node> nodes, List<Edge> edges) {
    public enum Form {
        /** From the top down. The first node is the root, and a node's edges are in the order of its children. */
        TREE,
        /** From left to right, with curved arrows. */
        AUTOMATON,
        /** From the top down, with square arrows; an edge to an earlier node is drawn as going back. */
        FLOW,
        /**
         * Boxes of items with square arrows, from the top down or from left to right, whichever fills a screen better.
         */
        ITEM_SETS,
        /** The first node is a box and the others are captions, each with one edge to or from that box. */
        HUB
    }

    public enum Shape {
        BOX,
        PILL,
        STATE,
        FINAL_STATE,
        /** Bare text, such as that from which the arrow into a start state comes. */
        CAPTION
    }

    public enum Fold {
        NONE,
        OPEN,
        FOLDED
    }

    /**
     * A node. Its text is made fit to show, whatever a student wrote.
     *
     * @param key tells the same node in the next graph, after a fold or a step
     * @param note smaller text below the lines, or empty
     * @param faintLines how many of the last lines matter less than the others
     */
    public record Node(long key, Shape shape, Ink ink, List<String> lines, String note, Fold fold, int faintLines) {
        public Node {
            lines = lines.stream().map(Lettering::printable).toList();
            note = Lettering.printable(note);
        }

        public Node(long key, Shape shape, Ink ink, List<String> lines, String note, Fold fold) {
            this(key, shape, ink, lines, note, fold, 0);
        }

        public static Node of(long key, Shape shape, Ink ink, String text, String note) {
            return new Node(key, shape, ink, List.of(text), note, Fold.NONE);
        }

        public boolean isState() {
            return shape == Shape.STATE || shape == Shape.FINAL_STATE;
        }
    }

    /**
     * An edge between two positions in {@code nodes}, with the lines of its label.
     *
     * @param fromLine in a {@link Form#HUB}, the line of the box beside which the edge leaves it
     */
    public record Edge(int from, int to, List<String> label, Ink ink, boolean dashed, int fromLine) {
        public Edge {
            label = label.stream().map(Lettering::printable).toList();
        }

        public Edge(int from, int to, List<String> label, Ink ink, boolean dashed) {
            this(from, to, label, ink, dashed, 0);
        }

        public static Edge plain(int from, int to) {
            return new Edge(from, to, List.of(), Ink.TEXT, false);
        }
    }

    /** A forest is a tree whose root is a caption. In it, the edges from a caption are only for the layout. */
    boolean isForest() {
        return form == Form.TREE && nodes.get(0).shape() == Shape.CAPTION;
    }

    boolean isDrawn(Edge edge) {
        return !isForest() || nodes.get(edge.from()).shape() != Shape.CAPTION;
    }

    /** The position of the node with a key, or -1. */
    public int indexOf(long key) {
        return IntStream.range(0, nodes.size())
                .filter(node -> nodes.get(node).key() == key)
                .findFirst()
                .orElse(-1);
    }
}
