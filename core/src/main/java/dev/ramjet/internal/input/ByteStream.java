package dev.ramjet.internal.input;

import java.io.InputStream;

/** An input stream whose failures are unchecked, so that they pass through parsers unwrapped. */
abstract class ByteStream extends InputStream {
    /** Reads at least one byte, and waits for no more than that; -1 at the end. */
    @Override
    public abstract int read(byte[] target, int offset, int length);

    /** Positive if a read is unlikely to wait. */
    @Override
    public abstract int available();

    @Override
    public abstract void close();

    @Override
    public final int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }
}
