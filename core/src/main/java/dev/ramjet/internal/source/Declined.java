package dev.ramjet.internal.source;

/** Leaves an element to Jackson. It says nothing of why, and never reaches a user. */
final class Declined extends RuntimeException {
    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace, cause or suppressed exceptions.
    static final Declined INSTANCE = new Declined();

    private static final long serialVersionUID = 1L;

    private Declined() {
        super(null, null, false, false);
    }
}
