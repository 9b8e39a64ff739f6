package dev.ramjet;

import dev.ramjet.internal.collection.Building;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The part of {@link R} that makes lists, and adds, replaces and moves elements. */
abstract class RBuilding extends RSlicing {
    RBuilding() {}

    /** A list of that one value. */
    public static <T> List<T> of(T value) {
        return Building.of(value);
    }

    /** The curried {@link #of(Object)}. */
    public static <T> Function<T, List<T>> of() {
        return value -> of(value);
    }

    /** Counts from one number up to, but without, another. */
    public static List<Integer> range(int from, int to) {
        return times(offset -> from + offset, from < to ? Math.subtractExact(to, from) : 0);
    }

    /** The curried {@link #range(int, int)}. */
    public static Function<Integer, List<Integer>> range(int from) {
        return to -> range(from, to);
    }

    /** The function's results for 0, 1, 2 and so on. */
    public static <T> List<T> times(IntFunction<? extends T> element, int count) {
        if (count < 0) throw new IllegalArgumentException("expected a count from 0 up, but got " + count);
        return Building.times(element, count);
    }

    /** The curried {@link #times(IntFunction, int)}. */
    public static <T> Function<Integer, List<T>> times(IntFunction<? extends T> element) {
        return count -> times(element, count);
    }

    /** The same value, that many times. */
    public static <T> List<T> repeat(T value, int count) {
        return times(position -> value, count);
    }

    /** The curried {@link #repeat(Object, int)}. */
    public static <T> Function<Integer, List<T>> repeat(T value) {
        return count -> repeat(value, count);
    }

    /** Grows a list: each step gives an element and the next seed, or nothing. */
    public static <S, T> List<T> unfold(Function<? super S, Optional<Map.Entry<T, S>>> step, S seed) {
        return Building.unfold(step, seed);
    }

    /** The curried {@link #unfold(Function, Object)}. */
    public static <S, T> Function<S, List<T>> unfold(Function<? super S, Optional<Map.Entry<T, S>>> step) {
        return seed -> unfold(step, seed);
    }

    /** Adds an element at the end. */
    public static <T> List<T> append(T element, List<T> list) {
        return concat(list, of(element));
    }

    /** The curried {@link #append(Object, List)}. */
    public static <T> Function<List<T>, List<T>> append(T element) {
        return list -> append(element, list);
    }

    /** Adds an element at the start. */
    public static <T> List<T> prepend(T element, List<T> list) {
        return concat(of(element), list);
    }

    /** The curried {@link #prepend(Object, List)}. */
    public static <T> Function<List<T>, List<T>> prepend(T element) {
        return list -> prepend(element, list);
    }

    /** Joins two lists. */
    public static <T> List<T> concat(List<? extends T> front, List<T> back) {
        return Building.concat(front, back);
    }

    /** The curried {@link #concat(List, List)}. */
    public static <T> Function<List<T>, List<T>> concat(List<? extends T> front) {
        return back -> concat(front, back);
    }

    /** Adds an element before a position, or at the end if there is none such. */
    public static <T> List<T> insert(int position, T element, List<T> list) {
        return insertAll(position, of(element), list);
    }

    /** The curried {@link #insert(int, Object, List)}. */
    public static <T> Function<List<T>, List<T>> insert(int position, T element) {
        return list -> insert(position, element, list);
    }

    /** Adds elements before a position, or at the end if there is none such. */
    public static <T> List<T> insertAll(int position, List<? extends T> elements, List<T> list) {
        return Building.insertAll(position, elements, list);
    }

    /** The curried {@link #insertAll(int, List, List)}. */
    public static <T> Function<List<T>, List<T>> insertAll(int position, List<? extends T> elements) {
        return list -> insertAll(position, elements, list);
    }

    /** Takes some elements out, beginning at a position. */
    public static <T> List<T> remove(int position, int count, List<T> list) {
        return Building.remove(position, count, list);
    }

    /** The curried {@link #remove(int, int, List)}. */
    public static <T> Function<List<T>, List<T>> remove(int position, int count) {
        return list -> remove(position, count, list);
    }

    /** Changes the element at a position, if there is one. */
    public static <T> List<T> adjust(int position, Function<? super T, ? extends T> change, List<T> list) {
        return Building.adjust(position, change, list);
    }

    /** The curried {@link #adjust(int, Function, List)}. */
    public static <T> Function<List<T>, List<T>> adjust(int position, Function<? super T, ? extends T> change) {
        return list -> adjust(position, change, list);
    }

    /** Replaces the element at a position, if there is one. */
    public static <T> List<T> update(int position, T element, List<T> list) {
        return adjust(position, old -> element, list);
    }

    /** The curried {@link #update(int, Object, List)}. */
    public static <T> Function<List<T>, List<T>> update(int position, T element) {
        return list -> update(position, element, list);
    }

    /** Moves an element to another position, if both are in the list. */
    public static <T> List<T> move(int from, int to, List<T> list) {
        return Building.move(from, to, list);
    }

    /** The curried {@link #move(int, int, List)}. */
    public static <T> Function<List<T>, List<T>> move(int from, int to) {
        return list -> move(from, to, list);
    }

    /** Exchanges two elements, if both positions are in the list. */
    public static <T> List<T> swap(int one, int other, List<T> list) {
        return Building.swap(one, other, list);
    }

    /** The curried {@link #swap(int, int, List)}. */
    public static <T> Function<List<T>, List<T>> swap(int one, int other) {
        return list -> swap(one, other, list);
    }

    /** Puts a value between each element and the next. */
    public static <T> List<T> intersperse(T separator, List<T> list) {
        return Building.intersperse(separator, list);
    }

    /** The curried {@link #intersperse(Object, List)}. */
    public static <T> Function<List<T>, List<T>> intersperse(T separator) {
        return list -> intersperse(separator, list);
    }

    /** The list, back to front. */
    public static <T> List<T> reverse(List<T> list) {
        return Building.reverse(list);
    }

    /** The curried {@link #reverse(List)}. */
    public static <T> Function<List<T>, List<T>> reverse() {
        return list -> reverse(list);
    }

    /** A list's elements, or anything else in a list of one. */
    public static <T> List<Object> castArray(T value) {
        return value instanceof List<?> list ? new ArrayList<>(list) : of(value);
    }

    /** The curried {@link #castArray(Object)}. */
    public static <T> Function<T, List<Object>> castArray() {
        return value -> castArray(value);
    }
}
