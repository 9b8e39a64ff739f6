package dev.ramjet.internal.eval;

import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.value.JsError;
import dev.ramjet.internal.value.Thrown;
import org.jspecify.annotations.Nullable;

/** A fault while a stage or a script ran. Its message is complete, and is shown without a stack trace. */
public final class EvaluationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Span span;
    private final String reason;

    private EvaluationException(String message, Span span, String reason, Throwable fault) {
        super(message, fault, false, false);
        this.span = span;
        this.reason = reason;
    }

    /** Explains a fault that came out of the stage or script at {@code whole}. */
    static EvaluationException of(Span whole, Throwable fault) {
        Span inner = fault instanceof Thrown thrown ? thrown.span() : null;
        Span span = inner == null ? whole : inner;
        StringBuilder message = new StringBuilder(whole.source().name());
        if (!span.source().equals(whole.source())) {
            message.append(", at ").append(span.source().name());
        }
        boolean lines = span.source().text().indexOf('\n') >= 0;
        if (lines && inner != null) {
            message.append(", line ").append(span.line());
        }
        if (fault instanceof Thrown thrown && thrown.function() != null) {
            message.append(", in ").append(thrown.function());
        }
        String reason = reason(fault);
        message.append(": ").append(reason);
        if (inner != null || !lines) {
            message.append('\n').append(span.excerpt());
        }
        return new EvaluationException(message.toString(), span, reason, fault);
    }

    /** The value that a {@code catch} in the pipeline gets for a fault. */
    static @Nullable Object caught(Throwable fault) {
        if (fault instanceof Thrown thrown) {
            return thrown.value();
        }
        if (fault instanceof StackOverflowError) {
            return new JsError(
                    "RangeError", "too much recursion: in a function, a deep value or a repeated group of a regex");
        }
        if (fault instanceof OutOfMemoryError) {
            return new JsError("RangeError", "out of memory");
        }
        return fault instanceof UnsupportedOperationException
                ? new JsError("TypeError", "a read-only list or object cannot be changed; copy it first")
                : new JsError("Error", fault.toString());
    }

    /** The innermost place that is known. */
    public Span span() {
        return span;
    }

    /** The message without the place. */
    public String reason() {
        return reason;
    }

    private static String reason(Throwable fault) {
        return new Thrown(caught(fault)).getMessage();
    }
}
