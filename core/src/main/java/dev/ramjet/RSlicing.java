package dev.ramjet;

import dev.ramjet.internal.collection.Slices;
import dev.ramjet.internal.collection.Slices.Window;
import dev.ramjet.internal.collection.Stages;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/** The part of {@link R} that cuts lists. */
abstract class RSlicing extends RSearching {
    RSlicing() {}

    /** The part from one position up to another; negative ones count from the end. */
    public static <T> List<T> slice(int from, int to, List<T> list) {
        return Window.between(from, to, list.size()).of(list);
    }

    /** The curried {@link #slice(int, int, List)}. */
    public static <T> Function<List<T>, List<T>> slice(int from, int to) {
        return list -> slice(from, to, list);
    }

    /** The first few; all of them for a negative count. */
    public static <T> List<T> take(int count, List<T> list) {
        return Window.first(count, list.size()).of(list);
    }

    /** The curried {@link #take(int, List)}, which is also a transducer. */
    public static <T> Transducer<T, T> take(int count) {
        return new Transducer<>(list -> take(count, list), Stages.take(count));
    }

    /** The last few; all of them for a negative count. */
    public static <T> List<T> takeLast(int count, List<T> list) {
        return Window.last(count, list.size()).of(list);
    }

    /** The curried {@link #takeLast(int, List)}, which is also a transducer. */
    public static <T> Transducer<T, T> takeLast(int count) {
        return new Transducer<>(list -> takeLast(count, list), Stages.takeLast(count));
    }

    /** All but the first few. */
    public static <T> List<T> drop(int count, List<T> list) {
        return Window.withoutFirst(count, list.size()).of(list);
    }

    /** The curried {@link #drop(int, List)}, which is also a transducer. */
    public static <T> Transducer<T, T> drop(int count) {
        return new Transducer<>(list -> drop(count, list), Stages.drop(count));
    }

    /** All but the last few. */
    public static <T> List<T> dropLast(int count, List<T> list) {
        return Window.withoutLast(count, list.size()).of(list);
    }

    /** The curried {@link #dropLast(int, List)}, which is also a transducer. */
    public static <T> Transducer<T, T> dropLast(int count) {
        return new Transducer<>(list -> dropLast(count, list), Stages.dropLast(count));
    }

    /** All but the first. */
    public static <T> List<T> tail(List<T> list) {
        return drop(1, list);
    }

    /** The curried {@link #tail(List)}, which is also a transducer. */
    public static <T> Transducer<T, T> tail() {
        return new Transducer<>(list -> tail(list), Stages.drop(1));
    }

    /** All but the last. */
    public static <T> List<T> init(List<T> list) {
        return dropLast(1, list);
    }

    /** The curried {@link #init(List)}, which is also a transducer. */
    public static <T> Transducer<T, T> init() {
        return new Transducer<>(list -> init(list), Stages.dropLast(1));
    }

    /** The elements before the first that fails. */
    public static <T> List<T> takeWhile(Predicate<? super T> test, List<T> list) {
        return take(Slices.leading(test, list), list);
    }

    /** The curried {@link #takeWhile(Predicate, List)}, which is also a transducer. */
    public static <T> Transducer<T, T> takeWhile(Predicate<? super T> test) {
        return new Transducer<>(list -> takeWhile(test, list), Stages.takeWhile(test));
    }

    /** The elements after the last that fails. */
    public static <T> List<T> takeLastWhile(Predicate<? super T> test, List<T> list) {
        return takeLast(Slices.trailing(test, list), list);
    }

    /** The curried {@link #takeLastWhile(Predicate, List)}. */
    public static <T> Function<List<T>, List<T>> takeLastWhile(Predicate<? super T> test) {
        return list -> takeLastWhile(test, list);
    }

    /** The elements from the first that fails. */
    public static <T> List<T> dropWhile(Predicate<? super T> test, List<T> list) {
        return drop(Slices.leading(test, list), list);
    }

    /** The curried {@link #dropWhile(Predicate, List)}, which is also a transducer. */
    public static <T> Transducer<T, T> dropWhile(Predicate<? super T> test) {
        return new Transducer<>(list -> dropWhile(test, list), Stages.dropWhile(test));
    }

    /** The elements up to and with the last that fails. */
    public static <T> List<T> dropLastWhile(Predicate<? super T> test, List<T> list) {
        return dropLast(Slices.trailing(test, list), list);
    }

    /** The curried {@link #dropLastWhile(Predicate, List)}, which is also a transducer. */
    public static <T> Transducer<T, T> dropLastWhile(Predicate<? super T> test) {
        return new Transducer<>(list -> dropLastWhile(test, list), Stages.dropLastWhile(test));
    }

    /** Two lists: the part before a position, and the rest. */
    public static <T> List<List<T>> splitAt(int position, List<T> list) {
        return Slices.splitAt(position, list);
    }

    /** The curried {@link #splitAt(int, List)}. */
    public static <T> Function<List<T>, List<List<T>>> splitAt(int position) {
        return list -> splitAt(position, list);
    }

    /** Runs of one length, which must be positive; the last may be shorter. */
    public static <T> List<List<T>> splitEvery(int count, List<T> list) {
        return Slices.cut(Slices.every(positive(count), list.size()), list);
    }

    /** The curried {@link #splitEvery(int, List)}. */
    public static <T> Function<List<T>, List<List<T>>> splitEvery(int count) {
        return list -> splitEvery(count, list);
    }

    /** Two lists: the part before the first element that passes, and the rest. */
    public static <T> List<List<T>> splitWhen(Predicate<? super T> test, List<T> list) {
        return Slices.splitWhen(test, list);
    }

    /** The curried {@link #splitWhen(Predicate, List)}. */
    public static <T> Function<List<T>, List<List<T>>> splitWhen(Predicate<? super T> test) {
        return list -> splitWhen(test, list);
    }

    /** The runs between the elements that pass, without empty ones. */
    public static <T> List<List<T>> splitWhenever(Predicate<? super T> test, List<T> list) {
        return Slices.splitWhenever(test, list);
    }

    /** The curried {@link #splitWhenever(Predicate, List)}. */
    public static <T> Function<List<T>, List<List<T>>> splitWhenever(Predicate<? super T> test) {
        return list -> splitWhenever(test, list);
    }

    /** Runs in which each element and the next pass the test. */
    public static <T> List<List<T>> groupWith(BiPredicate<? super T, ? super T> together, List<T> list) {
        return Slices.cut(Slices.runs(together, list), list);
    }

    /** The curried {@link #groupWith(BiPredicate, List)}. */
    public static <T> Function<List<T>, List<List<T>>> groupWith(BiPredicate<? super T, ? super T> together) {
        return list -> groupWith(together, list);
    }

    /** Every run of that many neighbours. The count must be positive. */
    public static <T> List<List<T>> aperture(int count, List<T> list) {
        return Slices.cut(Slices.sliding(positive(count), list.size()), list);
    }

    /** The curried {@link #aperture(int, List)}, which is also a transducer. */
    public static <T> Transducer<T, List<T>> aperture(int count) {
        return new Transducer<>(list -> aperture(count, list), Stages.aperture(positive(count)));
    }

    static int positive(int count) {
        if (count <= 0) throw new IllegalArgumentException("expected a positive count, but got " + count);
        return count;
    }
}
