package dev.ramjet;

import dev.ramjet.internal.collection.Dictionaries;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** The part of {@link R} that makes changed copies of maps. */
abstract class RReshaping extends RMaps {
    RReshaping() {}

    /** A copy with one key set. */
    public static <K, V> Map<K, V> assoc(K key, V value, Map<K, V> map) {
        return mergeRight(map, objOf(key, value));
    }

    /** The curried {@link #assoc(Object, Object, Map)}. */
    public static <K, V> Function<Map<K, V>, Map<K, V>> assoc(K key, V value) {
        return map -> assoc(key, value, map);
    }

    /** A copy without one key. */
    public static <K, V> Map<K, V> dissoc(K key, Map<K, V> map) {
        return omit(of(key), map);
    }

    /** The curried {@link #dissoc(Object, Map)}. */
    public static <K, V> Function<Map<K, V>, Map<K, V>> dissoc(K key) {
        return map -> dissoc(key, map);
    }

    /** A copy with one key's value changed, if it is there. */
    public static <K, V> Map<K, V> modify(K key, Function<? super V, ? extends V> change, Map<K, V> map) {
        return evolve(objOf(key, change), map);
    }

    /** The curried {@link #modify(Object, Function, Map)}. */
    public static <K, V> Function<Map<K, V>, Map<K, V>> modify(K key, Function<? super V, ? extends V> change) {
        return map -> modify(key, change, map);
    }

    /** A copy with the values changed whose keys have a function. */
    public static <K, V> Map<K, V> evolve(Map<K, ? extends Function<? super V, ? extends V>> changes, Map<K, V> map) {
        return mapObjIndexed(
                (value, key) -> {
                    Function<? super V, ? extends V> change = changes.get(key);
                    return change == null ? value : change.apply(value);
                },
                map);
    }

    /** The curried {@link #evolve(Map, Map)}. */
    public static <K, V> Function<Map<K, V>, Map<K, V>> evolve(
            Map<K, ? extends Function<? super V, ? extends V>> changes) {
        return map -> evolve(changes, map);
    }

    /** Only those keys, where the map has them. */
    public static <K, V> Map<K, V> pick(List<K> keys, Map<K, V> map) {
        return Dictionaries.pick(keys, map, new LinkedHashMap<K, V>());
    }

    /** The curried {@link #pick(List, Map)}. */
    public static <K, V> Function<Map<K, V>, Map<K, V>> pick(List<K> keys) {
        return map -> pick(keys, map);
    }

    /** Only those keys, with null for missing ones. */
    public static <K, V> Map<K, V> pickAll(List<K> keys, Map<K, V> map) {
        return zipObj(keys, props(keys, map));
    }

    /** The curried {@link #pickAll(List, Map)}. */
    public static <K, V> Function<Map<K, V>, Map<K, V>> pickAll(List<K> keys) {
        return map -> pickAll(keys, map);
    }

    /** Only the entries whose value and key pass. */
    public static <K, V> Map<K, V> pickBy(BiPredicate<? super V, ? super K> test, Map<K, V> map) {
        return Dictionaries.filter(test, map, new LinkedHashMap<K, V>());
    }

    /** The curried {@link #pickBy(BiPredicate, Map)}. */
    public static <K, V> Function<Map<K, V>, Map<K, V>> pickBy(BiPredicate<? super V, ? super K> test) {
        return map -> pickBy(test, map);
    }

    /** All keys but those. */
    public static <K, V> Map<K, V> omit(List<K> keys, Map<K, V> map) {
        Set<K> unwanted = new HashSet<>(keys);
        return pickBy((value, key) -> !unwanted.contains(key), map);
    }

    /** The curried {@link #omit(List, Map)}. */
    public static <K, V> Function<Map<K, V>, Map<K, V>> omit(List<K> keys) {
        return map -> omit(keys, map);
    }

    /** Only those keys of each map, as {@code pickAll} gives them. */
    public static <K, V> List<Map<K, V>> project(List<K> keys, List<Map<K, V>> maps) {
        return map(pickAll(keys), maps);
    }

    /** The curried {@link #project(List, List)}. */
    public static <K, V> Function<List<Map<K, V>>, List<Map<K, V>>> project(List<K> keys) {
        return maps -> project(keys, maps);
    }

    /** Changes each key. Where two become one, the later value wins. */
    public static <J, K, V> Map<K, V> mapKeys(Function<? super J, ? extends K> change, Map<J, V> map) {
        return Dictionaries.mapKeys(change, map, new LinkedHashMap<K, V>());
    }

    /** The curried {@link #mapKeys(Function, Map)}. */
    public static <J, K, V> Function<Map<J, V>, Map<K, V>> mapKeys(Function<? super J, ? extends K> change) {
        return map -> mapKeys(change, map);
    }

