package dev.ramjet.benchmarks.loops;

import dev.ramjet.benchmarks.workload.Answers;
import dev.ramjet.benchmarks.workload.Listing;
import dev.ramjet.benchmarks.workload.Rival;
import dev.ramjet.benchmarks.workload.Rival.InProcess;
import dev.ramjet.benchmarks.workload.Workload;
import dev.ramjet.benchmarks.workload.Workload.Extent;
import dev.ramjet.benchmarks.workload.Workload.Sizes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;

/** The workloads over arrays of longs. A size is the length of {@code v}. */
public final class LoopSuite {
    private static final int LARGEST_BOXED = 1_000_000;

    private LoopSuite() {}

    /** Returns the sum of even squares, and the 13 loops on both kinds of values. */
    public static List<Workload> workloads() {
        List<Workload> workloads = new ArrayList<>(List.of(evenSquares()));
        for (Inputs.Values values : List.of(Inputs.Values.RANDOM, Inputs.Values.MOD10)) {
            for (Loop loop : Loop.values()) {
                workloads.add(strymonas(loop, values));
            }
        }
        return workloads;
    }

    /** Throws unless Ramjet and the hand loops give the suite's published results, at its published sizes. */
    public static void checkPublishedResults() {
        Inputs inputs = new Inputs(new Lengths(Lengths.PUBLISHED), Inputs.Values.MOD10);
        for (Loop loop : Loop.values()) {
            Answers.check(loop.title(), "ramjet", Pipelines.run(loop, inputs), loop.publishedResult);
            Answers.check(loop.title(), "hand", HandLoops.run(loop, inputs), loop.publishedResult);
        }
    }

    private static Workload evenSquares() {
        LongFunction<long[]> data =
                n -> new SplittableRandom(1).longs(n, 0, 1000).toArray();
        InProcess hand = rival("hand", data, HandLoops::sumOfSquaresEven);
        ToLongFunction<long[]> ramjet = v -> new Pipelines_SumOfSquaresEvenImpl().run(v);
        return new Workload(
                "squares/sumOfSquaresEven/random",
                new Sizes(1_000_000, 1_000_000, 1003),
                size -> new Extent(size, 0),
                () -> Listing.of(Pipelines.SumOfSquaresEven.class),
                hand,
                List.of(
                        rival("ramjet", data, ramjet).withVectors(),
                        rival("ramjet-scalar", data, ramjet),
                        hand,
                        rival("streams", data, StreamLoops::sumOfSquaresEven),
                        rival("eclipse", data, EclipseLoops::sumOfSquaresEven),
                        rival("naive", n -> NaiveLoops.boxed(data.apply(n)), NaiveLoops::sumOfSquaresEven)
                                .allocating()));
    }

    private static Workload strymonas(Loop loop, Inputs.Values values) {
        Function<Long, Lengths> lengths = size -> new Lengths(Math.toIntExact(size));
        LongFunction<Inputs> data = size -> new Inputs(lengths.apply(size), values);
        InProcess hand = rival("hand", data, in -> HandLoops.run(loop, in));
        List<Rival> rivals = new ArrayList<>();
        rivals.add(rival("ramjet", data, in -> Pipelines.run(loop, in)).withVectors());
        if (values == Inputs.Values.RANDOM) {
            rivals.add(rival("ramjet-scalar", data, in -> Pipelines.run(loop, in)));
        }
        rivals.add(hand);
        InProcess streams = rival("streams", data, in -> StreamLoops.run(loop, in));
        rivals.add(StreamLoops.BOXED.contains(loop) ? streams.allocating() : streams);
        EclipseLoops.of(loop).ifPresent(eclipse -> rivals.add(rival("eclipse", data, eclipse)));
        NaiveLoops.of(loop)
                .ifPresent(naive -> rivals.add(rival("naive", size -> new NaiveLoops.Lists(data.apply(size)), naive)
                        .upTo(LARGEST_BOXED)
                        .allocating()));
        return new Workload(
                "loops/" + loop.title() + "/" + values.name().toLowerCase(Locale.ROOT),
                new Sizes(Lengths.PUBLISHED, Lengths.PUBLISHED / 10, 1030),
                size -> new Extent(loop.elements.applyAsLong(lengths.apply(size)), 0),
                () -> Listing.of(loop.pipeline),
                hand,
                rivals);
    }

    private static <T> InProcess rival(String name, LongFunction<T> data, ToLongFunction<T> run) {
        return InProcess.of(name, data, run::applyAsLong);
    }
}
