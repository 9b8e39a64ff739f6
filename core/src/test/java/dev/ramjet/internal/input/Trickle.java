package dev.ramjet.internal.input;

import java.io.InputStream;
import java.util.SplittableRandom;

/** A pipe that delivers a few bytes at a time, and that may be left open: reading past its bytes then fails. */
final class Trickle extends InputStream {
    private final byte[] bytes;
    private final SplittableRandom random;
    private final boolean staysOpen;
    private int at;

    Trickle(byte[] bytes, long seed, boolean staysOpen) {
        this.bytes = bytes;
        this.random = new SplittableRandom(seed);
        this.staysOpen = staysOpen;
    }

    @Override
    public int read() {
        if (at < bytes.length) return bytes[at++] & 0xFF;
        if (staysOpen) throw new AssertionError("waited for bytes that were not needed");
        return -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        if (at == bytes.length) return read();
        int count = Math.min(Math.min(length, 1 + random.nextInt(9)), bytes.length - at);
        System.arraycopy(bytes, at, target, offset, count);
        at += count;
        return count;
    }

    @Override
    public int available() {
        return at < bytes.length ? random.nextInt(3) : 0;
    }
}
