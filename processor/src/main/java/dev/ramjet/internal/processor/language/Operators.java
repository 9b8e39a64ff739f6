package dev.ramjet.internal.processor.language;

import dev.ramjet.internal.processor.interop.JavaCalls;
import dev.ramjet.internal.processor.interop.Views;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Scalars;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.syntax.BinaryOperator;
import dev.ramjet.internal.syntax.UnaryOperator;
import dev.ramjet.runtime.Numbers;
import dev.ramjet.runtime.Text;
import java.util.List;

/** JavaScript's operators. Whole numbers stay {@code long} wherever that gives JavaScript's answer. */
public record Operators(Staging s, Scalars scalars) {
    private static final Value NAN = Value.of(Double.NaN);

    public Operators(Staging s) {
        this(s, new Scalars(s));
    }

    public Value unary(UnaryOperator operator, Value operand) {
        return switch (operator) {
            case NOT -> new Value.Scalar(s.not(scalars.truthy(operand)));
            case PLUS -> s.each(operand, scalars::number);
            case NEGATE ->
                s.each(operand, one -> {
                    Code number = scalars.number(one).code();
                    return number.isInteger(0) ? Value.of(-0.0) : new Value.Scalar(s.op(Op.NEGATE, number));
                });
            case BIT_NOT -> binary(BinaryOperator.BIT_XOR, operand, Value.of(-1));
            case TYPEOF -> s.each(operand, one -> Value.of(typeOf(one)));
            case VOID -> Value.Absent.UNDEFINED;
            case DELETE -> throw s.error("delete changes an object, which a @Pipe cannot do; use dissoc or omit");
        };
    }

    public String typeOf(Value value) {
        if (value == Value.Absent.UNDEFINED) return "undefined";
        if (value instanceof Value.Ref ref) {
            if (s.types().isExactly(ref.type().mirror(), Object.class)) {
                throw s.expected("a value of a known type", value);
            }
            if (new JavaCalls(s, List.of()).function(ref) != null && !new Views(s).isList(ref)) return "function";
        }
        if (!(scalars.primitive(value) instanceof Value.Scalar scalar)) {
            return value instanceof Fn ? "function" : "object";
        }
        return scalar.isNumber() ? "number" : scalar.code().is(Code.BOOLEAN) ? "boolean" : "string";
    }

    /** Any operator that needs both operands. */
    public Value binary(BinaryOperator operator, Value left, Value right) {
        Equality equality = new Equality(s);
        return switch (operator) {
            case EQUAL, LOOSE_EQUAL ->
                new Value.Scalar(equality.strict(left, right, operator == BinaryOperator.LOOSE_EQUAL));
            case NOT_EQUAL, LOOSE_NOT_EQUAL ->
                new Value.Scalar(s.not(equality.strict(left, right, operator == BinaryOperator.LOOSE_NOT_EQUAL)));
            default -> {
                Value result = s.each(left, a -> s.each(right, b -> plain(operator, a, b)));
                // Any String may be null, and null + 1 is a number. That must not keep a + b from being a String.
                boolean joins = operator == BinaryOperator.ADD && (isTextOrAbsent(left) || isTextOrAbsent(right));
                yield joins ? new Value.Scalar(scalars.text(result)) : result;
            }
        };
    }

    private boolean isTextOrAbsent(Value value) {
        List<Value> present = value.possibilities().stream()
                .filter(one -> !(one instanceof Value.Absent))
                .toList();
        return !present.isEmpty() && present.stream().allMatch(this::isTextType);
    }

    private boolean isTextType(Value value) {
        return value instanceof Value.Ref ref
                ? s.types().isEnum(ref.type().mirror())
                : value.scalar(Code.STRING) != null;
    }

    private Value plain(BinaryOperator operator, Value a, Value b) {
        return switch (operator) {
            case ADD ->
                isText(a) || isText(b)
                        ? new Value.Scalar(scalars.concat(scalars.text(a), scalars.text(b)))
                        : arithmetic(Op.ADD, a, b);
            case SUBTRACT -> arithmetic(Op.SUBTRACT, a, b);
            case MULTIPLY -> arithmetic(Op.MULTIPLY, a, b);
            case DIVIDE -> arithmetic(Op.DIVIDE, a, b);
            case REMAINDER -> arithmetic(Op.REMAINDER, a, b);
            case POWER -> power(a, b);
            case LESS -> compare(Op.LESS, a, b);
            case LESS_OR_EQUAL -> compare(Op.AT_MOST, a, b);
            case GREATER -> compare(Op.GREATER, a, b);
            case GREATER_OR_EQUAL -> compare(Op.AT_LEAST, a, b);
            case BIT_AND -> bits(Op.BIT_AND, a, b);
            case BIT_OR -> bits(Op.BIT_OR, a, b);
            case BIT_XOR -> bits(Op.BIT_XOR, a, b);
            case SHIFT_LEFT -> bits(Op.SHIFT_LEFT, a, b);
            case SHIFT_RIGHT -> bits(Op.SHIFT_RIGHT, a, b);
            case SHIFT_RIGHT_UNSIGNED ->
                new Value.Scalar(s.op(Op.BIT_AND, bits(Op.SHIFT_UNSIGNED, a, b).code(), Code.of(0xFFFF_FFFFL)));
            case IN -> new Value.Scalar(new Members(s).has(b, a));
            default -> throw s.error(operator.symbol() + " is dynamic only: types are fixed in a @Pipe");
        };
    }

