package passo.app.window.diagrams;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Paint;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import passo.app.diagram.render.Box;
import passo.app.diagram.render.Ink;
import passo.app.diagram.render.Pen;
import passo.app.diagram.render.Point;
import passo.app.window.controls.CodeFont;

/** Draws on a canvas. It places points itself, as the graphics card's floats are too coarse for a huge tree. */
final class CanvasPen implements Pen {
    private static final double SMALLEST_TEXT = 3.5;

    private final GraphicsContext canvas;
    private final Function<Ink, Paint> paints;
    private final UnaryOperator<Point> toScreen;
    private final double scale;
    private final Map<Double, Font> fonts = new HashMap<>();

    CanvasPen(GraphicsContext canvas, Function<Ink, Paint> paints, UnaryOperator<Point> toScreen, double scale) {
        this.canvas = canvas;
        this.paints = paints;
        this.toScreen = toScreen;
        this.scale = scale;
    }

    /** Clears the whole canvas first, which lets JavaFX drop what it has not drawn yet. */
    void blank() {
        Canvas whole = canvas.getCanvas();
        canvas.clearRect(0, 0, whole.getWidth(), whole.getHeight());
        canvas.setFill(paints.apply(Ink.PAPER));
        canvas.fillRect(0, 0, whole.getWidth(), whole.getHeight());
    }

    @Override
    public void box(Box box, double radius, Ink fill, Stroke stroke) {
        canvas.setFill(paints.apply(fill));
        Point corner = toScreen.apply(new Point(box.x(), box.y()));
        double arc = 2 * radius * scale;
        canvas.fillRoundRect(corner.x(), corner.y(), box.width() * scale, box.height() * scale, arc, arc);
        frame(box, radius, stroke);
    }

    void frame(Box box, double radius, Stroke stroke) {
        use(stroke);
        Point corner = toScreen.apply(new Point(box.x(), box.y()));
        double arc = 2 * radius * scale;
        canvas.strokeRoundRect(corner.x(), corner.y(), box.width() * scale, box.height() * scale, arc, arc);
    }

    @Override
    public void curve(List<Point> points, Stroke stroke) {
        List<Point> path = points.stream().map(toScreen).toList();
        use(stroke);
        canvas.beginPath();
        canvas.moveTo(path.get(0).x(), path.get(0).y());
        for (int i = 1; i < path.size(); i += 2) {
            Point control = path.get(i);
            Point end = path.get(i + 1);
            if (control.equals(end)) {
                canvas.lineTo(end.x(), end.y());
            } else {
                canvas.quadraticCurveTo(control.x(), control.y(), end.x(), end.y());
            }
        }
        canvas.stroke();
    }

    @Override
    public void polygon(List<Point> corners, Ink fill) {
        List<Point> placed = corners.stream().map(toScreen).toList();
        canvas.setFill(paints.apply(fill));
        canvas.fillPolygon(
                placed.stream().mapToDouble(Point::x).toArray(),
                placed.stream().mapToDouble(Point::y).toArray(),
                placed.size());
    }

    @Override
    public void text(String text, Point at, boolean centred, double size, Ink ink) {
        if (size * scale >= SMALLEST_TEXT) {
            Point place = toScreen.apply(at);
            canvas.setFont(fonts.computeIfAbsent(size, natural -> Font.font(CodeFont.FAMILY, natural * scale)));
            canvas.setTextAlign(centred ? TextAlignment.CENTER : TextAlignment.LEFT);
            canvas.setFill(paints.apply(ink));
            canvas.fillText(text, place.x(), Math.rint(place.y()));
        }
    }

    private void use(Stroke stroke) {
        canvas.setStroke(paints.apply(stroke.ink()));
        canvas.setLineWidth(stroke.width() * scale);
        canvas.setLineCap(StrokeLineCap.BUTT);
        canvas.setLineDashes(stroke.dashed() ? new double[] {5 * scale, 3 * scale} : new double[0]);
    }
}
