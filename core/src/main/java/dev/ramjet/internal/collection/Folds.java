package dev.ramjet.internal.collection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Carries an accumulator along a list. */
public final class Folds {
    private Folds() {}

    /** Folds from the left, and stops after the first step whose result is {@code finished}. */
    public static <A, T> A reduce(
            BiFunction<? super A, ? super T, ? extends A> step,
            Predicate<? super A> finished,
            A start,
            Iterable<T> list) {
        A accumulator = start;
        for (T element : list) {
            accumulator = step.apply(accumulator, element);
            if (finished.test(accumulator)) break;
        }
        return accumulator;
    }

    public static <A, T> A reduce(BiFunction<? super A, ? super T, ? extends A> step, A start, Iterable<T> list) {
        return reduce(step, accumulator -> false, start, list);
    }

    /** Folds from the left, and stops before the first step that may not proceed. */
    public static <A, T> A reduceWhile(
            BiPredicate<? super A, ? super T> proceed,
            BiFunction<? super A, ? super T, ? extends A> step,
            A start,
            Iterable<T> list) {
        A accumulator = start;
        for (T element : list) {
            if (!proceed.test(accumulator, element)) break;
            accumulator = step.apply(accumulator, element);
        }
        return accumulator;
    }

    /** Every accumulator of a fold, beginning with {@code start}. */
    public static <A, T> List<A> scan(BiFunction<? super A, ? super T, ? extends A> step, A start, Iterable<T> list) {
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
            A start,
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

    /** Folds the elements of each key apart, in {@code groups}, each from a new start. */
    public static <K, A, T, M extends Map<K, A>> M reduceBy(
            BiFunction<? super A, ? super T, ? extends A> step,
            Supplier<? extends A> start,
            Function<? super T, ? extends K> key,
            Iterable<T> list,
            M groups) {
        for (T element : list) {
            K group = key.apply(element);
            A before = groups.get(group);
            boolean fresh = before == null && !groups.containsKey(group);
            groups.put(group, step.apply(fresh ? start.get() : before, element));
        }
        return groups;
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

    /** The middle one of the sorted numbers, or the mean of the middle two; NaN for none. */
    public static double median(double[] numbers) {
        if (numbers.length == 0) return Double.NaN;
        double[] sorted = numbers.clone();
        Arrays.sort(sorted);
        int middle = sorted.length / 2;
        return sorted.length % 2 == 1 ? sorted[middle] : (sorted[middle - 1] + sorted[middle]) / 2;
    }
}
