package passo.app.diagram.render;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;

/** Writes drawings as SVG, in the colours for paper. */
public final class Svg implements Pen {
    private final StringBuilder svg = new StringBuilder();

    private Svg() {}

    /** The drawings one below the other. */
    public static String of(List<Drawing> drawings, Marks marks) {
        double width = drawings.stream().mapToDouble(Drawing::width).max().orElse(0);
        double height = drawings.stream().mapToDouble(Drawing::height).sum();
        String size = " width=\"" + number(width) + "\" height=\"" + number(height) + "\"";
        Svg pen = new Svg();
        pen.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        pen.line("<svg xmlns=\"http://www.w3.org/2000/svg\"" + size + " viewBox=\"0 0 " + number(width) + " "
                + number(height) + "\" xml:space=\"preserve\""
                + " font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\">");
        pen.line("<rect" + size + " fill=\"" + Ink.PAPER.onPaper() + "\"/>");
        double top = 0;
        for (Drawing drawing : drawings) {
            pen.line("<g transform=\"translate(0 " + number(top) + ")\">");
            pen.line("<title>" + escaped(drawing.graph().title()) + "</title>");
            new Painter(drawing, marks, pen).paint(drawing.bounds());
            pen.line("</g>");
            top += drawing.height();
        }
        pen.line("</svg>");
        return pen.svg.toString();
    }

    @Override
    public void box(Box box, double radius, Ink fill, Stroke stroke) {
        line("<rect x=\"" + number(box.x()) + "\" y=\"" + number(box.y()) + "\" width=\"" + number(box.width())
                + "\" height=\"" + number(box.height()) + "\" rx=\"" + number(radius) + "\" fill=\"" + fill.onPaper()
                + "\"" + attributes(stroke) + "/>");
    }

    @Override
    public void curve(List<Point> points, Stroke stroke) {
        line("<path d=\"M" + pairs(points.subList(0, 1)) + " Q" + pairs(points.subList(1, points.size()))
                + "\" fill=\"none\"" + attributes(stroke) + "/>");
    }

    @Override
    public void polygon(List<Point> corners, Ink fill) {
        line("<polygon points=\"" + pairs(corners) + "\" fill=\"" + fill.onPaper() + "\"/>");
    }

    @Override
    public void text(String text, Point at, boolean centred, double size, Ink ink) {
        line("<text x=\"" + number(at.x()) + "\" y=\"" + number(at.y()) + "\" font-size=\"" + number(size) + "\""
                + (centred ? " text-anchor=\"middle\"" : "") + " fill=\"" + ink.onPaper() + "\">" + escaped(text)
                + "</text>");
    }

    private void line(String text) {
        svg.append(text).append('\n');
    }

    private static String attributes(Stroke stroke) {
        return " stroke=\"" + stroke.ink().onPaper() + "\" stroke-width=\"" + number(stroke.width()) + "\""
                + (stroke.dashed() ? " stroke-dasharray=\"5 3\"" : "");
    }

    private static String pairs(List<Point> points) {
        return points.stream()
                .map(point -> number(point.x()) + "," + number(point.y()))
                .collect(joining(" "));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String escaped(String text) {
        return Lettering.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
