package dev.ramjet.internal.cli.shell;

/** The exit statuses. */
public final class Exit {
    public static final int OK = 0;

    /** {@code ramjet fit} found a shape outside the outline. */
    public static final int DOES_NOT_FIT = 1;

    /** A wrong call, or a mistake in a stage's text. */
    public static final int USAGE = 2;

    public static final int BAD_INPUT = 3;

    /** The pipeline threw, or ran out of memory or stack. */
    public static final int PIPELINE_FAILED = 4;

    public static final int WRITE_FAILED = 5;

    /** A fault in Ramjet itself: {@code EX_SOFTWARE} of sysexits. */
    public static final int BUG = 70;

    private Exit() {}
}
