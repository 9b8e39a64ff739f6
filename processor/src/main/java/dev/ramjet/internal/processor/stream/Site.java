package dev.ramjet.internal.processor.stream;

import dev.ramjet.internal.syntax.Span;

/**
 * Where a list or table is made: the same in every staging of a method.
 *
 * @param place the place in the user's stage
 * @param call the innermost call, which may be in a library function's definition
 */
public record Site(Span place, Span call, String function) {}
