package dev.ramjet.internal.cli.shell;

/** A wrong call. The message says what is wrong and, where it can, what to write instead. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
