package dev.ramjet.internal.kernel;

/** Where rotation takes points and corners. The kernels give the least and greatest of these very values. */
public final class Rotation {
    private Rotation() {}

    /** Returns the x of a rectangle's corner: 0 to 3, clockwise from the unrotated top-left one. */
    public static double cornerX(int corner, double x, double width, double height, double sin, double cos) {
        return coordinate(x, width, isRight(corner), height, !isBottom(corner), sin, cos);
    }

    /** Returns the y of a rectangle's corner. */
    public static double cornerY(int corner, double y, double width, double height, double sin, double cos) {
        return coordinate(y, height, isBottom(corner), width, isRight(corner), sin, cos);
    }

    /** Returns the x of a point that is rotated about a centre. */
    public static double pointX(double centreX, double centreY, double degrees, double x, double y) {
        double sin = Degrees.sin(degrees);
        double cos = Degrees.cos(degrees);
        return sin == 0 && cos == 1 ? x : centreX + ((x - centreX) * cos - (y - centreY) * sin);
    }

    /** Returns the y of a point that is rotated about a centre. */
    public static double pointY(double centreX, double centreY, double degrees, double x, double y) {
        double sin = Degrees.sin(degrees);
        double cos = Degrees.cos(degrees);
        return sin == 0 && cos == 1 ? y : centreY + ((x - centreX) * sin + (y - centreY) * cos);
    }

    /** Never -0, so that the sign of a zero offset from the centre cannot show in a corner. */
    static double half(double size) {
        return size * 0.5 + 0.0;
    }

    private static double coordinate(
            double start, double size, boolean far, double crossSize, boolean crossFar, double sin, double cos) {
        if (sin == 0) {
            return far == (cos > 0) ? start + size : start;
        }
        double along = half(size) * cos;
        double across = half(crossSize) * sin;
        return start + (half(size) + ((far ? along : -along) + (crossFar ? across : -across)));
    }

    private static boolean isRight(int corner) {
        return corner == 1 || corner == 2;
    }

    private static boolean isBottom(int corner) {
        return corner >= 2;
    }
}
