package dev.ramjet.benchmarks.loops;

import dev.ramjet.Pipe;
import dev.ramjet.Pipeline;

/** Ramjet's side, written as in Ramda. Each has an interface of its own, so that the report can show its code. */
final class Pipelines {
    private Pipelines() {}

    static long run(Loop loop, Inputs in) {
        return switch (loop) {
            case SUM -> new Pipelines_SumImpl().run(in.v);
            case SUM_OF_SQUARES -> new Pipelines_SumOfSquaresImpl().run(in.v);
            case SUM_OF_SQUARES_EVEN -> new Pipelines_SumOfSquaresEvenImpl().run(in.v);
            case CART -> new Pipelines_CartImpl().run(in.lo, in.hi);
            case MAPS_MEGAMORPHIC -> new Pipelines_MapsMegamorphicImpl().run(in.v);
            case FILTERS_MEGAMORPHIC -> new Pipelines_FiltersMegamorphicImpl().run(in.v);
            case DOT_PRODUCT -> new Pipelines_DotProductImpl().run(in.hi, in.hi);
            case FLAT_MAP_AFTER_ZIP -> new Pipelines_FlatMapAfterZipImpl().run(in.faz, in.faz);
            case ZIP_AFTER_FLAT_MAP -> new Pipelines_ZipAfterFlatMapImpl().run(in.zaf, in.zaf);
            case FLAT_MAP_TAKE -> new Pipelines_FlatMapTakeImpl().run(in.take, in.lo, in.hi);
            case ZIP_FILTER_FILTER -> new Pipelines_ZipFilterFilterImpl().run(in.v, in.hi);
            case ZIP_FLAT_MAP_FLAT_MAP -> new Pipelines_ZipFlatMapFlatMapImpl().run(in.take, in.v, in.lo, in.v);
            case DECODE -> new Pipelines_DecodeImpl().run(in.v, in.v);
        };
    }

    @Pipeline
    interface Sum {
        @Pipe("sum")
        long run(long[] v);
    }

    @Pipeline
    interface SumOfSquares {
        @Pipe({"map(x => x * x)", "sum"})
        long run(long[] v);
    }

    @Pipeline
    interface SumOfSquaresEven {
        @Pipe({"filter(x => x % 2 === 0)", "map(x => x * x)", "sum"})
        long run(long[] v);
    }

    @Pipeline
    interface Cart {
        @Pipe({"chain(x => map(y => x * y, lo))", "sum"})
        long run(long[] lo, long[] hi);
    }

    @Pipeline
    interface MapsMegamorphic {
        @Pipe({
            "map(multiply(1))",
            "map(multiply(2))",
            "map(multiply(3))",
            "map(multiply(4))",
            "map(multiply(5))",
            "map(multiply(6))",
            "map(multiply(7))",
            "sum"
        })
        long run(long[] v);
    }

    @Pipeline
    interface FiltersMegamorphic {
        @Pipe({
            "filter(x => x > 1)",
            "filter(x => x > 2)",
            "filter(x => x > 3)",
            "filter(x => x > 4)",
            "filter(x => x > 5)",
            "filter(x => x > 6)",
            "filter(x => x > 7)",
            "sum"
        })
        long run(long[] v);
    }

    @Pipeline
    interface DotProduct {
        @Pipe({"zipWith(multiply, xs)", "sum"})
        long run(long[] xs, long[] ys);
    }

    @Pipeline
    interface FlatMapAfterZip {
        @Pipe({"zipWith(add, faz)", "chain(x => map(y => x + y, faz))", "sum"})
        long run(long[] faz, long[] xs);
    }

    @Pipeline
    interface ZipAfterFlatMap {
        @Pipe({"chain(x => map(y => x + y, zaf))", "zipWith(add, zaf)", "sum"})
        long run(long[] zaf, long[] xs);
    }

    @Pipeline
    interface FlatMapTake {
        @Pipe({"chain(x => map(y => x * y, lo))", "take(n)", "sum"})
        long run(int n, long[] lo, long[] hi);
    }

    @Pipeline
    interface ZipFilterFilter {
        @Pipe({"filter(y => y > 5)", "zipWith(add, filter(x => x > 7, v))", "sum"})
        long run(long[] v, long[] hi);
    }

    @Pipeline
    interface ZipFlatMapFlatMap {
        @Pipe({"chain(x => map(y => x * y, lo))", "zipWith(add, chain(x => map(y => x - y, v), lo))", "take(n)", "sum"})
        long run(int n, long[] v, long[] lo, long[] xs);
    }

    @Pipeline
    interface Decode {
        @Pipe({
            "chain(n => append(true, repeat(false, n)))",
            "zipWith(or, chain(n => append(true, repeat(false, n)), others))",
            "map(bit => bit ? 1 : 0)",
            "sum"
        })
        long run(long[] others, long[] runs);
    }
}
