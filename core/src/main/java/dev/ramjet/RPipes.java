package dev.ramjet;

import java.util.function.Function;

/** The part of {@link R} that joins functions from left to right. */
abstract class RPipes {
    RPipes() {}

    /** Runs one function. */
    public static <A, B> Function<A, B> pipe(Function<? super A, ? extends B> f1) {
        return start -> flow(start, f1);
    }

    /** Runs two functions from left to right. */
    public static <A, B, C> Function<A, C> pipe(
            Function<? super A, ? extends B> f1, Function<? super B, ? extends C> f2) {
        return start -> flow(start, f1, f2);
    }

    /** Runs three functions from left to right. */
    public static <A, B, C, D> Function<A, D> pipe(
            Function<? super A, ? extends B> f1,
            Function<? super B, ? extends C> f2,
            Function<? super C, ? extends D> f3) {
        return start -> flow(start, f1, f2, f3);
    }

    /** Runs four functions from left to right. */
    public static <A, B, C, D, E> Function<A, E> pipe(
            Function<? super A, ? extends B> f1,
            Function<? super B, ? extends C> f2,
            Function<? super C, ? extends D> f3,
            Function<? super D, ? extends E> f4) {
        return start -> flow(start, f1, f2, f3, f4);
    }

    /** Runs five functions from left to right. */
    public static <A, B, C, D, E, F> Function<A, F> pipe(
            Function<? super A, ? extends B> f1,
            Function<? super B, ? extends C> f2,
            Function<? super C, ? extends D> f3,
            Function<? super D, ? extends E> f4,
            Function<? super E, ? extends F> f5) {
        return start -> flow(start, f1, f2, f3, f4, f5);
    }

    /** Runs six functions from left to right. */
    public static <A, B, C, D, E, F, G> Function<A, G> pipe(
            Function<? super A, ? extends B> f1,
            Function<? super B, ? extends C> f2,
            Function<? super C, ? extends D> f3,
            Function<? super D, ? extends E> f4,
            Function<? super E, ? extends F> f5,
            Function<? super F, ? extends G> f6) {
        return start -> flow(start, f1, f2, f3, f4, f5, f6);
    }

    /** Runs seven functions from left to right. */
    public static <A, B, C, D, E, F, G, H> Function<A, H> pipe(
            Function<? super A, ? extends B> f1,
            Function<? super B, ? extends C> f2,
            Function<? super C, ? extends D> f3,
            Function<? super D, ? extends E> f4,
            Function<? super E, ? extends F> f5,
            Function<? super F, ? extends G> f6,
            Function<? super G, ? extends H> f7) {
        return start -> flow(start, f1, f2, f3, f4, f5, f6, f7);
    }

    /** Runs eight functions from left to right. */
    public static <A, B, C, D, E, F, G, H, I> Function<A, I> pipe(
            Function<? super A, ? extends B> f1,
            Function<? super B, ? extends C> f2,
            Function<? super C, ? extends D> f3,
            Function<? super D, ? extends E> f4,
            Function<? super E, ? extends F> f5,
            Function<? super F, ? extends G> f6,
            Function<? super G, ? extends H> f7,
            Function<? super H, ? extends I> f8) {
        return start -> flow(start, f1, f2, f3, f4, f5, f6, f7, f8);
    }

    /** Runs nine functions from left to right. */
    public static <A, B, C, D, E, F, G, H, I, J> Function<A, J> pipe(
            Function<? super A, ? extends B> f1,
            Function<? super B, ? extends C> f2,
            Function<? super C, ? extends D> f3,
            Function<? super D, ? extends E> f4,
            Function<? super E, ? extends F> f5,
            Function<? super F, ? extends G> f6,
            Function<? super G, ? extends H> f7,
            Function<? super H, ? extends I> f8,
            Function<? super I, ? extends J> f9) {
        return start -> flow(start, f1, f2, f3, f4, f5, f6, f7, f8, f9);
    }

    /** Runs ten functions from left to right. */
    public static <A, B, C, D, E, F, G, H, I, J, K> Function<A, K> pipe(
            Function<? super A, ? extends B> f1,
            Function<? super B, ? extends C> f2,
            Function<? super C, ? extends D> f3,
            Function<? super D, ? extends E> f4,
            Function<? super E, ? extends F> f5,
            Function<? super F, ? extends G> f6,
            Function<? super G, ? extends H> f7,
            Function<? super H, ? extends I> f8,
            Function<? super I, ? extends J> f9,
            Function<? super J, ? extends K> f10) {
        return start -> flow(start, f1, f2, f3, f4, f5, f6, f7, f8, f9, f10);
    }

