package dev.ramjet;

import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.source.JsonSource;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;

/**
 * JSON that a {@link Pipe} method reads as a stream of elements.
 *
 * <p>The elements are those of one top-level array, or else the top-level values (JSON Lines, or values one after
 * another), unless {@link #at} names others. Gzip, UTF-16, UTF-32 and a byte-order mark are detected. Nothing is read
 * until a pipeline runs, and bad input is then an {@link InputException}.
 *
 * <pre>{@code
 * long significance = quakes.significance(Json.of(path).at("features.*"));
 * }</pre>
 *
 * <p>Instances are immutable, and come only from the methods here: pipelines refuse other implementations.
 *
 * @param <T> the type of an element, which each method infers from where its result is used
 */
public interface Json<T> {
    /** Returns a file's elements. Each run of a pipeline opens the file, and closes it however the run ends. */
    static <T> Json<T> of(Path file) {
        return JsonSource.of(Input.of(file));
    }

    /** Returns a stream's elements. They can be read once, and the stream is the caller's to close. */
    static <T> Json<T> of(InputStream stream) {
        return JsonSource.<T>of(Input.of(stream, "JSON stream")).readableOnce();
    }

    /** Returns the elements in some bytes, which are not copied. */
    static <T> Json<T> of(byte[] bytes) {
        return JsonSource.of(Input.of(bytes, "JSON bytes"));
    }

    /**
     * Returns the values at a path within each top-level value, in place of any earlier path.
     *
     * @param path keys and indexes between dots, with {@code *} for any one and {@code ..} for any depth, as in {@code
     *     features.*}. A final {@code $*} gives each value as an object with the fields {@code key} and {@code value}.
     * @throws IllegalArgumentException if the path is empty or ends in a dot
     */
    <U> Json<U> at(String path);

    /** Returns the same elements from text in an encoding that cannot be detected, such as Windows-1252. */
    <U> Json<U> withEncoding(Charset charset);
}
