package dev.ramjet;

import dev.ramjet.internal.collection.Searches;
import dev.ramjet.internal.collection.Slices.Window;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The part of {@link R} that finds, counts and picks out elements. An element that is missing, or null, is an empty {@link Optional}. */
abstract class RSearching extends RFolding {
    RSearching() {}

    /** How many elements there are. */
    public static <T> int length(List<T> list) {
        return list.size();
    }

    /** The curried {@link #length(List)}. */
    public static <T> Function<List<T>, Integer> length() {
        return list -> length(list);
    }

    /** How many elements pass. */
    public static <T> int count(Predicate<? super T> test, List<T> list) {
        return Searches.count(test, list);
    }

    /** The curried {@link #count(Predicate, List)}. */
    public static <T> Function<List<T>, Integer> count(Predicate<? super T> test) {
        return list -> count(test, list);
    }

    /** The element at a position; -1 is the last. */
    public static <T> Optional<T> nth(int index, List<T> list) {
        return at(Searches.position(index, list.size()), list);
    }

    /** The curried {@link #nth(int, List)}. */
    public static <T> Function<List<T>, Optional<T>> nth(int index) {
        return list -> nth(index, list);
    }

    /** The first element. */
    public static <T> Optional<T> head(List<T> list) {
        return nth(0, list);
    }

    /** The curried {@link #head(List)}. */
    public static <T> Function<List<T>, Optional<T>> head() {
        return list -> head(list);
    }

    /** The last element. */
    public static <T> Optional<T> last(List<T> list) {
        return nth(-1, list);
    }

    /** The curried {@link #last(List)}. */
    public static <T> Function<List<T>, Optional<T>> last() {
        return list -> last(list);
    }

    /** Whether every element passes; true for none. */
    public static <T> boolean all(Predicate<? super T> test, List<T> list) {
        return Searches.all(test, list);
    }

    /** The curried {@link #all(Predicate, List)}. */
    public static <T> Condition<List<T>> all(Predicate<? super T> test) {
        return list -> all(test, list);
    }

    /** Whether some element passes. */
    public static <T> boolean any(Predicate<? super T> test, List<T> list) {
        return Searches.any(test, list);
    }

    /** The curried {@link #any(Predicate, List)}. */
    public static <T> Condition<List<T>> any(Predicate<? super T> test) {
        return list -> any(test, list);
    }

    /** Whether no element passes. */
    public static <T> boolean none(Predicate<? super T> test, List<T> list) {
        return !any(test, list);
    }

    /** The curried {@link #none(Predicate, List)}. */
    public static <T> Condition<List<T>> none(Predicate<? super T> test) {
        return list -> none(test, list);
    }

    /** The first element that passes. */
    public static <T> Optional<T> find(Predicate<? super T> test, List<T> list) {
        return at(findIndex(test, list), list);
    }

    /** The curried {@link #find(Predicate, List)}. */
    public static <T> Function<List<T>, Optional<T>> find(Predicate<? super T> test) {
        return list -> find(test, list);
    }

    /** The last element that passes. */
    public static <T> Optional<T> findLast(Predicate<? super T> test, List<T> list) {
        return at(findLastIndex(test, list), list);
    }

    /** The curried {@link #findLast(Predicate, List)}. */
    public static <T> Function<List<T>, Optional<T>> findLast(Predicate<? super T> test) {
        return list -> findLast(test, list);
    }

    /** The position of the first element that passes, or -1. */
    public static <T> int findIndex(Predicate<? super T> test, List<T> list) {
        return Searches.findIndex(test, list);
    }

    /** The curried {@link #findIndex(Predicate, List)}. */
    public static <T> Function<List<T>, Integer> findIndex(Predicate<? super T> test) {
        return list -> findIndex(test, list);
    }

    /** The position of the last element that passes, or -1. */
    public static <T> int findLastIndex(Predicate<? super T> test, List<T> list) {
        return Searches.findLastIndex(test, list);
    }

    /** The curried {@link #findLastIndex(Predicate, List)}. */
    public static <T> Function<List<T>, Integer> findLastIndex(Predicate<? super T> test) {
        return list -> findLastIndex(test, list);
    }

    /** The position of the first equal element, or -1. */
    public static <T> int indexOf(T wanted, List<T> list) {
        return findIndex(equalTo(wanted), list);
    }

    /** The curried {@link #indexOf(Object, List)}. */
    public static <T> Function<List<T>, Integer> indexOf(T wanted) {
        return list -> indexOf(wanted, list);
    }

    /** The position of the last equal element, or -1. */
    public static <T> int lastIndexOf(T wanted, List<T> list) {
        return findLastIndex(equalTo(wanted), list);
    }

    /** The curried {@link #lastIndexOf(Object, List)}. */
    public static <T> Function<List<T>, Integer> lastIndexOf(T wanted) {
        return list -> lastIndexOf(wanted, list);
    }

    /** Whether the list has an equal element. */
    public static <T> boolean includes(T wanted, List<T> list) {
        return indexOf(wanted, list) >= 0;
    }

    /** The curried {@link #includes(Object, List)}. */
    public static <T> Condition<List<T>> includes(T wanted) {
        return list -> includes(wanted, list);
    }

    /** The old name of {@code includes}. */
    public static <T> boolean contains(T wanted, List<T> list) {
        return includes(wanted, list);
    }

    /** The curried {@link #contains(Object, List)}. */
    public static <T> Condition<List<T>> contains(T wanted) {
        return list -> contains(wanted, list);
    }

    /** Whether a list begins with another. */
    public static <T> boolean startsWith(List<T> prefix, List<T> list) {
        return equals(prefix, Window.first(prefix.size(), list.size()).of(list));
    }

    /** The curried {@link #startsWith(List, List)}. */
    public static <T> Condition<List<T>> startsWith(List<T> prefix) {
        return list -> startsWith(prefix, list);
    }

    /** Whether a list ends with another. */
    public static <T> boolean endsWith(List<T> suffix, List<T> list) {
        return equals(suffix, Window.last(suffix.size(), list.size()).of(list));
    }

    /** The curried {@link #endsWith(List, List)}. */
    public static <T> Condition<List<T>> endsWith(List<T> suffix) {
        return list -> endsWith(suffix, list);
    }

    private static <T> Optional<T> at(int position, List<T> list) {
        return position < 0 ? Optional.empty() : Optional.ofNullable(list.get(position));
    }
}
