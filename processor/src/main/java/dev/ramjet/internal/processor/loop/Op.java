package dev.ramjet.internal.processor.loop;

/** The operators of the loop form. Operands of arithmetic and comparisons have one type. */
public enum Op {
    ADD("+", 11),
    SUBTRACT("-", 11),
    MULTIPLY("*", 12),
    DIVIDE("/", 12),
    REMAINDER("%", 12),
    NEGATE("-", 13),
    BIT_AND("&", 7),
    BIT_OR("|", 5),
    BIT_XOR("^", 6),
    SHIFT_LEFT("<<", 10),
    SHIFT_RIGHT(">>", 10),
    SHIFT_UNSIGNED(">>>", 10),
    LESS("<", 9),
    AT_MOST("<=", 9),
    GREATER(">", 9),
    AT_LEAST(">=", 9),
    EQUAL("==", 8),
    UNEQUAL("!=", 8),
    NOT("!", 13),
    AND("&&", 4),
    OR("||", 3),
    SELECT("?", 2),
    CAST("", 13),
    MIN("min", 15),
    MAX("max", 15),
    ABS("abs", 15),
    SQRT("sqrt", 15),
    LOAD("[]", 15),
    LENGTH("length", 15);

    private final String symbol;
    private final int precedence;

    Op(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    public String symbol() {
        return symbol;
    }

    /** How tightly it binds in Java: higher is tighter. */
    public int precedence() {
        return precedence;
    }

    public boolean compares() {
        return precedence == 8 || precedence == 9;
    }

    public boolean shifts() {
        return precedence == 10;
    }

    /** The comparison that holds where this one does not, given no NaN. */
    public Op opposite() {
        return switch (this) {
            case LESS -> AT_LEAST;
            case AT_MOST -> GREATER;
            case GREATER -> AT_MOST;
            case AT_LEAST -> LESS;
            case EQUAL -> UNEQUAL;
            case UNEQUAL -> EQUAL;
            default -> throw new IllegalStateException(name());
        };
    }

    /** The comparison that says the same of swapped operands. */
    public Op mirrored() {
        return switch (this) {
            case LESS -> GREATER;
            case AT_MOST -> AT_LEAST;
            case GREATER -> LESS;
            case AT_LEAST -> AT_MOST;
            default -> this;
        };
    }
}
