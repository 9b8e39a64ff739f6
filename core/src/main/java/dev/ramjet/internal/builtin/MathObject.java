package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** {@code Math}. It uses {@link StrictMath} where results could otherwise differ between machines, or from Node's. */
final class MathObject {
    static final Table TABLE = new Table("Math");

    private static final double LN2 = 0.6931471805599453;
    private static final double LN10 = 2.302585092994046;

    static {
        TABLE.constant("PI", Math.PI);
        TABLE.constant("E", Math.E);
        TABLE.constant("LN2", LN2);
        TABLE.constant("LN10", LN10);
        TABLE.constant("LOG2E", 1 / LN2);
        TABLE.constant("LOG10E", 0.4342944819032518);
        TABLE.constant("SQRT2", Math.sqrt(2));
        TABLE.constant("SQRT1_2", Math.sqrt(0.5));
        unary("abs", Math::abs);
        unary("floor", Math::floor);
        unary("ceil", Math::ceil);
        unary("round", x -> Math.abs(x) < 0x1p52 ? Math.copySign((double) Math.round(x), x) : x);
        unary("trunc", x -> x < 0 ? Math.ceil(x) : Math.floor(x));
        unary("fround", x -> (float) x);
        unary("sign", Math::signum);
        unary("sqrt", Math::sqrt);
        unary("cbrt", StrictMath::cbrt);
        unary("exp", x -> x == 1 ? Math.E : StrictMath.exp(x));
        unary("expm1", StrictMath::expm1);
        unary("log", StrictMath::log);
        unary("log1p", StrictMath::log1p);
        unary("log10", StrictMath::log10);
        unary("log2", MathObject::log2);
        unary("sin", StrictMath::sin);
        unary("cos", StrictMath::cos);
        unary("tan", StrictMath::tan);
        unary("asin", StrictMath::asin);
        unary("acos", StrictMath::acos);
        unary("atan", StrictMath::atan);
        unary("sinh", StrictMath::sinh);
        unary("cosh", StrictMath::cosh);
        unary("tanh", StrictMath::tanh);
        unary("asinh", x -> Math.copySign(asinh(Math.abs(x)), x));
        unary(
                "acosh",
                x -> x > 0x1p28
                        ? StrictMath.log(x) + LN2
                        : x < 1 ? Double.NaN : StrictMath.log1p(x - 1 + Math.sqrt((x - 1) * (x + 1))));
        unary("atanh", x -> Math.copySign(StrictMath.log1p(2 * Math.abs(x) / (1 - Math.abs(x))) / 2, x));
        unary("clz32", x -> Integer.numberOfLeadingZeros(Coerce.toInt32(x)));
        TABLE.function("pow", 2, args -> StrictMath.pow(args.number(0), args.number(1)));
        TABLE.function("atan2", 2, args -> StrictMath.atan2(args.number(0), args.number(1)));
        TABLE.function("imul", 2, args -> (double) (Coerce.toInt32(args.number(0)) * Coerce.toInt32(args.number(1))));
        TABLE.function("random", 0, args -> ThreadLocalRandom.current().nextDouble());
        fold("max", Double.NEGATIVE_INFINITY, Math::max);
        fold("min", Double.POSITIVE_INFINITY, Math::min);
        fold("hypot", 0, StrictMath::hypot);
    }

    private MathObject() {}

    private static void unary(String name, DoubleUnaryOperator operator) {
        TABLE.constant(name, Fn.of1(name, x -> operator.applyAsDouble(Coerce.toNumber(x))));
    }

    private static void fold(String name, double empty, DoubleBinaryOperator operator) {
        TABLE.function(name, 2, args -> {
            double result = empty;
            for (int i = 0; i < args.count(); i++) {
                result = operator.applyAsDouble(result, args.number(i));
            }
            return result;
        });
    }

    /** Exact for powers of two, which a plain quotient of logarithms is not. */
    private static double log2(double x) {
        if (x < Double.MIN_NORMAL || !Double.isFinite(x)) {
            return StrictMath.log(x) / LN2;
        }
        int exponent = Math.getExponent(x * Math.sqrt(0.5)) + 1;
        return exponent + StrictMath.log(Math.scalb(x, -exponent)) / LN2;
    }

    private static double asinh(double x) {
        return x > 0x1p28 ? StrictMath.log(x) + LN2 : StrictMath.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
    }
}
