package passo.app.window.diagrams;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import passo.app.diagram.render.Drawing;
import passo.app.diagram.render.Marks;
import passo.app.diagram.render.Painter;
import passo.app.diagram.render.Point;
import passo.app.files.UserException;

/** A drawing as pixels, in the colours for paper. */
final class Png {
    /** Graphics cards take no larger canvas. */
    private static final int LONGEST_SIDE = 4096;

    private static final double SHARP = 2;
    private static final double LEGIBLE = 0.6;

    private final Image image;

    /** Paints on the window's thread, as JavaFX demands. */
    Png(Drawing drawing, Marks marks) {
        double scale = Math.min(SHARP, LONGEST_SIDE / Math.max(drawing.width(), drawing.height()));
        if (scale < LEGIBLE) {
            throw new UserException("drawing.too-large", LONGEST_SIDE);
        }
        Canvas canvas = new Canvas(Math.floor(drawing.width() * scale), Math.floor(drawing.height() * scale));
        CanvasPen pen = new CanvasPen(
                canvas.getGraphicsContext2D(),
                ink -> Color.web(ink.onPaper()),
                point -> new Point(point.x() * scale, point.y() * scale),
                scale);
        pen.blank();
        new Painter(drawing, marks, pen).paint(drawing.bounds());
        image = canvas.snapshot(null, null);
    }

    /** Compresses, on any thread. */
    byte[] bytes() {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, width, height, pixels, 0, width);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture, "png", stream);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}
