package dev.ramjet.internal.processor.loop;

import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Computes an operation on constants, as the generated Java would. */
final class Arithmetic {
    private Arithmetic() {}

    /** The constant result, or null if there is none. */
    static @Nullable Code compute(Op op, TypeName type, List<Code> operands) {
        if (!(operands.get(0) instanceof Code.Literal first)
                || !(operands.get(operands.size() - 1) instanceof Code.Literal last)
                || op == Op.SELECT) {
            return null;
        }
        if (op == Op.CAST) return first.value() instanceof Number number ? cast(type, number) : null;
        if (first.value() instanceof Long a && last.value() instanceof Long b) return integers(op, type, a, b);
        if (first.value() instanceof Double a && last.value() instanceof Double b) return doubles(op, a, b);
        if (op == Op.NOT) return Code.of(first.equals(Code.FALSE));
        boolean same = Objects.equals(first.value(), last.value());
        return op == Op.EQUAL || op == Op.UNEQUAL ? Code.of(same == (op == Op.EQUAL)) : null;
    }

    private static @Nullable Code cast(TypeName type, Number number) {
        if (type.equals(Code.INT)) return Code.of(number.intValue());
        if (type.equals(Code.LONG)) return Code.of(number.longValue());
        return type.equals(Code.DOUBLE) ? Code.of(number.doubleValue()) : null;
    }

    private static @Nullable Code integers(Op op, TypeName type, long a, long b) {
        if (op.compares()) return compare(op, a < b, a == b, a > b);
        long distance = b & (type.equals(Code.INT) ? 31 : 63);
        Long result = switch (op) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> b == 0 ? 0 : a / b;
            case REMAINDER -> b == 0 ? 0 : a % b;
            case NEGATE -> -a;
            case BIT_AND -> a & b;
            case BIT_OR -> a | b;
            case BIT_XOR -> a ^ b;
            case SHIFT_LEFT -> a << distance;
            case SHIFT_RIGHT -> a >> distance;
            case SHIFT_UNSIGNED -> (type.equals(Code.INT) ? a & 0xFFFFFFFFL : a) >>> distance;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ABS -> Math.abs(a);
            default -> null;
        };
        return result == null ? null : cast(type, result);
    }

    private static @Nullable Code doubles(Op op, double a, double b) {
        if (op.compares()) return compare(op, a < b, a == b, a > b);
        return switch (op) {
            case ADD -> Code.of(a + b);
            case SUBTRACT -> Code.of(a - b);
            case MULTIPLY -> Code.of(a * b);
            case DIVIDE -> Code.of(a / b);
            case REMAINDER -> Code.of(a % b);
            case NEGATE -> Code.of(-a);
            case MIN -> Code.of(Math.min(a, b));
            case MAX -> Code.of(Math.max(a, b));
            case ABS -> Code.of(Math.abs(a));
            case SQRT -> Code.of(Math.sqrt(a));
            default -> null;
        };
    }

    private static Code compare(Op op, boolean less, boolean equal, boolean greater) {
        return Code.of(
                switch (op) {
                    case LESS -> less;
                    case AT_MOST -> less || equal;
                    case GREATER -> greater;
                    case AT_LEAST -> greater || equal;
                    case EQUAL -> equal;
                    default -> !equal;
                });
    }
}
