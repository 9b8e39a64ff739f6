package dev.ramjet.internal.collection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns each element, or each pair of elements, into none, one or several. */
public final class Mappings {
    private Mappings() {}

    public static <A, B> List<B> map(Function<? super A, ? extends B> function, Collection<A> list) {
        List<B> result = new ArrayList<>(list.size());
        for (A element : list) {
            result.add(function.apply(element));
        }
        return result;
    }

    public static <T> List<T> filter(Predicate<? super T> test, Iterable<? extends T> list) {
        List<T> result = new ArrayList<>();
        for (T element : list) {
            if (test.test(element)) result.add(element);
        }
        return result;
    }

    /** The elements that pass, then those that fail. */
    public static <T> List<List<T>> partition(Predicate<? super T> test, Iterable<? extends T> list) {
        List<T> passed = new ArrayList<>();
        List<T> failed = new ArrayList<>();
        for (T element : list) {
            (test.test(element) ? passed : failed).add(element);
        }
        return Building.pair(passed, failed);
    }

    public static <A, B> List<B> chain(
            Function<? super A, ? extends Iterable<? extends B>> function, Iterable<A> list) {
        List<B> result = new ArrayList<>();
        for (A element : list) {
            for (B inner : function.apply(element)) {
                result.add(inner);
            }
        }
        return result;
    }

    /**
     * The leaves of nested lists, in order. The nesting is walked with a stack of its own, so it may be of any depth.
     *
     * @param children the elements of a value that is a list, and null for a leaf
     */
    public static List<@Nullable Object> flatten(Function<@Nullable Object, @Nullable List<?>> children, List<?> list) {
        List<@Nullable Object> leaves = new ArrayList<>();
        Deque<Iterator<?>> open = new ArrayDeque<>();
        Iterator<?> current = list.iterator();
        while (current != null) {
            if (!current.hasNext()) {
                current = open.poll();
                continue;
            }
            Object element = current.next();
            List<?> inner = children.apply(element);
            if (inner == null) {
                leaves.add(element);
            } else {
                open.push(current);
                current = inner.iterator();
            }
        }
        return leaves;
    }

    /** Stops at the end of the shorter list. */
    public static <A, B, C> List<C> zipWith(
            BiFunction<? super A, ? super B, ? extends C> combine, List<A> left, List<B> right) {
        List<C> result = new ArrayList<>(Math.min(left.size(), right.size()));
        Iterator<B> rights = right.iterator();
        for (Iterator<A> lefts = left.iterator(); lefts.hasNext() && rights.hasNext(); ) {
            result.add(combine.apply(lefts.next(), rights.next()));
        }
        return result;
    }

    /** Combines every left element with every right one; the right varies fastest. */
    public static <A, B, C> List<C> crossWith(
            BiFunction<? super A, ? super B, ? extends C> combine, List<A> left, List<B> right) {
        return chain(a -> Mappings.<B, C>map(b -> combine.apply(a, b), right), left);
    }

    /** Columns become rows; a short row is missing from the later ones. */
    public static <T> List<List<T>> transpose(List<? extends List<? extends T>> rows) {
        List<List<T>> columns = new ArrayList<>();
        for (List<? extends T> row : rows) {
            int column = 0;
            for (T cell : row) {
                if (column == columns.size()) columns.add(new ArrayList<>());
                columns.get(column++).add(cell);
            }
        }
        return columns;
    }
}
