package dev.ramjet;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Undefined;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The part of {@link R} that works on nested maps with string keys and lists, as JSON is read. A path's steps are keys, and integers for positions. These run the pipeline language's own definitions, so the maps that they make have JavaScript's order of keys. */
abstract class RTrees extends RReshaping {
    RTrees() {}

    /** The value at the end of a path. */
    public static Optional<Object> path(List<?> path, Map<String, ?> tree) {
        return Untyped.find(Object.class, "path", path, tree);
    }

    /** The curried {@link #path(List, Map)}. */
    public static <V> Function<Map<String, V>, Optional<Object>> path(List<?> path) {
        return tree -> path(path, tree);
    }

    /** The value at a path, which must be of the class if it is there. */
    public static <T> Optional<T> path(Class<T> type, List<?> path, Map<String, ?> tree) {
        return path(path, tree).map(type::cast);
    }

    /** The curried {@link #path(Class, List, Map)}. */
    public static <T, V> Function<Map<String, V>, Optional<T>> path(Class<T> type, List<?> path) {
        return tree -> path(type, path, tree);
    }

    /** The value at a path, or the fallback. */
    public static Object pathOr(Object fallback, List<?> path, Map<String, ?> tree) {
        return defaultTo(fallback, path(path, tree).orElse(null));
    }

    /** The curried {@link #pathOr(Object, List, Map)}. */
    public static <V> Function<Map<String, V>, Object> pathOr(Object fallback, List<?> path) {
        return tree -> pathOr(fallback, path, tree);
    }

    /** The values at several paths. */
    public static List<Optional<Object>> paths(List<? extends List<?>> paths, Map<String, ?> tree) {
        return map(path -> path(path, tree), paths);
    }

    /** The curried {@link #paths(List, Map)}. */
    public static <V> Function<Map<String, V>, List<Optional<Object>>> paths(List<? extends List<?>> paths) {
        return tree -> paths(paths, tree);
    }

    /** Whether the value at a path equals another. The path comes first. */
    public static boolean pathEq(List<?> path, @Nullable Object value, Map<String, ?> tree) {
        return pathSatisfies(equalTo(value), path, tree);
    }

    /** The curried {@link #pathEq(List, Object, Map)}. */
    public static <V> Condition<Map<String, V>> pathEq(List<?> path, @Nullable Object value) {
        return tree -> pathEq(path, value, tree);
    }

    /** Whether the value at a path, which is null if it is missing, passes. */
    public static boolean pathSatisfies(Predicate<@Nullable Object> test, List<?> path, Map<String, ?> tree) {
        return test.test(path(path, tree).orElse(null));
    }

    /** The curried {@link #pathSatisfies(Predicate, List, Map)}. */
    public static <V> Condition<Map<String, V>> pathSatisfies(Predicate<@Nullable Object> test, List<?> path) {
        return tree -> pathSatisfies(test, path, tree);
    }

    /** Whether every step of a path, which is not empty, is there. */
    public static boolean hasPath(List<?> path, Map<String, ?> tree) {
        return Untyped.test("hasPath", path, tree);
    }

    /** The curried {@link #hasPath(List, Map)}. */
    public static <V> Condition<Map<String, V>> hasPath(List<?> path) {
        return tree -> hasPath(path, tree);
    }

    /** As {@code path}, with the path's keys put in lower case. */
    public static Optional<Object> lowerPath(List<?> path, Map<String, ?> tree) {
        return Untyped.find(Object.class, "lowerPath", path, tree);
    }

    /** The curried {@link #lowerPath(List, Map)}. */
    public static <V> Function<Map<String, V>, Optional<Object>> lowerPath(List<?> path) {
        return tree -> lowerPath(path, tree);
    }

    /** Whether what {@code lowerPath} gives, or else null, passes. */
    public static boolean lowerPathSatisfies(Predicate<@Nullable Object> test, List<?> path, Map<String, ?> tree) {
        return test.test(lowerPath(path, tree).orElse(null));
    }

    /** The curried {@link #lowerPathSatisfies(Predicate, List, Map)}. */
    public static <V> Condition<Map<String, V>> lowerPathSatisfies(Predicate<@Nullable Object> test, List<?> path) {
        return tree -> lowerPathSatisfies(test, path, tree);
    }

    /** A copy with the value at a path, which is not empty, set. Missing steps are made. */
    public static Map<String, Object> assocPath(List<?> path, @Nullable Object value, Map<String, ?> tree) {
        if (path.isEmpty()) throw new IllegalArgumentException("the path is empty");
        Map<String, Object> copy = Untyped.tree("assocPath", path, value, tree);
        // A list on the path is a copy, and one that had to grow was filled out with undefined.
        for (int steps = 1; steps < path.size(); steps++) {
            if (path(take(steps, path), copy).orElse(null) instanceof List<?> list) {
                Collections.replaceAll(Untyped.<List<Object>>cast(list), Undefined.VALUE, null);
            }
        }
        return copy;
    }

    /** The curried {@link #assocPath(List, Object, Map)}. */
    public static <V> Function<Map<String, V>, Map<String, Object>> assocPath(List<?> path, @Nullable Object value) {
        return tree -> assocPath(path, value, tree);
    }

    /** A copy without the value at a path. */
    public static Map<String, Object> dissocPath(List<?> path, Map<String, ?> tree) {
        return Untyped.tree("dissocPath", path, tree);
    }

    /** The curried {@link #dissocPath(List, Map)}. */
    public static <V> Function<Map<String, V>, Map<String, Object>> dissocPath(List<?> path) {
        return tree -> dissocPath(path, tree);
    }

    /** A copy with the value at a path changed, if it is there. */
    public static Map<String, Object> modifyPath(List<?> path, UnaryOperator<Object> change, Map<String, ?> tree) {
        return Untyped.tree("modifyPath", path, Fn.of1("", change::apply), tree);
    }

