package dev.ramjet.internal.cli;

import dev.ramjet.InputException;
import dev.ramjet.internal.cli.host.ExitRequest;
import dev.ramjet.internal.cli.shell.Exit;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.cli.shell.WriteException;
import dev.ramjet.internal.eval.EvaluationException;
import dev.ramjet.internal.syntax.SourceException;
import dev.ramjet.internal.value.Thrown;

/** Turns whatever ended a command into a message and an exit status. */
final class Failures {
    private Failures() {}

    static int report(Throwable failure, Shell shell, boolean verbose) {
        if (failure instanceof ExitRequest request) {
            // The results before process.exit(0) may have failed to leave.
            for (Throwable hidden : request.getSuppressed()) {
                if (request.status() == Exit.OK) return report(hidden, shell, verbose);
            }
            return request.status();
        }
        if (failure instanceof WriteException write && write.isClosedPipe()) return Exit.OK;
        int status = status(failure);
        if (status != Exit.BUG) {
            shell.tell(message(failure));
        } else if (verbose) {
            failure.printStackTrace(shell.err());
        } else {
            shell.tell("internal error: " + failure + "\nThis is a bug in Ramjet; -v shows where it happened.");
        }
        return status;
    }

    private static int status(Throwable failure) {
        if (failure instanceof UsageException || failure instanceof SourceException) return Exit.USAGE;
        if (failure instanceof InputException) return Exit.BAD_INPUT;
        if (failure instanceof WriteException) return Exit.WRITE_FAILED;
        boolean pipeline = failure instanceof EvaluationException
                || failure instanceof Thrown
                || failure instanceof StackOverflowError
                || isFullHeap(failure);
        return pipeline ? Exit.PIPELINE_FAILED : Exit.BUG;
    }

    private static String message(Throwable failure) {
        if (failure instanceof StackOverflowError) {
            return "a value is nested too deeply to handle, or contains itself; pick the parts that you need";
        }
        if (!isFullHeap(failure)) return String.valueOf(failure.getMessage());
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return (failure instanceof EvaluationException ? failure.getMessage() : "out of memory")
                + "\nThe heap is full, at about " + megabytes + " MB. Give it more with RAMJET_OPTS=-Xmx"
                + (megabytes / 256 + 1)
                + "g, or hold less: --explain shows what is held, and --json-path streams the parts of a large value.";
    }

    /** The error may come wrapped: by try-with-resources, by a future, or by the loading of a class. */
    private static boolean isFullHeap(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) return true;
        }
        return false;
    }
}
