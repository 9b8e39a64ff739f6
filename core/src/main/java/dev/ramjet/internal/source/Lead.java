package dev.ramjet.internal.source;

import org.jspecify.annotations.Nullable;

/**
 * Text that once led from one value to the next within an object, such as {@code ,"delay":}, and was checked then.
 * Records mostly repeat their keys in order, so comparing with the lead that followed last time replaces both the
 * scanning of a key and its look-up.
 */
final class Lead {
    static final int LONGEST = 3 * Long.BYTES;

    /** This lead's place in its reader's table. */
    final int number;

    /** The lead that last followed this one. */
    Lead next = this;

    int length;

    /** What {@link Keys#find} gave for the key. */
    int index;

    private @Nullable Keys keys;
    private boolean opens;
    private long word0;
    private long word1;
    private long word2;
    private long mask0;
    private long mask1;
    private long mask2;

    Lead(int number) {
        this.number = number;
    }

    /** Whether the text at an index is this lead, for the same keys, and likewise first in its object or not. */
    @SuppressWarnings("ReferenceEquality")
    boolean matches(byte[] bytes, int at, Keys wanted, boolean first) {
        if (keys != wanted || opens != first) return false;
        long difference =
                ((Words.at(bytes, at) ^ word0) & mask0) | ((Words.at(bytes, at + Long.BYTES) ^ word1) & mask1);
        if (mask2 != 0) difference |= (Words.at(bytes, at + 2 * Long.BYTES) ^ word2) & mask2;
        return difference == 0;
    }

    void learn(byte[] bytes, int from, int to, Keys wanted, boolean first, int found) {
        keys = wanted;
        opens = first;
        index = found;
        length = to - from;
        word0 = Words.at(bytes, from);
        word1 = Words.at(bytes, from + Long.BYTES);
        word2 = Words.at(bytes, from + 2 * Long.BYTES);
        mask0 = Words.mask(length);
        mask1 = Words.mask(length - Long.BYTES);
        mask2 = Words.mask(length - 2 * Long.BYTES);
    }
}
