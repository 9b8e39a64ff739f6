package dev.ramjet;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Dictionaries;
import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.collection.Stages;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** The part of {@link R} that changes, keeps, drops and pairs elements. */
abstract class RMapping extends RNumbers {
    RMapping() {}

    /** Changes each element. */
    public static <A, B> List<B> map(Function<? super A, ? extends B> change, List<A> list) {
        return Mappings.map(change, list);
    }

    /** The curried {@link #map(Function, List)}, which is also a transducer. */
    public static <A, B> Transducer<A, B> map(Function<? super A, ? extends B> change) {
        return new Transducer<>(list -> map(change, list), Stages.map(change));
    }

    /** Changes each value. {@code mapObjIndexed} is the curried form for maps. */
    public static <K, A, B> Map<K, B> map(Function<? super A, ? extends B> change, Map<K, A> map) {
        return Dictionaries.mapValues((value, key) -> change.apply(value), map, new LinkedHashMap<K, B>());
    }

    /** Keeps the elements that pass. */
    public static <T> List<T> filter(Predicate<? super T> test, List<T> list) {
        return Mappings.filter(test, list);
    }

    /** The curried {@link #filter(Predicate, List)}, which is also a transducer. */
    public static <T> Transducer<T, T> filter(Predicate<? super T> test) {
        return new Transducer<>(list -> filter(test, list), Stages.filter(() -> test));
    }

    /** Keeps the values that pass. {@code pickBy} is the curried form for maps. */
    public static <K, V> Map<K, V> filter(Predicate<? super V> test, Map<K, V> map) {
        return Dictionaries.filter((value, key) -> test.test(value), map, new LinkedHashMap<K, V>());
    }

    /** Drops the elements that pass. */
    public static <T> List<T> reject(Predicate<? super T> test, List<T> list) {
        return filter(test.negate(), list);
    }

    /** The curried {@link #reject(Predicate, List)}, which is also a transducer. */
    public static <T> Transducer<T, T> reject(Predicate<? super T> test) {
        return new Transducer<>(list -> reject(test, list), Stages.filter(test::negate));
    }

    /** Drops the values that pass. */
    public static <K, V> Map<K, V> reject(Predicate<? super V> test, Map<K, V> map) {
        return filter(test.negate(), map);
    }

    /** Two lists: what passes, and what fails. */
    public static <T> List<List<T>> partition(Predicate<? super T> test, List<T> list) {
        return Mappings.partition(test, list);
    }

    /** The curried {@link #partition(Predicate, List)}. */
    public static <T> Function<List<T>, List<List<T>>> partition(Predicate<? super T> test) {
        return list -> partition(test, list);
    }

    /** One key's value in each map, or null. For records, use {@code map}. */
    public static <K, V> List<V> pluck(K key, List<Map<K, V>> maps) {
        return map(map -> map.get(key), maps);
    }

    /** The curried {@link #pluck(Object, List)}, which is also a transducer. */
    public static <K, V> Transducer<Map<K, V>, V> pluck(K key) {
        return new Transducer<>(maps -> pluck(key, maps), Stages.map(map -> map.get(key)));
    }

    /** Maps, then joins the results. */
    public static <A, B> List<B> chain(Function<? super A, ? extends Iterable<? extends B>> expand, List<A> list) {
        return Mappings.chain(expand, list);
    }

    /** The curried {@link #chain(Function, List)}, which is also a transducer. */
    public static <A, B> Transducer<A, B> chain(Function<? super A, ? extends Iterable<? extends B>> expand) {
        return new Transducer<>(list -> chain(expand, list), Stages.chain(expand));
    }

    /** Removes one level of nesting. */
    public static <T> List<T> unnest(List<? extends List<? extends T>> lists) {
        return Mappings.chain(list -> list, lists);
    }

    /** The curried {@link #unnest(List)}, which is also a transducer. */
    public static <T> Transducer<List<T>, T> unnest() {
        return chain(list -> list);
    }

    /** Removes the one level of nesting that the type shows. {@link #flatten(Class, List)} removes all. */
    public static <T> List<T> flatten(List<? extends List<? extends T>> lists) {
        return unnest(lists);
    }

    /** The curried {@link #flatten(List)}, which is also a transducer. */
    public static <T> Transducer<List<T>, T> flatten() {
        return unnest();
    }

    /** Removes every level of nesting. A leaf of another class is a {@link ClassCastException}. */
    public static <T> List<T> flatten(Class<T> leaf, List<?> nested) {
        return map(leaf::cast, Mappings.flatten(value -> value instanceof List<?> list ? list : null, nested));
    }

    /** The curried {@link #flatten(Class, List)}. */
    public static <T, V> Function<List<V>, List<T>> flatten(Class<T> leaf) {
        return nested -> flatten(leaf, nested);
    }

    /** Shows each element to an action, and gives the list back. */
    public static <T> List<T> forEach(Consumer<? super T> action, List<T> list) {
        list.forEach(action);
        return list;
    }

    /** The curried {@link #forEach(Consumer, List)}, which is also a transducer. */
    public static <T> Transducer<T, T> forEach(Consumer<? super T> action) {
        return new Transducer<>(list -> forEach(action, list), Stages.map(tap(action)));
    }

    /** Drops null, false, 0, NaN and what is empty. */
    public static <T> List<T> compact(List<T> list) {
        return filter(element -> Coerce.truthy(element) && !isEmpty(element), list);
    }

