package dev.ramjet.internal.syntax;

/**
 * A text to parse.
 *
 * @param name what messages call it, such as {@code stage 2} or a file's path
 */
public record Source(String name, String text) {}
