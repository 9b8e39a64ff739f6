package dev.ramjet.internal.cli.host;

/** A pipeline called {@code process.exit}. */
public final class ExitRequest extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    ExitRequest(int status) {
        super(null, null, true, false);
        this.status = status;
    }

    public int status() {
        return status;
    }
}
