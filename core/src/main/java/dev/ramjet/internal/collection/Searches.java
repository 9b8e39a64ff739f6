package dev.ramjet.internal.collection;

import java.util.List;
import java.util.ListIterator;
import java.util.function.Predicate;

/** Finds and counts elements. */
public final class Searches {
    private Searches() {}

    /** The position of the first element that passes, or -1. */
    public static <T> int findIndex(Predicate<? super T> test, Iterable<T> list) {
        int position = 0;
        for (T element : list) {
            if (test.test(element)) return position;
            position++;
        }
        return -1;
    }

    /** The position of the last element that passes, or -1. */
    public static <T> int findLastIndex(Predicate<? super T> test, List<T> list) {
        for (ListIterator<T> elements = list.listIterator(list.size()); elements.hasPrevious(); ) {
            if (test.test(elements.previous())) return elements.nextIndex();
        }
        return -1;
    }

    public static <T> boolean any(Predicate<? super T> test, Iterable<T> list) {
        return findIndex(test, list) >= 0;
    }

    public static <T> boolean all(Predicate<? super T> test, Iterable<T> list) {
        return !any(test.negate(), list);
    }

    public static <T> int count(Predicate<? super T> test, Iterable<T> list) {
        int count = 0;
        for (T element : list) {
            if (test.test(element)) count++;
        }
        return count;
    }

    /** Resolves a position that may count from the end; -1 if it lies outside the list. */
    public static int position(int index, int length) {
        int position = index < 0 ? length + index : index;
        return position >= 0 && position < length ? position : -1;
    }
}
