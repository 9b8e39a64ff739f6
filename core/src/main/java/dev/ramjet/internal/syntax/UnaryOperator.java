package dev.ramjet.internal.syntax;

/** An operator before its operand. */
public enum UnaryOperator {
    NOT("!"),
    NEGATE("-"),
    PLUS("+"),
    BIT_NOT("~"),
    TYPEOF("typeof"),
    VOID("void"),
    DELETE("delete");

    private final String symbol;

    UnaryOperator(String symbol) {
        this.symbol = symbol;
    }

    /** How JavaScript writes it. */
    public String symbol() {
        return symbol;
    }
}
