package dev.ramjet;

import java.util.function.Function;

/** The part of {@link R} that joins functions from right to left. */
abstract class RComposes extends RPipes {
    RComposes() {}

    /** Runs one function. */
    public static <A, B> Function<A, B> compose(Function<? super A, ? extends B> f1) {
        return pipe(f1);
    }

    /** Runs two functions from right to left. */
    public static <A, B, C> Function<A, C> compose(
            Function<? super B, ? extends C> f2, Function<? super A, ? extends B> f1) {
        return pipe(f1, f2);
    }

    /** Runs three functions from right to left. */
    public static <A, B, C, D> Function<A, D> compose(
            Function<? super C, ? extends D> f3,
            Function<? super B, ? extends C> f2,
            Function<? super A, ? extends B> f1) {
        return pipe(f1, f2, f3);
    }

    /** Runs four functions from right to left. */
    public static <A, B, C, D, E> Function<A, E> compose(
            Function<? super D, ? extends E> f4,
            Function<? super C, ? extends D> f3,
            Function<? super B, ? extends C> f2,
            Function<? super A, ? extends B> f1) {
        return pipe(f1, f2, f3, f4);
    }

    /** Runs five functions from right to left. */
    public static <A, B, C, D, E, F> Function<A, F> compose(
            Function<? super E, ? extends F> f5,
            Function<? super D, ? extends E> f4,
            Function<? super C, ? extends D> f3,
            Function<? super B, ? extends C> f2,
            Function<? super A, ? extends B> f1) {
        return pipe(f1, f2, f3, f4, f5);
    }

    /** Runs six functions from right to left. */
    public static <A, B, C, D, E, F, G> Function<A, G> compose(
            Function<? super F, ? extends G> f6,
            Function<? super E, ? extends F> f5,
            Function<? super D, ? extends E> f4,
            Function<? super C, ? extends D> f3,
            Function<? super B, ? extends C> f2,
            Function<? super A, ? extends B> f1) {
        return pipe(f1, f2, f3, f4, f5, f6);
    }

    /** Runs seven functions from right to left. */
    public static <A, B, C, D, E, F, G, H> Function<A, H> compose(
            Function<? super G, ? extends H> f7,
            Function<? super F, ? extends G> f6,
            Function<? super E, ? extends F> f5,
            Function<? super D, ? extends E> f4,
            Function<? super C, ? extends D> f3,
            Function<? super B, ? extends C> f2,
            Function<? super A, ? extends B> f1) {
        return pipe(f1, f2, f3, f4, f5, f6, f7);
    }

    /** Runs eight functions from right to left. */
    public static <A, B, C, D, E, F, G, H, I> Function<A, I> compose(
            Function<? super H, ? extends I> f8,
            Function<? super G, ? extends H> f7,
            Function<? super F, ? extends G> f6,
            Function<? super E, ? extends F> f5,
            Function<? super D, ? extends E> f4,
            Function<? super C, ? extends D> f3,
            Function<? super B, ? extends C> f2,
            Function<? super A, ? extends B> f1) {
        return pipe(f1, f2, f3, f4, f5, f6, f7, f8);
    }

    /** Runs nine functions from right to left. */
    public static <A, B, C, D, E, F, G, H, I, J> Function<A, J> compose(
            Function<? super I, ? extends J> f9,
            Function<? super H, ? extends I> f8,
            Function<? super G, ? extends H> f7,
            Function<? super F, ? extends G> f6,
            Function<? super E, ? extends F> f5,
            Function<? super D, ? extends E> f4,
            Function<? super C, ? extends D> f3,
            Function<? super B, ? extends C> f2,
            Function<? super A, ? extends B> f1) {
        return pipe(f1, f2, f3, f4, f5, f6, f7, f8, f9);
    }

    /** Runs ten functions from right to left. */
    public static <A, B, C, D, E, F, G, H, I, J, K> Function<A, K> compose(
            Function<? super J, ? extends K> f10,
            Function<? super I, ? extends J> f9,
            Function<? super H, ? extends I> f8,
            Function<? super G, ? extends H> f7,
            Function<? super F, ? extends G> f6,
            Function<? super E, ? extends F> f5,
            Function<? super D, ? extends E> f4,
            Function<? super C, ? extends D> f3,
            Function<? super B, ? extends C> f2,
            Function<? super A, ? extends B> f1) {
        return pipe(f1, f2, f3, f4, f5, f6, f7, f8, f9, f10);
    }
}
