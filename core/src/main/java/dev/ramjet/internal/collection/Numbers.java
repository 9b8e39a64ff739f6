package dev.ramjet.internal.collection;

import dev.ramjet.internal.value.NumberText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;

/** Arithmetic that is more than an operator. */
public final class Numbers {
    /** No double has digits further from the point than this. */
    private static final int MAX_PLACES = 400;

    /** From the narrowest to the widest. */
    private static final List<Class<? extends Number>> KINDS = List.of(
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            BigInteger.class,
            Float.class,
            Double.class,
            BigDecimal.class);

    private Numbers() {}

    public static <N extends Number> N add(N a, Number b) {
        return combine(a, b, Math::addExact, Double::sum, BigDecimal::add);
    }

    public static <N extends Number> N subtract(N a, Number b) {
        return combine(a, b, Math::subtractExact, (x, y) -> x - y, BigDecimal::subtract);
    }

    public static <N extends Number> N multiply(N a, Number b) {
        return combine(a, b, Math::multiplyExact, (x, y) -> x * y, BigDecimal::multiply);
    }

    public static <N extends Number> N remainder(N a, Number b) {
        return combine(a, b, (x, y) -> x % y, (x, y) -> x % y, BigDecimal::remainder);
    }

    /** Rounds the shortest decimal that stands for the number, so that 1.005 is a half. Halves go towards +Infinity. */
    public static double round(int decimals, double number) {
        if (!Double.isFinite(number)) return number;
        RoundingMode mode = number < 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP;
        int places = Math.max(-MAX_PLACES, Math.min(decimals, MAX_PLACES));
        return NumberText.shortest(number).setScale(places, mode).doubleValue();
    }

    /** The result has the class of the wider operand, so {@code b} must be an {@code N} or else a byte. */
    @SuppressWarnings("unchecked") // The class of one of the operands.
    private static <N extends Number> N combine(
            N a, Number b, LongBinaryOperator whole, DoubleBinaryOperator real, BinaryOperator<BigDecimal> exact) {
        Class<?> kind = KINDS.get(Math.max(rank(a), rank(b)));
        if (kind == BigDecimal.class) return (N) exact.apply(decimal(a), decimal(b));
        if (kind == BigInteger.class) {
            return (N) exact.apply(decimal(a), decimal(b)).toBigInteger();
        }
        if (kind == Double.class) return (N) Double.valueOf(real.applyAsDouble(a.doubleValue(), b.doubleValue()));
        if (kind == Float.class) return (N) Float.valueOf((float) real.applyAsDouble(a.floatValue(), b.floatValue()));
        return (N) narrow(whole.applyAsLong(a.longValue(), b.longValue()), kind);
    }

    private static Number narrow(long value, Class<?> kind) {
        if (kind == Long.class) return value;
        if (kind == Integer.class && value == (int) value) return (int) value;
        if (kind == Short.class && value == (short) value) return (short) value;
        if (kind == Byte.class && value == (byte) value) return (byte) value;
        throw new ArithmeticException(value + " is beyond the range of " + kind.getSimpleName());
    }

    private static int rank(Number number) {
        int rank = KINDS.indexOf(number.getClass());
        if (rank < 0) {
            throw new IllegalArgumentException(
                    "cannot do arithmetic on a " + number.getClass().getName());
        }
        return rank;
    }

    private static BigDecimal decimal(Number number) {
        return number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
    }
}
