package dev.ramjet.internal.plan;

/** What a pipeline is applied to. */
public enum Mode {
    /** Each value of the input in turn. */
    EACH,
    /** One list of all the values. */
    SLURP,
    /** The stream of values, as a transducer. */
    TRANSDUCE
}
