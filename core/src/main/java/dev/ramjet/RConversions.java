package dev.ramjet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The part of {@link R} that reads a value from nested maps and converts it, for data in which everything is a string or may be missing. */
abstract class RConversions extends RTrees {
    RConversions() {}

    /** A key's value as a number, which is NaN if it is not one; nothing if it is missing. */
    public static Optional<Double> numberProp(String key, Map<String, ?> tree) {
        return numberPath(of(key), tree);
    }

    /** The curried {@link #numberProp(String, Map)}. */
    public static <V> Function<Map<String, V>, Optional<Double>> numberProp(String key) {
        return tree -> numberProp(key, tree);
    }

    /** A key's value as a number, or the fallback if it is not one. */
    public static double numberPropOr(double fallback, String key, Map<String, ?> tree) {
        return numberPathOr(fallback, of(key), tree);
    }

    /** The curried {@link #numberPropOr(double, String, Map)}. */
    public static <V> Function<Map<String, V>, Double> numberPropOr(double fallback, String key) {
        return tree -> numberPropOr(fallback, key, tree);
    }

    /** As {@code numberProp}, at a path. */
    public static Optional<Double> numberPath(List<?> path, Map<String, ?> tree) {
        return Untyped.find(Number.class, "numberPath", path, tree).map(Number::doubleValue);
    }

    /** The curried {@link #numberPath(List, Map)}. */
    public static <V> Function<Map<String, V>, Optional<Double>> numberPath(List<?> path) {
        return tree -> numberPath(path, tree);
    }

    /** As {@code numberPropOr}, at a path. */
    public static double numberPathOr(double fallback, List<?> path, Map<String, ?> tree) {
        return defaultTo(fallback, numberPath(path, tree).orElse(null));
    }

    /** The curried {@link #numberPathOr(double, List, Map)}. */
    public static <V> Function<Map<String, V>, Double> numberPathOr(double fallback, List<?> path) {
        return tree -> numberPathOr(fallback, path, tree);
    }

    /** A key's value as a string; nothing if it is missing or empty. */
    public static Optional<String> stringProp(String key, Map<String, ?> tree) {
        return stringPath(of(key), tree);
    }

    /** The curried {@link #stringProp(String, Map)}. */
    public static <V> Function<Map<String, V>, Optional<String>> stringProp(String key) {
        return tree -> stringProp(key, tree);
    }

    /** A key's value as a string, or the fallback if it is missing or empty. */
    public static String stringPropOr(String fallback, String key, Map<String, ?> tree) {
        return stringProp(key, tree).orElse(fallback);
    }

    /** The curried {@link #stringPropOr(String, String, Map)}. */
    public static <V> Function<Map<String, V>, String> stringPropOr(String fallback, String key) {
        return tree -> stringPropOr(fallback, key, tree);
    }

    /** As {@code stringProp}, at a path. */
    public static Optional<String> stringPath(List<?> path, Map<String, ?> tree) {
        return Untyped.find(String.class, "stringPath", path, tree);
    }

    /** The curried {@link #stringPath(List, Map)}. */
    public static <V> Function<Map<String, V>, Optional<String>> stringPath(List<?> path) {
        return tree -> stringPath(path, tree);
    }

    /** As {@code stringPropOr}, at a path. */
    public static String stringPathOr(String fallback, List<?> path, Map<String, ?> tree) {
        return stringPath(path, tree).orElse(fallback);
    }

    /** The curried {@link #stringPathOr(String, List, Map)}. */
    public static <V> Function<Map<String, V>, String> stringPathOr(String fallback, List<?> path) {
        return tree -> stringPathOr(fallback, path, tree);
    }

    /** True for y, yes, true, on and 1; false for their opposites; or else nothing. */
    public static Optional<Boolean> booleanProp(String key, Map<String, ?> tree) {
        return Untyped.find(Boolean.class, "booleanProp", key, tree);
    }

    /** The curried {@link #booleanProp(String, Map)}. */
    public static <V> Function<Map<String, V>, Optional<Boolean>> booleanProp(String key) {
        return tree -> booleanProp(key, tree);
    }

    /** As {@code booleanProp}, with a fallback. */
    public static boolean booleanPropOr(boolean fallback, String key, Map<String, ?> tree) {
        return booleanProp(key, tree).orElse(fallback);
    }

    /** The curried {@link #booleanPropOr(boolean, String, Map)}. */
    public static <V> Condition<Map<String, V>> booleanPropOr(boolean fallback, String key) {
        return tree -> booleanPropOr(fallback, key, tree);
    }

    /** A key's value as a list: anything else, even null, is put in one. */
    public static List<Object> arrayProp(String key, Map<String, ?> tree) {
        return arrayPath(of(key), tree);
    }

    /** The curried {@link #arrayProp(String, Map)}. */
    public static <V> Function<Map<String, V>, List<Object>> arrayProp(String key) {
        return tree -> arrayProp(key, tree);
    }

    /** As {@code arrayProp}, at a path. */
    public static List<Object> arrayPath(List<?> path, Map<String, ?> tree) {
        return path(path, tree).map(castArray()).orElseGet(() -> new ArrayList<>(Collections.singletonList(null)));
    }

    /** The curried {@link #arrayPath(List, Map)}. */
    public static <V> Function<Map<String, V>, List<Object>> arrayPath(List<?> path) {
        return tree -> arrayPath(path, tree);
    }

    /** A key's value as a list, without what {@code compact} drops. */
    public static List<Object> compactProp(String key, Map<String, ?> tree) {
        return compact(arrayProp(key, tree));
    }

    /** The curried {@link #compactProp(String, Map)}. */
    public static <V> Function<Map<String, V>, List<Object>> compactProp(String key) {
        return tree -> compactProp(key, tree);
    }

    /** As {@code compactProp}, at a path. */
    public static List<Object> compactPath(List<?> path, Map<String, ?> tree) {
        return compact(arrayPath(path, tree));
    }

    /** The curried {@link #compactPath(List, Map)}. */
    public static <V> Function<Map<String, V>, List<Object>> compactPath(List<?> path) {
        return tree -> compactPath(path, tree);
    }
}
