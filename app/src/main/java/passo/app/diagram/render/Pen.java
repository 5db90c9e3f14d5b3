package passo.app.diagram.render;

import java.util.List;

/** The few strokes that every drawing is made of. The window's canvas and SVG each have one. */
public interface Pen {
    record Stroke(Ink ink, double width, boolean dashed) {}

    /** With a radius of half its side, a square is a circle. */
    void box(Box box, double radius, Ink fill, Stroke stroke);

    /** Quadratic curves: after the first point come pairs of a control point and an end. */
    void curve(List<Point> points, Stroke stroke);

    void polygon(List<Point> corners, Ink fill);

    /** {@code at} is on the baseline, at the text's middle if it is centred and else at its start. */
    void text(String text, Point at, boolean centred, double size, Ink ink);
}
