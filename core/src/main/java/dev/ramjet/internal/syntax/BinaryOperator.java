package dev.ramjet.internal.syntax;

import org.jspecify.annotations.Nullable;

/** An operator between two operands. {@code AND}, {@code OR} and {@code COALESCE} may skip the right one. */
public enum BinaryOperator {
    ADD("+", 10),
    SUBTRACT("-", 10),
    MULTIPLY("*", 11),
    DIVIDE("/", 11),
    REMAINDER("%", 11),
    POWER("**", 12),
    EQUAL("===", 7),
    NOT_EQUAL("!==", 7),
    LOOSE_EQUAL("==", 7),
    LOOSE_NOT_EQUAL("!=", 7),
    LESS("<", 8),
    LESS_OR_EQUAL("<=", 8),
    GREATER(">", 8),
    GREATER_OR_EQUAL(">=", 8),
    BIT_AND("&", 6),
    BIT_OR("|", 4),
    BIT_XOR("^", 5),
    SHIFT_LEFT("<<", 9),
    SHIFT_RIGHT(">>", 9),
    SHIFT_RIGHT_UNSIGNED(">>>", 9),
    IN("in", 8),
    INSTANCEOF("instanceof", 8),
    AND("&&", 3),
    OR("||", 2),
    COALESCE("??", 1);

    private final String symbol;
    private final int precedence;

    BinaryOperator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    /** The operator that JavaScript writes so, if there is one. */
    public static @Nullable BinaryOperator of(String symbol) {
        for (BinaryOperator operator : values()) {
            if (operator.symbol.equals(symbol)) return operator;
        }
        return null;
    }

    /** How tightly it binds in JavaScript, from 1 for the loosest. */
    public int precedence() {
        return precedence;
    }

    /** How JavaScript writes it. */
    public String symbol() {
        return symbol;
    }
}
