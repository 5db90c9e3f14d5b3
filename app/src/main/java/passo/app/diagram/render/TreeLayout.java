package passo.app.diagram.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.abego.treelayout.Configuration;
import org.abego.treelayout.NodeExtentProvider;
import org.abego.treelayout.util.AbstractTreeForTreeLayout;
import org.abego.treelayout.util.DefaultConfiguration;
import org.jspecify.annotations.Nullable;

/** Places a tree with Walker's algorithm, which takes linear time. */
final class TreeLayout {
    private static final double BETWEEN_LEVELS = 30;
    private static final double BETWEEN_SIBLINGS = 8;
    private static final double BETWEEN_TREES = 24;

    private TreeLayout() {}

    static Drawing of(Graph graph) {
        List<Box> sizes = graph.nodes().stream().map(Drawing::sizeOf).toList();
        var layout = new org.abego.treelayout.TreeLayout<>(
                new Family(graph),
                new Extents(sizes),
                new DefaultConfiguration<Integer>(
                        BETWEEN_LEVELS,
                        BETWEEN_SIBLINGS,
                        Configuration.Location.Top,
                        Configuration.AlignmentInLevel.TowardsRoot));
        var places = layout.getNodeBounds();
        List<Box> placed = IntStream.range(0, sizes.size())
                .mapToObj(node -> Objects.requireNonNull(places.get(node)))
                .map(place -> new Box(place.x + Drawing.MARGIN, place.y + Drawing.MARGIN, place.width, place.height))
                .toList();
        List<Box> boxes = graph.isForest() ? apart(graph, placed) : placed;
        Map<Long, Double> levelBottoms = new HashMap<>();
        boxes.forEach(box -> levelBottoms.merge(Math.round(box.y()), box.bottom(), Math::max));
        List<Drawing.Route> routes = new ArrayList<>();
        for (Graph.Edge edge : graph.edges()) {
            Box parent = boxes.get(edge.from());
            Box child = boxes.get(edge.to());
            // A line fans out only below the tallest node of its level, so that it crosses none.
            double clear = levelBottoms.getOrDefault(Math.round(parent.y()), parent.bottom());
            Point tail = new Point(parent.centre().x(), parent.bottom());
            Point head = new Point(child.centre().x(), child.y());
            routes.add(Drawing.Route.unlabelled(
                    clear > tail.y() + 1 ? List.of(tail, new Point(tail.x(), clear), head) : List.of(tail, head)));
        }
        return new Drawing(
                graph,
                boxes,
                routes,
                boxes.stream().mapToDouble(Box::right).max().orElse(0) + Drawing.MARGIN,
                boxes.stream().mapToDouble(Box::bottom).max().orElse(0) + Drawing.MARGIN);
    }

    /** Walker's algorithm tucks a tree under its neighbour. Each tree of a forest is moved into a strip of its own. */
    private static List<Box> apart(Graph forest, List<Box> placed) {
        // For each node, the root of its tree. An edge into a node always comes before the edges out of it.
        int[] roots = new int[placed.size()];
        Map<Integer, List<Integer>> trees = new LinkedHashMap<>();
        for (Graph.Edge edge : forest.edges()) {
            roots[edge.to()] = edge.from() == 0 ? edge.to() : roots[edge.from()];
            trees.computeIfAbsent(roots[edge.to()], unseen -> new ArrayList<>()).add(edge.to());
        }
        List<Box> boxes = new ArrayList<>(placed);
        boxes.set(0, new Box(Drawing.MARGIN, Drawing.MARGIN, 0, 0));
        double free = Drawing.MARGIN;
        for (List<Integer> tree : trees.values()) {
            double right = free
                    - tree.stream()
                            .mapToDouble(node -> placed.get(node).x())
                            .min()
                            .orElseThrow();
            double down = 2 * Drawing.MARGIN - placed.get(tree.get(0)).y();
            for (int node : tree) {
                Box box = placed.get(node);
                boxes.set(node, new Box(box.x() + right, box.y() + down, box.width(), box.height()));
                free = Math.max(free, boxes.get(node).right() + BETWEEN_TREES);
            }
        }
        return boxes;
    }

    private record Extents(List<Box> sizes) implements NodeExtentProvider<Integer> {
        @Override
        public double getWidth(Integer node) {
            return sizes.get(node).width();
        }

        @Override
        public double getHeight(Integer node) {
            return sizes.get(node).height();
        }
    }

    private static final class Family extends AbstractTreeForTreeLayout<Integer> {
        private final Map<Integer, Integer> parents = new HashMap<>();
        private final Map<Integer, List<Integer>> children = new HashMap<>();

        Family(Graph graph) {
            super(0);
            for (Graph.Edge edge : graph.edges()) {
                parents.put(edge.to(), edge.from());
                children.computeIfAbsent(edge.from(), absent -> new ArrayList<>())
                        .add(edge.to());
            }
        }

        @Override
        public @Nullable Integer getParent(Integer node) {
            return parents.get(node);
        }

        @Override
        public List<Integer> getChildrenList(Integer node) {
            return children.getOrDefault(node, List.of());
        }
    }
}
