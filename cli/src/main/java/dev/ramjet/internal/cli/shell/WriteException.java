package dev.ramjet.internal.cli.shell;

import java.io.IOException;

/** Results could not be written. */
public final class WriteException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean closedPipe;

    /** @param target what messages call the destination */
    public WriteException(String target, IOException cause) {
        super("cannot write " + target + ": " + FileErrors.reason(cause), cause);
        // Java has no errno. The launcher fixes the locale, so the system's words are these.
        closedPipe = String.valueOf(cause.getMessage()).contains("Broken pipe");
    }

    /** Whether the reader of a pipe has gone, as {@code head} does once it has enough. That is no failure. */
    public boolean isClosedPipe() {
        return closedPipe;
    }
}
