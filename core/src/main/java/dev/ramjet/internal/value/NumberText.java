package dev.ramjet.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import tools.jackson.core.io.NumberOutput;

/** Numbers to and from text, as JavaScript writes and reads them. */
public final class NumberText {
    private NumberText() {}

    /** An integer beyond 2^53 keeps its digits. */
    public static String of(Number number) {
        return Operators.isBigInteger(number) ? number.toString() : of(number.doubleValue());
    }

    /** The shortest text that reads back as this number. */
    public static String of(double number) {
        if (number == (long) number && Math.abs(number) <= 0x1p53) {
            return Long.toString((long) number);
        }
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        // Before JDK 19, Double.toString sometimes gives more digits than are needed. Jackson's does not.
        String java = NumberOutput.toString(number, true);
        if (java.indexOf('E') < 0) {
            return java;
        }
        BigDecimal decimal = shortest(Math.abs(number));
        String digits = decimal.unscaledValue().toString();
        int exponent = digits.length() - decimal.scale() - 1;
        String text = exponent >= -6 && exponent < 21 ? decimal.toPlainString() : exponential(digits, exponent);
        return number < 0 ? "-" + text : text;
    }

    /** The decimal of fewest digits that reads back as this finite number. */
    public static BigDecimal shortest(double number) {
        BigDecimal decimal = new BigDecimal(NumberOutput.toString(number, true)).stripTrailingZeros();
        if (Math.abs(number) < Double.MIN_NORMAL) {
            // Java's rule prefers two digits to one if they are closer, as in 4.9e-324.
            BigDecimal oneDigit = decimal.round(new MathContext(1));
            return oneDigit.doubleValue() == number ? oneDigit : decimal;
        }
        return decimal;
    }

    /** The form {@code 1.25e+3}. */
    public static String exponential(String digits, int exponent) {
        String fraction = digits.length() > 1 ? "." + digits.substring(1) : "";
        return digits.charAt(0) + fraction + (exponent < 0 ? "e" : "e+") + exponent;
    }

    /** {@code Number(text)}. */
    public static double parse(String text) {
        String trimmed = Whitespace.trim(text);
        if (trimmed.isEmpty()) {
            return 0;
        }
        int prefix = trimmed.length() > 2 && trimmed.charAt(0) == '0' ? "bBoOxX".indexOf(trimmed.charAt(1)) : -1;
        if (prefix >= 0) {
            int radix = Math.max(2, prefix / 2 * 8);
            boolean valid = digitsEnd(trimmed, 2, radix) == trimmed.length();
            return valid ? new BigInteger(trimmed.substring(2), radix).doubleValue() : Double.NaN;
        }
        return decimalEnd(trimmed) == trimmed.length() ? Double.parseDouble(trimmed) : Double.NaN;
    }

    /** The length of the longest decimal number at the start of the text. */
    public static int decimalEnd(String text) {
        int start = signEnd(text, 0);
        if (text.startsWith("Infinity", start)) {
            return start + "Infinity".length();
        }
        int end = digitsEnd(text, start, 10);
        int digits = end - start;
        if (text.startsWith(".", end)) {
            end = digitsEnd(text, end + 1, 10);
            digits = end - start - 1;
        }
        if (digits == 0) {
            return 0;
        }
        if (text.startsWith("e", end) || text.startsWith("E", end)) {
            int exponent = signEnd(text, end + 1);
            int exponentEnd = digitsEnd(text, exponent, 10);
            return exponentEnd > exponent ? exponentEnd : end;
        }
        return end;
    }

    /** Where the run of ASCII digits that begins at {@code start} ends. */
    public static int digitsEnd(String text, int start, int radix) {
        int end = start;
        while (end < text.length() && text.charAt(end) < 128 && Character.digit(text.charAt(end), radix) >= 0) {
            end++;
        }
        return end;
    }

    private static int signEnd(String text, int start) {
        return text.startsWith("-", start) || text.startsWith("+", start) ? start + 1 : start;
    }
}