    private boolean isText(Value value) {
        return scalars.primitive(value).scalar(Code.STRING) != null;
    }

    /** An operation on two values that are no choices, as numbers. */
    public Value arithmetic(Op op, Value left, Value right) {
        Value.Scalar a = scalars.number(left);
        Value.Scalar b = scalars.number(right);
        if (a.equals(NAN) || b.equals(NAN)) return NAN;
        if (a.code().is(Code.LONG) && b.code().is(Code.LONG) && op != Op.DIVIDE) {
            Code undefined = op == Op.REMAINDER ? s.op(Op.EQUAL, b.code(), Code.of(0L)) : Code.FALSE;
            return s.choose(undefined, () -> NAN, () -> new Value.Scalar(s.op(op, a.code(), b.code())));
        }
        if ((op == Op.MIN || op == Op.MAX) && (a.isNonFinite() || b.isNonFinite())) {
            Value.Scalar infinite = a.isNonFinite() ? a : b;
            Value.Scalar other = a.isNonFinite() ? b : a;
            if (infinite.equals(Value.of(op == Op.MIN ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY))) {
                return other;
            }
        }
        Code result =
                s.op(op, real(a, b, op == Op.ADD || op == Op.SUBTRACT), real(b, a, op == Op.ADD || op == Op.SUBTRACT));
        return new Value.Scalar(result).constant() instanceof Double constant
                ? Scalars.literal(constant)
                : new Value.Scalar(result);
    }

    /** A number as a double. Where its value cannot matter beside an infinity, any constant will do. */
    private Code real(Value.Scalar number, Value.Scalar other, boolean absorbed) {
        return absorbed && other.isNonFinite() && number.code().is(Code.LONG)
                ? Code.of(0.0)
                : s.cast(Code.DOUBLE, number.code());
    }

    private Value power(Value base, Value exponent) {
        if (exponent.equals(Value.of(2))) return arithmetic(Op.MULTIPLY, base, base);
        if (base.constant() instanceof Number a && exponent.constant() instanceof Number b) {
            return Scalars.literal(StrictMath.pow(a.doubleValue(), b.doubleValue()));
        }
        return new Value.Scalar(s.pure(
                Code.DOUBLE, "$T.pow($L, $L)", StrictMath.class, scalars.toDouble(base), scalars.toDouble(exponent)));
    }

    private Value compare(Op op, Value a, Value b) {
        if (a == Value.Absent.UNDEFINED || b == Value.Absent.UNDEFINED) return Value.of(false);
        if (a instanceof Value.Ref x && b instanceof Value.Ref y && x.type().sameAs(y.type()) && hasOwnOrder(x)) {
            return new Value.Scalar(s.op(op, s.pure(Code.INT, "$L.compareTo($L)", x.code(), y.code()), Code.of(0)));
        }
        if (isOrderedAsText(a) && isOrderedAsText(b)) {
            Code order = a.constant() instanceof String x && b.constant() instanceof String y
                    ? Code.of(x.compareTo(y))
                    : s.pure(Code.INT, "$L.compareTo($L)", scalars.text(a), scalars.text(b));
            return new Value.Scalar(s.op(op, order, Code.of(0)));
        }
        boolean absent = a instanceof Value.Absent || b instanceof Value.Absent;
        if (!absent && (!isNumeric(a) || !isNumeric(b))) {
            throw s.error("cannot order " + s.describe(a) + " and " + s.describe(b)
                    + (new Views(s).isList(a) ? "; sortWith sorts by several keys" : ""));
        }
        return new Value.Scalar(numbers(op, toNumber(a), toNumber(b)));
    }

    private boolean hasOwnOrder(Value.Ref ref) {
        return s.types().is(ref.type().mirror(), Comparable.class)
                && !s.types().isEnum(ref.type().mirror());
    }

    private boolean isOrderedAsText(Value value) {
        return isText(value) || (value instanceof Value.Ref ref && scalars.isValueLike(ref));
    }

    private boolean isNumeric(Value value) {
        return scalars.primitive(value) instanceof Value.Scalar && !isText(value);
    }

    /** JavaScript's {@code Number(value)}, for a value that is no choice. */
    public Value.Scalar toNumber(Value value) {
        if (value.constant() instanceof String text) return Scalars.literal(Text.toNumber(text));
        if (!isOrderedAsText(value)) return scalars.number(value);
        return new Value.Scalar(s.pure(Code.DOUBLE, "$T.toNumber($L)", Text.class, scalars.text(value)));
    }

    /** Compares two numbers. */
    Code numbers(Op op, Value.Scalar a, Value.Scalar b) {
        if (a.code().is(b.code().type())) return s.op(op, a.code(), b.code());
        return s.op(op, real(a, b, true), real(b, a, true));
    }

    /** Bitwise operators work on 32 bits, as JavaScript's do. */
    private Value.Scalar bits(Op op, Value a, Value b) {
        return new Value.Scalar(s.cast(Code.LONG, s.op(op, int32(a), int32(b))));
    }

    private Code int32(Value value) {
        Code number = scalars.number(value).code();
        return number.is(Code.LONG)
                ? s.cast(Code.INT, number)
                : s.pure(Code.INT, "$T.toInt32($L)", Numbers.class, number);
    }
}
