package dev.ramjet.runtime;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What generated vector loops need. It loads without the vector module. */
public final class Lanes {
    private Lanes() {}

    /**
     * Tells whether the caller's vector loops should run: where {@link Vectors} says so, and on x86. They multiply
     * {@code long} lanes, which other processors may have to do one at a time.
     */
    public static boolean enabledFor(MethodHandles.Lookup caller) {
        return Set.of("amd64", "x86_64").contains(System.getProperty("os.arch", "")) && Vectors.enabledFor(caller);
    }

    /** Returns 0, 1, 2 and so on, for as many lanes as any vector has. */
    public static long[] indexes() {
        return LongStream.range(0, 64).toArray();
    }

    /** Returns the limit, lowered so that each index below it, plus the offset, is within the array. */
    public static int within(int limit, @Nullable Object array, int offset) {
        return array == null || offset < 0 ? 0 : Math.min(limit, Array.getLength(array) - offset);
    }
}
