package dev.ramjet.internal.processor.functions;

import dev.ramjet.internal.processor.language.Equality;
import dev.ramjet.internal.processor.language.Operators;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.runtime.Numbers;
import java.util.List;
import java.util.Map;

/** {@code Math}, {@code Number}, and the functions that compare and classify values. */
final class Calculating {
    private Calculating() {}

    static void define(Definitions d) {
        d.code("Math.min", 2, c -> extreme(c, Op.MIN, Double.POSITIVE_INFINITY));
        d.code("Math.max", 2, c -> extreme(c, Op.MAX, Double.NEGATIVE_INFINITY));
        d.code(
                "Math.abs",
                1,
                c -> c.s().each(
                                c.value(0),
                                x -> new Value.Scalar(
                                        c.s().op(Op.ABS, c.scalars().number(x).code()))));
        d.code("Math.sqrt", 1, c -> new Value.Scalar(c.s().op(Op.SQRT, c.real(0))));
        d.source("Math.pow", "(base, exponent) => base ** exponent");
        d.source("Math.sign", "x => x > 0 ? 1 : x < 0 ? -1 : +x");
        d.source(
                "Math.hypot",
                "(...xs) => xs.length === 0 ? 0 : reduce((a, b) => $hypot(a, b), Math.abs(xs[0]), tail(xs))");
        Map.of("floor", Math.class, "ceil", Math.class, "round", Numbers.class, "trunc", Numbers.class)
                .forEach((name, owner) -> d.code(
                        "Math." + name,
                        1,
                        c -> c.s().each(c.value(0), x -> {
                            Value.Scalar number = c.scalars().number(x);
                            if (number.code().is(Code.LONG) || number.isNonFinite()) return number;
                            return new Value.Scalar(c.s().pure(Code.DOUBLE, "$T.$L($L)", owner, name, number.code()));
                        })));
        // StrictMath has JavaScript's digits. Its sine and cosine allocate on newer JDKs, so those may differ in the
        // last one.
        List.of("sin", "cos", "tan").forEach(name -> real(d, "Math." + name, 1, Math.class, name));
        List.of("cbrt", "exp", "expm1", "log", "log1p", "log10", "asin", "acos", "atan", "sinh", "cosh", "tanh")
                .forEach(name -> real(d, "Math." + name, 1, StrictMath.class, name));
        real(d, "Math.atan2", 2, StrictMath.class, "atan2");
        real(d, "$hypot", 2, StrictMath.class, "hypot");
        for (String name : List.of(
                "Math.log2",
                "Math.asinh",
                "Math.acosh",
                "Math.atanh",
                "Math.fround",
                "Math.imul",
                "Math.clz32",
                "parseInt",
                "parseFloat",
                "Number.parseInt",
                "Number.parseFloat")) {
            d.code(name, 1, c -> Scripts.call(c, Scripts.Result.NUMBER, name));
        }
        d.code(
                "L.round",
                c -> c.s().each(
                                c.value(1),
                                x -> c.value(0).constant() instanceof Long decimals
                                                && decimals >= 0
                                                && x.scalar(Code.LONG) != null
                                        ? x
                                        : new Value.Scalar(c.s().pure(
                                                        Code.DOUBLE,
                                                        "$T.round($L, $L)",
                                                        Numbers.class,
                                                        c.real(0),
                                                        c.scalars().toDouble(new Operators(c.s()).toNumber(x))))));
        averaging(d);
        classifying(d);
    }

