package dev.ramjet;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The part of {@link R} that makes and uses {@link Lens}es. */
abstract class RLenses extends RConversions {
    RLenses() {}

    /** A lens from a getter, and a setter that takes the new part first. */
    public static <W, P> Lens<W, P> lens(
            Function<? super W, ? extends P> getter, BiFunction<? super P, ? super W, ? extends W> setter) {
        return new Lens<>(getter, setter);
    }

    /** The lens on a key's value, which is null if it is missing. */
    public static <K, V> Lens<Map<K, V>, V> lensProp(K key) {
        return lens(map -> map.get(key), (value, map) -> assoc(key, value, map));
    }

    /** The lens on an element; -1 is the last. To get one that is missing throws {@link IndexOutOfBoundsException}. */
    public static <T> Lens<List<T>, T> lensIndex(int index) {
        return lens(
                list -> list.get(index < 0 ? list.size() + index : index),
                (element, list) -> update(index, element, list));
    }

    /** The lens on the value at a path in nested maps and lists, which is null if it is missing. */
    public static Lens<Map<String, Object>, Object> lensPath(List<?> path) {
        return lens(tree -> path(path, tree).orElse(null), (value, tree) -> assocPath(path, value, tree));
    }

    /** The lens on a part of a part. As in Ramda, the outer lens comes first. */
    public static <A, B, C> Lens<A, C> compose(Lens<A, B> outer, Lens<B, C> inner) {
        return outer.then(inner);
    }

    /** The lens on a part of a part of a part. */
    public static <A, B, C, D> Lens<A, D> compose(Lens<A, B> outer, Lens<B, C> middle, Lens<C, D> inner) {
        return outer.then(middle).then(inner);
    }

    /** The part that a lens is on. */
    public static <W, P> P view(Lens<W, P> lens, W whole) {
        return lens.get(whole);
    }

    /** The curried {@link #view(Lens, Object)}. */
    public static <W, P> Function<W, P> view(Lens<W, P> lens) {
        return whole -> view(lens, whole);
    }

    /** A copy with that part replaced. */
    public static <W, P> W set(Lens<W, P> lens, P part, W whole) {
        return lens.set(part, whole);
    }

    /** The curried {@link #set(Lens, Object, Object)}. */
    public static <W, P> Function<W, W> set(Lens<W, P> lens, P part) {
        return whole -> set(lens, part, whole);
    }

    /** A copy with that part changed. */
    public static <W, P> W over(Lens<W, P> lens, Function<? super P, ? extends P> change, W whole) {
        return lens.set(change.apply(lens.get(whole)), whole);
    }

    /** The curried {@link #over(Lens, Function, Object)}. */
    public static <W, P> Function<W, W> over(Lens<W, P> lens, Function<? super P, ? extends P> change) {
        return whole -> over(lens, change, whole);
    }
}
