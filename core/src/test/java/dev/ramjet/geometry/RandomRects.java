package dev.ramjet.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Kinds of rectangles that take the kernels down different paths. */
public enum RandomRects {
    SCATTERED,
    /** Every shape extends the bounds, so nothing is skipped. */
    SPREADING,
    /** Zeros of both signs, subnormals, negative sizes, right and huge angles: many shapes tie for an edge. */
    AWKWARD,
    /** Scattered, with a rare NaN, infinity or value that overflows. */
    POISONED;

    private static final double[] SMALL = {0.0, -0.0, 1, -1, 0.1, Double.MIN_VALUE, -Double.MIN_VALUE, 1e-300};
    private static final double[] ANGLES = {
        0.0, -0.0, 90, -90, 180, 270, 360, 45, -135, 90e9, 1e-320, 0x1p40, Math.nextDown(0x1p40), 1e18, -1e300
    };
    private static final double[] POISON = {
        Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.MAX_VALUE, -Double.MAX_VALUE
    };

    public List<Rect> list(SplittableRandom random, int size) {
        List<Rect> rects = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            double[] v = {
                random.nextDouble(-1000, 1000),
                random.nextDouble(-1000, 1000),
                random.nextDouble(-20, 100),
                random.nextDouble(-20, 100),
                random.nextInt(5) == 0 ? pick(random, ANGLES) : random.nextDouble(-720, 720)
            };
            if (this == SPREADING) {
                v[0] = 300.0 * i + v[0] / 100;
            } else if (this == AWKWARD) {
                int palette = 2 + size % (SMALL.length - 1);
                for (int field = 0; field < 4; field++) {
                    v[field] = SMALL[random.nextInt(palette)];
                }
                v[4] = pick(random, ANGLES);
            } else if (this == POISONED && random.nextInt(size) == 0) {
                v[random.nextInt(5)] = pick(random, POISON);
                v[random.nextInt(5)] = pick(random, POISON);
            }
            rects.add(new Rect(v[0], v[1], v[2], v[3], v[4]));
        }
        return rects;
    }

    /** The definition that every faster way must match bit for bit. */
    public static Bounds boundsOfVertices(List<Rect> rects) {
        return Bounds.of(
                rects.stream().flatMap(rect -> rect.vertices().stream()).toList());
    }

    private static double pick(SplittableRandom random, double[] values) {
        return values[random.nextInt(values.length)];
    }
}
