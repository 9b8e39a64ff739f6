package dev.ramjet.internal.processor.functions;

/** What a library function costs in a {@code @Pipe}. */
public enum Support {
    /** It becomes part of the loop. */
    FUSES,
    /** It may hold elements or keys in memory. */
    BUFFERS,
    /** It needs the evaluator, and is a compile error. */
    DYNAMIC_ONLY
}
