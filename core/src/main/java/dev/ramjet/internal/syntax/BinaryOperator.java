package dev.ramjet.internal.syntax;

/** An operator between two operands. {@code AND}, {@code OR} and {@code COALESCE} may skip the right one. */
public enum BinaryOperator {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    REMAINDER("%"),
    POWER("**"),
    EQUAL("==="),
    NOT_EQUAL("!=="),
    LOOSE_EQUAL("=="),
    LOOSE_NOT_EQUAL("!="),
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    BIT_AND("&"),
    BIT_OR("|"),
    BIT_XOR("^"),
    SHIFT_LEFT("<<"),
    SHIFT_RIGHT(">>"),
    SHIFT_RIGHT_UNSIGNED(">>>"),
    IN("in"),
    INSTANCEOF("instanceof"),
    AND("&&"),
    OR("||"),
    COALESCE("??");

    private final String symbol;

    BinaryOperator(String symbol) {
        this.symbol = symbol;
    }

    /** How JavaScript writes it. */
    public String symbol() {
        return symbol;
    }
}
