package dev.ramjet.runtime;

import dev.ramjet.Fold;
import dev.ramjet.Json;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Fold} of generated methods, whose state is a {@link Buffer} as {@link Parallel} describes it. */
public final class Partials {
    private static final int BATCH = 1024;

    private Partials() {}

    /** A function that can be sent to another machine. */
    @FunctionalInterface
    public interface Step<A, B extends @Nullable Object> extends Serializable {
        /** Applies it. */
        B apply(A argument);
    }

    /** Takes a later state into an earlier one. */
    @FunctionalInterface
    public interface Merge extends Serializable {
        /** Returns the joint state. */
        Buffer apply(Buffer earlier, Buffer later);
    }

    /** The three methods that run a pipeline over one kind of source. */
    public record Steps<S, R extends @Nullable Object>(Step<S, Buffer> part, Merge merge, Step<Buffer, R> finish)
            implements Serializable {}

    /** Returns a fold. The steps for JSON are null where the pipeline has no reader. */
    public static <T extends @Nullable Object, R extends @Nullable Object> Fold<T, R> fold(
            boolean elementwise, Steps<Iterator<? extends T>, R> rows, @Nullable Steps<Json<T>, R> json) {
        return new Generated<>(elementwise, rows, json);
    }

    private record Generated<T extends @Nullable Object, R extends @Nullable Object>(
            boolean elementwise,
            Steps<Iterator<? extends T>, R> rows,
            @Nullable Steps<Json<T>, R> json) implements Fold<T, R> {
        @Override
        public Partial<R> over(Iterator<? extends T> elements) {
            return new State<>(rows, rows.part().apply(elements));
        }

        @Override
        public Partial<R> over(Json<T> elements) {
            if (json == null) {
                throw new UnsupportedOperationException(
                        "this pipeline has no JSON reader: declare its data as Json<T>");
            }
            return new State<>(json, json.part().apply(elements));
        }

        @Override
        public Collector<T, ?, R> collector() {
            return Collector.<T, Batches<T, R>, R>of(
                    () -> new Batches<>(this),
                    Batches::add,
                    Batches::then,
                    batches -> batches.flush().finish());
        }
    }

    private record State<R extends @Nullable Object>(Steps<?, R> steps, Buffer state) implements Fold.Partial<R> {
        @Override
        public Fold.Partial<R> merge(Fold.Partial<R> later) {
            return Parallel.isFinal(state)
                    ? this
                    : new State<>(steps, steps.merge().apply(state, ((State<R>) later).state));
        }

        @Override
        public R finish() {
            return steps.finish().apply(state);
        }
    }

    /** A collector gets one element at a time, and the fused loop wants many. */
    private static final class Batches<T extends @Nullable Object, R extends @Nullable Object> {
        private final Fold<T, R> fold;
        private final List<T> batch = new ArrayList<>();
        private Fold.@Nullable Partial<R> total;

        Batches(Fold<T, R> fold) {
            this.fold = fold;
        }

        void add(T element) {
            batch.add(element);
            if (batch.size() == BATCH) flush();
        }

        Batches<T, R> then(Batches<T, R> later) {
            total = flush().merge(later.flush());
            return this;
        }

        Fold.Partial<R> flush() {
            Fold.Partial<R> part = fold.over(batch.iterator());
            batch.clear();
            total = total == null ? part : total.merge(part);
            return total;
        }
    }
}
