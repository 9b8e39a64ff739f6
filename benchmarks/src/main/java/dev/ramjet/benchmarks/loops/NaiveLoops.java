package dev.ramjet.benchmarks.loops;

import static dev.ramjet.R.append;
import static dev.ramjet.R.chain;
import static dev.ramjet.R.filter;
import static dev.ramjet.R.map;
import static dev.ramjet.R.repeat;
import static dev.ramjet.R.sum;
import static dev.ramjet.R.take;
import static dev.ramjet.R.zipWith;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Naive composition, as Ramda runs it: each stage makes a whole list of boxed values. */
final class NaiveLoops {
    record Lists(List<Long> v, List<Long> hi, List<Long> lo, List<Long> faz, int take) {
        Lists(Inputs in) {
            this(boxed(in.v), boxed(in.hi), boxed(in.lo), boxed(in.faz), in.take);
        }
    }

    private NaiveLoops() {}

    /** Returns nothing for zipAfterFlatMap, whose intermediate list is as long as the square of its input. */
    static Optional<ToLongFunction<Lists>> of(Loop loop) {
        Function<Lists, List<Long>> stages = switch (loop) {
            case SUM -> Lists::v;
            case SUM_OF_SQUARES -> in -> map(x -> x * x, in.v());
            case SUM_OF_SQUARES_EVEN -> in -> evenSquares(in.v());
            case CART -> in -> cart(in.hi(), in.lo());
            case MAPS_MEGAMORPHIC -> in -> maps(in.v());
            case FILTERS_MEGAMORPHIC -> in -> filters(in.v());
            case DOT_PRODUCT -> in -> zipWith((x, y) -> x * y, in.hi(), in.hi());
            case FLAT_MAP_AFTER_ZIP -> in -> flatMapAfterZip(in.faz());
            case ZIP_AFTER_FLAT_MAP -> null;
            case FLAT_MAP_TAKE -> in -> take(in.take(), cart(in.hi(), in.lo()));
            case ZIP_FILTER_FILTER -> in -> zipWith(Long::sum, filter(x -> x > 7, in.v()), filter(y -> y > 5, in.hi()));
            case ZIP_FLAT_MAP_FLAT_MAP -> NaiveLoops::zipFlatMapFlatMap;
            case DECODE -> in -> decode(in.v());
        };
        return Optional.ofNullable(stages).map(list -> in -> (long) sum(list.apply(in)));
    }

    static List<Long> boxed(long[] values) {
        return Arrays.stream(values).boxed().toList();
    }

    static long sumOfSquaresEven(List<Long> v) {
        return (long) sum(evenSquares(v));
    }

    private static List<Long> evenSquares(List<Long> v) {
        return map(x -> x * x, filter(x -> x % 2 == 0, v));
    }

    private static List<Long> cart(List<Long> xs, List<Long> ys) {
        return chain(x -> map(y -> x * y, ys), xs);
    }

    private static List<Long> maps(List<Long> v) {
        List<Long> list = v;
        for (long factor : new long[] {1, 2, 3, 4, 5, 6, 7}) {
            list = map(x -> x * factor, list);
        }
        return list;
    }

    private static List<Long> filters(List<Long> v) {
        List<Long> list = v;
        for (long least : new long[] {1, 2, 3, 4, 5, 6, 7}) {
            list = filter(x -> x > least, list);
        }
        return list;
    }

    private static List<Long> flatMapAfterZip(List<Long> faz) {
        List<Long> zipped = zipWith(Long::sum, faz, faz);
        return chain(x -> map(y -> x + y, faz), zipped);
    }

    private static List<Long> zipFlatMapFlatMap(Lists in) {
        List<Long> differences = chain(x -> map(y -> x - y, in.v()), in.lo());
        return take(in.take(), zipWith(Long::sum, cart(in.v(), in.lo()), differences));
    }

    private static List<Long> decode(List<Long> v) {
        Function<Long, List<Boolean>> run = n -> append(true, repeat(false, n.intValue()));
        List<Boolean> bits = zipWith(Boolean::logicalOr, chain(run, v), chain(run, v));
        return map(bit -> bit ? 1L : 0L, bits);
    }
}
