package dev.ramjet.internal.collection;

import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Cuts lists by position or by a test. Positions may lie outside the list: they are clamped, as JavaScript's are. */
public final class Slices {
    private Slices() {}

    /** The positions from {@code from} up to, but without, {@code to}; {@code 0 <= from <= to <= length}. */
    public record Window(int from, int to) {
        /** Negative positions count from the end. */
        public static Window between(int from, int to, int length) {
            int start = clamp(from, length);
            return new Window(start, Math.max(start, clamp(to, length)));
        }

        /** The first {@code n}, or all for a negative {@code n}. */
        public static Window first(int n, int length) {
            return new Window(0, n < 0 ? length : Math.min(n, length));
        }

        /** The last {@code n}, or all for a negative {@code n}. */
        public static Window last(int n, int length) {
            return new Window(length - first(n, length).to, length);
        }

        public static Window withoutFirst(int n, int length) {
            return new Window(first(Math.max(0, n), length).to, length);
        }

        public static Window withoutLast(int n, int length) {
            return new Window(0, length - withoutFirst(n, length).from);
        }

        public <T> List<T> of(List<? extends T> list) {
            return new ArrayList<>(list.subList(from, to));
        }

        public String of(String text) {
            return text.substring(from, to);
        }

        private static int clamp(int position, int length) {
            return position < 0 ? Math.max(0, length + position) : Math.min(position, length);
        }
    }

    /** Counts the elements at the start that pass. */
    public static <T> int leading(Predicate<? super T> test, List<T> list) {
        int first = Searches.findIndex(test.negate(), list);
        return first < 0 ? list.size() : first;
    }

    /** Counts the elements at the end that pass. */
    public static <T> int trailing(Predicate<? super T> test, List<T> list) {
        return list.size() - 1 - Searches.findLastIndex(test.negate(), list);
    }

    public static <T> List<List<T>> splitAt(int position, List<T> list) {
        int size = list.size();
        int cut = Window.between(0, position, size).to();
        return Building.pair(new Window(0, cut).of(list), new Window(cut, size).of(list));
    }

    public static <T> List<List<T>> splitWhen(Predicate<? super T> test, List<T> list) {
        return splitAt(leading(test.negate(), list), list);
    }

    /** The windows that cut {@code length} elements into runs of {@code n}, which must be positive. */
    public static List<Window> every(double n, int length) {
        List<Window> windows = new ArrayList<>();
        for (double from = 0; from < length; from += n) {
            windows.add(Window.between((int) from, (int) (from + n), length));
        }
        return windows;
    }

    /** The non-empty runs between the elements that pass. */
    public static <T> List<List<T>> splitWhenever(Predicate<? super T> separator, List<T> list) {
        List<List<T>> runs = new ArrayList<>();
        List<T> run = new ArrayList<>();
        for (T element : list) {
            if (separator.test(element)) {
                run = new ArrayList<>();
            } else {
                if (run.isEmpty()) runs.add(run);
                run.add(element);
            }
        }
        return runs;
    }

    /** The windows of the runs in which each element and the next belong together. */
    public static <T> List<Window> runs(BiPredicate<? super T, ? super T> together, List<T> list) {
        List<T> elements = indexed(list);
        List<Window> windows = new ArrayList<>();
        int from = 0;
        for (int next = 1; next <= elements.size(); next++) {
            if (next == elements.size() || !together.test(elements.get(next - 1), elements.get(next))) {
                windows.add(new Window(from, next));
                from = next;
            }
        }
        return windows;
    }

    /** Every window of {@code n} neighbours. */
    public static List<Window> sliding(int n, int length) {
        List<Window> windows = new ArrayList<>();
        for (int from = 0; from <= length - n; from++) {
            windows.add(Window.between(from, from + n, length));
        }
        return windows;
    }

    public static <T> List<List<T>> cut(List<Window> windows, List<T> list) {
        List<T> elements = indexed(list);
        return Mappings.map(window -> window.of(elements), windows);
    }

    /** The list itself if it can be read by position in constant time, or else a copy that can. */
    static <T> List<T> indexed(List<T> list) {
        return list instanceof RandomAccess ? list : new ArrayList<>(list);
    }
}
