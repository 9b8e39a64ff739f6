package dev.ramjet;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Folds;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** The part of {@link R} that folds, transduces and groups. Keys are compared by their {@code equals}, and keep the order in which they first appear. */
abstract class RFolding extends RMapping {
    RFolding() {}

    /** Folds from the left. */
    public static <A, T> A reduce(BiFunction<? super A, ? super T, ? extends A> step, A start, Iterable<T> list) {
        return Folds.reduce(step, start, list);
    }

    /** The curried {@link #reduce(BiFunction, Object, Iterable)}. */
    public static <A, T> Function<List<T>, A> reduce(BiFunction<? super A, ? super T, ? extends A> step, A start) {
        return list -> reduce(step, start, list);
    }

    /** Folds from the right. The step takes the element first. */
    public static <A, T> A reduceRight(BiFunction<? super T, ? super A, ? extends A> step, A start, List<T> list) {
        return reduce((sofar, element) -> step.apply(element, sofar), start, Building.<T>reverse(list));
    }

    /** The curried {@link #reduceRight(BiFunction, Object, List)}. */
    public static <A, T> Function<List<T>, A> reduceRight(BiFunction<? super T, ? super A, ? extends A> step, A start) {
        return list -> reduceRight(step, start, list);
    }

    /** Folds from the left, up to the first element that fails the test. */
    public static <A, T> A reduceWhile(
            BiPredicate<? super A, ? super T> proceed,
            BiFunction<? super A, ? super T, ? extends A> step,
            A start,
            Iterable<T> list) {
        return Folds.reduceWhile(proceed, step, start, list);
    }

    /** The curried {@link #reduceWhile(BiPredicate, BiFunction, Object, Iterable)}. */
    public static <A, T> Function<List<T>, A> reduceWhile(
            BiPredicate<? super A, ? super T> proceed, BiFunction<? super A, ? super T, ? extends A> step, A start) {
        return list -> reduceWhile(proceed, step, start, list);
    }

    /** Every accumulator of a fold, from the first to the last. */
    public static <A, T> List<A> scan(BiFunction<? super A, ? super T, ? extends A> step, A start, List<T> list) {
        return Folds.scan(step, start, list);
    }

    /** The curried {@link #scan(BiFunction, Object, List)}. */
    public static <A, T> Function<List<T>, List<A>> scan(BiFunction<? super A, ? super T, ? extends A> step, A start) {
        return list -> scan(step, start, list);
    }

    /** Maps while it folds: each step gives the next accumulator and an output. */
    public static <A, T, B> Map.Entry<A, List<B>> mapAccum(
            BiFunction<? super A, ? super T, Map.Entry<A, B>> step, A start, List<T> list) {
        return Folds.mapAccum(step, start, list);
    }

    /** The curried {@link #mapAccum(BiFunction, Object, List)}. */
    public static <A, T, B> Function<List<T>, Map.Entry<A, List<B>>> mapAccum(
            BiFunction<? super A, ? super T, Map.Entry<A, B>> step, A start) {
        return list -> mapAccum(step, start, list);
    }

    /** As {@code mapAccum}, from the right. The outputs keep the list's order. */
    public static <A, T, B> Map.Entry<A, List<B>> mapAccumRight(
            BiFunction<? super A, ? super T, Map.Entry<A, B>> step, A start, List<T> list) {
        Map.Entry<A, List<B>> end = mapAccum(step, start, Building.<T>reverse(list));
        return pair(end.getKey(), Building.reverse(end.getValue()));
    }

    /** The curried {@link #mapAccumRight(BiFunction, Object, List)}. */
    public static <A, T, B> Function<List<T>, Map.Entry<A, List<B>>> mapAccumRight(
            BiFunction<? super A, ? super T, Map.Entry<A, B>> step, A start) {
        return list -> mapAccumRight(step, start, list);
    }

    /** Folds what a transducer makes, reading only as many elements as it wants. */
    public static <T, B, A> A transduce(
            Transducer<T, B> transducer,
            BiFunction<? super A, ? super B, ? extends A> step,
            A start,
            Iterable<T> source) {
        List<A> accumulator = Building.of(start);
        transducer.run(source, output -> accumulator.set(0, step.apply(accumulator.get(0), output)));
        return accumulator.get(0);
    }

