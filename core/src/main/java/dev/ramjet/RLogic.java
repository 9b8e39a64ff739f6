package dev.ramjet;

import dev.ramjet.internal.collection.Folds;
import dev.ramjet.internal.collection.Searches;
import dev.ramjet.internal.library.Equality;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Operators;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The part of {@link R} that tests, compares and chooses. Order is that of {@link Comparable}. */
abstract class RLogic extends RCalls {
    RLogic() {}

    /** The test that everything passes. */
    public static <T> Condition<T> T() {
        return value -> true;
    }

    /** The test that nothing passes. */
    public static <T> Condition<T> F() {
        return value -> false;
    }

    /** Whether both hold. */
    public static boolean and(boolean one, boolean other) {
        return one && other;
    }

    /** The curried {@link #and(boolean, boolean)}. */
    public static Condition<Boolean> and(boolean one) {
        return other -> and(one, other);
    }

    /** Whether either holds. */
    public static boolean or(boolean one, boolean other) {
        return one || other;
    }

    /** The curried {@link #or(boolean, boolean)}. */
    public static Condition<Boolean> or(boolean one) {
        return other -> or(one, other);
    }

    /** Whether just one holds. */
    public static boolean xor(boolean one, boolean other) {
        return one != other;
    }

    /** The curried {@link #xor(boolean, boolean)}. */
    public static Condition<Boolean> xor(boolean one) {
        return other -> xor(one, other);
    }

    /** The opposite. */
    public static boolean not(boolean value) {
        return !value;
    }

    /** The curried {@link #not(boolean)}. */
    public static Condition<Boolean> not() {
        return value -> not(value);
    }

    /** Passes what both tests pass. */
    public static <T> Condition<T> both(Predicate<? super T> one, Predicate<? super T> other) {
        return value -> one.test(value) && other.test(value);
    }

    /** Passes what either test passes. */
    public static <T> Condition<T> either(Predicate<? super T> one, Predicate<? super T> other) {
        return value -> one.test(value) || other.test(value);
    }

    /** Passes what the test fails. */
    public static <T> Condition<T> complement(Predicate<? super T> test) {
        return value -> !test.test(value);
    }

    /** Passes what every test passes. */
    public static <T> Condition<T> allPass(List<? extends Predicate<? super T>> tests) {
        return value -> Searches.all(test -> test.test(value), tests);
    }

    /** Passes what some test passes. */
    public static <T> Condition<T> anyPass(List<? extends Predicate<? super T>> tests) {
        return value -> Searches.any(test -> test.test(value), tests);
    }

    /** Calls one function on what passes the test, and another on what fails it. */
    public static <A, B> Function<A, B> ifElse(
            Predicate<? super A> test, Function<? super A, ? extends B> yes, Function<? super A, ? extends B> no) {
        return value -> test.test(value) ? yes.apply(value) : no.apply(value);
    }

    /** Changes the value only if it passes. */
    public static <T> T when(Predicate<? super T> test, Function<? super T, ? extends T> change, T value) {
        return test.test(value) ? change.apply(value) : value;
    }

    /** The curried {@link #when(Predicate, Function, Object)}. */
    public static <T> Function<T, T> when(Predicate<? super T> test, Function<? super T, ? extends T> change) {
        return value -> when(test, change, value);
    }

    /** Changes the value only if it fails. */
    public static <T> T unless(Predicate<? super T> test, Function<? super T, ? extends T> change, T value) {
        return when(test.negate(), change, value);
    }

    /** The curried {@link #unless(Predicate, Function, Object)}. */
    public static <T> Function<T, T> unless(Predicate<? super T> test, Function<? super T, ? extends T> change) {
        return value -> unless(test, change, value);
    }

    /** Changes the value again and again, up to the first that passes. */
    public static <T> T until(Predicate<? super T> test, Function<? super T, ? extends T> change, T start) {
        T value = start;
        while (!test.test(value)) {
            value = change.apply(value);
        }
        return value;
    }

    /** The curried {@link #until(Predicate, Function, Object)}. */
    public static <T> Function<T, T> until(Predicate<? super T> test, Function<? super T, ? extends T> change) {
        return start -> until(test, change, start);
    }

    /** Calls the function paired with the first test that passes, or throws {@link NoSuchElementException}. */
    public static <A, B> Function<A, B> cond(List<Map.Entry<Predicate<A>, Function<A, B>>> clauses) {
        return value -> {
            int chosen = Searches.findIndex(clause -> clause.getKey().test(value), clauses);
            if (chosen < 0) throw new NoSuchElementException("no test passes " + value);
            return clauses.get(chosen).getValue().apply(value);
        };
    }

    /** The value, or the fallback in place of null and NaN. */
    public static <T> T defaultTo(T fallback, @Nullable T value) {
        return value == null || Equality.equal(value, Double.NaN) ? fallback : value;
    }

    /** The curried {@link #defaultTo(Object, Object)}. */
    public static <T> Function<@Nullable T, T> defaultTo(T fallback) {
        return value -> defaultTo(fallback, value);
    }

    /** Gives the first result that is none of null, false, 0, NaN and the empty string, or else the last. */
    public static <A, B> Function<A, @Nullable B> coalesce(List<? extends Function<? super A, ? extends B>> choices) {
        return value -> Folds.reduce(
                (B falsy, Function<? super A, ? extends B> choice) -> choice.apply(value),
                Coerce::truthy,
                null,
                choices);
    }

    /** Whether they have the same structure. Call it as {@code R.equals}: every class has an {@code equals} that hides the import. */
    public static boolean equals(@Nullable Object one, @Nullable Object other) {
        return Equality.equal(one, other);
    }

