package dev.ramjet.benchmarks.loops;

import java.util.function.ToLongFunction;

/**
 * The 13 pipelines of the strymonas suite (Kiselyov and others, "Stream Fusion, to Completeness").
 *
 * <p>Each knows its published result, and what its time is divided by to give a time per element.
 */
enum Loop {
    SUM(Pipelines.Sum.class, 450_000_000L, Lengths::v),
    SUM_OF_SQUARES(Pipelines.SumOfSquares.class, 2_850_000_000L, Lengths::v),
    SUM_OF_SQUARES_EVEN(Pipelines.SumOfSquaresEven.class, 1_200_000_000L, Lengths::v),
    CART(Pipelines.Cart.class, 2_025_000_000L, n -> (long) n.hi() * Lengths.LO),
    MAPS_MEGAMORPHIC(Pipelines.MapsMegamorphic.class, 2_268_000_000_000L, Lengths::v),
    FILTERS_MEGAMORPHIC(Pipelines.FiltersMegamorphic.class, 170_000_000L, Lengths::v),
    DOT_PRODUCT(Pipelines.DotProduct.class, 285_000_000L, Lengths::hi),
    FLAT_MAP_AFTER_ZIP(Pipelines.FlatMapAfterZip.class, 1_499_850_000_000L, n -> (long) n.faz() * n.faz()),
    ZIP_AFTER_FLAT_MAP(Pipelines.ZipAfterFlatMap.class, 99_999_990_000_000L, Lengths::zaf),
    FLAT_MAP_TAKE(Pipelines.FlatMapTake.class, 405_000_000L, Lengths::take),
    ZIP_FILTER_FILTER(Pipelines.ZipFilterFilter.class, 64_000_000L, Lengths::hi),
    ZIP_FLAT_MAP_FLAT_MAP(Pipelines.ZipFlatMapFlatMap.class, 315_000_000L, Lengths::take),
    DECODE(Pipelines.Decode.class, 100_000_000L, Lengths::v);

    final Class<?> pipeline;
    final long publishedResult;

    @SuppressWarnings("ImmutableEnumChecker") // A pure function.
    final ToLongFunction<Lengths> elements;

    Loop(Class<?> pipeline, long publishedResult, ToLongFunction<Lengths> elements) {
        this.pipeline = pipeline;
        this.publishedResult = publishedResult;
        this.elements = elements;
    }

    /** Returns the name that the suite gives it, such as {@code sumOfSquares}. */
    String title() {
        String name = pipeline.getSimpleName();
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }
}
