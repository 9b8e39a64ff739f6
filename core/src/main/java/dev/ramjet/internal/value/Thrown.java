package dev.ramjet.internal.value;

import dev.ramjet.internal.syntax.Span;
import org.jspecify.annotations.Nullable;

/**
 * A value that a pipeline threw, on its way to a {@code catch}. It has no Java stack trace. Instead it learns, as it
 * passes outward, the innermost place in the source and the innermost named function.
 */
public final class Thrown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Object value;
    private transient @Nullable Span span;
    private @Nullable String function;

    public Thrown(@Nullable Object value) {
        super(null, null, false, false);
        this.value = value;
    }

    public static Thrown error(String message) {
        return new Thrown(new JsError("Error", message));
    }

    public static Thrown typeError(String message) {
        return new Thrown(new JsError("TypeError", message));
    }

    public static Thrown rangeError(String message) {
        return new Thrown(new JsError("RangeError", message));
    }

    public static Thrown syntaxError(String message) {
        return new Thrown(new JsError("SyntaxError", message));
    }

    /** A {@code TypeError} such as "expected a list, but got null". */
    public static Thrown expected(String wanted, @Nullable Object got) {
        return typeError("expected " + wanted + ", but got " + Describe.value(got));
    }

    public @Nullable Object value() {
        return value;
    }

    /** Notes the place, unless one further in is known. */
    public Thrown at(Span place) {
        if (span == null) {
            span = place;
        }
        return this;
    }

    /** Notes the library or built-in function that was running, unless one further in is known. */
    public Thrown in(String name) {
        if (function == null && !name.isEmpty()) {
            function = name;
        }
        return this;
    }

    /** Forgets the place and function noted so far, which were inside the definition of the function {@code name}. */
    public Thrown blame(String name) {
        span = null;
        function = name;
        return this;
    }

    public @Nullable Span span() {
        return span;
    }

    public @Nullable String function() {
        return function;
    }

    @Override
    public String getMessage() {
        return value instanceof JsError error ? error.toString() : "uncaught " + Describe.value(value);
    }
}
