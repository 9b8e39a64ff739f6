package dev.ramjet.internal.value;

/** Ends a pipeline whose thread was interrupted. The pipeline cannot catch it, and the thread stays interrupted. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Stopped() {
        super("the pipeline was stopped", null, false, false);
    }

    /** Call this in every loop that need not end. It costs one read of a field. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new Stopped();
        }
    }
}
