package dev.ramjet.benchmarks.workload;

import dev.ramjet.geometry.Bounds;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares the answers of rivals: integers exactly, other numbers within rounding. */
public final class Answers {
    private static final double TOLERANCE = 1e-11;

    private Answers() {}

    /** Throws unless the rival's answer is the expected one. The limit has no answer to give. */
    public static void check(String workload, String rival, @Nullable Object answer, Object expected) {
        if (!rival.equals(Rival.LIMIT) && !agree(answer, expected)) {
            throw new IllegalStateException(workload + ": " + rival + " gave " + answer + ", not " + expected);
        }
    }

    private static boolean agree(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Number x && b instanceof Number y) {
            return (a instanceof Long || b instanceof Long)
                    ? x.longValue() == y.longValue() && x.doubleValue() == y.doubleValue()
                    : close(x.doubleValue(), y.doubleValue(), y.doubleValue());
        }
        if (a instanceof Bounds x && b instanceof Bounds y) {
            // A rotation matrix rounds every edge in proportion to the largest coordinate.
            double scale = Math.max(y.maxX() - y.minX(), y.maxY() - y.minY());
            return close(x.minX(), y.minX(), scale)
                    && close(x.minY(), y.minY(), scale)
                    && close(x.maxX(), y.maxX(), scale)
                    && close(x.maxY(), y.maxY(), scale);
        }
        return a instanceof Map<?, ?> x
                && b instanceof Map<?, ?> y
                && x.keySet().equals(y.keySet())
                && x.keySet().stream().allMatch(key -> agree(x.get(key), y.get(key)));
    }

    private static boolean close(double a, double b, double scale) {
        return Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.abs(scale));
    }
}
