package dev.ramjet.internal.value;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The operators whose meaning depends on their operands' types. */
public final class Operators {
    private Operators() {}

    /** {@code a === b}. */
    public static boolean strictEquals(@Nullable Object a, @Nullable Object b) {
        if (a instanceof String text) {
            return text.equals(b);
        }
        if (a instanceof Number x) {
            return b instanceof Number y && x.doubleValue() == y.doubleValue() && breakTie(x, y) == 0;
        }
        return a instanceof Boolean flag ? flag.equals(b) : a == b;
    }

    /** {@code Object.is}: NaN is NaN, and 0 is not -0. */
    public static boolean sameValue(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Number x && b instanceof Number y) {
            return Double.compare(x.doubleValue(), y.doubleValue()) == 0 && breakTie(x, y) == 0;
        }
        return strictEquals(a, b);
    }

    /** {@code a == b}. */
    public static boolean looseEquals(@Nullable Object a, @Nullable Object b) {
        if (Coerce.isNil(a) || Coerce.isNil(b)) {
            return Coerce.isNil(a) && Coerce.isNil(b);
        }
        if (Coerce.isPrimitive(a) != Coerce.isPrimitive(b)) {
            return looseEquals(operand(a), operand(b));
        }
        if (!Coerce.isPrimitive(a) || Coerce.typeOf(a).equals(Coerce.typeOf(b))) {
            return strictEquals(a, b);
        }
        return Coerce.toNumber(a) == Coerce.toNumber(b);
    }

    /** -1, 0 or 1 as {@code a} is below, level with or above {@code b}, or NaN: so {@code a < b} is {@code compare(a, b) < 0}. */
    public static double compare(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Double x && b instanceof Double y) {
            return compareNumbers(x, y);
        }
        Object left = Coerce.toPrimitive(a, false);
        Object right = Coerce.toPrimitive(b, false);
        if (left instanceof String x && right instanceof String y) {
            return Integer.signum(x.compareTo(y));
        }
        double order = compareNumbers(Coerce.toNumber(left), Coerce.toNumber(right));
        return order == 0 && left instanceof Number x && right instanceof Number y ? breakTie(x, y) : order;
    }

    public static boolean less(@Nullable Object a, @Nullable Object b) {
        return compare(a, b) < 0;
    }

    public static boolean lessOrEqual(@Nullable Object a, @Nullable Object b) {
        return compare(a, b) <= 0;
    }

    public static boolean greater(@Nullable Object a, @Nullable Object b) {
        return compare(a, b) > 0;
    }

    public static boolean greaterOrEqual(@Nullable Object a, @Nullable Object b) {
        return compare(a, b) >= 0;
    }

    /** {@code a + b}. */
    public static Object add(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Number x && b instanceof Number y) {
            return x.doubleValue() + y.doubleValue();
        }
        Object left = operand(a);
        Object right = operand(b);
        if (left instanceof String || right instanceof String) {
            return Coerce.toText(left).concat(Coerce.toText(right));
        }
        return Coerce.toNumber(left) + Coerce.toNumber(right);
    }

    /** {@code a % b}. Java's floating-point remainder is many times slower than its integer one. */
    public static double remainder(double a, double b) {
        long x = (long) a;
        long y = (long) b;
        return x == a && y == b && x > 0 && y > 0 && x < Long.MAX_VALUE && y < Long.MAX_VALUE
                ? (double) (x % y)
                : a % b;
    }

    /** Whether it is an integer whose digits a double might not keep. */
    public static boolean isBigInteger(Number number) {
        return (number instanceof Long || number instanceof BigInteger) && Math.abs(number.doubleValue()) >= 0x1p53;
    }

    static BigInteger toBigInteger(Number number) {
        return number instanceof BigInteger big ? big : BigInteger.valueOf(number.longValue());
    }

    private static double compareNumbers(double x, double y) {
        return x < y ? -1 : x > y ? 1 : x == y ? 0 : Double.NaN;
    }

    /** Orders numbers that are equal as doubles. A double has lost its digits already, so it is level with any. */
    private static int breakTie(Number x, Number y) {
        return isBigInteger(x) && isBigInteger(y) ? toBigInteger(x).compareTo(toBigInteger(y)) : 0;
    }

    private static @Nullable Object operand(@Nullable Object value) {
        return Coerce.toPrimitive(value, value instanceof JsDate);
    }
}
