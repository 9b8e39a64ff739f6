package dev.ramjet.geometry;

import dev.ramjet.internal.kernel.Box;
import java.io.Serializable;

/**
 * An upright box: the extent of some points, or an outline that they must fit in.
 *
 * @param minX the left edge
 * @param minY the top edge
 * @param maxX the right edge
 * @param maxY the bottom edge
 */
public record Bounds(double minX, double minY, double maxX, double maxY) implements Serializable {
    /** The bounds of nothing: minima of +Infinity and maxima of -Infinity. They fit anywhere. */
    public static final Bounds EMPTY = of(new Box());

    /** Returns the smallest bounds that hold the points. */
    public static Bounds of(Iterable<Point> points) {
        Box box = new Box();
        for (Point point : points) {
            box.addBounds(point.x(), point.y(), point.x(), point.y());
        }
        return of(box);
    }

    static Bounds of(Box box) {
        return new Bounds(box.minX, box.minY, box.maxX, box.maxY);
    }

    /** Returns the smallest bounds that hold both these and the others. */
    public Bounds union(Bounds other) {
        Box box = toBox();
        box.addBounds(other.minX, other.minY, other.maxX, other.maxY);
        return of(box);
    }

    /** Tells whether these bounds fit in an outline. Touching it is inside; NaN or infinite bounds never fit. */
    public boolean within(Bounds outline) {
        return Box.within(outline.minX, outline.minY, outline.maxX, outline.maxY, minX, minY, maxX, maxY);
    }

    Box toBox() {
        Box box = new Box();
        box.addBounds(minX, minY, maxX, maxY);
        return box;
    }
}
