package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.NumberText;
import dev.ramjet.internal.value.Operators;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Whitespace;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoublePredicate;

/** {@code Number}. Rounding to digits starts from a number's exact binary value, so 1.005 has two decimals as 1.00. */
final class NumberType {
    static final Table METHODS = new Table("Number.prototype");
    static final Table STATICS = new Table("Number");

    private static final double MAX_SAFE_INTEGER = 0x1p53 - 1;

    static {
        STATICS.constant("MAX_SAFE_INTEGER", MAX_SAFE_INTEGER);
        STATICS.constant("MIN_SAFE_INTEGER", -MAX_SAFE_INTEGER);
        STATICS.constant("MAX_VALUE", Double.MAX_VALUE);
        STATICS.constant("MIN_VALUE", Double.MIN_VALUE);
        STATICS.constant("EPSILON", Math.ulp(1.0));
        STATICS.constant("POSITIVE_INFINITY", Double.POSITIVE_INFINITY);
        STATICS.constant("NEGATIVE_INFINITY", Double.NEGATIVE_INFINITY);
        STATICS.constant("NaN", Double.NaN);
        predicate("isFinite", Double::isFinite);
        predicate("isNaN", Double::isNaN);
        predicate("isInteger", x -> Double.isFinite(x) && x == Math.rint(x));
        predicate("isSafeInteger", x -> Math.abs(x) <= MAX_SAFE_INTEGER && x == Math.rint(x));
        STATICS.function("parseInt", 2, NumberType::parseInt);
        STATICS.function("parseFloat", 1, NumberType::parseFloat);

        Table.Methods<Number> methods = METHODS.methods(Number.class, "a number");
        methods.add("toString", 1, (self, args) -> inRadix(self, within(args.integer(0, 10), 2, 36)));
        methods.add("toFixed", 1, (self, args) -> fixed(self.doubleValue(), within(args.integer(0, 0), 0, 100)));
        methods.add(
                "toPrecision",
                1,
                (self, args) -> args.has(0)
                        ? rounded(self.doubleValue(), within(args.integer(0, 0), 1, 100), false)
                        : NumberText.of(self));
        methods.add(
                "toExponential",
                1,
                (self, args) ->
                        rounded(self.doubleValue(), args.has(0) ? within(args.integer(0, 0), 0, 100) + 1 : 0, true));
        methods.add("toLocaleString", 0, (self, args) -> new LocaleNumbers(args.get(0), args.get(1)).format(self));
    }

    private NumberType() {}

    static double parseFloat(Arguments args) {
        String text = Whitespace.trimStart(args.text(0));
        int end = NumberText.decimalEnd(text);
        return end == 0 ? Double.NaN : Double.parseDouble(text.substring(0, end));
    }

    static double parseInt(Arguments args) {
        String text = Whitespace.trimStart(args.text(0));
        int radix = Coerce.toInt32(args.number(1));
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if ((radix == 0 || radix == 16) && text.regionMatches(true, start, "0x", 0, 2)) {
            radix = 16;
            start += 2;
        }
        radix = radix == 0 ? 10 : radix;
        int end = NumberText.digitsEnd(text, start, radix);
        if (end == start) {
            return Double.NaN;
        }
        double value = end - start <= 12
                ? (double) Long.parseLong(text, start, end, radix)
                : new BigInteger(text.substring(start, end), radix).doubleValue();
        return text.startsWith("-") ? -value : value;
    }

    private static void predicate(String name, DoublePredicate test) {
        STATICS.function(name, 1, args -> args.get(0) instanceof Number number && test.test(number.doubleValue()));
    }

    private static int within(int argument, int min, int max) {
        if (argument < min || argument > max) {
            throw Thrown.rangeError("the argument must be between " + min + " and " + max + ", not " + argument);
        }
        return argument;
    }

    private static String fixed(double number, int decimals) {
        if (Double.isNaN(number) || Math.abs(number) >= 1e21) {
            return NumberText.of(number);
        }
        String digits = new BigDecimal(Math.abs(number))
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
        return number < 0 ? "-" + digits : digits;
    }

    /** The number to so many significant digits, or with a precision of 0 to as many as it needs. */
    private static String rounded(double number, int precision, boolean exponential) {
        if (!Double.isFinite(number)) {
            return NumberText.of(number);
        }
        BigDecimal decimal = precision == 0
                ? NumberText.shortest(Math.abs(number))
                : new BigDecimal(Math.abs(number)).round(new MathContext(precision, RoundingMode.HALF_UP));
        decimal = decimal.setScale(
                decimal.scale() + Math.max(0, precision - decimal.precision()), RoundingMode.UNNECESSARY);
        String digits = number == 0
                ? "0".repeat(Math.max(1, precision))
                : decimal.unscaledValue().toString();
        int exponent = number == 0 ? 0 : digits.length() - decimal.scale() - 1;
        boolean plain = !exponential && exponent >= -6 && exponent < precision;
        return (number < 0 ? "-" : "") + (plain ? decimal.toPlainString() : NumberText.exponential(digits, exponent));
    }

    private static String inRadix(Number number, int radix) {
        double size = Math.abs(number.doubleValue());
        if (radix == 10 || !Double.isFinite(size)) {
            return NumberText.of(number);
        }
        // Takes more and more fractional digits until they are nearer to this double than to its neighbours.
        BigDecimal base = BigDecimal.valueOf(radix);
        BigDecimal scaled =
                Operators.isBigInteger(number) ? new BigDecimal(number.toString()).abs() : new BigDecimal(size);
        BigDecimal tolerance = new BigDecimal(Math.ulp(size)).divide(BigDecimal.valueOf(2));
        int places = 0;
        while (scaled.subtract(scaled.setScale(0, RoundingMode.HALF_EVEN)).abs().compareTo(tolerance) >= 0) {
            scaled = scaled.multiply(base);
            tolerance = tolerance.multiply(base);
            places++;
        }
        StringBuilder digits = new StringBuilder(
                scaled.setScale(0, RoundingMode.HALF_EVEN).toBigInteger().toString(radix));
        if (places > 0) {
            digits.insert(0, "0".repeat(Math.max(0, places + 1 - digits.length())));
            digits.insert(digits.length() - places, '.');
        }
        return (number.doubleValue() < 0 ? "-" : "") + digits;
    }
}
