package dev.ramjet.internal.value;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A {@code Promise}. A callback runs as soon as its promise is settled, on the thread that settles it, so a chain over
 * settled promises is finished when {@code then} returns. A rejection is a future that failed with a {@link Thrown}.
 */
public final class JsPromise {
    private final CompletableFuture<@Nullable Object> future;

    /** Whether another thread may settle it, so that waiting can help. */
    private volatile boolean external;

    /** A pending promise, for {@link #resolve} or {@link #reject} to settle. */
    public JsPromise() {
        this.future = new CompletableFuture<>();
    }

    /** A promise that follows a future. */
    public static JsPromise of(CompletableFuture<? extends @Nullable Object> source) {
        JsPromise promise = new JsPromise();
        promise.external = true;
        promise.follow(source, promise::resolve);
        return promise;
    }

    /** {@code Promise.resolve}. */
    public static JsPromise resolved(@Nullable Object value) {
        if (value instanceof JsPromise promise) {
            return promise;
        }
        JsPromise promise = new JsPromise();
        promise.resolve(value);
        return promise;
    }

    public static JsPromise rejected(@Nullable Object reason) {
        JsPromise promise = new JsPromise();
        promise.reject(new Thrown(reason));
        return promise;
    }

    /** A promise of what the work returns or throws. The work is done at once. */
    public static JsPromise attempt(Supplier<@Nullable Object> work) {
        JsPromise promise = new JsPromise();
        promise.settleWith(work);
        return promise;
    }

    public CompletableFuture<@Nullable Object> future() {
        return future;
    }

    /** Fulfils it, or makes it follow the value if that is a promise or has a {@code then} method. */
    public void resolve(@Nullable Object value) {
        if (value instanceof JsPromise other) {
            listenTo(other, future::complete);
        } else if (value instanceof Map<?, ?> && Properties.get(value, "then") instanceof Fn then) {
            run(then, value);
        } else {
            future.complete(value);
        }
    }

    /** Hands on another promise's value when there is one. If that promise is rejected, so is this. */
    public void listenTo(JsPromise other, Consumer<@Nullable Object> onValue) {
        if (other.external) {
            external = true;
        }
        follow(other.future, onValue);
    }

    public void reject(Thrown reason) {
        future.completeExceptionally(reason);
    }

    /** Calls an executor with the two functions that settle this promise, of which only the first call counts. */
    public void run(Fn executor, @Nullable Object self) {
        boolean[] called = {false};
        Fn[] settlers = new Fn[2];
        for (int i = 0; i < settlers.length; i++) {
            boolean fulfils = i == 0;
            settlers[i] = Fn.of1(fulfils ? "resolve" : "reject", value -> {
                if (!called[0]) {
                    called[0] = true;
                    resolve(fulfils ? value : rejected(value));
                }
                return Undefined.VALUE;
            });
        }
        try {
            executor.apply(self, new @Nullable Object[] {settlers[0], settlers[1]});
        } catch (Thrown thrown) {
            if (!called[0]) {
                reject(thrown);
            }
        }
    }

    /** {@code then}: a callback that is null passes the outcome on. */
    public JsPromise then(@Nullable Fn onFulfilled, @Nullable Fn onRejected) {
        JsPromise next = new JsPromise();
        next.external = external;
        var unused = future.whenComplete((value, failure) -> {
            if (failure == null) {
                next.settleWith(() -> onFulfilled == null ? value : onFulfilled.call1(value));
            } else if (onRejected != null && cause(failure) instanceof Thrown thrown) {
                next.settleWith(() -> onRejected.call1(thrown.value()));
            } else {
                next.future.completeExceptionally(cause(failure));
            }
        });
        return next;
    }

    /** Its value, after running this thread's timers until there is one. A rejection is thrown. */
    public @Nullable Object await() {
        while (!future.isDone()) {
            if (!Timers.runNext()) {
                if (!external) {
                    throw Thrown.error("the promise never settles");
                }
                break;
            }
        }
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Stopped();
        } catch (ExecutionException e) {
            Throwable cause = cause(e);
            if (cause instanceof Error error) {
                throw error;
            }
            throw cause instanceof RuntimeException unchecked ? unchecked : Thrown.error(cause.toString());
        }
    }

    private void follow(CompletableFuture<? extends @Nullable Object> source, Consumer<@Nullable Object> onValue) {
        var unused = source.whenComplete((value, failure) -> {
            if (failure == null) {
                onValue.accept(value);
            } else {
                future.completeExceptionally(cause(failure));
            }
        });
    }

    private void settleWith(Supplier<@Nullable Object> work) {
        try {
            resolve(work.get());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            // A future would swallow these, and leave this promise pending.
            future.completeExceptionally(failure);
        }
    }

    private static Throwable cause(Throwable failure) {
        Throwable cause = failure.getCause();
        boolean wrapper = failure instanceof CompletionException || failure instanceof ExecutionException;
        return wrapper && cause != null ? cause : failure;
    }
}
