package dev.ramjet.runtime;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.NumberText;
import java.math.BigDecimal;

/** JavaScript's arithmetic, and checked narrowing: a number that a type cannot hold is an {@link ArithmeticException}. */
public final class Numbers {
    private Numbers() {}

    public static long toLong(double value) {
        if (value != Math.rint(value) || value < -0x1p63 || value >= 0x1p63) {
            throw unfit(NumberText.of(value), "a long");
        }
        return (long) value;
    }

    public static int toInt(long value) {
        if (value != (int) value) throw unfit(Long.toString(value), "an int");
        return (int) value;
    }

    public static int toInt(double value) {
        if (value != (int) value) throw unfit(NumberText.of(value), "an int");
        return (int) value;
    }

    public static short toShort(double value) {
        if (value != (short) value) throw unfit(NumberText.of(value), "a short");
        return (short) value;
    }

    public static byte toByte(double value) {
        if (value != (byte) value) throw unfit(NumberText.of(value), "a byte");
        return (byte) value;
    }

    /** Rounds to the nearest float, and refuses only what is too large for one. */
    public static float toFloat(double value) {
        if (Float.isInfinite((float) value) && !Double.isInfinite(value)) throw unfit(NumberText.of(value), "a float");
        return (float) value;
    }

    public static BigDecimal toBigDecimal(long value) {
        return BigDecimal.valueOf(value);
    }

    /** Returns the decimal that JavaScript prints for the value. */
    public static BigDecimal toBigDecimal(double value) {
        if (!Double.isFinite(value)) throw unfit(NumberText.of(value), "a BigDecimal");
        return new BigDecimal(NumberText.of(value));
    }

    /** Returns what finds the value among {@code Integer} keys: one out of their range equals none. */
    public static Object intKey(long value) {
        return value == (int) value ? (Object) (int) value : (Object) value;
    }

    /** JavaScript's conversion for bitwise operators. */
    public static int toInt32(double value) {
        return Coerce.toInt32(value);
    }

    /** JavaScript's {@code Math.round}. */
    public static double round(double value) {
        return Math.abs(value) < 0x1p52 ? Math.copySign((double) Math.round(value), value) : value;
    }

    /** ramda-land's {@code round}. */
    public static double round(double decimals, double value) {
        return dev.ramjet.internal.collection.Numbers.round((int) decimals, value);
    }

    /** JavaScript's {@code Math.trunc}. */
    public static double trunc(double value) {
        return value < 0 ? Math.ceil(value) : Math.floor(value);
    }

    private static ArithmeticException unfit(String value, String type) {
        return new ArithmeticException("the pipeline gave " + value + " where " + type + " is declared");
    }

    /** The true sum of whole numbers, from the sum that may have wrapped and that of each over 2^32, rounded. */
    public static double unwrapped(long sum, long high) {
        double whole = high * 0x1p32 + (double) (sum - (high << 32));
        return Math.abs(whole) < 0x1p62 ? (double) sum : whole;
    }
}