    /** The curried {@link #modifyPath(List, UnaryOperator, Map)}. */
    public static <V> Function<Map<String, V>, Map<String, Object>> modifyPath(
            List<?> path, UnaryOperator<Object> change) {
        return tree -> modifyPath(path, change, tree);
    }

    /** Only the values at paths such as "a.b", where they are not null. */
    public static Map<String, Object> pickDotPaths(List<String> paths, Map<String, ?> tree) {
        return Untyped.tree("pickDotPaths", paths, tree);
    }

    /** The curried {@link #pickDotPaths(List, Map)}. */
    public static <V> Function<Map<String, V>, Map<String, Object>> pickDotPaths(List<String> paths) {
        return tree -> pickDotPaths(paths, tree);
    }

    /** One level of entries, whose keys are the paths joined by dots. */
    public static Map<String, Object> flat(Map<String, ?> tree) {
        return Untyped.tree("flat", tree);
    }

    /** The curried {@link #flat(Map)}. */
    public static <V> Function<Map<String, V>, Map<String, Object>> flat() {
        return tree -> flat(tree);
    }

    /** One copy for each element of the list at a key. */
    public static List<Map<String, Object>> unwind(String key, Map<String, ?> tree) {
        return Untyped.cast(Untyped.call(List.class, "unwind", key, tree));
    }

    /** The curried {@link #unwind(String, Map)}. */
    public static <V> Function<Map<String, V>, List<Map<String, Object>>> unwind(String key) {
        return tree -> unwind(key, tree);
    }

    /** Replaces an entry by the entries of its value. */
    public static Map<String, Object> spreadProp(String key, Map<String, ?> tree) {
        return Untyped.tree("spreadProp", key, tree);
    }

    /** The curried {@link #spreadProp(String, Map)}. */
    public static <V> Function<Map<String, V>, Map<String, Object>> spreadProp(String key) {
        return tree -> spreadProp(key, tree);
    }

    /** Copies some entries down into each element of the list at a key. */
    public static Map<String, Object> mergeInto(List<String> keys, String key, Map<String, ?> tree) {
        return Untyped.tree("mergeInto", keys, key, tree);
    }

    /** The curried {@link #mergeInto(List, String, Map)}. */
    public static <V> Function<Map<String, V>, Map<String, Object>> mergeInto(List<String> keys, String key) {
        return tree -> mergeInto(keys, key, tree);
    }

    /** Merges nested maps too; the second wins. */
    public static Map<String, Object> mergeDeepRight(Map<String, ?> left, Map<String, ?> right) {
        return mergeDeepWith((loser, winner) -> winner, left, right);
    }

    /** The curried {@link #mergeDeepRight(Map, Map)}. */
    public static <V> Function<Map<String, V>, Map<String, Object>> mergeDeepRight(Map<String, ?> left) {
        return right -> mergeDeepRight(left, right);
    }

    /** Merges nested maps too; the first wins. */
    public static Map<String, Object> mergeDeepLeft(Map<String, ?> left, Map<String, ?> right) {
        return mergeDeepWith((winner, loser) -> winner, left, right);
    }

    /** The curried {@link #mergeDeepLeft(Map, Map)}. */
    public static <V> Function<Map<String, V>, Map<String, Object>> mergeDeepLeft(Map<String, ?> left) {
        return right -> mergeDeepLeft(left, right);
    }

    /** Merges nested maps too; a function combines other values of one key. */
    public static Map<String, Object> mergeDeepWith(
            BinaryOperator<Object> combine, Map<String, ?> left, Map<String, ?> right) {
        return mergeDeepWithKey((key, one, other) -> combine.apply(one, other), left, right);
    }

    /** The curried {@link #mergeDeepWith(BinaryOperator, Map, Map)}. */
    public static <V> Function<Map<String, V>, Map<String, Object>> mergeDeepWith(
            BinaryOperator<Object> combine, Map<String, ?> left) {
        return right -> mergeDeepWith(combine, left, right);
    }

    /** As {@code mergeDeepWith}, and the function is told the key. */
    public static Map<String, Object> mergeDeepWithKey(
            Function3<String, Object, Object, Object> combine, Map<String, ?> left, Map<String, ?> right) {
        @SuppressWarnings("NullAway") // A value is null only where the caller's maps hold null.
        Fn conflict = Fn.of3("", (key, one, other) -> combine.apply(Coerce.toText(key), one, other));
        return Untyped.tree("mergeDeepWithKey", conflict, left, right);
    }

    /** The curried {@link #mergeDeepWithKey(Function3, Map, Map)}. */
    public static <V> Function<Map<String, V>, Map<String, Object>> mergeDeepWithKey(
            Function3<String, Object, Object, Object> combine, Map<String, ?> left) {
        return right -> mergeDeepWithKey(combine, left, right);
    }

    /** Merges deeply into a map what some functions give for it. */
    public static <V> Map<String, Object> mergeSpec(
            Map<String, Function<Map<String, V>, Object>> spec, Map<String, V> tree) {
        return mergeDeepRight(tree, map(function -> function.apply(tree), spec));
    }

    /** The curried {@link #mergeSpec(Map, Map)}. */
    public static <V> Function<Map<String, V>, Map<String, Object>> mergeSpec(
            Map<String, Function<Map<String, V>, Object>> spec) {
        return tree -> mergeSpec(spec, tree);
    }

    /** Gives defaults, merged deeply, to a function of one map. */
    public static <T> Function<Map<String, Object>, T> partialObject(
            Function<Map<String, Object>, T> function, Map<String, ?> defaults) {
        return given -> function.apply(mergeDeepRight(defaults, given));
    }
}