    /** Puts a value through one function. Its type tells the compiler those of the lambdas. */
    public static <A, B> B flow(A start, Function<? super A, ? extends B> f1) {
        return f1.apply(start);
    }

    /** Puts a value through two functions. Its type tells the compiler those of the lambdas. */
    public static <A, B, C> C flow(A start, Function<? super A, ? extends B> f1, Function<? super B, ? extends C> f2) {
        return f2.apply(flow(start, f1));
    }

    /** Puts a value through three functions. Its type tells the compiler those of the lambdas. */
    public static <A, B, C, D> D flow(
            A start,
            Function<? super A, ? extends B> f1,
            Function<? super B, ? extends C> f2,
            Function<? super C, ? extends D> f3) {
        return f3.apply(flow(start, f1, f2));
    }

    /** Puts a value through four functions. Its type tells the compiler those of the lambdas. */
    public static <A, B, C, D, E> E flow(
            A start,
            Function<? super A, ? extends B> f1,
            Function<? super B, ? extends C> f2,
            Function<? super C, ? extends D> f3,
            Function<? super D, ? extends E> f4) {
        return f4.apply(flow(start, f1, f2, f3));
    }

    /** Puts a value through five functions. Its type tells the compiler those of the lambdas. */
    public static <A, B, C, D, E, F> F flow(
            A start,
            Function<? super A, ? extends B> f1,
            Function<? super B, ? extends C> f2,
            Function<? super C, ? extends D> f3,
            Function<? super D, ? extends E> f4,
            Function<? super E, ? extends F> f5) {
        return f5.apply(flow(start, f1, f2, f3, f4));
    }

    /** Puts a value through six functions. Its type tells the compiler those of the lambdas. */
    public static <A, B, C, D, E, F, G> G flow(
            A start,
            Function<? super A, ? extends B> f1,
            Function<? super B, ? extends C> f2,
            Function<? super C, ? extends D> f3,
            Function<? super D, ? extends E> f4,
            Function<? super E, ? extends F> f5,
            Function<? super F, ? extends G> f6) {
        return f6.apply(flow(start, f1, f2, f3, f4, f5));
    }

    /** Puts a value through seven functions. Its type tells the compiler those of the lambdas. */
    public static <A, B, C, D, E, F, G, H> H flow(
            A start,
            Function<? super A, ? extends B> f1,
            Function<? super B, ? extends C> f2,
            Function<? super C, ? extends D> f3,
            Function<? super D, ? extends E> f4,
            Function<? super E, ? extends F> f5,
            Function<? super F, ? extends G> f6,
            Function<? super G, ? extends H> f7) {
        return f7.apply(flow(start, f1, f2, f3, f4, f5, f6));
    }

    /** Puts a value through eight functions. Its type tells the compiler those of the lambdas. */
    public static <A, B, C, D, E, F, G, H, I> I flow(
            A start,
            Function<? super A, ? extends B> f1,
            Function<? super B, ? extends C> f2,
            Function<? super C, ? extends D> f3,
            Function<? super D, ? extends E> f4,
            Function<? super E, ? extends F> f5,
            Function<? super F, ? extends G> f6,
            Function<? super G, ? extends H> f7,
            Function<? super H, ? extends I> f8) {
        return f8.apply(flow(start, f1, f2, f3, f4, f5, f6, f7));
    }

    /** Puts a value through nine functions. Its type tells the compiler those of the lambdas. */
    public static <A, B, C, D, E, F, G, H, I, J> J flow(
            A start,
            Function<? super A, ? extends B> f1,
            Function<? super B, ? extends C> f2,
            Function<? super C, ? extends D> f3,
            Function<? super D, ? extends E> f4,
            Function<? super E, ? extends F> f5,
            Function<? super F, ? extends G> f6,
            Function<? super G, ? extends H> f7,
            Function<? super H, ? extends I> f8,
            Function<? super I, ? extends J> f9) {
        return f9.apply(flow(start, f1, f2, f3, f4, f5, f6, f7, f8));
    }

    /** Puts a value through ten functions. Its type tells the compiler those of the lambdas. */
    public static <A, B, C, D, E, F, G, H, I, J, K> K flow(
            A start,
            Function<? super A, ? extends B> f1,
            Function<? super B, ? extends C> f2,
            Function<? super C, ? extends D> f3,
            Function<? super D, ? extends E> f4,
            Function<? super E, ? extends F> f5,
            Function<? super F, ? extends G> f6,
            Function<? super G, ? extends H> f7,
            Function<? super H, ? extends I> f8,
            Function<? super I, ? extends J> f9,
            Function<? super J, ? extends K> f10) {
        return f10.apply(flow(start, f1, f2, f3, f4, f5, f6, f7, f8, f9));
    }
}
