package dev.ramjet;

import dev.ramjet.internal.builtin.Collation;
import dev.ramjet.internal.builtin.Sorting;
import dev.ramjet.internal.collection.Distinct;
import dev.ramjet.internal.collection.Folds;
import dev.ramjet.internal.collection.Stages;
import dev.ramjet.internal.library.Equality;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/** The part of {@link R} that sorts lists and treats them as sets. Sorts are stable; elements are equal as {@code R.equals} has it. */
abstract class RSets extends RBuilding {
    RSets() {}

    /** Sorts by a comparator. */
    public static <T> List<T> sort(Comparator<? super T> order, List<T> list) {
        List<T> sorted = new ArrayList<>(list);
        Sorting.sort(sorted, order);
        return sorted;
    }

    /** The curried {@link #sort(Comparator, List)}. */
    public static <T> Function<List<T>, List<T>> sort(Comparator<? super T> order) {
        return list -> sort(order, list);
    }

    /** Sorts by a key, smallest first. */
    public static <T, K extends Comparable<? super K>> List<T> sortBy(
            Function<? super T, ? extends K> key, List<T> list) {
        return sort(Comparator.<T, K>comparing(key), list);
    }

    /** The curried {@link #sortBy(Function, List)}. */
    public static <T, K extends Comparable<? super K>> Function<List<T>, List<T>> sortBy(
            Function<? super T, ? extends K> key) {
        return list -> sortBy(key, list);
    }

    /** Sorts by the first comparator, and settles ties by the next. */
    public static <T> List<T> sortWith(List<? extends Comparator<? super T>> orders, List<T> list) {
        Comparator<T> firstToDecide = (one, other) -> Folds.reduce(
                (Integer level, Comparator<? super T> order) -> order.compare(one, other),
                sign -> sign != 0,
                0,
                orders);
        return sort(firstToDecide, list);
    }

    /** The curried {@link #sortWith(List, List)}. */
    public static <T> Function<List<T>, List<T>> sortWith(List<? extends Comparator<? super T>> orders) {
        return list -> sortWith(orders, list);
    }

    /** The comparator that puts smaller keys first. */
    public static <T, K extends Comparable<? super K>> Comparator<T> ascend(Function<? super T, ? extends K> key) {
        return Comparator.comparing(key);
    }

    /** The comparator that puts larger keys first. */
    public static <T, K extends Comparable<? super K>> Comparator<T> descend(Function<? super T, ? extends K> key) {
        return Comparator.<T, K>comparing(key).reversed();
    }

    /** The comparator in a language's order that reads digits as numbers. */
    public static <T> Comparator<T> ascendNatural(Locale locale, Function<? super T, String> key) {
        return Comparator.comparing(key, Collation.of(locale.toLanguageTag(), Map.of("numeric", true)));
    }

    /** The reverse of {@link #ascendNatural}. */
    public static <T> Comparator<T> descendNatural(Locale locale, Function<? super T, String> key) {
        return Collections.reverseOrder(ascendNatural(locale, key));
    }

    /** The comparator for a test of whether its first argument goes first. */
    public static <T> Comparator<T> comparator(BiPredicate<? super T, ? super T> before) {
        return (a, b) -> before.test(a, b) ? -1 : before.test(b, a) ? 1 : 0;
    }

    /** The first of each set of equal elements. */
    public static <T> List<T> uniq(List<T> list) {
        return uniqBy(identity(), list);
    }

    /** The curried {@link #uniq(List)}, which is also a transducer. */
    public static <T> Transducer<T, T> uniq() {
        return new Transducer<>(list -> uniq(list), Stages.filter(() -> firstOfKey(identity())));
    }

    /** The first element of each key. */
    public static <T> List<T> uniqBy(Function<? super T, ?> key, List<T> list) {
        return filter(firstOfKey(key), list);
    }

    /** The curried {@link #uniqBy(Function, List)}, which is also a transducer. */
    public static <T> Transducer<T, T> uniqBy(Function<? super T, ?> key) {
        return new Transducer<>(list -> uniqBy(key, list), Stages.filter(() -> firstOfKey(key)));
    }

    /** Drops each element that is alike to one already kept. It compares all pairs. */
    public static <T> List<T> uniqWith(BiPredicate<? super T, ? super T> alike, List<T> list) {
        return filter(Distinct.<T>firstOfKind(alike), list);
    }

    /** The curried {@link #uniqWith(BiPredicate, List)}, which is also a transducer. */
    public static <T> Transducer<T, T> uniqWith(BiPredicate<? super T, ? super T> alike) {
        return new Transducer<>(list -> uniqWith(alike, list), Stages.filter(() -> Distinct.<T>firstOfKind(alike)));
    }

    /** The first of each run of equal elements. */
    public static <T> List<T> dropRepeats(List<T> list) {
        return dropRepeatsWith(Equality::equal, list);
    }

    /** The curried {@link #dropRepeats(List)}, which is also a transducer. */
    public static <T> Transducer<T, T> dropRepeats() {
        return new Transducer<>(
                list -> dropRepeats(list), Stages.filter(() -> Distinct.<T>firstOfRun(Equality::equal)));
    }

    /** The first of each run of elements with equal keys. */
    public static <T> List<T> dropRepeatsBy(Function<? super T, ?> key, List<T> list) {
        return dropRepeatsWith(eqBy(key), list);
    }

