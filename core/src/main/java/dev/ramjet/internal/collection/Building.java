package dev.ramjet.internal.collection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Makes lists, from nothing or by adding to and moving within others. */
public final class Building {
    private Building() {}

    public static <T> List<T> of(@Nullable T only) {
        List<T> list = new ArrayList<>(1);
        list.add(only);
        return list;
    }

    public static <T> List<T> pair(@Nullable T first, @Nullable T second) {
        List<T> list = new ArrayList<>(2);
        list.add(first);
        list.add(second);
        return list;
    }

    public static <T> List<T> times(IntFunction<? extends T> element, int count) {
        List<T> list = new ArrayList<>(count);
        for (int position = 0; position < count; position++) {
            list.add(element.apply(position));
        }
        return list;
    }

    /** Collects the keys of the steps, each made from the value of the one before, until there is none. */
    public static <S, T> List<T> unfold(Function<? super S, Optional<Map.Entry<T, S>>> next, @Nullable S seed) {
        List<T> list = new ArrayList<>();
        for (var step = next.apply(seed);
                step.isPresent();
                step = next.apply(step.get().getValue())) {
            list.add(step.get().getKey());
        }
        return list;
    }

    public static <T> List<T> concat(List<? extends T> front, List<? extends T> back) {
        List<T> list = new ArrayList<>(front.size() + back.size());
        list.addAll(front);
        list.addAll(back);
        return list;
    }

    /** A position outside the list, even a negative one, means its end. */
    public static <T> List<T> insertAll(int position, List<? extends T> elements, List<? extends T> list) {
        List<T> result = new ArrayList<>(list);
        result.addAll(position >= 0 && position < list.size() ? position : list.size(), elements);
        return result;
    }

    public static <T> List<T> remove(int start, int count, List<? extends T> list) {
        List<T> result = new ArrayList<>(list);
        int from = Slices.Window.between(0, start, list.size()).to();
        result.subList(from, from + Math.max(0, Math.min(count, list.size() - from)))
                .clear();
        return result;
    }

    public static <T> List<T> adjust(int index, Function<? super T, ? extends T> change, List<? extends T> list) {
        List<T> result = new ArrayList<>(list);
        int position = Searches.position(index, list.size());
        if (position >= 0) result.set(position, change.apply(result.get(position)));
        return result;
    }

    public static <T> List<T> move(int from, int to, List<? extends T> list) {
        List<T> result = new ArrayList<>(list);
        int source = Searches.position(from, list.size());
        int target = Searches.position(to, list.size());
        if (source >= 0 && target >= 0) result.add(target, result.remove(source));
        return result;
    }

    public static <T> List<T> swap(int one, int other, List<? extends T> list) {
        List<T> result = new ArrayList<>(list);
        int first = Searches.position(one, list.size());
        int second = Searches.position(other, list.size());
        if (first >= 0 && second >= 0) Collections.swap(result, first, second);
        return result;
    }

    public static <T> List<T> intersperse(@Nullable T separator, List<? extends T> list) {
        List<T> result = new ArrayList<>();
        for (T element : list) {
            if (!result.isEmpty()) result.add(separator);
            result.add(element);
        }
        return result;
    }

    public static <T> List<T> reverse(List<? extends T> list) {
        List<T> result = new ArrayList<>(list);
        Collections.reverse(result);
        return result;
    }
}
