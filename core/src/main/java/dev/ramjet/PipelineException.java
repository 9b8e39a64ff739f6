package dev.ramjet;

import org.jspecify.annotations.Nullable;

/**
 * A fault in a pipeline that was given to {@link Ramjet#compile}: a mistake in its text, or an error while it ran. The
 * message names the stage and shows the place in it, and is fit to show to whoever wrote the pipeline.
 */
public final class PipelineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int stage;

    PipelineException(int stage, @Nullable String message) {
        super(message);
        this.stage = stage;
    }

    /** {@return the position of the stage at fault, from 1} */
    public int stage() {
        return stage;
    }
}
