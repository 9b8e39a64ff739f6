package dev.ramjet.internal.collection;

import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fills maps. The caller supplies the empty map, whose class decides the order of keys. */
public final class Dictionaries {
    private Dictionaries() {}

    /** Decides the value of a key that two maps have. */
    @FunctionalInterface
    public interface Conflict<K, V> {
        @Nullable
        V resolve(K key, V left, V right);
    }

    /** An entry that, unlike {@link Map#entry}, may hold null. */
    public static <K, V> Map.Entry<K, V> entry(@Nullable K key, @Nullable V value) {
        return new AbstractMap.SimpleImmutableEntry<>(key, value);
    }

    public static <K, A, B, M extends Map<K, B>> M mapValues(
            BiFunction<? super A, ? super K, ? extends B> function, Map<K, A> map, M result) {
        for (Map.Entry<K, A> entry : map.entrySet()) {
            result.put(entry.getKey(), function.apply(entry.getValue(), entry.getKey()));
        }
        return result;
    }

    /** Where two keys become one, the later value wins. */
    public static <J, K, V, M extends Map<K, V>> M mapKeys(
            Function<? super J, ? extends K> function, Map<J, ? extends V> map, M result) {
        for (Map.Entry<J, ? extends V> entry : map.entrySet()) {
            result.put(function.apply(entry.getKey()), entry.getValue());
        }
        return result;
    }

    public static <K, V, M extends Map<K, V>> M filter(
            BiPredicate<? super V, ? super K> test, Map<K, ? extends V> map, M result) {
        for (Map.Entry<K, ? extends V> entry : map.entrySet()) {
            if (test.test(entry.getValue(), entry.getKey())) result.put(entry.getKey(), entry.getValue());
        }
        return result;
    }

    /** The entries of the keys that the map has, in the order of {@code keys}. */
    public static <K, V, M extends Map<K, V>> M pick(Iterable<? extends K> keys, Map<K, ? extends V> map, M result) {
        for (K key : keys) {
            if (map.containsKey(key)) result.put(key, map.get(key));
        }
        return result;
    }

    public static <K, V, M extends Map<K, V>> M zip(List<? extends K> keys, List<? extends V> values, M result) {
        Mappings.zipWith(result::put, keys, values);
        return result;
    }

    /** The keys of the left map, then those that only the right has. */
    public static <K, V, M extends Map<K, V>> M merge(
            Conflict<K, V> conflict, Map<K, ? extends V> left, Map<K, ? extends V> right, M result) {
        for (Map.Entry<K, ? extends V> entry : left.entrySet()) {
            K key = entry.getKey();
            V value = entry.getValue();
            result.put(key, right.containsKey(key) ? conflict.resolve(key, value, right.get(key)) : value);
        }
        return filter((value, key) -> !left.containsKey(key), right, result);
    }
}
