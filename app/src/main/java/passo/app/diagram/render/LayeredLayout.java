package passo.app.diagram.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkGraphElement;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places an automaton or a flow graph in layers, with ELK. Only this class knows ELK, which loads when it does. */
final class LayeredLayout {
    /** How far the loop from a state to itself rises above it. */
    private static final double LOOP = 20;

    /** The tidiest placement takes minutes for a few hundred nodes, so it is kept for graphs up to this size. */
    private static final int SMALL = 32;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private final Graph graph;
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<Integer, ElkEdge> edges = new HashMap<>();

    LayeredLayout(Graph graph, boolean goesDown) {
        this.graph = graph;
        configure(graph.form() != Graph.Form.AUTOMATON, goesDown);
        for (Graph.Node node : graph.nodes()) {
            ElkNode placed = ElkGraphUtil.createNode(root);
            Box size = Drawing.sizeOf(node);
            placed.setDimensions(size.width(), size.height());
            if (node.isState() && !node.note().isEmpty()) {
                reserve(placed, Lettering.width(node.note(), Lettering.NOTE_SIZE), Lettering.NOTE_HEIGHT)
                        .setProperty(LayeredOptions.NODE_LABELS_PLACEMENT, NodeLabelPlacement.outsideBottomCenter());
            }
        }
        for (int index = 0; index < graph.edges().size(); index++) {
            Graph.Edge edge = graph.edges().get(index);
            ElkNode from = root.getChildren().get(edge.from());
            double width = Lettering.width(edge.label());
            double height = edge.label().size() * Lettering.LINE_HEIGHT;
            if (isStateLoop(edge)) {
                reserve(from, width, height + LOOP)
                        .setProperty(LayeredOptions.NODE_LABELS_PLACEMENT, NodeLabelPlacement.outsideTopCenter());
            } else {
                ElkEdge routed =
                        ElkGraphUtil.createSimpleEdge(from, root.getChildren().get(edge.to()));
                edges.put(index, routed);
                if (!edge.label().isEmpty()) {
                    reserve(routed, width + (goesDown ? 0 : 8), height);
                }
            }
        }
    }

    /** A flow has square arrows, and its nodes come in their order. */
    private void configure(boolean flow, boolean goesDown) {
        root.setProperty(LayeredOptions.DIRECTION, goesDown ? Direction.DOWN : Direction.RIGHT);
        root.setProperty(LayeredOptions.EDGE_ROUTING, flow ? EdgeRouting.ORTHOGONAL : EdgeRouting.POLYLINE);
        root.setProperty(
                LayeredOptions.CYCLE_BREAKING_STRATEGY,
                flow ? CycleBreakingStrategy.MODEL_ORDER : CycleBreakingStrategy.DEPTH_FIRST);
        if (graph.nodes().size() <= SMALL) {
            root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        } else {
            root.setProperty(LayeredOptions.THOROUGHNESS, 1);
        }
        root.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP);
        root.setProperty(LayeredOptions.FEEDBACK_EDGES, flow);

        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, flow ? 10.0 : 14.0);
        root.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        root.setProperty(LayeredOptions.PADDING, new ElkPadding(Drawing.MARGIN));
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, goesDown ? 20.0 : 10.0);
        if (graph.form() == Graph.Form.ITEM_SETS) {
            root.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        }
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, flow ? 14.0 : 16.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 12.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 12.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_LABEL, flow ? 4.0 : 2.0);
        root.setProperty(LayeredOptions.SPACING_LABEL_NODE, 2.0);
        root.setProperty(LayeredOptions.SPACING_LABEL_LABEL, 2.0);
    }

    /** Textbooks draw these as a small arc on top, which ELK does not; it only keeps room for them. */
    private boolean isStateLoop(Graph.Edge edge) {
        return edge.from() == edge.to() && graph.nodes().get(edge.from()).isState();
    }

    private static ElkLabel reserve(ElkGraphElement owner, double width, double height) {
        // ELK passes over a label without text.
        ElkLabel label = ElkGraphUtil.createLabel("label", owner);
        label.setDimensions(width, height);
        return label;
    }

    Drawing drawing() {
        new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
        List<Box> boxes = root.getChildren().stream().map(LayeredLayout::boxOf).toList();
        List<Drawing.Route> routes = new ArrayList<>();
        for (Graph.Edge edge : graph.edges()) {
            ElkEdge routed = edges.get(routes.size());
            routes.add(routed == null ? loop(edge, boxes.get(edge.from())) : route(edge, routed, boxes));
        }
        return new Drawing(graph, boxes, routes, root.getWidth(), root.getHeight());
    }

    private static Drawing.Route loop(Graph.Edge edge, Box state) {
        Point left = state.centre().moved(-14, -state.height() / 2 - LOOP);
        Point right = left.moved(28, 0);
        double radius = state.width() / 2;
        double width = Lettering.width(edge.label());
        double height = edge.label().size() * Lettering.LINE_HEIGHT;
        return Drawing.Route.of(
                List.of(
                        state.centre().toward(left, radius),
                        left,
                        right,
                        state.centre().toward(right, radius)),
                new Box(state.centre().x() - width / 2, left.y() - height - 2, width, height));
    }

    private Drawing.Route route(Graph.Edge edge, ElkEdge routed, List<Box> boxes) {
        ElkEdgeSection section = routed.getSections().get(0);
        List<Point> points = new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
        points.add(new Point(section.getEndX(), section.getEndY()));
        if (graph.nodes().get(edge.from()).isState()) {
            startOnCircle(points, boxes.get(edge.from()));
        }
        if (graph.nodes().get(edge.to()).isState()) {
            Collections.reverse(points);
            startOnCircle(points, boxes.get(edge.to()));
            Collections.reverse(points);
        }
        return routed.getLabels().isEmpty()
                ? Drawing.Route.unlabelled(points)
                : Drawing.Route.of(points, boxOf(routed.getLabels().get(0)));
    }

    /** ELK knows only rectangles, so it stops short of a state's circle. */
    private static void startOnCircle(List<Point> points, Box state) {
        double radius = state.width() / 2;
        while (points.size() > 2 && state.grown(2).contains(points.get(1))) {
            points.remove(0);
        }
        Point start = points.get(0);
        if (Math.abs(start.y() - points.get(1).y()) > 1) {
            points.set(0, state.centre().toward(points.get(1), radius));
        } else {
            double down = start.y() - state.centre().y();
            double across = Math.sqrt(Math.max(0, radius * radius - down * down));
            double right = Math.copySign(across, start.x() - state.centre().x());
            points.set(0, state.centre().moved(right, down));
        }
    }

    private static Box boxOf(ElkShape shape) {
        return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
    }
}
