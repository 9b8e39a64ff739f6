package dev.ramjet.internal.source;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Gives the same String for the same short text. Most strings that pipelines read are codes and categories, which then
 * cost no allocation, and whose hash is computed once for all the groups they are looked up in.
 */
final class StringCache {
    private static final int LONGEST = 2 * Long.BYTES;
    private static final int BITS = 10;
    private static final int WAYS = 4;

    /** Texts with one hash take neighbouring entries, so that they do not keep evicting each other. */
    private final @Nullable String[] strings = new String[(1 << BITS) + WAYS];

    private final long[] words = new long[2 * strings.length];
    private final byte[] encoded = new byte[LONGEST + 2];
    private int evictions;

    /** Decodes UTF-8 with no zero byte, in an array that goes on for sixteen bytes past {@code from}. */
    String get(byte[] bytes, int from, int length) {
        if (length > LONGEST) return new String(bytes, from, length, StandardCharsets.UTF_8);
        long first = Words.prefix(bytes, from, length);
        long second = length > Long.BYTES ? Words.prefix(bytes, from + Long.BYTES, length - Long.BYTES) : 0;
        int home = Words.hash(first + 31 * second, BITS);
        int at = home;
        for (; at < home + WAYS; at++) {
            String known = strings[at];
            if (known == null) break;
            if (words[2 * at] == first && words[2 * at + 1] == second) return known;
        }
        if (at == home + WAYS) at = home + (evictions++ & (WAYS - 1));
        String fresh = new String(bytes, from, length, StandardCharsets.UTF_8);
        strings[at] = fresh;
        words[2 * at] = first;
        words[2 * at + 1] = second;
        return fresh;
    }

    String get(char[] text, int from, int length) {
        int size = 0;
        for (int i = 0; i < length; i++) {
            char c = text[from + i];
            if (size >= LONGEST || c == 0 || Character.isSurrogate(c)) return new String(text, from, length);
            if (c < 0x80) {
                encoded[size++] = (byte) c;
                continue;
            }
            encoded[size++] = (byte) (c < 0x800 ? 0xC0 | (c >> 6) : 0xE0 | (c >> 12));
            if (c >= 0x800) encoded[size++] = (byte) (0x80 | ((c >> 6) & 0x3F));
            encoded[size++] = (byte) (0x80 | (c & 0x3F));
        }
        return get(encoded, 0, size);
    }
}
