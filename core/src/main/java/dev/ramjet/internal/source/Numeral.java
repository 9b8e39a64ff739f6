package dev.ramjet.internal.source;

import java.math.BigDecimal;
import tools.jackson.core.io.NumberInput;

/** The number that was last scanned from a buffer. */
final class Numeral {
    /** So many digits always fit a long. */
    private static final int LONG_DIGITS = 18;

    private static final long[] POWERS = new long[LONG_DIGITS + 1];

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) POWERS[i] = 10 * POWERS[i - 1];
    }

    private final char[] text = new char[Skipper.MAX_NUMBER_LENGTH];
    private int start;
    private int end;
    private boolean negative;
    private boolean integer;

    /** Whether the number is {@link #digits} divided by ten to the power of {@link #decimals}, with its sign. */
    private boolean exact;

    private long digits;
    private int decimals;

    /** Gives the index after the number that starts at an index. */
    int scan(byte[] bytes, int from) {
        start = from;
        negative = bytes[from] == '-';
        int first = negative ? from + 1 : from;
        digits = 0;
        decimals = 0;
        int i = scanDigits(bytes, first);
        int count = i - first;
        if (count > 1 && bytes[first] == '0') throw Declined.INSTANCE;
        integer = bytes[i] != '.';
        if (!integer) {
            int fraction = i + 1;
            i = scanDigits(bytes, fraction);
            decimals = i - fraction;
        }
        boolean exponent = (bytes[i] | ' ') == 'e';
        exact = !exponent && count + decimals <= LONG_DIGITS;
        integer &= !exponent;
        end = exact ? i : Skipper.number(bytes, from);
        return end;
    }

    private int scanDigits(byte[] bytes, int from) {
        int i = from;
        int count;
        do {
            long word = Words.at(bytes, i);
            count = Words.countDigits(word);
            if (count == 0) break;
            digits = digits * POWERS[count] + Words.parseDigits(word, count);
            i += count;
        } while (count == Long.BYTES);
        if (i == from) throw Declined.INSTANCE;
        return i;
    }

    boolean isInteger() {
        return integer;
    }

    long toLong(byte[] bytes) {
        if (exact && integer) return negative ? -digits : digits;
        if (!exact) return toBigDecimal(bytes).longValueExact();
        if (digits % POWERS[decimals] != 0) throw Declined.INSTANCE;
        return (negative ? -digits : digits) / POWERS[decimals];
    }

    double toDouble(byte[] bytes) {
        if (!exact || digits > 1L << 53) return NumberInput.parseDouble(text(bytes), 0, end - start, true);
        // Both operands are exact, so the one rounding of the division is the right one (Clinger, 1990).
        double magnitude = digits / (double) POWERS[decimals];
        return negative ? -magnitude : magnitude;
    }

    float toFloat(byte[] bytes) {
        return integer ? (float) toDouble(bytes) : NumberInput.parseFloat(text(bytes), 0, end - start, true);
    }

    BigDecimal toBigDecimal(byte[] bytes) {
        return exact
                ? BigDecimal.valueOf(negative ? -digits : digits, decimals)
                : new BigDecimal(text(bytes), 0, end - start);
    }

    private char[] text(byte[] bytes) {
        for (int i = start; i < end; i++) text[i - start] = (char) bytes[i];
        return text;
    }
}
