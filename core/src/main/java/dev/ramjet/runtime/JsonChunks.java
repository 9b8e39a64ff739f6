package dev.ramjet.runtime;

import dev.ramjet.Json;
import dev.ramjet.internal.input.JsonCursor;
import dev.ramjet.internal.source.Habits;
import dev.ramjet.internal.source.JsonSource;
import dev.ramjet.internal.source.Reading;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Folds JSON Lines on all cores, with the order, errors and line numbers of a sequential run. */
public final class JsonChunks {
    private JsonChunks() {}

    /**
     * Computes a partial result for each run of elements, and merges them in order. Input that cannot be cut, such as
     * one array, is a single run.
     *
     * @param part reads the source that it is given once, on any thread. It must have no side effects, because its
     *     result may be dropped and the elements read again.
     * @param merge takes the earlier result first, on the calling thread
     */
    public static <T, S extends @Nullable Object> S reduce(
            Json<T> json, Function<Json<T>, S> part, BinaryOperator<S> merge) {
        return reduce(json, false, part, merge, result -> false);
    }

    /**
     * Does the same, and stops once the result so far is final, so that no later error is met.
     *
     * @param listElements as for {@link JsonTokens#open}
     */
    public static <T, S extends @Nullable Object> S reduce(
            Json<T> json,
            boolean listElements,
            Function<Json<T>, S> part,
            BinaryOperator<S> merge,
            Predicate<S> isFinal) {
        JsonSource<T> source = JsonSource.from(json);
        if (source.isPart()) return part.apply(source);
        Queue<Habits> spare = new ConcurrentLinkedQueue<>();
        Total<S> total = new Total<>(merge, isFinal);
        source.take(listElements)
                .scan(
                        Runtime.getRuntime().availableProcessors(),
                        cursor -> readChunk(source, cursor, part, spare),
                        total::addChunk,
                        rest -> total.add(part.apply(source.part(new Reading(rest, false)))));
        return total.result();
    }

    private static <T, S extends @Nullable Object> Chunk<S> readChunk(
            JsonSource<T> source, JsonCursor cursor, Function<Json<T>, S> part, Queue<Habits> spare) {
        Habits habits = Objects.requireNonNullElseGet(spare.poll(), Habits::new);
        Reading reading = new Reading(cursor, false, habits);
        S result = part.apply(source.part(reading));
        spare.add(habits);
        boolean more = true;
        while (more) more = cursor.next();
        return new Chunk<>(
                result, reading.start(), cursor.parser().currentLocation().getLineNr() - 1L);
    }

    private record Chunk<S extends @Nullable Object>(S result, Reading.Start start, long lines) {}

    private static final class Total<S extends @Nullable Object> {
        private record Merged<S extends @Nullable Object>(S value) {}

        private final BinaryOperator<S> merge;
        private final Predicate<S> isFinal;
        private @Nullable Merged<S> merged;
        private long lines;

        Total(BinaryOperator<S> merge, Predicate<S> isFinal) {
            this.merge = merge;
            this.isFinal = isFinal;
        }

        boolean addChunk(Chunk<S> chunk) {
            chunk.start().follow(lines);
            lines += chunk.lines();
            add(chunk.result());
            return !isFinal.test(result());
        }

        void add(S next) {
            merged = new Merged<>(merged == null ? next : merge.apply(merged.value(), next));
        }

        S result() {
            if (merged == null) throw new IllegalStateException("a scan gives at least one part");
            return merged.value();
        }
    }
}
