package dev.ramjet.benchmarks.loops;

import java.util.Optional;
import java.util.function.ToLongFunction;
import org.eclipse.collections.api.LazyLongIterable;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.list.primitive.IntInterval;

/** Eclipse Collections' lazy primitive API, over the same arrays with no copy. */
final class EclipseLoops {
    private EclipseLoops() {}

    /** Returns nothing for a loop that needs a lazy primitive take or zip, which the library lacks. */
    static Optional<ToLongFunction<Inputs>> of(Loop loop) {
        return Optional.ofNullable(
                switch (loop) {
                    case SUM -> in -> lazy(in.v).sum();
                    case SUM_OF_SQUARES ->
                        in -> lazy(in.v).collectLong(x -> x * x).sum();
                    case SUM_OF_SQUARES_EVEN -> in -> sumOfSquaresEven(in.v);
                    case CART -> in -> cart(lazy(in.hi), lazy(in.lo));
                    case MAPS_MEGAMORPHIC -> in -> maps(in.v);
                    case FILTERS_MEGAMORPHIC -> in -> filters(in.v);
                    case DOT_PRODUCT -> in -> new LongArrayList(in.hi).dotProduct(new LongArrayList(in.hi));
                    case FLAT_MAP_AFTER_ZIP -> in -> flatMapAfterZip(in.faz, in.faz);
                    case ZIP_AFTER_FLAT_MAP, FLAT_MAP_TAKE, ZIP_FILTER_FILTER, ZIP_FLAT_MAP_FLAT_MAP, DECODE -> null;
                });
    }

    static long sumOfSquaresEven(long[] v) {
        return lazy(v).select(x -> (x & 1) == 0).collectLong(x -> x * x).sum();
    }

    private static long cart(LazyLongIterable hi, LazyLongIterable lo) {
        return hi.collectLong(x -> lo.collectLong(y -> x * y).sum()).sum();
    }

    private static long maps(long[] v) {
        return lazy(v).collectLong(x -> x * 1)
                .collectLong(x -> x * 2)
                .collectLong(x -> x * 3)
                .collectLong(x -> x * 4)
                .collectLong(x -> x * 5)
                .collectLong(x -> x * 6)
                .collectLong(x -> x * 7)
                .sum();
    }

    private static long filters(long[] v) {
        return lazy(v).select(x -> x > 1)
                .select(x -> x > 2)
                .select(x -> x > 3)
                .select(x -> x > 4)
                .select(x -> x > 5)
                .select(x -> x > 6)
                .select(x -> x > 7)
                .sum();
    }

    private static long flatMapAfterZip(long[] xs, long[] faz) {
        return IntInterval.zeroTo(Math.min(xs.length, faz.length) - 1)
                .asLazy()
                .collectLong(i -> xs[i] + faz[i])
                .collectLong(x -> lazy(faz).collectLong(y -> x + y).sum())
                .sum();
    }

    private static LazyLongIterable lazy(long[] values) {
        return new LongArrayList(values).asLazy();
    }
}
