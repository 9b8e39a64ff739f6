package dev.ramjet;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Folds;
import dev.ramjet.internal.collection.Mappings;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** The part of {@link R} that makes functions of functions. */
abstract class RFunctions extends RComposes {
    RFunctions() {}

    /** The value itself. */
    public static <T> T identity(T value) {
        return value;
    }

    /** The curried {@link #identity(Object)}. */
    public static <T> Function<T, T> identity() {
        return value -> identity(value);
    }

    /** ramda-cli's name for {@code identity}. */
    public static <T> T id(T value) {
        return value;
    }

    /** The curried {@link #id(Object)}. */
    public static <T> Function<T, T> id() {
        return value -> id(value);
    }

    /** A function that gives this value, whatever it is given. */
    public static <A, T> Function<A, T> always(T value) {
        return ignored -> value;
    }

    /** The outer function's result for the inner one's result. */
    public static <A, B, C> C o(
            Function<? super B, ? extends C> outer, Function<? super A, ? extends B> inner, A value) {
        return outer.apply(inner.apply(value));
    }

    /** The curried {@link #o(Function, Function, Object)}. */
    public static <A, B, C> Function<A, C> o(
            Function<? super B, ? extends C> outer, Function<? super A, ? extends B> inner) {
        return value -> o(outer, inner, value);
    }

    /** Puts one function before another, and one after it. */
    public static <A, B, C, D> Function<A, D> promap(
            Function<? super A, ? extends B> before,
            Function<? super C, ? extends D> after,
            Function<? super B, ? extends C> function) {
        return pipe(before, function, after);
    }

    /** Runs stages from left to right; {@code link} applies each after the first to the result so far. */
    public static <A, M> Function<A, M> pipeWith(BiFunction<Function<A, M>, M, M> link, List<Function<A, M>> stages) {
        if (stages.isEmpty()) throw new IllegalArgumentException("there must be at least one stage");
        List<Function<A, M>> later = stages.subList(1, stages.size());
        return start -> Folds.reduce(
                (result, stage) -> link.apply(stage, result), stages.get(0).apply(start), later);
    }

    /** As {@link #pipeWith}, from right to left. */
    public static <A, M> Function<A, M> composeWith(
            BiFunction<Function<A, M>, M, M> link, List<Function<A, M>> stages) {
        return pipeWith(link, Building.reverse(stages));
    }

    /** Gives a value to two branches, and their results to one function. */
    public static <T, A, B, Z> Function<T, Z> converge(
            BiFunction<? super A, ? super B, ? extends Z> combine,
            Function<? super T, ? extends A> first,
            Function<? super T, ? extends B> second) {
        return value -> combine.apply(first.apply(value), second.apply(value));
    }

    /** Gives a value to three branches, and their results to one function. */
    public static <T, A, B, C, Z> Function<T, Z> converge(
            Function3<? super A, ? super B, ? super C, ? extends Z> combine,
            Function<? super T, ? extends A> first,
            Function<? super T, ? extends B> second,
            Function<? super T, ? extends C> third) {
        return value -> combine.apply(first.apply(value), second.apply(value), third.apply(value));
    }

    /** Gives a value to each function, and lists the results. */
    public static <A, B> Function<A, List<B>> juxt(List<? extends Function<? super A, ? extends B>> branches) {
        return value -> Mappings.map(branch -> branch.apply(value), branches);
    }

    /** Prepares each of two arguments with its own function. */
    public static <S, T, A, B, Z> BiFunction<S, T, Z> useWith(
            BiFunction<? super A, ? super B, ? extends Z> combine,
            Function<? super S, ? extends A> first,
            Function<? super T, ? extends B> second) {
        return (s, t) -> combine.apply(first.apply(s), second.apply(t));
    }

    /** Prepares each of three arguments with its own function. */
    public static <S, T, U, A, B, C, Z> Function3<S, T, U, Z> useWith(
            Function3<? super A, ? super B, ? super C, ? extends Z> combine,
            Function<? super S, ? extends A> first,
            Function<? super T, ? extends B> second,
            Function<? super U, ? extends C> third) {
        return (s, t, u) -> combine.apply(first.apply(s), second.apply(t), third.apply(u));
    }

    /** Prepares both arguments with the same function. */
    public static <A, B, Z> BiFunction<A, A, Z> on(
            BiFunction<? super B, ? super B, ? extends Z> combine, Function<? super A, ? extends B> prepare) {
        return useWith(combine, prepare, prepare);
    }

    /** Combines two values, each prepared by the same function. */
    public static <A, B, Z> Z on(
            BiFunction<? super B, ? super B, ? extends Z> combine,
            Function<? super A, ? extends B> prepare,
            A one,
            A other) {
        return combine.apply(prepare.apply(one), prepare.apply(other));
    }

    /** Takes two arguments one at a time. */
    public static <A, B, Z> Function<A, Function<B, Z>> curry(BiFunction<? super A, ? super B, ? extends Z> function) {
        return a -> b -> function.apply(a, b);
    }

