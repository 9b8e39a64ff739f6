package dev.ramjet.internal.spark.command;

import dev.ramjet.InputException;
import dev.ramjet.internal.spark.Split;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an executor tells the driver of one split.
 *
 * @param values its results or its summary, unless it wrote a file
 * @param file the name of the file that it wrote, if it did
 * @param skipped the first few invalid records, with lines counted from the start of the split
 * @param messages what it would have written to stderr
 * @param failure what ended it, if the pipeline failed
 */
record Report(
        Split split,
        Packed values,
        @Nullable String file,
        List<InputException> skipped,
        long skippedCount,
        String messages,
        @Nullable RuntimeException failure)
        implements Serializable {}
