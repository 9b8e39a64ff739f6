package dev.ramjet.internal.eval;

import dev.ramjet.internal.builtin.Members;
import dev.ramjet.internal.syntax.BinaryOperator;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.syntax.UnaryOperator;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Operators;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Compiles operators. Arithmetic and conditions pass doubles and booleans to each other without boxing them. */
final class Operations {
    private Operations() {}

    static Code unary(Expr.Unary unary, Block block) {
        Expr inner = unary.operand();
        if (unary.operator() == UnaryOperator.DELETE) {
            return Assignments.delete(inner, block);
        }
        Code operand =
                unary.operator() == UnaryOperator.TYPEOF && inner instanceof Expr.Name name && !isSet(name, block)
                        ? Variables.probe(name, block)
                        : Expressions.compile(inner, block);
        return switch (unary.operator()) {
            case NOT -> new Not(operand);
            case NEGATE ->
                operand instanceof Code.Constant constant && constant.value instanceof Number number
                        ? new Code.Constant(negated(number))
                        : new Arithmetic(BinaryOperator.MULTIPLY, operand, new Code.Constant(-1.0));
            case PLUS -> new Arithmetic(BinaryOperator.MULTIPLY, operand, new Code.Constant(1.0));
            case BIT_NOT -> new Arithmetic(BinaryOperator.BIT_XOR, operand, new Code.Constant(-1.0));
            case TYPEOF -> Code.of(frame -> Coerce.typeOf(operand.run(frame)));
            case VOID, DELETE ->
                Code.of(frame -> {
                    operand.run(frame);
                    return Undefined.VALUE;
                });
        };
    }

    static Code binary(Expr.Binary binary, Block block) {
        BinaryOperator operator = binary.operator();
        Code left = Expressions.compile(binary.left(), block);
        Code right = Expressions.compile(binary.right(), block);
        return switch (operator) {
            case AND, OR, COALESCE -> new Logical(operator, left, right);
            case EQUAL -> new Same(left, right);
            case NOT_EQUAL -> new Not(new Same(left, right));
            case LOOSE_EQUAL -> Code.of(frame -> Operators.looseEquals(left.run(frame), right.run(frame)));
            case LOOSE_NOT_EQUAL -> Code.of(frame -> !Operators.looseEquals(left.run(frame), right.run(frame)));
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> new Comparison(operator, left, right);
            case IN -> Code.of(frame -> isIn(left.run(frame), right.run(frame), binary.span()));
            case INSTANCEOF -> Code.of(frame -> isInstance(left.run(frame), right.run(frame), binary.span()));
            case ADD ->
                left.isDouble() && right.isDouble() ? new Arithmetic(operator, left, right) : new Sum(left, right);
            default -> new Arithmetic(operator, left, right);
        };
    }

    /** The result of an operator that can be combined with assignment, once it is known to need both operands. */
    static @Nullable Object combine(BinaryOperator operator, @Nullable Object left, @Nullable Object right) {
        return switch (operator) {
            case AND, OR, COALESCE -> right;
            case ADD -> Operators.add(left, right);
            default -> arithmetic(operator, Coerce.toNumber(left), Coerce.toNumber(right));
        };
    }

    /** Whether the left operand is the result, so that the right one is skipped. */
    static boolean settles(BinaryOperator operator, @Nullable Object left) {
        if (operator == BinaryOperator.COALESCE) {
            return !Coerce.isNil(left);
        }
        return operator == BinaryOperator.AND
                ? !Coerce.truthy(left)
                : operator == BinaryOperator.OR && Coerce.truthy(left);
    }

    private static boolean isSet(Expr.Name name, Block block) {
        Block.Slot slot = block.resolve(name.name());
        return slot != null && slot.role() != Block.Role.IMPLICIT;
    }

    /** A negative literal keeps its digits, as a positive one does. */
    private static Number negated(Number number) {
        return Operators.isBigInteger(number)
                ? new BigInteger(number.toString()).negate()
                : (Number) (-number.doubleValue());
    }

