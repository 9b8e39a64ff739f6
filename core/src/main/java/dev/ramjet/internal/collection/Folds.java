package dev.ramjet.internal.collection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Carries an accumulator along a list. */
public final class Folds {
    private Folds() {}

    /** Folds from the left, and stops after the first step whose result is {@code finished}. */
    @SuppressWarnings("NullAway") // The result can be null only if the caller lets A be.
    public static <A, T> A reduce(
            BiFunction<? super A, ? super T, ? extends A> step,
            Predicate<? super A> finished,
            @Nullable A start,
            Iterable<T> list) {
        A accumulator = start;
        for (T element : list) {
            accumulator = step.apply(accumulator, element);
            if (finished.test(accumulator)) break;
        }
        return accumulator;
    }

    public static <A, T> A reduce(
            BiFunction<? super A, ? super T, ? extends A> step, @Nullable A start, Iterable<T> list) {
        return reduce(step, accumulator -> false, start, list);
    }

    /** Folds from the left, and stops before the first step that may not proceed. */
    @SuppressWarnings("NullAway") // The result can be null only if the caller lets A be.
    public static <A, T> A reduceWhile(
            BiPredicate<? super A, ? super T> proceed,
            BiFunction<? super A, ? super T, ? extends A> step,
            @Nullable A start,
            Iterable<T> list) {
        A accumulator = start;
        for (T element : list) {
            if (!proceed.test(accumulator, element)) break;
            accumulator = step.apply(accumulator, element);
        }
        return accumulator;
    }

    /** Every accumulator of a fold, beginning with {@code start}. */
    public static <A, T> List<A> scan(
            BiFunction<? super A, ? super T, ? extends A> step, @Nullable A start, Iterable<T> list) {
        List<A> accumulators = Building.of(start);
        A accumulator = start;
        for (T element : list) {
            accumulator = step.apply(accumulator, element);
            accumulators.add(accumulator);
        }
        return accumulators;
    }

    /** Each step gives the next accumulator and an output; the result is the last accumulator and all outputs. */
    public static <A, T, B> Map.Entry<A, List<B>> mapAccum(
            BiFunction<? super A, ? super T, ? extends Map.Entry<? extends A, ? extends B>> step,
            @Nullable A start,
            Iterable<T> list) {
        List<B> outputs = new ArrayList<>();
        A accumulator = start;
        for (T element : list) {
            Map.Entry<? extends A, ? extends B> next = step.apply(accumulator, element);
            accumulator = next.getKey();
            outputs.add(next.getValue());
        }
        return Dictionaries.entry(accumulator, outputs);
    }

    /** The elements of each key, with the keys in order of first appearance. */
    public static <K, T> Map<K, List<T>> groupBy(Function<? super T, ? extends K> key, Iterable<? extends T> list) {
        Map<K, List<T>> groups = new LinkedHashMap<>();
        for (T element : list) {
            groups.computeIfAbsent(key.apply(element), fresh -> new ArrayList<>())
                    .add(element);
        }
        return groups;
    }
}