    /** A sum of timestamps soon wraps, and their mean must not. A second sum, of the high halves, tells how often. */
    private static void averaging(Definitions d) {
        d.source("mean", "list => $unwrapped(sum(list), () => sum(map($high, list))) / length(list)");
        d.code(
                "$high",
                1,
                c -> c.s().each(c.value(0), x -> {
                    Code whole = c.scalars().primitive(x).scalar(Code.LONG);
                    if (whole == null) return Value.of(0);
                    Code doubled = c.s().op(Op.SHIFT_RIGHT, whole, Code.of(31L));
                    return new Value.Scalar(
                            c.s().op(Op.SHIFT_RIGHT, c.s().op(Op.ADD, doubled, Code.of(1L)), Code.of(1L)));
                }));
        d.code("$unwrapped", 2, c -> {
            if (c.value(0).possibilities().stream().allMatch(sum -> sum.scalar(Code.LONG) == null)) return c.value(0);
            // Outside any branch, so that both sums are one pass.
            Code high = c.scalars().toLong(c.function(1).call());
            return c.s().each(c.value(0), total -> {
                Code sum = total.scalar(Code.LONG);
                if (sum == null) return total;
                return new Value.Scalar(c.s().pure(Code.DOUBLE, "$T.unwrapped($L, $L)", Numbers.class, sum, high));
            });
        });
    }

    private static void classifying(Definitions d) {
        d.code("Number", 1, c -> c.s().each(c.value(0), new Operators(c.s())::toNumber));
        d.source("Boolean", "x => !!x");
        d.code("Array", 1, c -> {
            throw c.s().error("Array(…) is dynamic only; use range, times or repeat");
        });
        d.source("Object", "x => x");
        d.source("Number.isNaN", "x => x !== x");
        d.source("Number.isFinite", "value => $each(value, x => typeof x === 'number' && Math.abs(x) < Infinity)");
        d.source("Number.isInteger", "value => $each(value, x => Number.isFinite(x) && Math.floor(x) === x)");
        d.source("isNaN", "x => Number.isNaN(Number(x))");
        d.source("isFinite", "x => Number.isFinite(Number(x))");
        d.code("Array.isArray", 1, c -> new Value.Scalar(c.scalars().isAny(c.value(0), c.views()::isList)));
        d.source("Array.from", "(list, change = x => x) => $list(list).map(change)");
        d.code("$same", 2, c -> new Value.Scalar(new Equality(c.s()).structural(c.value(0), c.value(1))));
        d.code("equals", c -> {
            new Equality(c.s()).refuseUnrelated(c.value(0), c.value(1));
            return c.library().get("$same").call(c.arguments());
        });
        d.source("identical", "(a, b) => typeof a === 'number' ? $same(a, b) : a === b");
        d.code("type", c -> c.s().each(c.value(0), one -> Value.of(type(c, one))));
        d.code("is", c -> {
            String kind = c.library().nameOf(c.value(0));
            if (kind == null || !Character.isUpperCase(kind.charAt(0))) {
                throw c.s().expected("Number, String, Boolean, Array or Object", c.value(0));
            }
            return new Value.Scalar(c.scalars()
                    .isAny(
                            c.value(1),
                            one -> kind.equals("Object")
                                    ? !(one instanceof Value.Absent)
                                            && !(c.scalars().primitive(one) instanceof Value.Scalar)
                                    : type(c, one).equals(kind)));
        });
    }

    private static String type(Call c, Value value) {
        if (c.views().isList(value)) return "Array";
        if (value instanceof Value.Regex) return "RegExp";
        String name = value instanceof Value.Absent absent ? absent.text() : new Operators(c.s()).typeOf(value);
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    private static Value extreme(Call c, Op op, double none) {
        Value result = Value.of(none);
        for (Value next : c.arguments()) {
            result = c.s().each(result, a -> c.s().each(next, b -> new Operators(c.s()).arithmetic(op, a, b)));
        }
        return result;
    }

    private static void real(Definitions d, String name, int arity, Class<?> owner, String method) {
        d.code(
                name,
                arity,
                c -> new Value.Scalar(
                        arity == 1
                                ? c.s().pure(Code.DOUBLE, "$T.$L($L)", owner, method, c.real(0))
                                : c.s().pure(Code.DOUBLE, "$T.$L($L, $L)", owner, method, c.real(0), c.real(1))));
    }
}
