package dev.ramjet.internal.syntax;

/** A mistake in a pipeline's text, found before any data is read: bad syntax, an unknown name or a wrong type. */
public final class SourceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Span span;
    private final String reason;

    public SourceException(Span span, String reason) {
        super(span.source().name() + ": " + reason + "\n" + span.excerpt());
        this.span = span;
        this.reason = reason;
    }

    public Span span() {
        return span;
    }

    /** The message without the place. */
    public String reason() {
        return reason;
    }
}
