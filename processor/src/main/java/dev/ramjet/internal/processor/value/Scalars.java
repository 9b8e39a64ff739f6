package dev.ramjet.internal.processor.value;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.value.NumberText;
import dev.ramjet.runtime.Text;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.type.TypeMirror;

/** JavaScript's conversions to booleans, numbers and strings. */
public record Scalars(Staging s) {
    public Code truthy(Value value) {
        return s.codeOfEach(value, one -> {
            if (one instanceof Value.Ref ref && isNumber(ref)) return truthy(number(ref));
            if (one instanceof Fn function && function.arity() > 0) throw s.expected("a condition", one);
            if (!(one instanceof Value.Scalar scalar)) return Code.of(!(one instanceof Value.Absent));
            Code code = scalar.code();
            if (code.is(Code.BOOLEAN)) return code;
            if (code.is(Code.LONG)) return s.op(Op.UNEQUAL, code, Code.of(0L));
            if (code.is(Code.DOUBLE)) return s.op(Op.GREATER, s.op(Op.ABS, code), Code.of(0.0));
            if (one.constant() instanceof String text) return Code.of(!text.isEmpty());
            return s.not(s.pure(Code.BOOLEAN, "$L.isEmpty()", code));
        });
    }

    public Code isNil(Value value) {
        return isAny(value, one -> one instanceof Value.Absent);
    }

    /** Whether the value is of a kind. */
    public Code isAny(Value value, Predicate<Value> kind) {
        if (!(value instanceof Value.Choice choice)) return Code.of(kind.test(value));
        List<Value.Case> cases = s.possible(choice);
        if (cases.stream().allMatch(one -> kind.test(one.value()))) return Code.TRUE;
        return cases.stream()
                .filter(one -> kind.test(one.value()))
                .map(Value.Case::test)
                .reduce(Code.FALSE, (a, b) -> s.op(Op.OR, a, b));
    }

    /** What operators see of a Java object: an enum is its name, and a {@code BigDecimal} a double. */
    public Value primitive(Value value) {
        if (!(value instanceof Value.Ref ref)) return value;
        if (s.types().isEnum(ref.type().mirror())) {
            return new Value.Scalar(s.pure(Code.STRING, "$L.name()", ref.code()));
        }
        if (s.types().is(ref.type().mirror(), CharSequence.class)) {
            return new Value.Scalar(s.pure(Code.STRING, "$L.toString()", ref.code()));
        }
        return isNumber(ref) ? new Value.Scalar(s.pure(Code.DOUBLE, "$L.doubleValue()", ref.code())) : value;
    }

    private boolean isNumber(Value.Ref ref) {
        return s.types().is(ref.type().mirror(), Number.class);
    }

    /** A value that is no choice as a {@code long} or {@code double}. A string is refused, as it is likely a mistake. */
    public Value.Scalar number(Value value) {
        if (value instanceof Value.Absent) return value == Value.Absent.UNDEFINED ? Value.of(Double.NaN) : Value.of(0);
        if (primitive(value) instanceof Value.Scalar scalar) {
            if (scalar.isNumber()) return scalar;
            if (scalar.code().is(Code.BOOLEAN)) {
                return new Value.Scalar(s.op(Op.SELECT, scalar.code(), Code.of(1L), Code.of(0L)));
            }
            if (value.constant() instanceof String text && !Double.isNaN(NumberText.parse(text))) {
                return literal(NumberText.parse(text));
            }
            throw s.error("expected a number, but this is a string; Number(…) reads one from text");
        }
        throw s.expected("a number", value);
    }

    /** A constant number: a {@code long} if it is whole and exact. */
    public static Value.Scalar literal(double number) {
        boolean whole = Math.abs(number) <= 0x1p53 && Double.compare(number, (double) (long) number) == 0;
        return whole ? Value.of((long) number) : Value.of(number);
    }

    public Code toDouble(Value value) {
        return s.cast(Code.DOUBLE, s.codeOfEach(value, one -> {
            Value.Scalar number = number(one);
            return value instanceof Value.Choice ? real(number.code()) : number.code();
        }));
    }

    /** A double that is never taken for one of the constants that stay apart in a choice. */
    private Code real(Code code) {
        Code number = s.cast(Code.DOUBLE, code);
        return new Value.Scalar(number).isNonFinite() ? s.let(s.variable(null, number)) : number;
    }

    /** A count or index: fractions are cut off, NaN is 0, and infinities are the extremes of {@code long}. */
    public Code toLong(Value value) {
        return s.codeOfEach(value, one -> s.cast(Code.LONG, number(one).code()));
    }

    public Code text(Value value) {
        return s.codeOfEach(value, one -> {
            if (one instanceof Value.Absent absent) return Code.of(absent.text());
            if (one.constant() instanceof Double number) return Code.of(NumberText.of(number.doubleValue()));
            if (one.constant() != null) return Code.of(String.valueOf(one.constant()));
            if (one instanceof Value.Tuple tuple) return joined(tuple);
            if (one instanceof Value.Ref ref && isValueLike(ref)) {
                return s.pure(Code.STRING, "$L.toString()", ref.code());
            }
            if (!(primitive(one) instanceof Value.Scalar scalar)) throw s.expected("a string, number or boolean", one);
            Code code = scalar.code();
            if (code.is(Code.STRING)) return code;
            return code.is(Code.DOUBLE)
                    ? s.pure(Code.STRING, "$T.of($L)", Text.class, code)
                    : s.pure(Code.STRING, "$T.valueOf($L)", String.class, code);
        });
    }

    private Code joined(Value.Tuple tuple) {
        return tuple.items().stream()
                .map(item -> s.codeOfEach(item, one -> one instanceof Value.Absent ? Code.of("") : text(one)))
                .reduce((a, b) -> concat(concat(a, Code.of(",")), b))
                .orElse(Code.of(""));
    }

    /** Whether an object is a value with an order and a text of its own, such as a date. */
    public boolean isValueLike(Value.Ref ref) {
        TypeMirror type = ref.type().mirror();
        return ref.type().slot() == null
                && s.types().is(type, Comparable.class)
                && !s.types().isEnum(type)
                && !isNumber(ref);
    }

    public Code concat(Code first, Code second) {
        if (first instanceof Code.Literal a && second instanceof Code.Literal b) {
            return Code.of("" + a.value() + b.value());
        }
        if (first.equals(Code.of(""))) return second;
        return second.equals(Code.of("")) ? first : s.op(Op.ADD, first, second);
    }
}
