package dev.ramjet.internal.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Checks UTF-8 as Unicode defines it: no overlong forms, no surrogates, nothing past U+10FFFF. */
final class Utf8 {
    static final int INVALID = 0;
    static final int INCOMPLETE = -1;

    private Utf8() {}

    /** The view of an array that {@link #asciiEnd} takes. A loop makes it once. */
    static ByteBuffer words(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    }

    /** The index of the first byte that is not ASCII, or {@code to}. */
    @SuppressWarnings("ByteBufferBackingArray") // It is from words(), which wraps a whole array.
    static int asciiEnd(ByteBuffer words, int from, int to) {
        byte[] bytes = words.array();
        int i = from;
        for (int near = Math.min(to, from + 32); i < near; i++) {
            if (bytes[i] < 0) return i;
        }
        // A long run is read in words. A VarHandle would do that too, but takes 20 ms to start.
        for (; i < to - 32; i += 32) {
            long any = words.getLong(i) | words.getLong(i + 8) | words.getLong(i + 16) | words.getLong(i + 24);
            if ((any & 0x8080808080808080L) != 0) break;
        }
        while (i < to && bytes[i] >= 0) i++;
        return i;
    }

    /** The length of the sequence that starts with the non-ASCII byte at {@code at}, or one of the two constants. */
    static int sequenceLength(byte[] bytes, int at, int to) {
        int lead = bytes[at] & 0xFF;
        if (lead < 0xC2 || lead > 0xF4) return INVALID;
        int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        for (int i = at + 1; i < at + length; i++) {
            if (i == to) return INCOMPLETE;
            int next = bytes[i] & 0xFF;
            if (next < least || next > most) return INVALID;
            least = 0x80;
            most = 0xBF;
        }
        return length;
    }

    static boolean isContinuation(byte b) {
        return (b & 0xC0) == 0x80;
    }

    static boolean isLineEnd(byte b) {
        return b == '\n' || b == '\r';
    }
}