    /** The curried {@link #dropRepeatsBy(Function, List)}, which is also a transducer. */
    public static <T> Transducer<T, T> dropRepeatsBy(Function<? super T, ?> key) {
        return new Transducer<>(
                list -> dropRepeatsBy(key, list), Stages.filter(() -> Distinct.<T>firstOfRun(eqBy(key))));
    }

    /** Drops each element that is alike to the last one kept. */
    public static <T> List<T> dropRepeatsWith(BiPredicate<? super T, ? super T> alike, List<T> list) {
        return filter(Distinct.<T>firstOfRun(alike), list);
    }

    /** The curried {@link #dropRepeatsWith(BiPredicate, List)}, which is also a transducer. */
    public static <T> Transducer<T, T> dropRepeatsWith(BiPredicate<? super T, ? super T> alike) {
        return new Transducer<>(
                list -> dropRepeatsWith(alike, list), Stages.filter(() -> Distinct.<T>firstOfRun(alike)));
    }

    /** What is in either list, once each. */
    public static <T> List<T> union(List<? extends T> one, List<T> other) {
        return uniq(concat(one, other));
    }

    /** The curried {@link #union(List, List)}. */
    public static <T> Function<List<T>, List<T>> union(List<? extends T> one) {
        return other -> union(one, other);
    }

    /** As {@code union}, with a test of likeness. */
    public static <T> List<T> unionWith(BiPredicate<? super T, ? super T> alike, List<? extends T> one, List<T> other) {
        return uniqWith(alike, concat(one, other));
    }

    /** The curried {@link #unionWith(BiPredicate, List, List)}. */
    public static <T> Function<List<T>, List<T>> unionWith(
            BiPredicate<? super T, ? super T> alike, List<? extends T> one) {
        return other -> unionWith(alike, one, other);
    }

    /** What is in both lists, once each, in the order of the shorter. */
    public static <T> List<T> intersection(List<? extends T> one, List<T> other) {
        return Distinct.intersection(Equality::key, one, other);
    }

    /** The curried {@link #intersection(List, List)}. */
    public static <T> Function<List<T>, List<T>> intersection(List<? extends T> one) {
        return other -> intersection(one, other);
    }

    /** What is in the first list but not the second, once each. */
    public static <T> List<T> difference(List<? extends T> one, List<T> other) {
        return Distinct.difference(Equality::key, one, other);
    }

    /** The curried {@link #difference(List, List)}. */
    public static <T> Function<List<T>, List<T>> difference(List<? extends T> one) {
        return other -> difference(one, other);
    }

    /** As {@code difference}, with a test of likeness. */
    public static <T> List<T> differenceWith(
            BiPredicate<? super T, ? super T> alike, List<? extends T> one, List<T> other) {
        return Distinct.differenceWith(alike, one, other);
    }

    /** The curried {@link #differenceWith(BiPredicate, List, List)}. */
    public static <T> Function<List<T>, List<T>> differenceWith(
            BiPredicate<? super T, ? super T> alike, List<? extends T> one) {
        return other -> differenceWith(alike, one, other);
    }

    /** What is in just one of the lists, once each. */
    public static <T> List<T> symmetricDifference(List<T> one, List<T> other) {
        return concat(difference(one, other), difference(other, one));
    }

    /** The curried {@link #symmetricDifference(List, List)}. */
    public static <T> Function<List<T>, List<T>> symmetricDifference(List<T> one) {
        return other -> symmetricDifference(one, other);
    }

    /** As {@code symmetricDifference}, with a test of likeness. */
    public static <T> List<T> symmetricDifferenceWith(
            BiPredicate<? super T, ? super T> alike, List<T> one, List<T> other) {
        return concat(differenceWith(alike, one, other), differenceWith(alike, other, one));
    }

    /** The curried {@link #symmetricDifferenceWith(BiPredicate, List, List)}. */
    public static <T> Function<List<T>, List<T>> symmetricDifferenceWith(
            BiPredicate<? super T, ? super T> alike, List<T> one) {
        return other -> symmetricDifferenceWith(alike, one, other);
    }

    /** The second list, less all that is in the first. Repeats stay. */
    public static <T> List<T> without(List<? extends T> unwanted, List<T> list) {
        return reject(Distinct.<T>memberOf(Equality::key, unwanted), list);
    }

    /** The curried {@link #without(List, List)}, which is also a transducer. */
    public static <T> Transducer<T, T> without(List<? extends T> unwanted) {
        return new Transducer<>(
                list -> without(unwanted, list),
                Stages.filter(
                        () -> Distinct.<T>memberOf(Equality::key, unwanted).negate()));
    }

    /** The elements of the first list that match one of the second. */
    public static <A, B> List<A> innerJoin(BiPredicate<? super A, ? super B> match, List<A> list, List<B> others) {
        return filter(element -> Distinct.holds(match, element, others), list);
    }

    /** The curried {@link #innerJoin(BiPredicate, List, List)}. */
    public static <A, B> Function<List<B>, List<A>> innerJoin(BiPredicate<? super A, ? super B> match, List<A> list) {
        return others -> innerJoin(match, list, others);
    }

    private static <T> Predicate<T> firstOfKey(Function<? super T, ?> key) {
        return Distinct.firstOfKey(element -> Equality.key(key.apply(element)));
    }
}
