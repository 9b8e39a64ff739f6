package dev.ramjet.internal.input;

/** A stream that prepares a block of bytes at a time from another stream. */
abstract class BlockStream extends ByteStream {
    final ByteStream source;

    /** Holds the bytes that are ready, from {@link #position} to {@link #limit}. */
    byte[] block;

    int position;
    int limit;

    BlockStream(ByteStream source, byte[] block) {
        this.source = source;
        this.block = block;
    }

    /** Prepares the next block, which may be empty; false at the end. */
    abstract boolean refill();

    @Override
    public int read(byte[] target, int offset, int length) {
        if (length == 0) return 0;
        while (position == limit) {
            if (!refill()) return -1;
        }
        int count = Math.min(length, limit - position);
        System.arraycopy(block, position, target, offset, count);
        position += count;
        return count;
    }

    @Override
    public int available() {
        return position < limit ? limit - position : source.available();
    }

    @Override
    public final void close() {
        source.close();
    }
}
