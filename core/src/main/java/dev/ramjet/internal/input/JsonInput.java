package dev.ramjet.internal.input;

import dev.ramjet.InputException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a JSON input, to be read in order or on several threads.
 *
 * @param skipped null to fail on a bad record; otherwise the input is JSON Lines, and this is told of each bad line,
 *     on the calling thread
 */
public record JsonInput(
        Input input, JsonPath path, @Nullable Consumer<InputException> skipped) {
    /** Long enough to hide the cost of a task, and short enough to stay in a core's cache. */
    public static final int CHUNK_SIZE = 1 << 18;

    /** Elements of which none may be invalid. */
    public JsonInput(Input input, JsonPath path) {
        this(input, path, null);
    }

    /** Opens the input for reading on this thread. */
    public JsonCursor open() {
        PeekingStream head = head();
        return cursor(new Utf8Stream(head, input.bufferSize(), null), TopLevel.isOneArray(head, path), 0);
    }

    /** Reads on this thread. What the parser throws becomes an {@link InputException}. */
    public <R extends @Nullable Object> R read(Function<JsonCursor, R> reader) {
        return readAndClose(open(), reader);
    }

    /**
     * Computes partial results of consecutive runs of elements on several threads, and merges them in order.
     *
     * @see #scan(int, Function, Predicate, Consumer)
     */
    public <P> void scan(int threads, Function<JsonCursor, P> part, Predicate<P> merge) {
        scan(threads, part, merge, rest -> {
            boolean unused = merge.test(part.apply(rest));
        });
    }

    /**
     * Reads JSON Lines on several threads, with the order, errors and line numbers of a sequential run.
     *
     * @param part computes a partial result from a chunk's elements, on any thread. It must have no side effects: its
     *     result may be dropped, and if it throws, the chunk is read again as the start of the rest.
     * @param merge takes the partial results in order, on the calling thread; false stops the reading
     * @param rest takes, on the calling thread and at most once, all the elements that remain when the input cannot
     *     be cut into chunks, or is too small to be worth it
     */
    public <P> void scan(int threads, Function<JsonCursor, P> part, Predicate<P> merge, Consumer<JsonCursor> rest) {
        scan(threads, CHUNK_SIZE, part, merge, rest);
    }

    /** The same, with chunks of a given size in bytes. */
    public <P> void scan(
            int threads, int chunkSize, Function<JsonCursor, P> part, Predicate<P> merge, Consumer<JsonCursor> rest) {
        Function<JsonCursor, Boolean> sequential = cursor -> {
            rest.accept(cursor);
            return true;
        };
        try (PeekingStream head = head()) {
            boolean oneArray = TopLevel.isOneArray(head, path);
            if (threads <= 1 || oneArray) {
                readAndClose(cursor(new Utf8Stream(head, input.bufferSize(), null), oneArray, 0), sequential);
                return;
            }
            ParallelScan.Rest left = new ParallelScan<>(this, new Chunks(head, chunkSize), threads, part).run(merge);
            if (left != null) {
                Utf8Stream stream = new Utf8Stream(left.stream(), input.bufferSize(), null);
                readAndClose(cursor(stream, false, left.linesBefore()), sequential);
            }
        }
    }

    private PeekingStream head() {
        PeekingStream head = new PeekingStream(input.openUnchecked());
        // Indented JSON has no records to skip, and some of its lines would pass for values.
        if (skipped == null || TopLevel.isIndented(head)) return head;
        return new PeekingStream(new ValidLines(head, input.name(), skipped));
    }

    private JsonCursor cursor(Utf8Stream stream, boolean oneArray, long linesBefore) {
        return new JsonCursor(stream, input.name(), path, oneArray, linesBefore, skipped);
    }

    private static <R extends @Nullable Object> R readAndClose(JsonCursor cursor, Function<JsonCursor, R> reader) {
        try (cursor) {
            try {
                return reader.apply(cursor);
            } catch (RuntimeException e) {
                throw cursor.translate(e);
            }
        }
    }
}
