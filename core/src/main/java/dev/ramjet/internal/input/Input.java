package dev.ramjet.internal.input;

import dev.ramjet.InputException;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file, a stream or some bytes, opened as valid UTF-8 whatever its compression and encoding.
 *
 * <p>Every failure is an {@link InputException}, thrown once all that precedes it has been delivered. No read waits
 * for more bytes than it needs. For JSON, see {@link JsonInput}.
 */
public final class Input {
    /** Follows the reading of the raw bytes, on the thread that reads. */
    public interface Observer {
        /** Called after each read, with the number of bytes before decompression. */
        default void read(int bytes) {}

        /** Called before a read that may have to wait: the moment to flush output. */
        default void waiting() {}
    }

    private interface Opener {
        InputStream open() throws IOException;
    }

    private record Origin(String name, Opener opener, boolean owned, long size) {}

    private static final int BUFFER_SIZE = 1 << 16;

    private final Origin origin;
    private final @Nullable Charset encoding;
    private final @Nullable Observer observer;

    private Input(Origin origin, @Nullable Charset encoding, @Nullable Observer observer) {
        this.origin = origin;
        this.encoding = encoding;
        this.observer = observer;
    }

    /** A file, which is not opened until it is read. */
    public static Input of(Path file) {
        return of(file, file.toString());
    }

    /** A file that errors call by another name, such as the one that the user typed. */
    public static Input of(Path file, String name) {
        return new Input(new Origin(name, () -> openFile(file), true, sizeOf(file)), null, null);
    }

    /** A stream, which can be read once, and which its owner closes. */
    public static Input of(InputStream stream, String name) {
        return new Input(new Origin(name, () -> stream, false, -1), null, null);
    }

    /** Bytes, which are not copied. */
    public static Input of(byte[] bytes, String name) {
        return new Input(new Origin(name, () -> new ByteArrayInputStream(bytes), false, bytes.length), null, null);
    }

    /** Names the encoding, or with null leaves it to be detected. A byte-order mark still wins. */
    public Input withEncoding(@Nullable Charset charset) {
        return new Input(origin, charset, observer);
    }

    /** Reports the reading to an observer. */
    public Input observedBy(Observer newObserver) {
        return new Input(origin, encoding, newObserver);
    }

    /** The name by which errors call this input. */
    public String name() {
        return origin.name();
    }

    /** The number of raw bytes, where it is known. */
    public OptionalLong size() {
        return origin.size() < 0 ? OptionalLong.empty() : OptionalLong.of(origin.size());
    }

    /**
     * Opens text such as CSV, as valid UTF-8 with no byte-order mark.
     *
     * @param warnings told if the text is plainly Windows-1252, and is read so
     */
    public InputStream openText(Consumer<String> warnings) {
        return new TextStream(decode(), bufferSize(), name(), warnings, false);
    }

    /**
     * As {@link #openText}, for raw lines. One stray byte in otherwise ASCII input says nothing of its encoding, so it
     * becomes U+FFFD, with a warning that names its place.
     */
    public InputStream openLines(Consumer<String> warnings) {
        return new TextStream(decode(), bufferSize(), name(), warnings, true);
    }

    /** Opens the input as UTF-8 that is yet to be validated. Its reads may throw {@link UnreadableBytes}. */
    ByteStream openUnchecked() {
        return decode().stream();
    }

    int bufferSize() {
        return origin.size() <= 0 ? BUFFER_SIZE : (int) Math.min(BUFFER_SIZE, origin.size() + 1024);
    }

    private Encodings.Decoded decode() {
        RawStream raw;
        try {
            raw = new RawStream(origin.opener().open(), origin.owned(), observer);
        } catch (IOException e) {
            throw failure(String.valueOf(e.getMessage()), e);
        }
        try {
            PeekingStream head = new PeekingStream(raw);
            if (head.startsWith(0x1F, 0x8B)) head = new PeekingStream(GzipStream.over(head));
            return Encodings.decode(head, encoding);
        } catch (UnreadableBytes e) {
            raw.close();
            throw failure(e.problem(), e);
        }
    }

    private InputException failure(String problem, Exception cause) {
        InputException failure = new InputException(name(), problem);
        failure.initCause(cause);
        return failure;
    }

    @SuppressWarnings("ReferenceEquality") // There is one default file system.
    private static InputStream openFile(Path file) throws IOException {
        if (Files.isDirectory(file)) throw new IOException("it is a directory, not a file");
        if (Files.notExists(file)) throw new IOException("no such file");
        if (!Files.isReadable(file)) throw new IOException("permission to read it is denied");
        // Only FileInputStream can say how much a named pipe holds.
        return file.getFileSystem() == FileSystems.getDefault()
                ? new FileInputStream(file.toFile())
                : Files.newInputStream(file);
    }

    private static long sizeOf(Path file) {
        try {
            return Files.isRegularFile(file) ? Files.size(file) : -1;
        } catch (IOException e) {
            return -1; // Opening it will report the cause.
        }
    }
}
