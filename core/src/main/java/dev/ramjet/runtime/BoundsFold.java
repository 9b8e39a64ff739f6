package dev.ramjet.runtime;

import dev.ramjet.internal.kernel.BoundsKernel;
import dev.ramjet.internal.kernel.Box;
import dev.ramjet.internal.kernel.VectorSupport;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The running bounds of rectangles: what {@code chain(vertices)} then {@code bounds} compiles to.
 *
 * <p>With nothing added, the minima are +Infinity and the maxima -Infinity. A fold is for one thread at a time.
 */
public final class BoundsFold implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int BATCH_SIZE = 128;

    private final Box box = new Box();

    /** Five columns, made only once a batch's worth of rectangles in a row has needed trigonometry. */
    private transient double @Nullable [][] batch;

    private transient int batched;
    private transient int streak;

    /** Starts with the bounds of nothing. */
    public BoundsFold() {}

    /** Adds a rectangle. */
    public void add(double x, double y, double width, double height, double angle) {
        if (box.surrounds(x, y, width, height, angle)) {
            streak = 0;
        } else {
            addNearEdge(x, y, width, height, angle);
        }
    }

    /** Adds the rectangles in rows {@code from} up to but not including {@code to}. */
    public void addAll(double[] x, double[] y, double[] width, double[] height, double[] angle, int from, int to) {
        Objects.checkFromToIndex(from, to, x.length);
        BoundsKernel.best().addAll(box, x, y, width, height, angle, from, to);
    }

    /** Adds all that another fold holds. */
    public void merge(BoundsFold other) {
        Box theirs = other.settled();
        box.addBounds(theirs.minX, theirs.minY, theirs.maxX, theirs.maxY);
    }

    /** Returns the least x so far. */
    public double minX() {
        return settled().minX;
    }

    /** Returns the least y so far. */
    public double minY() {
        return settled().minY;
    }

    /** Returns the greatest x so far. */
    public double maxX() {
        return settled().maxX;
    }

    /** Returns the greatest y so far. */
    public double maxY() {
        return settled().maxY;
    }

    private void addNearEdge(double x, double y, double width, double height, double angle) {
        double[][] columns = batch;
        if (columns == null) {
            box.addRectangle(x, y, width, height, angle);
            if (++streak == BATCH_SIZE && VectorSupport.enabled()) {
                batch = new double[5][BATCH_SIZE];
            }
            return;
        }
        columns[0][batched] = x;
        columns[1][batched] = y;
        columns[2][batched] = width;
        columns[3][batched] = height;
        columns[4][batched] = angle;
        if (++batched == BATCH_SIZE) {
            flush();
        }
    }

    private void flush() {
        if (batch != null) {
            addAll(batch[0], batch[1], batch[2], batch[3], batch[4], 0, batched);
            batched = 0;
        }
    }

    private Box settled() {
        flush();
        return box;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        flush();
        out.defaultWriteObject();
    }
}