    /** Takes three arguments one at a time. */
    public static <A, B, C, Z> Function<A, Function<B, Function<C, Z>>> curry(
            Function3<? super A, ? super B, ? super C, ? extends Z> function) {
        return a -> b -> c -> function.apply(a, b, c);
    }

    /** Lets two nested functions take their arguments in one call. The types say how many there are. */
    public static <A, B, Z> BiFunction<A, B, Z> uncurryN(Function<A, Function<B, Z>> nested) {
        return (a, b) -> nested.apply(a).apply(b);
    }

    /** Fixes the first of two arguments. */
    public static <A, B, Z> Function<B, Z> partial(BiFunction<? super A, ? super B, ? extends Z> function, A a) {
        return b -> function.apply(a, b);
    }

    /** Fixes the first of three arguments. */
    public static <A, B, C, Z> BiFunction<B, C, Z> partial(
            Function3<? super A, ? super B, ? super C, ? extends Z> function, A a) {
        return (b, c) -> function.apply(a, b, c);
    }

    /** Fixes the first two of three arguments. */
    public static <A, B, C, Z> Function<C, Z> partial(
            Function3<? super A, ? super B, ? super C, ? extends Z> function, A a, B b) {
        return c -> function.apply(a, b, c);
    }

    /** Fixes the last of two arguments. */
    public static <A, B, Z> Function<A, Z> partialRight(BiFunction<? super A, ? super B, ? extends Z> function, B b) {
        return a -> function.apply(a, b);
    }

    /** Fixes the last of three arguments. */
    public static <A, B, C, Z> BiFunction<A, B, Z> partialRight(
            Function3<? super A, ? super B, ? super C, ? extends Z> function, C c) {
        return (a, b) -> function.apply(a, b, c);
    }

    /** Fixes the last two of three arguments. */
    public static <A, B, C, Z> Function<A, Z> partialRight(
            Function3<? super A, ? super B, ? super C, ? extends Z> function, B b, C c) {
        return a -> function.apply(a, b, c);
    }

    /** Exchanges two arguments. */
    public static <A, B, Z> BiFunction<B, A, Z> flip(BiFunction<? super A, ? super B, ? extends Z> function) {
        return (b, a) -> function.apply(a, b);
    }

    /** Takes the argument now, and gives a supplier that makes the call later. */
    public static <A, B> Function<A, Supplier<B>> thunkify(Function<? super A, ? extends B> function) {
        return argument -> () -> function.apply(argument);
    }

    /** Calls the function with the argument after it. */
    public static <A, B> B call(Function<? super A, ? extends B> function, A argument) {
        return function.apply(argument);
    }

    /** The curried {@link #call(Function, Object)}. */
    public static <A, B> Function<A, B> call(Function<? super A, ? extends B> function) {
        return argument -> call(function, argument);
    }

    /** Calls the function with the two halves of a pair. */
    public static <A, B, Z> Z apply(BiFunction<? super A, ? super B, ? extends Z> function, Map.Entry<A, B> pair) {
        return function.apply(pair.getKey(), pair.getValue());
    }

    /** The curried {@link #apply(BiFunction, Map.Entry)}. */
    public static <A, B, Z> Function<Map.Entry<A, B>, Z> apply(BiFunction<? super A, ? super B, ? extends Z> function) {
        return pair -> apply(function, pair);
    }

    /** Calls the function with the value before it. */
    public static <A, B> B applyTo(A value, Function<A, B> function) {
        return function.apply(value);
    }

    /** The curried {@link #applyTo(Object, Function)}. */
    public static <A, B> Function<Function<A, B>, B> applyTo(A value) {
        return function -> applyTo(value, function);
    }

    /** Lets the callback of a function such as {@code R::map} know each element's position. */
    public static <A, B, Z> Z addIndex(
            BiFunction<Function<A, B>, List<A>, Z> walk, BiFunction<A, Integer, B> callback, List<A> list) {
        AtomicInteger position = new AtomicInteger();
        return walk.apply(element -> callback.apply(element, position.getAndIncrement()), list);
    }

    /** The curried {@link #addIndex(BiFunction, BiFunction, List)}. */
    public static <A, B, Z> Function<List<A>, Z> addIndex(
            BiFunction<Function<A, B>, List<A>, Z> walk, BiFunction<A, Integer, B> callback) {
        return list -> addIndex(walk, callback, list);
    }

    /** As {@code addIndex}, counting down from the last position. */
    public static <A, B, Z> Z addIndexRight(
            BiFunction<Function<A, B>, List<A>, Z> walk, BiFunction<A, Integer, B> callback, List<A> list) {
        return addIndex(walk, (element, position) -> callback.apply(element, list.size() - 1 - position), list);
    }

    /** The curried {@link #addIndexRight(BiFunction, BiFunction, List)}. */
    public static <A, B, Z> Function<List<A>, Z> addIndexRight(
            BiFunction<Function<A, B>, List<A>, Z> walk, BiFunction<A, Integer, B> callback) {
        return list -> addIndexRight(walk, callback, list);
    }
}
