package dev.ramjet.benchmarks.loops;

import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Java's primitive streams. Arrays are zipped by index, and other streams with Guava. Short inner lists use {@code
 * mapMulti}, which spares {@code flatMap}'s stream per element.
 */
final class StreamLoops {
    /** The loops that go through Guava's zip, which has no primitive form. */
    static final Set<Loop> BOXED =
            Set.of(Loop.ZIP_AFTER_FLAT_MAP, Loop.ZIP_FILTER_FILTER, Loop.ZIP_FLAT_MAP_FLAT_MAP, Loop.DECODE);

    private StreamLoops() {}

    static long run(Loop loop, Inputs in) {
        return switch (loop) {
            case SUM -> Arrays.stream(in.v).sum();
            case SUM_OF_SQUARES -> Arrays.stream(in.v).map(x -> x * x).sum();
            case SUM_OF_SQUARES_EVEN -> sumOfSquaresEven(in.v);
            case CART -> cart(in.hi, in.lo).sum();
            case MAPS_MEGAMORPHIC ->
                Arrays.stream(in.v)
                        .map(x -> x * 1)
                        .map(x -> x * 2)
                        .map(x -> x * 3)
                        .map(x -> x * 4)
                        .map(x -> x * 5)
                        .map(x -> x * 6)
                        .map(x -> x * 7)
                        .sum();
            case FILTERS_MEGAMORPHIC ->
                Arrays.stream(in.v)
                        .filter(x -> x > 1)
                        .filter(x -> x > 2)
                        .filter(x -> x > 3)
                        .filter(x -> x > 4)
                        .filter(x -> x > 5)
                        .filter(x -> x > 6)
                        .filter(x -> x > 7)
                        .sum();
            case DOT_PRODUCT -> dotProduct(in.hi, in.hi);
            case FLAT_MAP_AFTER_ZIP -> flatMapAfterZip(in.faz, in.faz);
            case ZIP_AFTER_FLAT_MAP -> zipAfterFlatMap(in.zaf);
            case FLAT_MAP_TAKE -> cart(in.hi, in.lo).limit(in.take).sum();
            case ZIP_FILTER_FILTER ->
                zipAdding(
                                Arrays.stream(in.hi).filter(y -> y > 5),
                                Arrays.stream(in.v).filter(x -> x > 7))
                        .sum();
            case ZIP_FLAT_MAP_FLAT_MAP ->
                zipAdding(cart(in.v, in.lo), differences(in.lo, in.v))
                        .limit(in.take)
                        .sum();
            case DECODE ->
                Streams.zip(decoded(in.v), decoded(in.v), Boolean::logicalOr)
                        .mapToLong(bit -> bit ? 1 : 0)
                        .sum();
        };
    }

    static long sumOfSquaresEven(long[] v) {
        return Arrays.stream(v).filter(x -> (x & 1) == 0).map(x -> x * x).sum();
    }

    private static LongStream cart(long[] xs, long[] ys) {
        return Arrays.stream(xs).mapMulti((x, out) -> {
            for (long y : ys) {
                out.accept(x * y);
            }
        });
    }

    private static long dotProduct(long[] xs, long[] ys) {
        return IntStream.range(0, Math.min(xs.length, ys.length))
                .mapToLong(i -> xs[i] * ys[i])
                .sum();
    }

    private static long flatMapAfterZip(long[] xs, long[] faz) {
        return IntStream.range(0, Math.min(xs.length, faz.length))
                .mapToLong(i -> xs[i] + faz[i])
                .flatMap(x -> Arrays.stream(faz).map(y -> x + y))
                .sum();
    }

    private static long zipAfterFlatMap(long[] zaf) {
        LongStream sums = Arrays.stream(zaf).flatMap(x -> Arrays.stream(zaf).map(y -> x + y));
        return zipAdding(Arrays.stream(zaf), sums).sum();
    }

    private static LongStream differences(long[] xs, long[] ys) {
        return Arrays.stream(xs).flatMap(x -> Arrays.stream(ys).map(y -> x - y));
    }

    private static LongStream zipAdding(LongStream a, LongStream b) {
        return Streams.zip(a.boxed(), b.boxed(), Long::sum).mapToLong(Long::longValue);
    }

    private static Stream<Boolean> decoded(long[] runs) {
        return Arrays.stream(runs).boxed().mapMulti((run, out) -> {
            for (long falses = run; falses >= 0; falses--) {
                out.accept(falses == 0);
            }
        });
    }
}
