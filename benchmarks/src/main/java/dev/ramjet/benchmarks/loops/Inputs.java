package dev.ramjet.benchmarks.loops;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The arrays that the loops read. */
final class Inputs {
    /** How the arrays are filled. */
    enum Values {
        /** As published: i mod 10, and i in faz and zaf. The branch predictor learns the pattern. */
        MOD10,
        /** The same ranges, at random. */
        RANDOM
    }

    final long[] v;
    final long[] hi;
    final long[] lo;
    final long[] faz;
    final long[] zaf;
    final int take;

    Inputs(Lengths lengths, Values values) {
        SplittableRandom random = new SplittableRandom(1);
        v = fill(lengths.v(), 10, values, random);
        hi = fill(lengths.hi(), 10, values, random);
        lo = fill(Lengths.LO, 10, values, random);
        faz = fill(lengths.faz(), lengths.faz(), values, random);
        zaf = fill(lengths.zaf(), lengths.zaf(), values, random);
        take = lengths.take();
    }

    private static long[] fill(int length, int bound, Values values, SplittableRandom random) {
        long[] array = new long[length];
        Arrays.setAll(array, i -> values == Values.RANDOM ? random.nextInt(bound) : i % bound);
        return array;
    }
}