    /** The curried {@link #equals(Object, Object)}, which cannot have that name in Java. */
    public static <T> Condition<T> equalTo(@Nullable T one) {
        return other -> equals(one, other);
    }

    /** Whether they differ in structure. */
    public static <T> boolean notEquals(@Nullable T one, @Nullable T other) {
        return !equals(one, other);
    }

    /** The curried {@link #notEquals(Object, Object)}. */
    public static <T> Condition<@Nullable T> notEquals(@Nullable T one) {
        return other -> notEquals(one, other);
    }

    /** Whether they are the same object, or the same string, number or boolean. */
    public static <T> boolean identical(@Nullable T one, @Nullable T other) {
        return Operators.sameValue(one, other);
    }

    /** The curried {@link #identical(Object, Object)}. */
    public static <T> Condition<@Nullable T> identical(@Nullable T one) {
        return other -> identical(one, other);
    }

    /** Whether their keys are equal. */
    public static <T> boolean eqBy(Function<? super T, ?> key, T one, T other) {
        return equals(key.apply(one), key.apply(other));
    }

    /** The curried {@link #eqBy(Function, Object, Object)}. */
    public static <T> Condition<T> eqBy(Function<? super T, ?> key, T one) {
        return other -> eqBy(key, one, other);
    }

    /** The test of whether two values have equal keys. */
    public static <T> BiPredicate<T, T> eqBy(Function<? super T, ?> key) {
        return (one, other) -> eqBy(key, one, other);
    }

    /** Whether the first is greater. So {@code gt(9)} passes what is under 9. */
    public static <T extends Comparable<? super T>> boolean gt(T one, T other) {
        return one.compareTo(other) > 0;
    }

    /** The curried {@link #gt(Comparable, Comparable)}. */
    public static <T extends Comparable<? super T>> Condition<T> gt(T one) {
        return other -> gt(one, other);
    }

    /** Whether the first is greater or level. */
    public static <T extends Comparable<? super T>> boolean gte(T one, T other) {
        return one.compareTo(other) >= 0;
    }

    /** The curried {@link #gte(Comparable, Comparable)}. */
    public static <T extends Comparable<? super T>> Condition<T> gte(T one) {
        return other -> gte(one, other);
    }

    /** Whether the first is less. So {@code lt(9)} passes what is over 9. */
    public static <T extends Comparable<? super T>> boolean lt(T one, T other) {
        return one.compareTo(other) < 0;
    }

    /** The curried {@link #lt(Comparable, Comparable)}. */
    public static <T extends Comparable<? super T>> Condition<T> lt(T one) {
        return other -> lt(one, other);
    }

    /** Whether the first is less or level. */
    public static <T extends Comparable<? super T>> boolean lte(T one, T other) {
        return one.compareTo(other) <= 0;
    }

    /** The curried {@link #lte(Comparable, Comparable)}. */
    public static <T extends Comparable<? super T>> Condition<T> lte(T one) {
        return other -> lte(one, other);
    }

    /** The greater, or else the first. */
    public static <T extends Comparable<? super T>> T max(T one, T other) {
        return gt(other, one) ? other : one;
    }

    /** The curried {@link #max(Comparable, Comparable)}. */
    public static <T extends Comparable<? super T>> Function<T, T> max(T one) {
        return other -> max(one, other);
    }

    /** The lesser, or else the first. */
    public static <T extends Comparable<? super T>> T min(T one, T other) {
        return lt(other, one) ? other : one;
    }

    /** The curried {@link #min(Comparable, Comparable)}. */
    public static <T extends Comparable<? super T>> Function<T, T> min(T one) {
        return other -> min(one, other);
    }

    /** The one with the greater key, or else the first. */
    public static <T, K extends Comparable<? super K>> T maxBy(Function<? super T, ? extends K> key, T one, T other) {
        return key.apply(other).compareTo(key.apply(one)) > 0 ? other : one;
    }

    /** The curried {@link #maxBy(Function, Object, Object)}. */
    public static <T, K extends Comparable<? super K>> Function<T, T> maxBy(
            Function<? super T, ? extends K> key, T one) {
        return other -> maxBy(key, one, other);
    }

    /** The step for {@code reduce} that keeps the greatest key. */
    public static <T, K extends Comparable<? super K>> BinaryOperator<T> maxBy(Function<? super T, ? extends K> key) {
        return (one, other) -> maxBy(key, one, other);
    }

    /** The one with the lesser key, or else the first. */
    public static <T, K extends Comparable<? super K>> T minBy(Function<? super T, ? extends K> key, T one, T other) {
        return key.apply(other).compareTo(key.apply(one)) < 0 ? other : one;
    }

    /** The curried {@link #minBy(Function, Object, Object)}. */
    public static <T, K extends Comparable<? super K>> Function<T, T> minBy(
            Function<? super T, ? extends K> key, T one) {
        return other -> minBy(key, one, other);
    }

    /** The step for {@code reduce} that keeps the least key. */
    public static <T, K extends Comparable<? super K>> BinaryOperator<T> minBy(Function<? super T, ? extends K> key) {
        return (one, other) -> minBy(key, one, other);
    }

    /** The value, held within two limits, which must be in order. */
    public static <T extends Comparable<? super T>> T clamp(T low, T high, T value) {
        if (gt(low, high)) throw new IllegalArgumentException("the low limit " + low + " is above " + high);
        return min(max(value, low), high);
    }

    /** The curried {@link #clamp(Comparable, Comparable, Comparable)}. */
    public static <T extends Comparable<? super T>> Function<T, T> clamp(T low, T high) {
        return value -> clamp(low, high, value);
    }
}
