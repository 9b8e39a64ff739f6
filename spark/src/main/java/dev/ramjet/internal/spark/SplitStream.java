package dev.ramjet.internal.spark;

import java.io.IOException;
import java.io.InputStream;

/** The bytes of a {@link Split}, from a stream that stands at its start. */
final class SplitStream extends InputStream {
    private final InputStream source;
    private final long end;
    private long position;
    private boolean started;
    private boolean ended;

    SplitStream(InputStream source, long start, long end) {
        this.source = source;
        this.end = end;
        this.position = start;
        this.started = start == 0;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        while (length > 0) {
            int count = ended ? -1 : source.read(target, offset, length);
            if (count < 0) return -1;
            int from = started ? 0 : Math.min(count, lineFeed(target, offset, 0, count) + 1);
            started |= from > 0 && target[offset + from - 1] == '\n';
            // The split ends with the first line feed at or after its end, even if that is also its first.
            int last = lineFeed(target, offset, (int) Math.min(count, Math.max(0, end - position)), count);
            ended = last < count;
            position += count;
            int kept = Math.min(count, last + 1) - from;
            if (kept > 0) {
                System.arraycopy(target, offset + from, target, offset, from == 0 ? 0 : kept);
                return kept;
            }
        }
        return 0;
    }

    private static int lineFeed(byte[] bytes, int offset, int from, int to) {
        int i = from;
        while (i < to && bytes[offset + i] != '\n') i++;
        return i;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    /** A file never keeps its reader waiting for more. */
    @Override
    public int available() {
        return ended ? 0 : 1;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
