package dev.ramjet.internal.input;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A stream whose first bytes can be examined before they are read. */
final class PeekingStream extends BlockStream {
    private @Nullable UnreadableBytes failure;

    PeekingStream(ByteStream source) {
        super(source, new byte[1024]);
    }

    /** Gives {@code head} back to the stream that it came from, with the failure, if any, that followed it. */
    PeekingStream(byte[] head, ByteStream source, @Nullable UnreadableBytes failure) {
        super(source, head);
        this.limit = head.length;
        this.failure = failure;
    }

    /** The byte at an index, waiting for it if need be; -1 if the stream ends or fails before it. */
    int peek(int index) {
        while (position + index >= limit) {
            if (failure != null) return -1;
            if (limit == block.length) block = Arrays.copyOf(block, 2 * limit + 1);
            try {
                int count = source.read(block, limit, block.length - limit);
                if (count < 0) return -1;
                limit += count;
            } catch (UnreadableBytes e) {
                failure = e;
            }
        }
        return block[position + index] & 0xFF;
    }

    /** How many bytes can be examined without waiting. */
    int peeked() {
        return limit - position;
    }

    boolean startsWith(int... bytes) {
        for (int i = 0; i < bytes.length; i++) {
            if (peek(i) != bytes[i]) return false;
        }
        return true;
    }

    /** Drops these bytes, if the stream starts with them. */
    boolean consume(int... bytes) {
        if (!startsWith(bytes)) return false;
        position += bytes.length;
        return true;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        return position < limit || failure != null
                ? super.read(target, offset, length)
                : source.read(target, offset, length);
    }

    @Override
    boolean refill() {
        if (failure != null) throw failure;
        return false;
    }
}
