package dev.ramjet.internal.spark;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/** Brings an RDD's elements to the driver in order, a few partitions at a time, so that it never holds them all. */
public final class Waves {
    private Waves() {}

    /**
     * Gives the receiver each element until it returns false.
     *
     * @param tasksPerCore the size of a wave. Cores idle as each wave ends, so it should be as large as results allow.
     */
    public static <T> void inOrder(JavaRDD<T> results, int tasksPerCore, Predicate<T> receiver) {
        int partitions = results.getNumPartitions();
        for (int from = 0; from < partitions; ) {
            int size = tasksPerCore * results.context().defaultParallelism();
            int[] wave =
                    IntStream.range(from, Math.min(partitions, from + size)).toArray();
            for (List<T> partition : results.collectPartitions(wave)) {
                for (T result : partition) {
                    if (!receiver.test(result)) return;
                }
            }
            from += wave.length;
        }
    }
}
