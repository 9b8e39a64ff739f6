package dev.ramjet;

import dev.ramjet.internal.library.Copying;
import dev.ramjet.internal.library.Printing;
import dev.ramjet.internal.value.Coerce;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The part of {@link R} that tells what a value is. */
abstract class RValues extends RLogic {
    RValues() {}

    /** Whether the value is an instance of the class. */
    public static <T> boolean is(Class<?> type, @Nullable T value) {
        return type.isInstance(value);
    }

    /** The curried {@link #is(Class, Object)}. */
    public static <T> Condition<@Nullable T> is(Class<?> type) {
        return value -> is(type, value);
    }

    /** The name that the pipeline language has for the kind of value, such as "Array" or "Number". */
    public static <T> String type(@Nullable T value) {
        return Coerce.tag(value);
    }

    /** The curried {@link #type(Object)}. */
    public static <T> Function<@Nullable T, String> type() {
        return value -> type(value);
    }

    /** Whether it is null. */
    public static <T> boolean isNil(@Nullable T value) {
        return value == null;
    }

    /** The curried {@link #isNil(Object)}. */
    public static <T> Condition<@Nullable T> isNil() {
        return value -> isNil(value);
    }

    /** Whether it is not null. */
    public static <T> boolean isNotNil(@Nullable T value) {
        return value != null;
    }

    /** The curried {@link #isNotNil(Object)}. */
    public static <T> Condition<@Nullable T> isNotNil() {
        return value -> isNotNil(value);
    }

    /** Whether it is an empty collection, map or string. Null is not empty. */
    public static <T> boolean isEmpty(@Nullable T value) {
        return value instanceof Collection<?> elements
                ? elements.isEmpty()
                : value instanceof Map<?, ?> map ? map.isEmpty() : "".equals(value);
    }

    /** The curried {@link #isEmpty(Object)}. */
    public static <T> Condition<@Nullable T> isEmpty() {
        return value -> isEmpty(value);
    }

    /** Whether it is anything but an empty collection, map or string. */
    public static <T> boolean isNotEmpty(@Nullable T value) {
        return !isEmpty(value);
    }

    /** The curried {@link #isNotEmpty(Object)}. */
    public static <T> Condition<@Nullable T> isNotEmpty() {
        return value -> isNotEmpty(value);
    }

    /** Whether it is null or empty. */
    public static <T> boolean isNilOrEmpty(@Nullable T value) {
        return value == null || isEmpty(value);
    }

    /** The curried {@link #isNilOrEmpty(Object)}. */
    public static <T> Condition<@Nullable T> isNilOrEmpty() {
        return value -> isNilOrEmpty(value);
    }

    /** Whether it is neither null nor empty. */
    public static <T> boolean isNotNilOrEmpty(@Nullable T value) {
        return !isNilOrEmpty(value);
    }

    /** The curried {@link #isNotNilOrEmpty(Object)}. */
    public static <T> Condition<@Nullable T> isNotNilOrEmpty() {
        return value -> isNotNilOrEmpty(value);
    }

    /** A new empty list. */
    public static <T> List<T> empty(List<T> list) {
        return new ArrayList<>();
    }

    /** The curried {@link #empty(List)}. */
    public static <T> Function<List<T>, List<T>> empty() {
        return list -> empty(list);
    }

    /** A new empty map. */
    public static <K, V> Map<K, V> empty(Map<K, V> map) {
        return new LinkedHashMap<>();
    }

    /** A deep copy of nested lists and maps, which may be circular. Other objects are shared. */
    public static <T> List<T> clone(List<T> list) {
        return Copying.collections(list);
    }

    /** A deep copy of nested maps and lists, which may be circular. Other objects are shared. */
    public static <K, V> Map<K, V> clone(Map<K, V> map) {
        return Copying.collections(map);
    }

    /** Supplies a new deep copy of the list each time. */
    public static <T> Supplier<List<T>> alwaysNew(List<T> list) {
        return () -> clone(list);
    }

    /** Supplies a new deep copy of the map each time. */
    public static <K, V> Supplier<Map<K, V>> alwaysNew(Map<K, V> map) {
        return () -> clone(map);
    }

    /** The value as JavaScript source, with keys sorted. Other Java objects give their own {@code toString}. */
    public static String toString(@Nullable Object value) {
        return Printing.of(value);
    }
}
