package dev.ramjet.runtime;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What generated vector loops need. It loads without the vector module. */
public final class Lanes {
    /** Whether C2 turns a plain sum of longs into vector code that is faster than a kernel, as it aligns and unrolls. */
    public static final boolean JIT_VECTORIZES_SUMS = Runtime.version().feature() >= 25;

    /** The 64-bit lanes of the widest vector on x86. */
    private static final int MOST = 8;

    private Lanes() {}

    /**
     * Tells whether the caller's vector loops should run: where {@link Vectors} says so, and on x86. They multiply
     * {@code long} lanes, which other processors may have to do one at a time.
     */
    public static boolean enabledFor(MethodHandles.Lookup caller) {
        return Set.of("amd64", "x86_64").contains(System.getProperty("os.arch", "")) && Vectors.enabledFor(caller);
    }

    /** Returns each lane's number. */
    public static long[] indexes() {
        return LongStream.range(0, MOST).toArray();
    }

    /** Returns an array with the value for each lane: the given one, unless that is null. */
    public static long[] filled(long @Nullable [] lanes, long value) {
        long[] array = lanes == null ? new long[MOST] : lanes;
        Arrays.fill(array, value);
        return array;
    }

    /** Returns an array with the value for each lane: the given one, unless that is null. */
    public static double[] filled(double @Nullable [] lanes, double value) {
        double[] array = lanes == null ? new double[MOST] : lanes;
        Arrays.fill(array, value);
        return array;
    }

    /** Returns the limit, lowered so that each index below it, plus the offset, is within the array. */
    public static int within(int limit, Object array, int offset) {
        return offset < 0 ? 0 : Math.min(limit, Array.getLength(array) - offset);
    }
}
