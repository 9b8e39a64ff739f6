package dev.ramjet.internal.cli.options;

/** The values of {@code --input-type}. */
public enum InputType {
    JSON,
    RAW,
    CSV,
    TSV;

    /** Whether the input is rows under a header, which a pipeline gets as one list. */
    public boolean isTabular() {
        return this == CSV || this == TSV;
    }
}
