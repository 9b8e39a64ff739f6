package dev.ramjet.geometry;

import dev.ramjet.Columns;
import dev.ramjet.internal.kernel.BoundsKernel;
import dev.ramjet.internal.kernel.Box;
import java.io.Serializable;
import java.util.Collection;
import java.util.stream.IntStream;

/**
 * Many {@linkplain Rect rectangles} as equally long columns, the layout that vector code reads fastest. The arrays are
 * not copied, and {@code equals} compares them by identity.
 *
 * @param x the left edges before rotation
 * @param y the top edges before rotation
 * @param width the widths
 * @param height the heights
 * @param angle degrees clockwise
 */
@Columns
@SuppressWarnings("ArrayRecordComponent") // Sharing the caller's arrays is the purpose.
public record Rects(double[] x, double[] y, double[] width, double[] height, double[] angle) implements Serializable {
    /**
     * Wraps the columns.
     *
     * @throws IllegalArgumentException if their lengths differ
     */
    public Rects {
        int size = x.length;
        if (y.length != size || width.length != size || height.length != size || angle.length != size) {
            throw new IllegalArgumentException("The columns must be equally long, but x has " + size + " values, y "
                    + y.length + ", width " + width.length + ", height " + height.length + " and angle "
                    + angle.length);
        }
    }

    /** Copies rectangles into columns. */
    public static Rects of(Collection<Rect> rects) {
        double[][] columns = new double[5][rects.size()];
        int row = 0;
        for (Rect rect : rects) {
            columns[0][row] = rect.x();
            columns[1][row] = rect.y();
            columns[2][row] = rect.width();
            columns[3][row] = rect.height();
            columns[4][row] = rect.angle();
            row++;
        }
        return new Rects(columns[0], columns[1], columns[2], columns[3], columns[4]);
    }

    /** Returns the number of rectangles. */
    public int size() {
        return x.length;
    }

    /** Returns one row. */
    public Rect get(int index) {
        return new Rect(x[index], y[index], width[index], height[index], angle[index]);
    }

    /** Returns the bounds of all the vertices, or {@link Bounds#EMPTY} if there are no rectangles. */
    public Bounds bounds() {
        Box box = new Box();
        BoundsKernel.best().addAll(box, x, y, width, height, angle, 0, size());
        return Bounds.of(box);
    }

    /** Tells whether every rectangle is {@linkplain Bounds#within within} an outline. */
    public boolean within(Bounds outline) {
        return bounds().within(outline);
    }

    /** Returns the indexes, ascending, of the rectangles that are not {@linkplain Bounds#within within} an outline. */
    public int[] outside(Bounds outline) {
        IntStream.Builder indexes = IntStream.builder();
        Box box = outline.toBox();
        for (int i = nextNearEdge(box, 0); i < size(); i = nextNearEdge(box, i + 1)) {
            if (!get(i).bounds().within(outline)) {
                indexes.add(i);
            }
        }
        return indexes.build().toArray();
    }

    private int nextNearEdge(Box box, int from) {
        return BoundsKernel.best().skipSurrounded(box, x, y, width, height, angle, from, size());
    }
}
