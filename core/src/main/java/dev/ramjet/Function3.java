package dev.ramjet;

/**
 * A function of three arguments.
 *
 * @param <A> the first argument
 * @param <B> the second
 * @param <C> the third
 * @param <Z> the result
 */
@FunctionalInterface
public interface Function3<A, B, C, Z> {
    /** Calls it. */
    Z apply(A a, B b, C c);
}
