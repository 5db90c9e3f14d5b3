package passo.app.diagram.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** How a drawing looks, told once for the screen and for files. What is lit is also thicker, not only coloured. */
public final class Painter {
    static final double ARROW = 8;

    private static final double THIN = 1.1;
    private static final double THICK = 2.6;

    /** From the top of a line to its baseline. */
    private static final double ASCENT = 12.3;

    private final Drawing drawing;
    private final Graph graph;
    private final Marks marks;
    private final Pen pen;

    public Painter(Drawing drawing, Marks marks, Pen pen) {
        this.drawing = drawing;
        this.graph = drawing.graph();
        this.marks = marks;
        this.pen = pen;
    }

    /** Paints what reaches into a region. */
    public void paint(Box region) {
        for (int edge = 0; edge < graph.edges().size(); edge++) {
            if (graph.isDrawn(graph.edges().get(edge))
                    && drawing.routes().get(edge).extent().intersects(region)) {
                edge(graph.edges().get(edge), drawing.routes().get(edge));
            }
        }
        Box withNotes = region.grown(4 * Lettering.LINE_HEIGHT);
        for (int node = 0; node < graph.nodes().size(); node++) {
            if (drawing.boxes().get(node).intersects(withNotes)) {
                node(graph.nodes().get(node), drawing.boxes().get(node));
                if (graph.nodes().get(node).fold() == Graph.Fold.FOLDED) {
                    foldMark(node);
                }
            }
        }
    }

    private void edge(Graph.Edge edge, Drawing.Route route) {
        boolean lit = graph.nodes().get(edge.from()).key() == marks.previous()
                && graph.nodes().get(edge.to()).key() == marks.current();
        Pen.Stroke stroke = new Pen.Stroke(lit ? Ink.CURRENT : Ink.LINE, lit ? THICK : THIN, edge.dashed());
        List<Point> points = new ArrayList<>(route.points());
        if (graph.form() != Graph.Form.TREE) {
            Point tip = points.get(points.size() - 1);
            Point base = tip.toward(points.get(points.size() - 2), ARROW);
            double spread = lit ? 0.6 : 0.42;
            double across = (tip.y() - base.y()) * spread;
            double down = (base.x() - tip.x()) * spread;
            pen.polygon(List.of(tip, base.moved(across, down), base.moved(-across, -down)), stroke.ink());
            points.set(points.size() - 1, tip.toward(base, ARROW / 2));
        }
        pen.curve(rounded(points, roundingOf(edge)), stroke);
        lines(
                edge.label(),
                route.label(),
                graph.form() == Graph.Form.AUTOMATON,
                line -> lit ? Ink.CURRENT : edge.ink());
    }

    /** An automaton's edges are curves, and its loops nearly circles. Other edges only have soft corners. */
    private double roundingOf(Graph.Edge edge) {
        if (graph.form() != Graph.Form.AUTOMATON) {
            return 5;
        }
        return edge.from() == edge.to() ? 20 : 12;
    }

    private static List<Point> rounded(List<Point> corners, double radius) {
        List<Point> curve = new ArrayList<>(List.of(corners.get(0)));
        for (int i = 1; i < corners.size() - 1; i++) {
            Point corner = corners.get(i);
            Point before = corners.get(i - 1);
            Point after = corners.get(i + 1);
            Point entry = corner.toward(before, Math.min(radius, corner.distance(before) / 2));
            Point exit = corner.toward(after, Math.min(radius, corner.distance(after) / 2));
            curve.addAll(List.of(entry, entry, corner, exit));
        }
        Point end = corners.get(corners.size() - 1);
        curve.addAll(List.of(end, end));
        return curve;
    }

    private void node(Graph.Node node, Box box) {
        if (node.shape() != Graph.Shape.CAPTION) {
            outline(node, box);
        }
        double lines = node.lines().size() * Lettering.LINE_HEIGHT;
        boolean isCentred = node.isState() || node.shape() == Graph.Shape.CAPTION;
        double top = isCentred ? box.centre().y() - lines / 2 : box.y() + Drawing.PADDING;
        Box text = new Box(box.x() + 7, top, box.width() - 14, lines);
        int plain = node.lines().size() - node.faintLines();
        lines(node.lines(), text, node.lines().size() == 1, line -> line < plain ? node.ink() : Ink.MUTED);
        if (!node.note().isEmpty()) {
            double baseline = (node.isState() ? box.bottom() + 2 : top + lines - 1) + ASCENT - 1;
            Ink usual = node.isState() ? Ink.LITERAL : Ink.MUTED;
            Ink ink = node.ink() == Ink.ERROR ? Ink.ERROR : usual;
            pen.text(node.note(), new Point(box.centre().x(), baseline), true, Lettering.NOTE_SIZE, ink);
        }
    }

    private void outline(Graph.Node node, Box box) {
        boolean current = node.key() == marks.current() || marks.alsoCurrent().contains(node.key());
        boolean selected = node.key() == marks.selected();
        boolean faulty = node.ink() == Ink.ERROR;
        Ink fill = Ink.FILL;
        Ink line = Ink.LINE;
        if (current) {
            fill = Ink.CURRENT_FILL;
            line = Ink.CURRENT;
        } else if (selected || marks.related().contains(node.key())) {
            fill = Ink.SELECTED_FILL;
            line = Ink.SELECTED;
        }
        Ink ink = faulty ? Ink.ERROR : line;
        double radius = switch (node.shape()) {
            case STATE, FINAL_STATE -> box.height() / 2;
            case PILL -> 13;
            case BOX, CAPTION -> 3;
        };
        pen.box(box, radius, fill, new Pen.Stroke(ink, current || selected ? THICK : THIN, faulty));
        if (node.shape() == Graph.Shape.FINAL_STATE) {
            pen.box(box.grown(-3.5), radius - 3.5, fill, new Pen.Stroke(ink, THIN, false));
        }
    }

    /** A plus under a folded node, a minus under an open one. {@link #paint} shows only the first. */
    public void foldMark(int node) {
        Box mark = drawing.foldMark(node);
        Pen.Stroke stroke = new Pen.Stroke(Ink.SELECTED, THIN, false);
        pen.box(mark, mark.width() / 2, Ink.PAPER, stroke);
        pen.curve(rounded(List.of(mark.centre().moved(-3.5, 0), mark.centre().moved(3.5, 0)), 0), stroke);
        if (graph.nodes().get(node).fold() == Graph.Fold.FOLDED) {
            pen.curve(
                    rounded(List.of(mark.centre().moved(0, -3.5), mark.centre().moved(0, 3.5)), 0), stroke);
        }
    }

    private void lines(List<String> lines, Box box, boolean centred, IntFunction<Ink> inkOfLine) {
        for (int line = 0; line < lines.size(); line++) {
            Point at = new Point(centred ? box.centre().x() : box.x(), box.y() + ASCENT + line * Lettering.LINE_HEIGHT);
            pen.text(lines.get(line), at, centred, Lettering.SIZE, inkOfLine.apply(line));
        }
    }
}
