package dev.ramjet.internal.source;

import org.jspecify.annotations.Nullable;

/**
 * Gives the same String for the same short text. Most strings that pipelines read are codes and categories, which then
 * cost no allocation, and whose hash is computed once for all the groups they are looked up in.
 */
public final class StringCache {
    private static final int LONGEST = 32;
    private static final int BITS = 11;

    /** Pairs of entries, the more recent first, so that two texts with one hash do not keep evicting each other. */
    private final @Nullable String[] strings = new String[1 << BITS];

    public String get(char[] text, int offset, int length) {
        if (length > LONGEST) return new String(text, offset, length);
        int hash = 0;
        for (int i = 0; i < length; i++) hash = 31 * hash + text[offset + i];
        int at = (hash * 0x9E3779B9) >>> (32 - BITS) & ~1;
        String first = strings[at];
        if (first != null && holds(first, text, offset, length)) return first;
        String second = strings[at + 1];
        if (second != null && holds(second, text, offset, length)) return second;
        String fresh = new String(text, offset, length);
        strings[at + 1] = first;
        strings[at] = fresh;
        return fresh;
    }

    private static boolean holds(String string, char[] text, int offset, int length) {
        if (string.length() != length) return false;
        for (int i = 0; i < length; i++) {
            if (string.charAt(i) != text[offset + i]) return false;
        }
        return true;
    }
}
