package dev.ramjet.internal.source;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads text eight bytes at a time. The array must go on for eight bytes past the index. */
final class Words {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH = 0x0101010101010101L;
    private static final long HIGH_BITS = EACH << 7;

    private Words() {}

    static long at(byte[] bytes, int index) {
        return (long) LONGS.get(bytes, index);
    }

    /** Up to eight bytes, with zeros after them. JSON text has no zero byte, so this also tells their number. */
    static long prefix(byte[] bytes, int index, int length) {
        return at(bytes, index) & mask(length);
    }

    /** Selects as many of a word's first bytes as there are, from none to all. */
    static long mask(int length) {
        return length >= Long.BYTES ? -1 : (1L << (Math.max(length, 0) * Byte.SIZE)) - 1;
    }

    /** The index of the next quote, backslash or control character, of which there must be one. */
    static int endOfPlainText(byte[] bytes, int from) {
        for (int i = from; ; i += Long.BYTES) {
            long word = at(bytes, i);
            // A subtraction borrows from the first byte that is too small. Later bytes may be wrong, and are ignored.
            long borrows = ((word ^ ('"' * EACH)) - EACH) | ((word ^ ('\\' * EACH)) - EACH) | (word - ' ' * EACH);
            long found = borrows & ~word & HIGH_BITS;
            if (found != 0) return i + (Long.numberOfTrailingZeros(found) >>> 3);
        }
    }

    /** How many of a word's first bytes are digits. Numbers vary in length, and this takes no branch to mispredict. */
    static int countDigits(long word) {
        long values = word ^ ('0' * EACH);
        return Long.numberOfTrailingZeros((values | (values + 0x76 * EACH)) & HIGH_BITS) >>> 3;
    }

    /** The number that a word's first digits spell, of which there are one to eight. */
    static long parseDigits(long word, int count) {
        long ones = (word << (Long.SIZE - count * Byte.SIZE)) & (0x0F * EACH);
        long pairs = (10 * ones + (ones >>> 8)) & 0x00FF00FF00FF00FFL;
        long fours = (100 * pairs + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
        return (10_000 * fours + (fours >>> 32)) & 0xFFFFFFFFL;
    }

    /** A hash of the given number of bits. */
    static int hash(long word, int bits) {
        return (int) ((word * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - bits));
    }
}
