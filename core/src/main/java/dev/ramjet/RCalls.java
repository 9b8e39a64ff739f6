package dev.ramjet;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** The part of {@link R} that deals with effects, failures and futures. */
abstract class RCalls extends RFunctions {
    RCalls() {}

    /** Shows a value to an action, and gives it back. */
    public static <T> T tap(Consumer<? super T> action, T value) {
        action.accept(value);
        return value;
    }

    /** The curried {@link #tap(Consumer, Object)}. */
    public static <T> Function<T, T> tap(Consumer<? super T> action) {
        return value -> tap(action, value);
    }

    /** Calls the function the first time, and repeats that result ever after. It is thread-safe. */
    public static <A, B> Function<A, B> once(Function<? super A, ? extends B> function) {
        Function<A, B> remembering = memoizeWith(argument -> "", function);
        return argument -> {
            synchronized (remembering) {
                return remembering.apply(argument);
            }
        };
    }

    /** Remembers results under a key made from the argument. Threads that race on a new key may each call the function. */
    public static <A, B> Function<A, B> memoizeWith(
            Function<? super A, ?> key, Function<? super A, ? extends B> function) {
        Map<Object, B> results = Collections.synchronizedMap(new HashMap<>());
        return argument -> {
            Object name = key.apply(argument);
            if (!results.containsKey(name)) results.put(name, function.apply(argument));
            return results.get(name);
        };
    }

    /** Calls the first function, and if that throws an unchecked exception, the second. */
    public static <A, B> Function<A, B> tryCatch(
            Function<? super A, ? extends B> attempt,
            BiFunction<? super RuntimeException, ? super A, ? extends B> rescue) {
        return argument -> {
            try {
                return attempt.apply(argument);
            } catch (RuntimeException e) {
                return rescue.apply(e, argument);
            }
        };
    }

    /** Changes the value of a future. For a function that gives another future, use {@code chain}. */
    public static <A, B> CompletableFuture<B> andThen(
            Function<? super A, ? extends B> change, CompletableFuture<A> future) {
        return future.thenApply(change);
    }

    /** The curried {@link #andThen(Function, CompletableFuture)}. */
    public static <A, B> Function<CompletableFuture<A>, CompletableFuture<B>> andThen(
            Function<? super A, ? extends B> change) {
        return future -> andThen(change, future);
    }

    /** The old name of {@code andThen}. */
    public static <A, B> CompletableFuture<B> then(
            Function<? super A, ? extends B> change, CompletableFuture<A> future) {
        return andThen(change, future);
    }

    /** The curried {@link #then(Function, CompletableFuture)}. */
    public static <A, B> Function<CompletableFuture<A>, CompletableFuture<B>> then(
            Function<? super A, ? extends B> change) {
        return future -> then(change, future);
    }

    /** Turns a future's failure, without any {@link CompletionException} round it, into a value. */
    public static <T> CompletableFuture<T> otherwise(
            Function<? super Throwable, ? extends T> rescue, CompletableFuture<T> future) {
        return future.exceptionally(failure -> {
            Throwable cause = failure instanceof CompletionException ? failure.getCause() : null;
            return rescue.apply(cause == null ? failure : cause);
        });
    }

    /** The curried {@link #otherwise(Function, CompletableFuture)}. */
    public static <T> Function<CompletableFuture<T>, CompletableFuture<T>> otherwise(
            Function<? super Throwable, ? extends T> rescue) {
        return future -> otherwise(rescue, future);
    }

    /** Follows a future with the one that its value leads to. */
    public static <A, B> CompletableFuture<B> chain(
            Function<? super A, ? extends CompletionStage<B>> next, CompletableFuture<A> future) {
        return future.thenCompose(next);
    }
}
