package dev.ramjet.internal.syntax;

import java.math.BigInteger;

/** The values of numbers as both syntaxes write them. */
public final class Numerals {
    /** More digits than this are beyond the largest double in any radix, and slow to convert. */
    private static final int FINITE_DIGITS = 1024;

    private Numerals() {}

    /** A valid decimal number, with every digit kept if it is an integer beyond 2^53. */
    public static Number decimal(String text) {
        double value = Double.parseDouble(text);
        if (value < 0x1p53 || Double.isInfinite(value)) return value;
        for (int i = 0; i < text.length(); i++) {
            if (!Characters.isDigit(text.charAt(i))) return value;
        }
        BigInteger exact = new BigInteger(text);
        if (exact.bitLength() >= Long.SIZE) return exact;
        if (exact.longValue() > 1L << 53) return exact.longValue();
        return value;
    }

    /** The double nearest to a run of valid digits. */
    public static double inRadix(String digits, int radix) {
        int first = 0;
        while (first < digits.length() - 1 && digits.charAt(first) == '0') first++;
        if (digits.length() - first > FINITE_DIGITS) return Double.POSITIVE_INFINITY;
        return new BigInteger(digits.substring(first), radix).doubleValue();
    }

    /** A number as an object's key: a plain key if it is a small integer, and otherwise one to convert at run time. */
    public static Expr key(Span span, Number number) {
        boolean plain = number.doubleValue() == number.intValue();
        return new Expr.Literal(span, plain ? Integer.toString(number.intValue()) : number);
    }
}
