package dev.ramjet.geometry;

import dev.ramjet.internal.kernel.Rotation;
import java.io.Serializable;

/**
 * A point.
 *
 * @param x grows to the right
 * @param y grows downwards
 */
public record Point(double x, double y) implements Serializable {
    /** Returns this point after a clockwise rotation about a centre. */
    public Point rotate(Point centre, double degrees) {
        return new Point(
                Rotation.pointX(centre.x, centre.y, degrees, x, y), Rotation.pointY(centre.x, centre.y, degrees, x, y));
    }
}
