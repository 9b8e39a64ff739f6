package dev.ramjet.runtime;

import dev.ramjet.internal.kernel.Box;
import dev.ramjet.internal.kernel.Degrees;
import dev.ramjet.internal.kernel.Rotation;

/** The geometry functions on plain doubles, for generated code. Nothing here allocates. */
public final class Geometry {
    private Geometry() {}

    /** Returns the sine of an angle in degrees, exactly at multiples of 90. */
    public static double sinDegrees(double degrees) {
        return Degrees.sin(degrees);
    }

    /** Returns the cosine of an angle in degrees, exactly at multiples of 90. */
    public static double cosDegrees(double degrees) {
        return Degrees.cos(degrees);
    }

    /** Returns the x of a rectangle's corner: 0 to 3, clockwise from the unrotated top-left one. */
    public static double vertexX(int corner, double x, double y, double width, double height, double angle) {
        return Rotation.cornerX(corner, x, width, height, Degrees.sin(angle), Degrees.cos(angle));
    }

    /** Returns the y of a rectangle's corner: 0 to 3, clockwise from the unrotated top-left one. */
    public static double vertexY(int corner, double x, double y, double width, double height, double angle) {
        return Rotation.cornerY(corner, y, width, height, Degrees.sin(angle), Degrees.cos(angle));
    }

    /** Returns the x of a point after a clockwise rotation about a centre. */
    public static double rotatedX(double centreX, double centreY, double degrees, double x, double y) {
        return Rotation.pointX(centreX, centreY, degrees, x, y);
    }

    /** Returns the y of a point after a clockwise rotation about a centre. */
    public static double rotatedY(double centreX, double centreY, double degrees, double x, double y) {
        return Rotation.pointY(centreX, centreY, degrees, x, y);
    }

    /** Tells whether the inner bounds are empty, or are finite and nowhere past the outer ones. */
    public static boolean within(
            double outerMinX,
            double outerMinY,
            double outerMaxX,
            double outerMaxY,
            double minX,
            double minY,
            double maxX,
            double maxY) {
        return Box.within(outerMinX, outerMinY, outerMaxX, outerMaxY, minX, minY, maxX, maxY);
    }
}
