package dev.ramjet;

import dev.ramjet.internal.collection.Dictionaries;
import dev.ramjet.internal.collection.Searches;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The part of {@link R} that reads and copies maps. A new map keeps its keys in the order in which they were added. */
abstract class RMaps extends RSets {
    RMaps() {}

    /** A key's value, or null. */
    public static <K, V> @Nullable V prop(K key, Map<K, V> map) {
        return map.get(key);
    }

    /** The curried {@link #prop(Object, Map)}. */
    public static <K, V> Function<Map<K, V>, @Nullable V> prop(K key) {
        return map -> prop(key, map);
    }

    /** As {@code prop}, with the map first. */
    public static <K, V> @Nullable V propOf(Map<K, V> map, K key) {
        return map.get(key);
    }

    /** The curried {@link #propOf(Map, Object)}. */
    public static <K, V> Function<K, @Nullable V> propOf(Map<K, V> map) {
        return key -> propOf(map, key);
    }

    /** A key's value, or the fallback in place of null and NaN. */
    public static <K, V> V propOr(V fallback, K key, Map<K, V> map) {
        return defaultTo(fallback, map.get(key));
    }

    /** The curried {@link #propOr(Object, Object, Map)}. */
    public static <K, V> Function<Map<K, V>, V> propOr(V fallback, K key) {
        return map -> propOr(fallback, key, map);
    }

    /** Several keys' values, with null for missing ones. */
    public static <K, V> List<V> props(List<K> keys, Map<K, V> map) {
        return map(map::get, keys);
    }

    /** The curried {@link #props(List, Map)}. */
    public static <K, V> Function<Map<K, V>, List<V>> props(List<K> keys) {
        return map -> props(keys, map);
    }

    /** Whether a key has an equal value. The key comes first. */
    public static <K, V> boolean propEq(K key, @Nullable Object value, Map<K, V> map) {
        return equals(value, map.get(key));
    }

    /** The curried {@link #propEq(Object, Object, Map)}. */
    public static <K, V> Condition<Map<K, V>> propEq(K key, @Nullable Object value) {
        return map -> propEq(key, value, map);
    }

    /** Whether a key's value is an instance of the class. */
    public static <K, V> boolean propIs(Class<?> type, K key, Map<K, V> map) {
        return type.isInstance(map.get(key));
    }

    /** The curried {@link #propIs(Class, Object, Map)}. */
    public static <K, V> Condition<Map<K, V>> propIs(Class<?> type, K key) {
        return map -> propIs(type, key, map);
    }

    /** Whether a key's value, which is null if it is missing, passes. */
    public static <K, V> boolean propSatisfies(Predicate<? super V> test, K key, Map<K, V> map) {
        return test.test(map.get(key));
    }

    /** The curried {@link #propSatisfies(Predicate, Object, Map)}. */
    public static <K, V> Condition<Map<K, V>> propSatisfies(Predicate<? super V> test, K key) {
        return map -> propSatisfies(test, key, map);
    }

    /** Whether two maps agree on a key. */
    public static <K, V> boolean eqProps(K key, Map<K, V> one, Map<K, V> other) {
        return equals(one.get(key), other.get(key));
    }

    /** The curried {@link #eqProps(Object, Map, Map)}. */
    public static <K, V> Condition<Map<K, V>> eqProps(K key, Map<K, V> one) {
        return other -> eqProps(key, one, other);
    }

    /** Whether the map has the key, whatever its value. */
    public static <K, V> boolean has(K key, Map<K, V> map) {
        return map.containsKey(key);
    }

    /** The curried {@link #has(Object, Map)}. */
    public static <K, V> Condition<Map<K, V>> has(K key) {
        return map -> has(key, map);
    }

    /** The keys, as a list. */
    public static <K, V> List<K> keys(Map<K, V> map) {
        return new ArrayList<>(map.keySet());
    }

    /** The curried {@link #keys(Map)}. */
    public static <K, V> Function<Map<K, V>, List<K>> keys() {
        return map -> keys(map);
    }

    /** The values, as a list. */
    public static <K, V> List<V> values(Map<K, V> map) {
        return new ArrayList<>(map.values());
    }

    /** The curried {@link #values(Map)}. */
    public static <K, V> Function<Map<K, V>, List<V>> values() {
        return map -> values(map);
    }

    /** Each key with its value. */
    public static <K, V> List<Map.Entry<K, V>> toPairs(Map<K, V> map) {
        return zip(keys(map), values(map));
    }

    /** The curried {@link #toPairs(Map)}. */
    public static <K, V> Function<Map<K, V>, List<Map.Entry<K, V>>> toPairs() {
        return map -> toPairs(map);
    }

    /** A map from keys with their values. A later pair wins. */
    public static <K, V> Map<K, V> fromPairs(List<Map.Entry<K, V>> pairs) {
        return zipObj(map(Map.Entry::getKey, pairs), map(Map.Entry::getValue, pairs));
    }

