package dev.ramjet.runtime;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Runs a loop over ranges of indexes on the common fork-join pool, with the result and the error of a sequential run.
 *
 * <p>A loop's state is a buffer of one row, whose first column says whether the loop stopped early.
 */
public final class Parallel {
    /** More parts than cores even out unequal work. */
    private static final int PARTS_PER_CORE = 4;

    private Parallel() {}

    /** The loop. */
    @FunctionalInterface
    public interface Part {
        /** Returns the state after the indexes from {@code from} up to but not including {@code to}. */
        Buffer run(long from, long to);
    }

    /** Returns the state after all indexes below the size. */
    public static Buffer reduce(long size, Part part, BinaryOperator<Buffer> merge) {
        int parts = (int) Math.max(
                1, Math.min(size, (long) PARTS_PER_CORE * Runtime.getRuntime().availableProcessors()));
        AtomicInteger lastNeeded = new AtomicInteger(parts);
        List<Supplier<Buffer>> outcomes = IntStream.range(0, parts)
                .parallel()
                .<Supplier<Buffer>>mapToObj(number -> {
                    Supplier<Buffer> work = () -> part.run(start(size, parts, number), start(size, parts, number + 1));
                    return number > lastNeeded.get()
                            ? work
                            : attempt(work, () -> lastNeeded.accumulateAndGet(number, Math::min));
                })
                .toList();
        Buffer total = outcomes.get(0).get();
        for (int number = 1; number < parts && !isFinal(total); number++) {
            total = merge.apply(total, outcomes.get(number).get());
        }
        return total;
    }

    /** Tells whether no later input can change the result. */
    public static boolean isFinal(Buffer state) {
        return state.getBoolean(0, 0);
    }

    private static long start(long size, int parts, int number) {
        return size / parts * number + Math.min(number, size % parts);
    }

    /** Keeps an error until its part's turn, since an earlier part may stop before it. */
    private static Supplier<Buffer> attempt(Supplier<Buffer> work, Runnable nothingLaterMatters) {
        try {
            Buffer state = work.get();
            if (isFinal(state)) nothingLaterMatters.run();
            return () -> state;
        } catch (RuntimeException error) {
            nothingLaterMatters.run();
            return () -> {
                throw error;
            };
        }
    }
}
