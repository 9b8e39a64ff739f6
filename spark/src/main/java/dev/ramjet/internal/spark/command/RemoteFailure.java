package dev.ramjet.internal.spark.command;

import dev.ramjet.internal.cli.shell.Exit;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.eval.EvaluationException;
import dev.ramjet.internal.value.Thrown;

/** The message and exit status of a failure on an executor. The failure itself may hold values that cannot travel. */
final class RemoteFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    RemoteFailure(String message, int status) {
        super(message, null, false, false);
        this.status = status;
    }

    /** The stand-in for a failure of the pipeline or the call. Any other is thrown, for Spark to try again. */
    static RemoteFailure of(RuntimeException failure, String file) {
        String message = failure.getMessage() + "\nwhile reading " + file;
        if (failure instanceof UsageException) return new RemoteFailure(message, Exit.USAGE);
        if (failure instanceof EvaluationException || failure instanceof Thrown) {
            return new RemoteFailure(message, Exit.PIPELINE_FAILED);
        }
        throw failure;
    }

    int status() {
        return status;
    }
}