    /** ramda-cli's name for {@code mapKeys}. */
    public static <J, K, V> Map<K, V> renameKeysBy(Function<? super J, ? extends K> change, Map<J, V> map) {
        return mapKeys(change, map);
    }

    /** The curried {@link #renameKeysBy(Function, Map)}. */
    public static <J, K, V> Function<Map<J, V>, Map<K, V>> renameKeysBy(Function<? super J, ? extends K> change) {
        return map -> renameKeysBy(change, map);
    }

    /** Renames the keys that have a new name, and keeps the others. */
    public static <K, V> Map<K, V> renameKeys(Map<K, K> names, Map<K, V> map) {
        return mapKeys(key -> names.getOrDefault(key, key), map);
    }

    /** The curried {@link #renameKeys(Map, Map)}. */
    public static <K, V> Function<Map<K, V>, Map<K, V>> renameKeys(Map<K, K> names) {
        return map -> renameKeys(names, map);
    }

    /** Replaces each entry by none, one or several. */
    public static <J, A, K, B> Map<K, B> rebuild(
            BiFunction<? super J, ? super A, List<Map.Entry<K, B>>> change, Map<J, A> map) {
        return fromPairs(unnest(zipWith(change, keys(map), values(map))));
    }

    /** The curried {@link #rebuild(BiFunction, Map)}. */
    public static <J, A, K, B> Function<Map<J, A>, Map<K, B>> rebuild(
            BiFunction<? super J, ? super A, List<Map.Entry<K, B>>> change) {
        return map -> rebuild(change, map);
    }

    /** The entries of both; the second wins. */
    public static <K, V> Map<K, V> mergeRight(Map<K, ? extends V> left, Map<K, V> right) {
        return mergeWith((loser, winner) -> winner, left, right);
    }

    /** The curried {@link #mergeRight(Map, Map)}. */
    public static <K, V> Function<Map<K, V>, Map<K, V>> mergeRight(Map<K, ? extends V> left) {
        return right -> mergeRight(left, right);
    }

    /** The old name of {@code mergeRight}. */
    public static <K, V> Map<K, V> merge(Map<K, ? extends V> left, Map<K, V> right) {
        return mergeRight(left, right);
    }

    /** The curried {@link #merge(Map, Map)}. */
    public static <K, V> Function<Map<K, V>, Map<K, V>> merge(Map<K, ? extends V> left) {
        return right -> merge(left, right);
    }

    /** The entries of both; the first wins. */
    public static <K, V> Map<K, V> mergeLeft(Map<K, V> left, Map<K, V> right) {
        return mergeRight(right, left);
    }

    /** The curried {@link #mergeLeft(Map, Map)}. */
    public static <K, V> Function<Map<K, V>, Map<K, V>> mergeLeft(Map<K, V> left) {
        return right -> mergeLeft(left, right);
    }

    /** The entries of all; the last wins. */
    public static <K, V> Map<K, V> mergeAll(List<Map<K, V>> maps) {
        return fromPairs(chain(toPairs(), maps));
    }

    /** The curried {@link #mergeAll(List)}. */
    public static <K, V> Function<List<Map<K, V>>, Map<K, V>> mergeAll() {
        return maps -> mergeAll(maps);
    }

    /** The entries of both; a function combines the values of one key. */
    public static <K, V> Map<K, V> mergeWith(
            BiFunction<? super V, ? super V, ? extends V> combine, Map<K, ? extends V> left, Map<K, V> right) {
        return mergeWithKey((key, one, other) -> combine.apply(one, other), left, right);
    }

    /** The curried {@link #mergeWith(BiFunction, Map, Map)}. */
    public static <K, V> Function<Map<K, V>, Map<K, V>> mergeWith(
            BiFunction<? super V, ? super V, ? extends V> combine, Map<K, ? extends V> left) {
        return right -> mergeWith(combine, left, right);
    }

    /** As {@code mergeWith}, and the function is told the key. */
    public static <K, V> Map<K, V> mergeWithKey(
            Function3<? super K, ? super V, ? super V, ? extends V> combine,
            Map<K, ? extends V> left,
            Map<K, V> right) {
        return Dictionaries.<K, V, Map<K, V>>merge(combine::apply, left, right, new LinkedHashMap<>());
    }

    /** The curried {@link #mergeWithKey(Function3, Map, Map)}. */
    public static <K, V> Function<Map<K, V>, Map<K, V>> mergeWithKey(
            Function3<? super K, ? super V, ? super V, ? extends V> combine, Map<K, ? extends V> left) {
        return right -> mergeWithKey(combine, left, right);
    }
}
