package dev.ramjet.internal.value;

import org.jspecify.annotations.Nullable;

/** An {@code Error} or one of its kinds. As in JavaScript, its name, message and cause are not among its keys. */
public final class JsError implements HasProperties {
    private final String kind;
    private final String message;
    private final @Nullable Object cause;
    private final JsObject properties = new JsObject();

    /** The kind is the constructor's name, such as {@code TypeError}. */
    public JsError(String kind, String message) {
        this(kind, message, Undefined.VALUE);
    }

    public JsError(String kind, String message, @Nullable Object cause) {
        this.cause = cause;
        this.kind = kind;
        this.message = message;
    }

    public String kind() {
        return kind;
    }

    public @Nullable Object cause() {
        return cause;
    }

    public String name() {
        return Coerce.toText(properties.getOrDefault("name", kind));
    }

    public String message() {
        return Coerce.toText(properties.getOrDefault("message", message));
    }

    @Override
    public JsObject properties() {
        return properties;
    }

    @Override
    public String toString() {
        return message().isEmpty() ? name() : name() + ": " + message();
    }
}
