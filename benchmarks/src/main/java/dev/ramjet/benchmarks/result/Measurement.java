package dev.ramjet.benchmarks.result;

import dev.ramjet.benchmarks.workload.Rival;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.util.ListStatistics;

/**
 * The times of one rival on one workload.
 *
 * @param elements how many one run covers, which is fewer for a rival that is cut down
 * @param bytes the size of the input file, or 0
 * @param nanos the time of one run, in each iteration
 * @param allocated the bytes that one run allocates on the Java heap, for a rival in the JVM
 * @param peakMemory the greatest resident size in bytes, for a process
 */
public record Measurement(
        String rival,
        long elements,
        long bytes,
        List<Double> nanos,
        @Nullable Double allocated,
        @Nullable Long peakMemory) {

    /** Returns the mean time of one run. */
    public double meanNanos() {
        return statistics().getMean();
    }

    /** Returns the figure that rivals are compared by. */
    public double nanosPerElement() {
        return meanNanos() / elements;
    }

    /** Returns half the width of the mean's 95% confidence interval, as a share of it: NaN under three samples. */
    public double relativeError() {
        return statistics().getMeanErrorAt(0.95) / meanNanos();
    }

    /** Tells whether this is one of Ramjet's own forms. */
    public boolean ours() {
        return rival.startsWith("ramjet");
    }

    /** Tells whether this is another way to the answer. */
    public boolean competes() {
        return !ours() && !rival.equals(Rival.LIMIT);
    }

    private ListStatistics statistics() {
        return new ListStatistics(nanos.stream().mapToDouble(n -> n).toArray());
    }
}
