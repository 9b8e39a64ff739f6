package dev.ramjet.internal.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.value.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes expressions as Java, with no more parentheses and casts than they need. */
record Expressions(Names names, Constants constants) {
    private static final int PRIMARY = 15;
    private static final int UNARY = 13;

    CodeBlock write(Code code) {
        return write(code, 0);
    }

    /** Writes a value that is assigned to a variable of its own type, which widens it anyway. */
    CodeBlock assigned(Code code) {
        return narrow(code, 0);
    }

    CodeBlock write(Code code, int context) {
        CodeBlock text = bare(code);
        return precedence(code) < context ? CodeBlock.of("($L)", text) : text;
    }

    private static int precedence(Code code) {
        if (code instanceof Code.Operation operation) return operation.op().precedence();
        boolean prefixed = code instanceof Code.Literal literal
                && (literal.value() == null || String.valueOf(literal.value()).startsWith("-") || isSmall(code.type()));
        return prefixed && !(code.is(Code.STRING) && !code.equals(Code.zero(Code.STRING))) ? UNARY : PRIMARY;
    }

    private static boolean isSmall(TypeName type) {
        return Set.of(TypeName.BYTE, TypeName.SHORT, TypeName.CHAR, TypeName.FLOAT)
                .contains(type);
    }

    private CodeBlock bare(Code code) {
        if (code instanceof Var variable) return CodeBlock.of("$L", names.of(variable));
        if (code instanceof Code.Literal literal) return literal(literal);
        if (code instanceof Code.Java java) return java(java);
        Code.Operation operation = (Code.Operation) code;
        Op op = operation.op();
        Code left = operation.left();
        return switch (op) {
            case NOT, NEGATE -> CodeBlock.of("$L$L", op.symbol(), write(left, UNARY + 1));
            case CAST -> CodeBlock.of("($T) $L", operation.type(), write(left, UNARY));
            case LOAD -> CodeBlock.of("$L[$L]", write(left, PRIMARY), write(operation.right()));
            case LENGTH -> CodeBlock.of("$L.length", write(left, PRIMARY));
            case ABS, SQRT -> CodeBlock.of("$T.$L($L)", Math.class, op.symbol(), write(left));
            case MIN, MAX -> {
                List<CodeBlock> both = operands(operation, 0, 0);
                yield CodeBlock.of("$T.$L($L, $L)", Math.class, op.symbol(), both.get(0), both.get(1));
            }
            case SELECT ->
                CodeBlock.of(
                        "$L ? $L : $L",
                        write(left, 3),
                        write(operation.right(), 3),
                        write(operation.operands().get(2), 2));
            default -> {
                // Mixed logical and bitwise operators get parentheses that Java could do without, for the reader.
                int own = op.precedence();
                int inner = op.shifts() || (own >= 5 && own <= 7) ? UNARY : op == Op.OR ? 5 : op.compares() ? 10 : own;
                List<CodeBlock> both = operands(
                        operation, left.as(op) != null && !op.compares() ? own : inner, Math.max(inner, own + 1));
                yield CodeBlock.of("$L $L $L", both.get(0), op.symbol(), both.get(1));
            }
        };
    }

    /** One operand of the right type is enough for Java to widen the other. */
    List<CodeBlock> operands(Code.Operation operation, int leftContext, int rightContext) {
        Code left = operation.left();
        Code right = operation.right();
        boolean exact = operation.op().compares() && left.is(Code.LONG);
        boolean narrowLeft =
                exact || (isNarrow(left) && !isNarrow(right) && !operation.op().shifts());
        return List.of(narrowLeft ? narrow(left, leftContext) : write(left, leftContext), narrow(right, rightContext));
    }

    private static boolean isNarrow(Code code) {
        Code.Operation cast = code.as(Op.CAST);
        if (cast != null) {
            return cast.is(Code.DOUBLE) || (cast.is(Code.LONG) && !cast.left().is(Code.DOUBLE));
        }
        Long whole = code.integer();
        return whole != null && code.is(Code.LONG) && whole == whole.intValue();
    }

    private CodeBlock narrow(Code code, int context) {
        if (code instanceof Code.Literal literal && literal.value() == null) return CodeBlock.of("null");
        if (!isNarrow(code)) return write(code, context);
        Code.Operation cast = code.as(Op.CAST);
        return write(cast != null ? cast.left() : new Code.Literal(Code.INT, code.integer()), context);
    }

    private CodeBlock java(Code.Java java) {
        // A lone receiver is followed by a dot; any other argument stands between commas.
        boolean receiver = java.format().startsWith("$L.");
        List<Object> arguments = new ArrayList<>();
        for (Object argument : java.arguments()) {
            if (argument instanceof Code code) {
                boolean dotted =
                        (receiver && arguments.isEmpty()) || java.format().contains("($L.");
                arguments.add(write(code, dotted ? PRIMARY : 0));
            } else if (argument instanceof Code.Constant constant) {
                arguments.add(constants.nameOf(constant));
            } else {
                arguments.add(argument instanceof Code.Late late ? late.text() : argument);
            }
        }
        return CodeBlock.of(java.format(), arguments.toArray());
    }

    private static CodeBlock literal(Code.Literal literal) {
        Object value = literal.value();
        if (value == null || isSmall(literal.type())) return CodeBlock.of("($T) $L", literal.type(), value);
        if (value instanceof String text) return CodeBlock.of("$L", Quoting.string(text));
        if (value instanceof Double number && !Double.isFinite(number)) {
            return CodeBlock.of(
                    "$T.$L",
                    Double.class,
                    number.isNaN() ? "NaN" : number > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
        }
        if (value instanceof Double number) {
            String digits = NumberText.of(Math.abs(number));
            return CodeBlock.of(
                    "$L$L$L", Math.copySign(1, number) < 0 ? "-" : "", digits, digits.matches("\\d+") ? ".0" : "");
        }
        if (literal.isInteger(Long.MAX_VALUE)) return CodeBlock.of("$T.MAX_VALUE", Long.class);
        if (literal.isInteger(Long.MIN_VALUE)) return CodeBlock.of("$T.MIN_VALUE", Long.class);
        return CodeBlock.of("$L$L", value, literal.is(Code.LONG) ? "L" : "");
    }
}
