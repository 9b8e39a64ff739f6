package dev.ramjet.internal.input;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The bytes as they come from the file or the caller. Never reads again after the end: a terminal would wait. */
final class RawStream extends ByteStream {
    private final InputStream source;
    private final boolean owned;
    private final Input.@Nullable Observer observer;
    private boolean ended;

    RawStream(InputStream source, boolean owned, Input.@Nullable Observer observer) {
        this.source = source;
        this.owned = owned;
        this.observer = observer;
    }

    static RawStream empty() {
        return new RawStream(InputStream.nullInputStream(), false, null);
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        if (length == 0) return 0;
        if (ended) return -1;
        if (observer != null && available() == 0) observer.waiting();
        int count;
        try {
            do {
                count = source.read(target, offset, length);
            } while (count == 0);
        } catch (IOException e) {
            throw new UnreadableBytes("reading failed: " + e.getMessage(), e);
        }
        ended = count < 0;
        if (observer != null && !ended) observer.read(count);
        return count;
    }

    @Override
    public int available() {
        try {
            return ended ? 0 : source.available();
        } catch (IOException e) {
            return 0; // The next read reports a real failure.
        }
    }

    @Override
    public void close() {
        try {
            if (owned) source.close();
        } catch (IOException e) {
            ended = true; // Nothing is lost by failing to close what was only read.
        }
    }
}
