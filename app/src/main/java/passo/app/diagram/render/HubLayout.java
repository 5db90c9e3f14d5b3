package passo.app.diagram.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Places one box with many edges so that none of them bends around another. An edge that leaves stands beside its own
 * line of the box, and those that arrive are listed above it.
 *
 * <pre>
 * I0  E ──┐
 * ┌───────▼─────┐
 * │ S → E • + T │  + ───▶ I4
 * │ S → E • id  │  id ──▶ I5
 * └─────────────┘
 * </pre>
 */
final class HubLayout {
    private static final double GAP = 8;
    private static final double SHORTEST_ARROW = 26;

    private final Graph graph;
    private final List<Box> boxes;
    private final Box hub;

    private HubLayout(Graph graph) {
        this.graph = graph;
        long arriving = graph.edges().stream().filter(edge -> edge.to() == 0).count();
        // Even with none, some room is kept, or a pane's buttons would cover the first edge.
        double above = (Math.max(1, arriving) + 1) * Lettering.LINE_HEIGHT;
        Box size = Drawing.sizeOf(graph.nodes().get(0));
        hub = new Box(Drawing.MARGIN, Drawing.MARGIN + above, size.width(), size.height());
        boxes = new ArrayList<>(Collections.nCopies(graph.nodes().size(), hub));
    }

    static Drawing of(Graph graph) {
        return new HubLayout(graph).drawing();
    }

    private Drawing drawing() {
        double widestLabel = graph.edges().stream()
                .mapToDouble(edge -> Lettering.width(edge.label()))
                .max()
                .orElse(0);
        double widestName = graph.nodes().stream()
                .skip(1)
                .mapToDouble(node -> Drawing.sizeOf(node).width())
                .max()
                .orElse(0);
        List<Drawing.Route> routes = new ArrayList<>();
        int arrived = 0;
        for (Graph.Edge edge : graph.edges()) {
            routes.add(
                    edge.to() == 0
                            ? arriving(edge, Drawing.MARGIN + arrived++ * Lettering.LINE_HEIGHT, widestName)
                            : leaving(edge, hub.right() + GAP + widestLabel + GAP + SHORTEST_ARROW));
        }
        double right = Math.max(
                boxes.stream().mapToDouble(Box::right).max().orElseThrow(),
                routes.stream()
                        .mapToDouble(route -> route.extent().right())
                        .max()
                        .orElse(0));
        return new Drawing(graph, boxes, routes, right + Drawing.MARGIN, hub.bottom() + Drawing.MARGIN);
    }

    private Drawing.Route arriving(Graph.Edge edge, double top, double widestName) {
        placeName(edge.from(), hub.x(), top);
        Box label = labelOf(edge, hub.x() + widestName + GAP, top);
        Point tail = new Point(label.right() + GAP, label.centre().y());
        Point corner = tail.moved(SHORTEST_ARROW, 0);
        return Drawing.Route.of(List.of(tail, corner, new Point(Math.min(corner.x(), hub.right()), hub.y())), label);
    }

    private Drawing.Route leaving(Graph.Edge edge, double tip) {
        double top = hub.y() + Drawing.PADDING + edge.fromLine() * Lettering.LINE_HEIGHT;
        placeName(edge.to(), tip, top);
        Box label = labelOf(edge, hub.right() + GAP, top);
        double middle = label.centre().y();
        return Drawing.Route.of(List.of(new Point(label.right() + GAP, middle), new Point(tip, middle)), label);
    }

    /** It is only as high as a line, so that a click cannot land on two. */
    private void placeName(int node, double left, double top) {
        boxes.set(
                node, new Box(left, top, Drawing.sizeOf(graph.nodes().get(node)).width(), Lettering.LINE_HEIGHT));
    }

    private static Box labelOf(Graph.Edge edge, double left, double top) {
        return new Box(left, top, Lettering.width(edge.label()), Lettering.LINE_HEIGHT);
    }
}