    private static double arithmetic(BinaryOperator operator, double a, double b) {
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> Operators.remainder(a, b);
            case POWER -> StrictMath.pow(a, b);
            default -> bitwise(operator, Coerce.toInt32(a), Coerce.toInt32(b));
        };
    }

    private static double bitwise(BinaryOperator operator, int a, int b) {
        return switch (operator) {
            case BIT_AND -> a & b;
            case BIT_OR -> a | b;
            case BIT_XOR -> a ^ b;
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT -> a >> b;
            case SHIFT_RIGHT_UNSIGNED -> (double) Integer.toUnsignedLong(a >>> b);
            default -> throw new IllegalArgumentException("not arithmetic: " + operator);
        };
    }

    private static boolean isIn(@Nullable Object key, @Nullable Object holder, Span span) {
        if (Coerce.isPrimitive(holder)) {
            throw Thrown.expected("an object after 'in'", holder).at(span);
        }
        return Members.has(holder, key);
    }

    private static boolean isInstance(@Nullable Object value, @Nullable Object type, Span span) {
        if (type instanceof Fn function) {
            return function.hasInstance(value);
        }
        throw Thrown.expected("a function after 'instanceof'", type).at(span);
    }

    private static final class Arithmetic extends Code.Numeric {
        private final BinaryOperator operator;
        private final Code left;
        private final Code right;

        Arithmetic(BinaryOperator operator, Code left, Code right) {
            this.operator = operator;
            this.left = left;
            this.right = right;
        }

        @Override
        double number(@Nullable Object[] frame) {
            return arithmetic(operator, left.number(frame), right.number(frame));
        }
    }

    private static final class Sum extends Code {
        private final Code left;
        private final Code right;

        Sum(Code left, Code right) {
            this.left = left;
            this.right = right;
        }

        @Override
        Object run(@Nullable Object[] frame) {
            return Operators.add(left.run(frame), right.run(frame));
        }
    }

    private static final class Comparison extends Code.Condition {
        private final Code left;
        private final Code right;
        private final boolean whenLess;
        private final boolean whenLevel;

        /** If either side is a double, both are compared as numbers. */
        private final boolean numeric;

        Comparison(BinaryOperator operator, Code left, Code right) {
            this.left = left;
            this.right = right;
            this.whenLess = operator == BinaryOperator.LESS || operator == BinaryOperator.LESS_OR_EQUAL;
            this.whenLevel = operator == BinaryOperator.LESS_OR_EQUAL || operator == BinaryOperator.GREATER_OR_EQUAL;
            this.numeric = left.isDouble() || right.isDouble();
        }

        @Override
        boolean test(@Nullable Object[] frame) {
            double a = numeric ? left.number(frame) : Operators.compare(left.run(frame), right.run(frame));
            double b = numeric ? right.number(frame) : 0;
            return (whenLess ? a < b : a > b) || (whenLevel && a == b);
        }
    }

    private static final class Same extends Code.Condition {
        private final Code left;
        private final Code right;
        private final boolean numeric;

        Same(Code left, Code right) {
            this.left = left;
            this.right = right;
            this.numeric = left.isDouble() && right.isDouble();
        }

        @Override
        boolean test(@Nullable Object[] frame) {
            return numeric
                    ? left.number(frame) == right.number(frame)
                    : Operators.strictEquals(left.run(frame), right.run(frame));
        }
    }

    private static final class Not extends Code.Condition {
        private final Code operand;

        Not(Code operand) {
            this.operand = operand;
        }

        @Override
        boolean test(@Nullable Object[] frame) {
            return !operand.test(frame);
        }
    }

    private static final class Logical extends Code {
        private final BinaryOperator operator;
        private final Code left;
        private final Code right;

        Logical(BinaryOperator operator, Code left, Code right) {
            this.operator = operator;
            this.left = left;
            this.right = right;
        }

        @Override
        @Nullable
        Object run(@Nullable Object[] frame) {
            Object first = left.run(frame);
            return settles(operator, first) ? first : right.run(frame);
        }
    }
}
