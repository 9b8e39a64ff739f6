package dev.ramjet.internal.syntax;

/** A mistake in a pipeline's text, found before any data is read: bad syntax, an unknown name or a wrong type. */
public final class SourceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Span span;
    private final String reason;

    public SourceException(Span span, String reason) {
        super(place(span) + ": " + reason + "\n" + span.excerpt());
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

    private static String place(Span span) {
        Source source = span.source();
        return source.text().indexOf('\n') < 0 ? source.name() : source.name() + ", line " + span.line();
    }
}
