package dev.ramjet.internal.value;

import org.jspecify.annotations.Nullable;

/** Tells array indexes from other property keys. */
public final class Keys {
    private static final long NOT_AN_INDEX = 0xFFFF_FFFFL;

    private Keys() {}

    /** The position in a list that a number or a string names, or -1. */
    public static int index(@Nullable Object key) {
        if (key instanceof Number number) {
            double value = number.doubleValue();
            return value >= 0 && value == (int) value ? (int) value : -1;
        }
        long rank = key instanceof String text ? rank(text) : NOT_AN_INDEX;
        return rank <= Integer.MAX_VALUE ? (int) rank : -1;
    }

    /** An object's keys are in order of rank, then of insertion. An index is its own rank; other keys rank last. */
    static long rank(String key) {
        int length = key.length();
        if (length == 0 || length > 10 || (length > 1 && key.charAt(0) == '0')) {
            return NOT_AN_INDEX;
        }
        long value = 0;
        for (int i = 0; i < length; i++) {
            int digit = key.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return NOT_AN_INDEX;
            }
            value = value * 10 + digit;
        }
        return Math.min(value, NOT_AN_INDEX);
    }
}
