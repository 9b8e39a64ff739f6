package dev.ramjet.internal.input;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a stream after line ends. No JSON token spans one, so a cut can split a value but never a token. */
final class Chunks {
    /** A line may be this many chunks long before cutting is given up. */
    private static final int MAX_GROWTH = 16;

    /** The first {@code length} bytes of the array are whole lines. */
    static final class Chunk {
        final byte[] bytes;
        final int length;

        /** Whether the chunk ends in the CR of a CRLF, whose LF is in no chunk. */
        private boolean lostLineFeed;

        Chunk(byte[] bytes, int length) {
            this.bytes = bytes;
            this.length = length;
        }
    }

    private final ByteStream source;
    private final int size;
    private final ArrayDeque<byte[]> spare = new ArrayDeque<>();
    private byte[] buffer;
    private int filled;
    private int searched;
    private @Nullable Chunk endingInReturn;
    private boolean hasCut;
    private boolean exhausted;
    private @Nullable UnreadableBytes failure;

    Chunks(ByteStream source, int size) {
        this.source = source;
        this.size = size;
        this.buffer = new byte[size];
    }

    /** Whether there will be no more chunks. What is left, if anything, is in {@link #rest}. */
    boolean isExhausted() {
        return exhausted;
    }

    boolean wouldWait() {
        return source.available() == 0;
    }

    /** Reads once, waiting if need be, and then for as long as that is not needed. Null if no line is complete. */
    @Nullable
    Chunk read() {
        do {
            if (!readOnce()) {
                exhausted = true;
                return null;
            }
        } while (filled < buffer.length && !wouldWait());
        int cut = filled;
        while (cut > searched && !Utf8.isLineEnd(buffer[cut - 1])) cut--;
        if (cut > searched) return cutAt(cut);
        searched = filled;
        if (filled == buffer.length) {
            exhausted = filled >= MAX_GROWTH * size;
            if (!exhausted) buffer = Arrays.copyOf(buffer, 2 * filled);
        }
        // A producer that has yet to end a line may never do so, and its values must not wait for that.
        exhausted |= !hasCut && wouldWait();
        return null;
    }

    /** Takes back a chunk that nothing refers to any more. */
    void recycle(Chunk chunk) {
        if (chunk.bytes.length == size) spare.push(chunk.bytes);
    }

    /** The stream from the start of these chunks on, which are the last that were read. */
    ByteStream rest(List<Chunk> unread) {
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        for (Chunk chunk : unread) {
            head.write(chunk.bytes, 0, chunk.length);
            if (chunk.lostLineFeed) head.write('\n');
        }
        head.write(buffer, 0, filled);
        return new PeekingStream(head.toByteArray(), source, failure);
    }

    private boolean readOnce() {
        try {
            int count = source.read(buffer, filled, buffer.length - filled);
            if (count < 0) return false;
            filled += count;
            // The line feed of a CRLF that was cut in two would count as a second line end.
            if (endingInReturn != null && buffer[0] == '\n') {
                System.arraycopy(buffer, 1, buffer, 0, --filled);
                endingInReturn.lostLineFeed = true;
            }
            endingInReturn = null;
            return true;
        } catch (UnreadableBytes e) {
            failure = e;
            return false;
        }
    }

    private Chunk cutAt(int cut) {
        Chunk chunk = new Chunk(buffer, cut);
        int left = filled - cut;
        endingInReturn = left == 0 && buffer[cut - 1] == '\r' ? chunk : null;
        byte[] next = left >= size ? new byte[buffer.length] : spare.isEmpty() ? new byte[size] : spare.pop();
        System.arraycopy(buffer, cut, next, 0, left);
        hasCut = true;
        buffer = next;
        filled = left;
        searched = left;
        return chunk;
    }
}