    /** The curried {@link #compact(List)}. */
    public static <T> Function<List<T>, List<T>> compact() {
        return list -> compact(list);
    }

    /** Drops null elements. */
    public static <T> List<T> rejectNil(List<T> list) {
        return reject(isNil(), list);
    }

    /** The curried {@link #rejectNil(List)}. */
    public static <T> Function<List<T>, List<T>> rejectNil() {
        return list -> rejectNil(list);
    }

    /** Drops null values. */
    public static <K, V> Map<K, V> rejectNil(Map<K, V> map) {
        return reject(isNil(), map);
    }

    /** Drops null and empty elements. */
    public static <T> List<T> rejectNilOrEmpty(List<T> list) {
        return reject(isNilOrEmpty(), list);
    }

    /** The curried {@link #rejectNilOrEmpty(List)}. */
    public static <T> Function<List<T>, List<T>> rejectNilOrEmpty() {
        return list -> rejectNilOrEmpty(list);
    }

    /** Drops null and empty values. */
    public static <K, V> Map<K, V> rejectNilOrEmpty(Map<K, V> map) {
        return reject(isNilOrEmpty(), map);
    }

    /** Two values as one, either of which may be null. */
    public static <A, B> Map.Entry<A, B> pair(A first, B second) {
        return Dictionaries.entry(first, second);
    }

    /** The curried {@link #pair(Object, Object)}. */
    public static <A, B> Function<B, Map.Entry<A, B>> pair(A first) {
        return second -> pair(first, second);
    }

    /** Pairs by position, as far as the shorter list goes. */
    public static <A, B> List<Map.Entry<A, B>> zip(List<A> left, List<B> right) {
        return zipWith(Dictionaries::entry, left, right);
    }

    /** The curried {@link #zip(List, List)}. */
    public static <A, B> Function<List<B>, List<Map.Entry<A, B>>> zip(List<A> left) {
        return right -> zip(left, right);
    }

    /** Combines by position, as far as the shorter list goes. */
    public static <A, B, C> List<C> zipWith(
            BiFunction<? super A, ? super B, ? extends C> combine, List<A> left, List<B> right) {
        return Mappings.zipWith(combine, left, right);
    }

    /** The curried {@link #zipWith(BiFunction, List, List)}. */
    public static <A, B, C> Function<List<B>, List<C>> zipWith(
            BiFunction<? super A, ? super B, ? extends C> combine, List<A> left) {
        return right -> zipWith(combine, left, right);
    }

    /** A map from a list of keys and a list of values. */
    public static <K, V> Map<K, V> zipObj(List<K> keys, List<V> values) {
        return Dictionaries.zip(keys, values, new LinkedHashMap<K, V>());
    }

    /** The curried {@link #zipObj(List, List)}. */
    public static <K, V> Function<List<V>, Map<K, V>> zipObj(List<K> keys) {
        return values -> zipObj(keys, values);
    }

    /** Every pair of one element from each list. */
    public static <A, B> List<Map.Entry<A, B>> xprod(List<A> left, List<B> right) {
        return Mappings.crossWith(Dictionaries::entry, left, right);
    }

    /** The curried {@link #xprod(List, List)}. */
    public static <A, B> Function<List<B>, List<Map.Entry<A, B>>> xprod(List<A> left) {
        return right -> xprod(left, right);
    }

    /** Turns rows into columns. A short row is missing from the later ones. */
    public static <T> List<List<T>> transpose(List<List<T>> rows) {
        return Mappings.transpose(rows);
    }

    /** The curried {@link #transpose(List)}. */
    public static <T> Function<List<List<T>>, List<List<T>>> transpose() {
        return rows -> transpose(rows);
    }

    /** Applies every function to every value. */
    public static <A, B> List<B> ap(List<? extends Function<? super A, ? extends B>> functions, List<A> values) {
        return Mappings.crossWith((function, value) -> function.apply(value), functions, values);
    }

    /** The curried {@link #ap(List, List)}. */
    public static <A, B> Function<List<A>, List<B>> ap(List<? extends Function<? super A, ? extends B>> functions) {
        return values -> ap(functions, values);
    }

    /** Makes a function of two values one of two lists, which it combines in every way. */
    public static <A, B, C> BiFunction<List<A>, List<B>, List<C>> lift(
            BiFunction<? super A, ? super B, ? extends C> combine) {
        return (left, right) -> Mappings.crossWith(combine, left, right);
    }

    /** Every way to choose one element from each list. */
    public static <T> List<List<T>> sequence(List<List<T>> choices) {
        return Untyped.cast(Untyped.call(List.class, "sequence", Fn.of1("", Building::of), choices));
    }

    /** The curried {@link #sequence(List)}. */
    public static <T> Function<List<List<T>>, List<List<T>>> sequence() {
        return choices -> sequence(choices);
    }

    /** Maps each element to its choices, then does what {@code sequence} does. */
    public static <A, B> List<List<B>> traverse(Function<? super A, List<B>> choices, List<A> list) {
        return sequence(map(choices, list));
    }

    /** The curried {@link #traverse(Function, List)}. */
    public static <A, B> Function<List<A>, List<List<B>>> traverse(Function<? super A, List<B>> choices) {
        return list -> traverse(choices, list);
    }
}
