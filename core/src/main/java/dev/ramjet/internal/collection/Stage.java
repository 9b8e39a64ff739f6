package dev.ramjet.internal.collection;

/** A transducer: given where its output goes, it starts a pass and gives the sink for its input. */
@FunctionalInterface
public interface Stage<A, B> {
    Sink<A> into(Sink<B> next);
}
