package passo.app.diagram.render;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import passo.compiler.pipeline.DeepStack;

/**
 * A graph with a place for everything.
 *
 * @param boxes one for each node
 * @param routes one for each edge
 */
public record Drawing(Graph graph, List<Box> boxes, List<Route> routes, double width, double height) {
    public static final double MARGIN = 16;

    /** Between a box's outline and its text, above and below. */
    static final double PADDING = 5;

    private static final double STATE_DIAMETER = 34;
    private static final double FOLD_MARK = 13;

    /** How much wider than high a pane usually is. */
    private static final double SCREEN_SHAPE = 1.5;

    /** The corners of an edge, from its tail to its head, and the place of its label. */
    public record Route(List<Point> points, Box label, Box extent) {
        static Route of(List<Point> points, Box label) {
            List<Point> all = new ArrayList<>(points);
            all.addAll(List.of(new Point(label.x(), label.y()), new Point(label.right(), label.bottom())));
            return new Route(points, label, Box.around(all).grown(Painter.ARROW));
        }

        static Route unlabelled(List<Point> points) {
            return of(points, new Box(points.get(0).x(), points.get(0).y(), 0, 0));
        }
    }

    /** Lays a graph out. That can take a while, so it is not for the window's thread. */
    public static Drawing of(Graph graph) {
        return DeepStack.call(() -> switch (graph.form()) {
            case TREE -> TreeLayout.of(graph);
            case AUTOMATON -> new LayeredLayout(graph, false).drawing();
            case FLOW -> new LayeredLayout(graph, true).drawing();
            case HUB -> HubLayout.of(graph);
            case ITEM_SETS ->
                Stream.of(false, true)
                        .map(goesDown -> new LayeredLayout(graph, goesDown).drawing())
                        .min(Comparator.comparingDouble(
                                drawing -> Math.max(drawing.width / SCREEN_SHAPE, drawing.height)))
                        .orElseThrow();
        });
    }

    /** The size of a node, at the origin. The note of a state stands outside it. */
    public static Box sizeOf(Graph.Node node) {
        if (node.isState()) {
            return new Box(0, 0, STATE_DIAMETER, STATE_DIAMETER);
        }
        double text = Math.max(Lettering.width(node.lines()), Lettering.width(node.note(), Lettering.NOTE_SIZE));
        double height =
                node.lines().size() * Lettering.LINE_HEIGHT + (node.note().isEmpty() ? 0 : Lettering.NOTE_HEIGHT);
        return new Box(0, 0, Math.max(26, text + (node.shape() == Graph.Shape.CAPTION ? 6 : 14)), height + 2 * PADDING);
    }

    /** Where the sign stands that folds or unfolds a node. */
    public Box foldMark(int node) {
        Box box = boxes.get(node);
        return new Box(box.centre().x() - FOLD_MARK / 2, box.bottom() - 3, FOLD_MARK, FOLD_MARK);
    }

    /**
     * Some of this drawing, with everything in the same place, so that an automaton can grow step by step without
     * jumping about. The part's nodes are matched by their keys, and its edges by their ends.
     */
    public Drawing only(Graph part) {
        List<Integer> places =
                part.nodes().stream().map(node -> graph.indexOf(node.key())).toList();
        Map<List<Integer>, Route> routeBetween = new HashMap<>();
        for (int edge = 0; edge < routes.size(); edge++) {
            routeBetween.put(
                    List.of(
                            graph.edges().get(edge).from(),
                            graph.edges().get(edge).to()),
                    routes.get(edge));
        }
        List<Route> kept = part.edges().stream()
                .map(edge -> requireNonNull(routeBetween.get(List.of(places.get(edge.from()), places.get(edge.to())))))
                .toList();
        return new Drawing(part, places.stream().map(boxes::get).toList(), kept, width, height);
    }

    /** What to bring into sight to show a node. A hub may be taller than any pane, and is shown from the top. */
    public Box sightOf(int node) {
        Box box = boxes.get(node);
        return graph.form() == Graph.Form.HUB && node == 0 ? new Box(box.x(), 0, box.width(), box.y()) : box;
    }

    public Box bounds() {
        return new Box(0, 0, width, height);
    }

    /** The node whose box or fold mark has the point, or -1. */
    public int nodeAt(Point point) {
        return IntStream.range(0, boxes.size())
                .filter(node -> boxes.get(node).contains(point) || isOnFoldMark(node, point))
                .findFirst()
                .orElse(-1);
    }

    public boolean isOnFoldMark(int node, Point point) {
        return graph.nodes().get(node).fold() != Graph.Fold.NONE
                && foldMark(node).grown(2).contains(point);
    }

    /**
     * The node that an arrow key leads to, where {@code right} and {@code down} are -1, 0 or 1. In a tree, up and down
     * follow the edges. The node itself if there is none that way.
     */
    public int neighbour(int node, int right, int down) {
        if (graph.form() == Graph.Form.TREE && down != 0) {
            return graph.edges().stream()
                    .filter(edge -> (down > 0 ? edge.from() : edge.to()) == node)
                    .mapToInt(edge -> down > 0 ? edge.to() : edge.from())
                    .findFirst()
                    .orElse(node);
        }
        Point from = boxes.get(node).centre();
        int best = node;
        double least = Double.POSITIVE_INFINITY;
        for (int other = 0; other < boxes.size(); other++) {
            Point to = boxes.get(other).centre();
            double ahead = (to.x() - from.x()) * right + (to.y() - from.y()) * down;
            double aside = Math.abs((to.x() - from.x()) * down + (to.y() - from.y()) * right);
            boolean sameLevel = Math.abs(boxes.get(other).y() - boxes.get(node).y()) < 1;
            if (ahead > 1 && ahead + 2 * aside < least && (graph.form() != Graph.Form.TREE || sameLevel)) {
                best = other;
                least = ahead + 2 * aside;
            }
        }
        return best;
    }
}
