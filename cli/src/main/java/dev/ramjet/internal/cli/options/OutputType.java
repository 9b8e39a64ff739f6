package dev.ramjet.internal.cli.options;

/** The values of {@code --output-type}. */
public enum OutputType {
    JSON,
    PRETTY,
    RAW,
    CSV,
    TSV,
    TABLE,
    MARKDOWN
}
