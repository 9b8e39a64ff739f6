package dev.ramjet.internal.cli.web;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Lets standard input be read twice: its start for the sample, and then all of it. Only that start is kept. */
final class Replay {
    private final InputStream source;

    /** Held while waiting on the source, so that the second reading can have the kept bytes meanwhile. */
    private final Object reading = new Object();

    private byte[] kept = new byte[1 << 16];
    private int size;
    private volatile boolean restarted;

    Replay(InputStream source) {
        this.source = source;
    }

    /** The first reading, which ends when the second starts. */
    InputStream first() {
        return new Pass(true);
    }

    InputStream again() {
        restarted = true;
        return new Pass(false);
    }

    private synchronized void keep(byte[] bytes, int offset, int length) {
        if (size + length > kept.length) kept = Arrays.copyOf(kept, Math.max(size + length, 2 * size));
        System.arraycopy(bytes, offset, kept, size, length);
        size += length;
    }

    private synchronized int copy(int from, byte[] bytes, int offset, int length) {
        int count = Math.min(length, size - from);
        System.arraycopy(kept, from, bytes, offset, count);
        return count;
    }

    private synchronized int size() {
        return size;
    }

    private final class Pass extends InputStream {
        private final boolean keeps;
        private int position;

        Pass(boolean keeps) {
            this.keeps = keeps;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            if (position == size()) {
                synchronized (reading) {
                    if (keeps && restarted) return -1;
                    if (position == size()) {
                        int count = source.read(bytes, offset, length);
                        if (!keeps || count <= 0) return count;
                        keep(bytes, offset, count);
                    }
                }
            }
            int count = copy(position, bytes, offset, length);
            position += count;
            return count;
        }

        @Override
        public int available() throws IOException {
            return position < size() ? size() - position : source.available();
        }
    }
}
