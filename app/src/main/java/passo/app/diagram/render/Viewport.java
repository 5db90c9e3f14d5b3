package passo.app.diagram.render;

/** Which part of a drawing is in sight, and how large. Places on the screen are in pixels from its top left corner. */
public final class Viewport {
    /** Any smaller, and a screenful of a huge tree would be too many nodes to paint. */
    private static final double LEAST_SCALE = 0.1;

    private static final double GREATEST_SCALE = 6;

    /** The smallest share of its natural size at which a drawing is still easily read. */
    private static final double LEGIBLE = 0.8;

    private static final double JUST_LEGIBLE = 0.68;

    private Box content = new Box(0, 0, 1, 1);
    private double width;
    private double height;
    private double scale = 1;

    /** Where the drawing's origin is on the screen. */
    private Point origin = new Point(0, 0);

    public void resize(Box drawing, double screenWidth, double screenHeight) {
        content = drawing;
        width = screenWidth;
        height = screenHeight;
    }

    public double scale() {
        return scale;
    }

    public Point toScreen(Point point) {
        return origin.moved(point.x() * scale, point.y() * scale);
    }

    public Point toDrawing(Point onScreen) {
        return new Point((onScreen.x() - origin.x()) / scale, (onScreen.y() - origin.y()) / scale);
    }

    public Box inSight() {
        Point corner = toDrawing(new Point(0, 0));
        return new Box(corner.x(), corner.y(), width / scale, height / scale);
    }

    /** Shows all of the drawing, if that is possible at all. */
    public void fit(double natural, Box home) {
        arrange(LEAST_SCALE, 1.5 * natural, home);
    }

    /** Shows as much around the home node as stays legible. One that is best seen whole may be somewhat smaller. */
    public void settle(double natural, Box home, boolean prefersWhole) {
        boolean fitsWhole =
                prefersWhole && Math.min(width / content.width(), height / content.height()) >= JUST_LEGIBLE * natural;
        arrange((fitsWhole ? JUST_LEGIBLE : LEGIBLE) * natural, natural, home);
    }

    private void arrange(double least, double greatest, Box home) {
        scale = clamp(Math.min(width / content.width(), height / content.height()), least, greatest);
        origin = new Point(
                start(width, content.width() * scale, home.centre().x() * scale),
                start(height, content.height() * scale, home.centre().y() * scale));
    }

    private static double start(double screen, double drawing, double home) {
        return drawing <= screen ? (screen - drawing) / 2 : clamp(screen / 2 - home, screen - drawing, 0);
    }

    /** The place on the screen stays over the same place of the drawing. */
    public void zoom(double factor, Point onScreen) {
        Point fixed = toDrawing(onScreen);
        scale = clamp(scale * factor, LEAST_SCALE, GREATEST_SCALE);
        put(fixed, onScreen);
    }

    public void put(Point point, Point onScreen) {
        Point now = toScreen(point);
        pan(onScreen.x() - now.x(), onScreen.y() - now.y());
    }

    /** The drawing never leaves the screen altogether. */
    public void pan(double right, double down) {
        origin = new Point(
                clamp(origin.x() + right, width * 0.2 - content.width() * scale, width * 0.8),
                clamp(origin.y() + down, height * 0.2 - content.height() * scale, height * 0.8));
    }

    /** Moves as little as brings a box into sight, with some of what is around it. */
    public void reveal(Box box) {
        Box sight = inSight();
        double aside = Math.max(0, Math.min(140, (sight.width() - box.width()) / 2));
        double around = Math.max(0, Math.min(70, (sight.height() - box.height()) / 2));
        pan(
                shift(
                        sight.x(),
                        sight.right(),
                        Math.max(0, box.x() - aside),
                        Math.min(content.right(), box.right() + aside)),
                shift(
                        sight.y(),
                        sight.bottom(),
                        Math.max(0, box.y() - around),
                        Math.min(content.bottom(), box.bottom() + around)));
    }

    private double shift(double sightStart, double sightEnd, double start, double end) {
        return scale * (start < sightStart ? sightStart - start : Math.min(0, sightEnd - end));
    }

    private static double clamp(double value, double least, double greatest) {
        return Math.max(least, Math.min(greatest, value));
    }
}
