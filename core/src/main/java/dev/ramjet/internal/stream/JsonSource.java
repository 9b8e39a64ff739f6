package dev.ramjet.internal.stream;

import dev.ramjet.internal.collection.Sink;
import dev.ramjet.internal.collection.Stage;
import dev.ramjet.internal.input.JsonCursor;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.json.Selection;
import dev.ramjet.internal.json.ValueReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The elements of JSON inputs, one input after another. JSON Lines is parsed on several threads. */
public final class JsonSource implements Source {
    /** A chunk that multiplies into more results than this is left to the calling thread, which holds none. */
    private static final int MAX_RESULTS_OF_CHUNK = 1 << 18;

    /** How many bytes of a top-level array are passed over, once it is answered, to see if another value follows. */
    private static final long MAX_SKIPPED = 16L << 20;

    private final List<JsonInput> inputs;
    private final int threads;
    private final int chunkSize;
    private final Consumer<String> warnings;
    private boolean read;
    private boolean found;

    public JsonSource(List<JsonInput> inputs, int threads, Consumer<String> warnings) {
        this(inputs, threads, JsonInput.CHUNK_SIZE, warnings);
    }

    JsonSource(List<JsonInput> inputs, int threads, int chunkSize, Consumer<String> warnings) {
        this.inputs = List.copyOf(inputs);
        this.threads = threads;
        this.chunkSize = chunkSize;
        this.warnings = warnings;
    }

    @Override
    public void feed(Selection wanted, Predicate<@Nullable Object> receiver) {
        feed(wanted, next -> next, receiver, null);
    }

    /**
     * Gives the receiver what a transducer makes of the values.
     *
     * @param anywhere pure and element-wise, so that any thread can run it on any of the values
     * @param arrays if not null, takes the place of both for a value that is an array, and is given its elements
     */
    void feed(
            Selection wanted,
            Stage<@Nullable Object, @Nullable Object> anywhere,
            Predicate<@Nullable Object> receiver,
            @Nullable Consumer<Source> arrays) {
        Reading reading = new Reading(wanted, anywhere, receiver, arrays);
        for (int i = 0; i < inputs.size() && reading.wantsMore; i++) reading.read(inputs.get(i));
    }

    /** Whether the inputs were read, and had no element. */
    public boolean foundNothing() {
        return read && !found;
    }

    private final class Reading {
        private final Selection wanted;
        private final Stage<@Nullable Object, @Nullable Object> anywhere;
        private final Predicate<@Nullable Object> receiver;
        private final @Nullable Consumer<Source> arrays;
        private @Nullable ValueReader items;
        private boolean wantsMore = true;

        Reading(
                Selection wanted,
                Stage<@Nullable Object, @Nullable Object> anywhere,
                Predicate<@Nullable Object> receiver,
                @Nullable Consumer<Source> arrays) {
            this.wanted = wanted;
            this.anywhere = anywhere;
            this.receiver = receiver;
            this.arrays = arrays;
        }

        void read(JsonInput input) {
            ElementReader elements = new ElementReader(wanted, input.path());
            input.scan(threads, chunkSize, chunk -> part(chunk, elements), this::merge, rest -> {
                Sink<@Nullable Object> sink = anywhere.into(Sink.of(this::take));
                Consumer<Source> consumer = arrays;
                elements.feed(rest, sink::accept, consumer == null ? null : () -> streamArray(rest, consumer));
            });
            read = true;
            found |= elements.foundAny();
        }

        private boolean take(@Nullable Object result) {
            wantsMore = receiver.test(result);
            return wantsMore;
        }

        private List<@Nullable Object> part(JsonCursor chunk, ElementReader elements) {
            List<@Nullable Object> results = new ArrayList<>();
            Sink<@Nullable Object> sink =
                    anywhere.into(Sink.of(result -> results.add(result) && results.size() < MAX_RESULTS_OF_CHUNK));
            if (!elements.feed(chunk, sink::accept, null)) throw new IllegalStateException("too many results to hold");
            return results;
        }

        private boolean merge(List<@Nullable Object> results) {
            for (int i = 0; i < results.size() && wantsMore; i++) take(results.get(i));
            return wantsMore;
        }

        /** False if the rest of the input is given up. */
        private boolean streamArray(JsonCursor cursor, Consumer<Source> consumer) {
            JsonParser parser = cursor.parser();
            int depth = parser.streamReadContext().getNestingDepth();
            if (items == null) items = ValueReader.of(wanted.item());
            ValueReader reader = items;
            consumer.accept((same, taker) -> {
                boolean more = true;
                while (more && parser.nextToken() != JsonToken.END_ARRAY) more = taker.test(reader.read(parser));
            });
            if (depth > 1 || parser.streamReadContext().inRoot()) return true;
            long limit = parser.currentLocation().getByteOffset() + MAX_SKIPPED;
            for (int tokens = 1; !parser.streamReadContext().inRoot(); tokens++) {
                parser.nextToken();
                if (tokens % 1024 == 0 && parser.currentLocation().getByteOffset() > limit) {
                    warnings.accept(cursor.name() + ": the answer is known, so the rest of the top-level array, and"
                            + " any value after it, is not read (--slurp --json-path '*' stops at once)");
                    return false;
                }
            }
            return true;
        }
    }
}