    /** The curried {@link #fromPairs(List)}. */
    public static <K, V> Function<List<Map.Entry<K, V>>, Map<K, V>> fromPairs() {
        return pairs -> fromPairs(pairs);
    }

    /** A map of one key. */
    public static <K, V> Map<K, V> objOf(K key, V value) {
        return zipObj(of(key), of(value));
    }

    /** The curried {@link #objOf(Object, Object)}. */
    public static <K, V> Function<V, Map<K, V>> objOf(K key) {
        return value -> objOf(key, value);
    }

    /** For each value, the keys that have it. */
    public static <K, V> Map<V, List<K>> invert(Map<K, V> map) {
        return groupBy(map::get, keys(map));
    }

    /** The curried {@link #invert(Map)}. */
    public static <K, V> Function<Map<K, V>, Map<V, List<K>>> invert() {
        return map -> invert(map);
    }

    /** For each value, the last key that has it. */
    public static <K, V> Map<V, K> invertObj(Map<K, V> map) {
        return zipObj(values(map), keys(map));
    }

    /** The curried {@link #invertObj(Map)}. */
    public static <K, V> Function<Map<K, V>, Map<V, K>> invertObj() {
        return map -> invertObj(map);
    }

    /** Changes each value, knowing its key. */
    public static <K, A, B> Map<K, B> mapObjIndexed(
            BiFunction<? super A, ? super K, ? extends B> change, Map<K, A> map) {
        return Dictionaries.mapValues(change, map, new LinkedHashMap<K, B>());
    }

    /** The curried {@link #mapObjIndexed(BiFunction, Map)}. */
    public static <K, A, B> Function<Map<K, A>, Map<K, B>> mapObjIndexed(
            BiFunction<? super A, ? super K, ? extends B> change) {
        return map -> mapObjIndexed(change, map);
    }

    /** Shows each value and its key to an action, and gives the map back. */
    public static <K, V> Map<K, V> forEachObjIndexed(BiConsumer<? super V, ? super K> action, Map<K, V> map) {
        map.forEach((key, value) -> action.accept(value, key));
        return map;
    }

    /** The curried {@link #forEachObjIndexed(BiConsumer, Map)}. */
    public static <K, V> Function<Map<K, V>, Map<K, V>> forEachObjIndexed(BiConsumer<? super V, ? super K> action) {
        return map -> forEachObjIndexed(action, map);
    }

    /** Whether each key's value passes the test of that key. */
    public static <K, V> boolean where(Map<K, ? extends Predicate<? super V>> tests, Map<K, V> map) {
        return Searches.all(test -> test.getValue().test(map.get(test.getKey())), tests.entrySet());
    }

    /** The curried {@link #where(Map, Map)}. */
    public static <K, V> Condition<Map<K, V>> where(Map<K, ? extends Predicate<? super V>> tests) {
        return map -> where(tests, map);
    }

    /** Whether some key's value passes the test of that key. */
    public static <K, V> boolean whereAny(Map<K, ? extends Predicate<? super V>> tests, Map<K, V> map) {
        return Searches.any(test -> test.getValue().test(map.get(test.getKey())), tests.entrySet());
    }

    /** The curried {@link #whereAny(Map, Map)}. */
    public static <K, V> Condition<Map<K, V>> whereAny(Map<K, ? extends Predicate<? super V>> tests) {
        return map -> whereAny(tests, map);
    }

    /** Whether the second map has the first one's values. */
    public static <K, V> boolean whereEq(Map<K, ?> wanted, Map<K, V> map) {
        return Searches.all(each -> propEq(each.getKey(), each.getValue(), map), wanted.entrySet());
    }

    /** The curried {@link #whereEq(Map, Map)}. */
    public static <K, V> Condition<Map<K, V>> whereEq(Map<K, ?> wanted) {
        return map -> whereEq(wanted, map);
    }

    /** Builds a map from what a map of functions gives for a value. */
    public static <A, K, V> Function<A, Map<K, V>> applySpec(Map<K, ? extends Function<? super A, ? extends V>> spec) {
        return value -> map(function -> function.apply(value), spec);
    }

    /** As {@code applySpec} without null or empty results; nothing if none is left. */
    public static <A, K, V> Optional<Map<K, V>> compactSpec(
            Map<K, ? extends Function<? super A, ? extends V>> spec, A value) {
        return Optional.of(rejectNilOrEmpty(RMaps.<A, K, V>applySpec(spec).apply(value)))
                .filter(isNotEmpty());
    }

    /** The curried {@link #compactSpec(Map, Object)}. */
    public static <A, K, V> Function<A, Optional<Map<K, V>>> compactSpec(
            Map<K, ? extends Function<? super A, ? extends V>> spec) {
        return value -> compactSpec(spec, value);
    }
}
