package passo.app.diagram.render;

/** A place in a drawing, in pixels at its natural size; y grows downward. */
public record Point(double x, double y) {
    public double distance(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    /** The point at that distance from this one in the direction of another. */
    Point toward(Point other, double distance) {
        double whole = distance(other);
        double share = whole == 0 ? 0 : distance / whole;
        return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    Point moved(double right, double down) {
        return new Point(x + right, y + down);
    }
}
