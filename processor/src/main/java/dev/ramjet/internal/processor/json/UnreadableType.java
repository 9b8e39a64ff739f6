package dev.ramjet.internal.processor.json;

/** A pipeline needs a value of a type that cannot be read from JSON. The message is for the user. */
public final class UnreadableType extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnreadableType(String reason) {
        super(reason);
    }
}
