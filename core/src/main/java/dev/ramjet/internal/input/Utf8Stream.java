package dev.ramjet.internal.input;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Delivers only valid UTF-8, in whole characters. */
final class Utf8Stream extends BlockStream {
    /** Another reading of input that has been ASCII so far, and turns out not to be UTF-8. */
    interface Rescue {
        /** The input from the bad byte at {@code from} on, as valid UTF-8; null if there is no plain reading. */
        @Nullable
        ByteStream from(byte[] bytes, int from, int to);
    }

    private final @Nullable Rescue rescue;
    private @Nullable ByteStream fallback;

    /** Bytes from {@link #limit} to here are read but not yet found valid. */
    private int filled;

    private final ByteBuffer words = Utf8.words(block);
    private boolean ended;
    private boolean onlyAscii = true;
    private boolean droppedReturn;
    private long blockOffset;

    /** Continuation bytes between the start of the line and the start of the block. */
    private long carried;

    Utf8Stream(ByteStream source, int bufferSize, @Nullable Rescue rescue) {
        super(source, new byte[bufferSize]);
        this.rescue = rescue;
    }

    /** Reads the start of an array, in place. */
    Utf8Stream(byte[] bytes, int length) {
        super(RawStream.empty(), bytes);
        this.rescue = null;
        this.filled = length;
        this.ended = true;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        if (fallback == null && position == limit && length > 0 && !refill()) return -1;
        return fallback != null ? fallback.read(target, offset, length) : super.read(target, offset, length);
    }

    @Override
    public int available() {
        return fallback != null ? fallback.available() : super.available();
    }

    @Override
    boolean refill() {
        while (true) {
            validate();
            if (position < limit) return true;
            if (limit < filled && (ended || Utf8.sequenceLength(block, limit, filled) == Utf8.INVALID)) {
                return fallBack();
            }
            if (ended) return false;
            readMore();
        }
    }

    /** By how much a column counted in bytes exceeds that in characters, at a recently delivered offset. */
    long surplusAt(long offset) {
        long surplus = 0;
        for (int i = (int) Math.min(Math.max(offset - blockOffset, 0), limit) - 1; i >= 0; i--) {
            if (Utf8.isLineEnd(block[i])) return surplus;
            if (Utf8.isContinuation(block[i])) surplus++;
        }
        return surplus + carried;
    }

    boolean endsInReturn() {
        return position > 0 ? block[position - 1] == '\r' : droppedReturn;
    }

    /** The offset just past the bytes delivered so far. */
    long delivered() {
        return blockOffset + position;
    }

    private void validate() {
        int at = limit;
        while ((at = Utf8.asciiEnd(words, at, filled)) < filled) {
            int length = Utf8.sequenceLength(block, at, filled);
            if (length <= 0) break;
            onlyAscii = false;
            at += length;
        }
        limit = at;
    }

    private void readMore() {
        // Old bytes stay while there is room, so that a column can still be counted in them.
        if (block.length - filled < block.length / 4) {
            if (!onlyAscii) carried = surplusAt(blockOffset + limit);
            droppedReturn = endsInReturn();
            System.arraycopy(block, limit, block, 0, filled - limit);
            blockOffset += limit;
            filled -= limit;
            position = 0;
            limit = 0;
        }
        int count = source.read(block, filled, block.length - filled);
        ended = count < 0;
        filled += Math.max(count, 0);
    }

    private boolean fallBack() {
        if (rescue != null && onlyAscii) fallback = rescue.from(block, limit, filled);
        if (fallback != null) return true;
        if (Utf8.sequenceLength(block, limit, filled) == Utf8.INCOMPLETE) {
            throw new UnreadableBytes("the input ends in the middle of a UTF-8 character", null);
        }
        throw UnreadableBytes.notIn("UTF-8", block[limit]);
    }
}
