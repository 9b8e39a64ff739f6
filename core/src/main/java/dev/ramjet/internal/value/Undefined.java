package dev.ramjet.internal.value;

/** JavaScript's {@code undefined}. Its {@code null} is Java's. */
public enum Undefined {
    VALUE;

    @Override
    public String toString() {
        return "undefined";
    }
}