    /** The curried {@link #transduce(Transducer, BiFunction, Object, Iterable)}. */
    public static <T, B, A> Function<List<T>, A> transduce(
            Transducer<T, B> transducer, BiFunction<? super A, ? super B, ? extends A> step, A start) {
        return source -> transduce(transducer, step, start, source);
    }

    /** Adds what a transducer makes to a copy of a list. */
    public static <A, B> List<B> into(List<B> target, Transducer<A, B> transducer, Iterable<A> source) {
        List<B> result = new ArrayList<>(target);
        transducer.run(source, result::add);
        return result;
    }

    /** The curried {@link #into(List, Transducer, Iterable)}. */
    public static <A, B> Function<List<A>, List<B>> into(List<B> target, Transducer<A, B> transducer) {
        return source -> into(target, transducer, source);
    }

    /** Adds the pairs that a transducer makes to a copy of a map. */
    public static <A, K, V> Map<K, V> into(
            Map<K, V> target, Transducer<A, Map.Entry<K, V>> transducer, Iterable<A> source) {
        Map<K, V> result = new LinkedHashMap<>(target);
        transducer.run(source, pair -> result.put(pair.getKey(), pair.getValue()));
        return result;
    }

    /** The curried {@link #into(Map, Transducer, Iterable)}. */
    public static <A, K, V> Function<List<A>, Map<K, V>> into(
            Map<K, V> target, Transducer<A, Map.Entry<K, V>> transducer) {
        return source -> into(target, transducer, source);
    }

    /** Adds the text of what a transducer makes to a string. */
    public static <A> String into(String target, Transducer<A, ?> transducer, Iterable<A> source) {
        StringBuilder result = new StringBuilder(target);
        transducer.run(source, result::append);
        return result.toString();
    }

    /** The curried {@link #into(String, Transducer, Iterable)}. */
    public static <A> Function<List<A>, String> into(String target, Transducer<A, ?> transducer) {
        return source -> into(target, transducer, source);
    }

    /** The elements of each key, with the keys in order of first appearance. */
    public static <T, K> Map<K, List<T>> groupBy(Function<? super T, ? extends K> key, List<T> list) {
        return Folds.groupBy(key, list);
    }

    /** The curried {@link #groupBy(Function, List)}. */
    public static <T, K> Function<List<T>, Map<K, List<T>>> groupBy(Function<? super T, ? extends K> key) {
        return list -> groupBy(key, list);
    }

    /** The groups of {@code groupBy}, without their keys. */
    public static <T> List<List<T>> collectBy(Function<? super T, ?> key, List<T> list) {
        return new ArrayList<>(Folds.<Object, T>groupBy(key, list).values());
    }

    /** The curried {@link #collectBy(Function, List)}. */
    public static <T> Function<List<T>, List<List<T>>> collectBy(Function<? super T, ?> key) {
        return list -> collectBy(key, list);
    }

    /** How many elements have each key. */
    public static <T, K> Map<K, Integer> countBy(Function<? super T, ? extends K> key, List<T> list) {
        return reduceBy((Integer count, T element) -> count + 1, 0, key, list);
    }

    /** The curried {@link #countBy(Function, List)}. */
    public static <T, K> Function<List<T>, Map<K, Integer>> countBy(Function<? super T, ? extends K> key) {
        return list -> countBy(key, list);
    }

    /** The last element of each key. */
    public static <T, K> Map<K, T> indexBy(Function<? super T, ? extends K> key, List<T> list) {
        return zipObj(map(key, list), list);
    }

    /** The curried {@link #indexBy(Function, List)}. */
    public static <T, K> Function<List<T>, Map<K, T>> indexBy(Function<? super T, ? extends K> key) {
        return list -> indexBy(key, list);
    }

    /** Folds the elements of each key apart. All groups begin with {@code start}, so the step must not change it. */
    public static <A, T, K> Map<K, A> reduceBy(
            BiFunction<? super A, ? super T, ? extends A> step,
            A start,
            Function<? super T, ? extends K> key,
            List<T> list) {
        return map(group -> reduce(step, start, group), Folds.<K, T>groupBy(key, list));
    }

    /** The curried {@link #reduceBy(BiFunction, Object, Function, List)}. */
    public static <A, T, K> Function<List<T>, Map<K, A>> reduceBy(
            BiFunction<? super A, ? super T, ? extends A> step, A start, Function<? super T, ? extends K> key) {
        return list -> reduceBy(step, start, key, list);
    }
}
