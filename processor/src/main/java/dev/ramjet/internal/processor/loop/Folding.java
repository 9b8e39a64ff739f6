package dev.ramjet.internal.processor.loop;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds operations, computing at once what is known. */
public final class Folding {
    private Folding() {}

    /** An operation whose type follows from its operands. */
    public static Code of(Op op, Code... operands) {
        return of(op, typeOf(op, List.of(operands)), List.of(operands), UnaryOperator.identity());
    }

    public static Code cast(TypeName type, Code operand) {
        return of(Op.CAST, type, List.of(operand), UnaryOperator.identity());
    }

    static TypeName typeOf(Op op, List<Code> operands) {
        if (op.compares()) return Code.BOOLEAN;
        if (op == Op.LENGTH) return Code.INT;
        if (op == Op.LOAD) return ((ArrayTypeName) operands.get(0).type()).componentType();
        return operands.get(op == Op.SELECT ? 1 : 0).type();
    }

    /** An operation or something simpler. {@code definition} looks through variables. */
    static Code of(Op op, TypeName type, List<Code> operands, UnaryOperator<Code> definition) {
        Code simpler = Arithmetic.compute(op, type, operands);
        if (simpler == null) simpler = simplify(op, type, operands, definition);
        return simpler == null ? new Code.Operation(op, type, List.copyOf(operands)) : simpler;
    }

    private static @Nullable Code simplify(Op op, TypeName type, List<Code> operands, UnaryOperator<Code> definition) {
        Code a = operands.get(0);
        Code b = operands.get(operands.size() - 1);
        return switch (op) {
            case ADD -> a.isInteger(0) ? b : b.isInteger(0) ? a : null;
            case SUBTRACT -> b.isInteger(0) ? a : null;
            case MULTIPLY -> a.integer() != null ? scaled(b, a, definition) : scaled(a, b, definition);
            // A division by a constant zero stands only where a test has ruled it out.
            case DIVIDE, REMAINDER -> b.isInteger(0) ? b : null;
            case MIN, MAX -> a.equals(b) ? a : null;
            case NOT -> negate(definition.apply(a));
            case AND -> connect(a, b, Code.TRUE, Code.FALSE);
            case OR -> connect(a, b, Code.FALSE, Code.TRUE);
            case EQUAL ->
                b.equals(Code.TRUE) ? a : b.equals(Code.FALSE) ? of(Op.NOT, a) : lowBits(op, definition.apply(a), b);
            case UNEQUAL -> lowBits(op, definition.apply(a), b);
            case SELECT -> select(a, operands.get(1), b, definition);
            case CAST -> cast(type, a, definition.apply(a));
            default -> null;
        };
    }

    /** Constant factors of a whole number are gathered: C2 does that for scalars only, and AVX2 multiplies slowly. */
    private static @Nullable Code scaled(Code value, Code factor, UnaryOperator<Code> definition) {
        if (factor.isInteger(1)) return value;
        Code.Operation inner = definition.apply(value).as(Op.MULTIPLY);
        if (inner == null || factor.integer() == null) return null;
        if (inner.left().integer() != null) {
            return of(Op.MULTIPLY, of(Op.MULTIPLY, inner.left(), factor), inner.right());
        }
        return inner.right().integer() == null
                ? null
                : of(Op.MULTIPLY, inner.left(), of(Op.MULTIPLY, inner.right(), factor));
    }

    /** Whether a power of two divides a number does not depend on its sign, which C2 would work out all the same. */
    private static @Nullable Code lowBits(Op comparison, Code left, Code right) {
        Code.Operation remainder = left.as(Op.REMAINDER);
        Long divisor = remainder == null ? null : remainder.right().integer();
        if (remainder == null
                || divisor == null
                || divisor <= 0
                || Long.bitCount(divisor) != 1
                || !right.isInteger(0)) {
            return null;
        }
        return of(comparison, of(Op.BIT_AND, remainder.left(), new Code.Literal(left.type(), divisor - 1)), right);
    }

    private static @Nullable Code negate(Code code) {
        if (!(code instanceof Code.Operation operation)) return null;
        Op op = operation.op();
        if (op == Op.NOT) return operation.left();
        boolean exact = op == Op.EQUAL || op == Op.UNEQUAL || !operation.left().is(Code.DOUBLE);
        return op.compares() && exact ? of(op.opposite(), operation.left(), operation.right()) : null;
    }

    private static @Nullable Code connect(Code a, Code b, Code neutral, Code decisive) {
        if (a.equals(neutral)) return b;
        if (a.equals(decisive) || b.equals(neutral) || a.equals(b)) return a;
        return b.equals(decisive) && !Usage.acts(a) ? b : null;
    }

    private static @Nullable Code select(Code test, Code yes, Code no, UnaryOperator<Code> definition) {
        if (test instanceof Code.Literal) return test.equals(Code.TRUE) ? yes : no;
        if (yes.equals(no) && !Usage.acts(test)) return yes;
        if (yes.equals(Code.zero(no.type()))
                && !no.type().isPrimitive()
                && definition.apply(test).equals(of(Op.EQUAL, no, yes))) {
            return no;
        }
        if (yes.equals(Code.TRUE) || yes.equals(test)) return of(Op.OR, test, no);
        if (no.equals(Code.FALSE) || no.equals(test)) return of(Op.AND, test, yes);
        if (yes.equals(Code.FALSE)) return of(Op.AND, of(Op.NOT, test), no);
        if (no.equals(Code.TRUE)) return of(Op.OR, of(Op.NOT, test), yes);
        if (test instanceof Code.Operation comparison && (yes.is(Code.LONG) || yes.is(Code.INT))) {
            boolean less = comparison.op() == Op.LESS || comparison.op() == Op.AT_MOST;
            boolean greater = comparison.op() == Op.GREATER || comparison.op() == Op.AT_LEAST;
            if ((less || greater) && comparison.operands().equals(List.of(yes, no))) {
                return of(less ? Op.MIN : Op.MAX, no, yes);
            }
            if ((less || greater) && comparison.operands().equals(List.of(no, yes))) {
                return of(less ? Op.MAX : Op.MIN, no, yes);
            }
        }
        return null;
    }

    private static @Nullable Code cast(TypeName type, Code operand, Code definition) {
        if (operand.is(type)) return operand;
        Code.Operation inner = definition.as(Op.CAST);
        if (inner != null && inner.is(Code.LONG) && inner.left().is(Code.INT)) {
            return of(Op.CAST, type, List.of(inner.left()), UnaryOperator.identity());
        }
        return null;
    }
}
