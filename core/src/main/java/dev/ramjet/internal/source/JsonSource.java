package dev.ramjet.internal.source;

import dev.ramjet.Json;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.input.JsonPath;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Json}: a whole input, or a chunk of one that is already open. */
public final class JsonSource<T> implements Json<T> {
    private final JsonInput input;
    private final @Nullable Reading chunk;

    /** Shared by every view of a stream, where a second reading would silently find nothing. */
    private final @Nullable AtomicBoolean taken;

    private JsonSource(JsonInput input, @Nullable Reading chunk, @Nullable AtomicBoolean taken) {
        this.input = input;
        this.chunk = chunk;
        this.taken = taken;
    }

    public static <T> JsonSource<T> of(Input input) {
        return new JsonSource<>(new JsonInput(input, JsonPath.ELEMENTS), null, null);
    }

    public static <T> JsonSource<T> from(Json<T> json) {
        if (Objects.requireNonNull(json, "the Json source is null") instanceof JsonSource<T> source) return source;
        throw new IllegalArgumentException("a Json source must come from Json.of, and " + json + " does not");
    }

    public JsonSource<T> readableOnce() {
        return new JsonSource<>(input, chunk, new AtomicBoolean());
    }

    /** The elements that a reading of this source has yet to give. */
    public JsonSource<T> part(Reading reading) {
        return new JsonSource<>(input, reading, new AtomicBoolean());
    }

    @Override
    public <U> Json<U> at(String path) {
        return new JsonSource<>(new JsonInput(input.input(), JsonPath.parse(path)), chunk, taken);
    }

    @Override
    public <U> Json<U> withEncoding(Charset charset) {
        Input encoded = input.input().withEncoding(Objects.requireNonNull(charset));
        return new JsonSource<>(new JsonInput(encoded, input.path()), chunk, taken);
    }

    public boolean isPart() {
        return chunk != null;
    }

    public boolean emitsKeys() {
        return input.path().emitsKeys();
    }

    /**
     * Claims the input for one reading.
     *
     * @param listElements whether an element may itself be an array, so that several top-level arrays are elements
     */
    public JsonInput take(boolean listElements) {
        if (taken != null && taken.getAndSet(true)) {
            throw new IllegalStateException(
                    "this JSON stream has been read already; Json.of(Path) and Json.of(byte[]) can be read again");
        }
        boolean arrays = listElements && input.path().equals(JsonPath.ELEMENTS);
        return arrays ? new JsonInput(input.input(), JsonPath.ELEMENTS_OR_ARRAYS) : input;
    }

    /** Starts a reading on this thread. */
    public Reading open(boolean listElements) {
        JsonInput json = take(listElements);
        if (chunk == null) return new Reading(json.open(), true);
        return chunk;
    }

    @Override
    public String toString() {
        return input.path().equals(JsonPath.ELEMENTS)
                ? input.input().name()
                : input.input().name() + " at " + input.path();
    }
}
