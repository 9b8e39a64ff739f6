package dev.ramjet.benchmarks.bounds;

import dev.ramjet.geometry.Rects;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded rectangles, 1 to 100 units a side. */
enum Layout {
    /** Scattered over a square of 10,000 units, at any angle. */
    RANDOM,
    /** The same, with every angle 0. */
    UNROTATED,
    /** Each shape is wholly to the right of the last, so it extends the bounds and cannot be skipped. */
    WORST;

    Rects rects(long size) {
        SplittableRandom random = new SplittableRandom(1);
        double[] x = random.doubles(size, 0, 10_000).toArray();
        double[] y = random.doubles(size, 0, 10_000).toArray();
        double[] width = random.doubles(size, 1, 100).toArray();
        double[] height = random.doubles(size, 1, 100).toArray();
        double[] angle = random.doubles(size, 0, 360).toArray();
        if (this == UNROTATED) {
            Arrays.fill(angle, 0);
        } else if (this == WORST) {
            Arrays.setAll(x, i -> 200.0 * i);
        }
        return new Rects(x, y, width, height, angle);
    }
}
