package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stable sorting in place. Unlike Java's, it accepts a comparator that contradicts itself, as JavaScript's does. */
public final class Sorting {
    private Sorting() {}

    /** {@code list.sort(comparator)}: undefined goes last, and is never compared. */
    public static void sort(List<@Nullable Object> list, Fn comparator) {
        Sorting.<@Nullable Object>sort(list, (a, b) -> {
            if (a == Undefined.VALUE || b == Undefined.VALUE) {
                return Boolean.compare(a == Undefined.VALUE, b == Undefined.VALUE);
            }
            return (int) Math.signum(Coerce.toNumber(comparator.call2(a, b)));
        });
    }

    public static <T extends @Nullable Object> void sort(List<T> list, Comparator<? super T> order) {
        List<T> sorted = new ArrayList<>(list);
        try {
            sorted.sort(order);
        } catch (IllegalArgumentException contradiction) {
            sorted = mergeSorted(new ArrayList<>(list), order);
        }
        for (int i = 0; i < sorted.size() && i < list.size(); i++) {
            list.set(i, sorted.get(i));
        }
    }

    private static <T extends @Nullable Object> List<T> mergeSorted(List<T> list, Comparator<? super T> order) {
        if (list.size() < 2) {
            return list;
        }
        List<T> left = mergeSorted(list.subList(0, list.size() / 2), order);
        List<T> right = mergeSorted(list.subList(list.size() / 2, list.size()), order);
        List<T> merged = new ArrayList<>(list.size());
        int l = 0;
        int r = 0;
        while (l < left.size() || r < right.size()) {
            boolean fromRight = l == left.size() || (r < right.size() && order.compare(right.get(r), left.get(l)) < 0);
            merged.add(fromRight ? right.get(r++) : left.get(l++));
        }
        return merged;
    }
}
