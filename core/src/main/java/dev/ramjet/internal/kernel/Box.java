package dev.ramjet.internal.kernel;

import java.io.Serializable;

/** Bounds that grow. They start empty, and take values as {@link Math#min} and {@link Math#max} do. */
public final class Box implements Serializable {
    /** Covers the bit that halving a subnormal size can lose. */
    static final double REACH_MARGIN = Double.MIN_NORMAL;

    /**
     * With these weights, the sum and the difference of two half-sides give the half-diagonal: never less, and at most
     * 9% more. They are 1/√2 and 1 − 1/√2, raised by far more than any rounding error.
     */
    static final double OF_SUM = 0.7072;

    static final double OF_DIFFERENCE = 0.293;

    private static final long serialVersionUID = 1;

    public double minX = Double.POSITIVE_INFINITY;
    public double minY = Double.POSITIVE_INFINITY;
    public double maxX = Double.NEGATIVE_INFINITY;
    public double maxY = Double.NEGATIVE_INFINITY;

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
        if (!allFinite(minX, minY, maxX, maxY)) {
            return isEmpty(minX, minY, maxX, maxY);
        }
        return minX >= outerMinX && minY >= outerMinY && maxX <= outerMaxX && maxY <= outerMaxY;
    }

    /** Tells whether these are the bounds of nothing. */
    public static boolean isEmpty(double minX, double minY, double maxX, double maxY) {
        return minX == Double.POSITIVE_INFINITY
                && minY == Double.POSITIVE_INFINITY
                && maxX == Double.NEGATIVE_INFINITY
                && maxY == Double.NEGATIVE_INFINITY;
    }

    static boolean allFinite(double a, double b, double c, double d) {
        return Double.isFinite(a) && Double.isFinite(b) && Double.isFinite(c) && Double.isFinite(d);
    }

    /** Grows to hold other bounds. */
    public void addBounds(double left, double top, double right, double bottom) {
        // A comparison is far cheaper than Math.min, which is still needed for NaN and for zeros of both signs.
        if (!(left > minX)) minX = Math.min(minX, left);
        if (!(top > minY)) minY = Math.min(minY, top);
        if (!(right < maxX)) maxX = Math.max(maxX, right);
        if (!(bottom < maxY)) maxY = Math.max(maxY, bottom);
    }

    /**
     * Tells, without trigonometry, whether a rectangle is strictly inside however it is turned. Rounding cannot make
     * this wrongly true: each step is at least as far out as the same step of {@link #addRectangle}, and rounding is
     * monotonic. It is false whenever a value is NaN or infinite.
     */
    public boolean surrounds(double x, double y, double width, double height, double angle) {
        double halfWidth = width * 0.5;
        double halfHeight = height * 0.5;
        double reach = Math.abs(halfWidth) + Math.abs(halfHeight) + (angle * 0 + REACH_MARGIN);
        return holds(x, y, halfWidth, halfHeight, reach, reach);
    }

    /** The same promise from a closer and costlier estimate, for the few rectangles near an edge. */
    boolean narrowlySurrounds(double x, double y, double width, double height, double angle) {
        double halfWidth = width * 0.5;
        double halfHeight = height * 0.5;
        double a = Math.abs(halfWidth);
        double b = Math.abs(halfHeight);
        double radius = (a + b) * OF_SUM + Math.abs(a - b) * OF_DIFFERENCE;
        double margin = angle * 0 + REACH_MARGIN;
        return holds(
                x, y, halfWidth, halfHeight, (angle == 0 ? a : radius) + margin, (angle == 0 ? b : radius) + margin);
    }

    private boolean holds(double x, double y, double halfWidth, double halfHeight, double reachX, double reachY) {
        return x + (halfWidth - reachX) > minX
                && y + (halfHeight - reachY) > minY
                && x + (halfWidth + reachX) < maxX
                && y + (halfHeight + reachY) < maxY;
    }

    /** Grows to hold a rectangle's four corners. */
    public void addRectangle(double x, double y, double width, double height, double angle) {
        if (angle == 0) {
            addUpright(x, y, width, height);
            return;
        }
        double degrees = Degrees.reducible(angle);
        double quarters = Degrees.quarters(degrees);
        double rest = Degrees.restInRadians(degrees, quarters);
        double restSin = Math.abs(Degrees.sinOfRest(rest));
        double restCos = Degrees.cosOfRest(rest);
        // An odd quarter turn swaps the two. Multiplying by 0 or 1 does so without a branch that random angles defeat.
        double odd = Math.abs(quarters - 2 * (quarters * 0.5 + Degrees.ROUNDER - Degrees.ROUNDER));
        double sin = restSin * (1 - odd) + restCos * odd;
        double cos = restCos * (1 - odd) + restSin * odd;
        if (sin == 0) {
            addUpright(x, y, width, height);
            return;
        }
        double halfWidth = Rotation.half(width);
        double halfHeight = Rotation.half(height);
        double reachX = Math.abs(halfWidth) * cos + Math.abs(halfHeight) * sin;
        double reachY = Math.abs(halfHeight) * cos + Math.abs(halfWidth) * sin;
        double left = x + (halfWidth - reachX);
        double top = y + (halfHeight - reachY);
        double right = x + (halfWidth + reachX);
        double bottom = y + (halfHeight + reachY);
        if (Double.isFinite(left + top + right + bottom)) {
            addBounds(left, top, right, bottom);
        } else {
            addCorners(x, y, width, height, angle);
        }
    }

    private void addUpright(double x, double y, double width, double height) {
        double farX = x + width;
        double farY = y + height;
        addBounds(Math.min(x, farX), Math.min(y, farY), Math.max(x, farX), Math.max(y, farY));
    }

    /** Where infinities cancel, only the corners themselves tell which bounds become NaN. */
    private void addCorners(double x, double y, double width, double height, double angle) {
        double sin = Degrees.sin(angle);
        double cos = Degrees.cos(angle);
        for (int corner = 0; corner < 4; corner++) {
            double cornerX = Rotation.cornerX(corner, x, width, height, sin, cos);
            double cornerY = Rotation.cornerY(corner, y, width, height, sin, cos);
            addBounds(cornerX, cornerY, cornerX, cornerY);
        }
    }
}
