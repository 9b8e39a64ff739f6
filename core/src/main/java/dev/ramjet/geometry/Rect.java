package dev.ramjet.geometry;

import dev.ramjet.internal.kernel.Box;
import dev.ramjet.internal.kernel.Degrees;
import dev.ramjet.internal.kernel.Rotation;
import java.io.Serializable;
import java.util.List;

/**
 * A rectangle, rotated about its centre.
 *
 * @param x the left edge before rotation
 * @param y the top edge before rotation
 * @param width may be negative
 * @param height may be negative
 * @param angle degrees clockwise
 */
public record Rect(double x, double y, double width, double height, double angle) implements Serializable {
    /** Returns the rectangle whose angle is given in radians. Multiples of π/2 become exact right angles. */
    public static Rect fromRadians(double x, double y, double width, double height, double radians) {
        return new Rect(x, y, width, height, Degrees.fromRadians(radians));
    }

    /** Returns the rectangle that these numbers describe when the rotation is about ({@code x}, {@code y}). */
    public Rect pivotedAtTopLeft() {
        double sin = Degrees.sin(angle);
        double cos = Degrees.cos(angle);
        double driftX = Rotation.cornerX(0, 0, width, height, sin, cos);
        double driftY = Rotation.cornerY(0, 0, width, height, sin, cos);
        return new Rect(x - driftX, y - driftY, width, height, angle);
    }

    /** Returns the four corners, clockwise from the one that is top-left before rotation. */
    public List<Point> vertices() {
        double sin = Degrees.sin(angle);
        double cos = Degrees.cos(angle);
        return List.of(vertex(0, sin, cos), vertex(1, sin, cos), vertex(2, sin, cos), vertex(3, sin, cos));
    }

    /** Returns the bounds of the {@linkplain #vertices vertices}. */
    public Bounds bounds() {
        Box box = new Box();
        box.addRectangle(x, y, width, height, angle);
        return Bounds.of(box);
    }

    private Point vertex(int corner, double sin, double cos) {
        return new Point(
                Rotation.cornerX(corner, x, width, height, sin, cos),
                Rotation.cornerY(corner, y, width, height, sin, cos));
    }
}
