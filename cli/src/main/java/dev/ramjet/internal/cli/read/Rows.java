package dev.ramjet.internal.cli.read;

import org.jspecify.annotations.Nullable;

/** The values of one input that is not JSON. Every failure is an {@link dev.ramjet.InputException}. */
public interface Rows extends AutoCloseable {
    /** The next value, or null at the end. */
    @Nullable
    Object next();

    /** The line on which the last value began, from 1. */
    long line();

    @Override
    void close();
}
