package dev.ramjet.internal.collection;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Receives elements one at a time. It holds the state of one pass. */
public interface Sink<T> {
    /** Takes an element, and tells whether it wants more. After false, only {@link #finish} may be called. */
    boolean accept(@Nullable T element);

    /** Marks the end, so that elements held back are passed on. Called once, also after an early stop. */
    void finish();

    /** Feeds the elements until the sink wants no more, then finishes it. */
    default void drain(Iterable<? extends T> elements) {
        Searches.all(this::accept, elements);
        finish();
    }

    /** A sink that holds nothing back. */
    static <T> Sink<T> of(Predicate<? super T> accept) {
        return new Sink<>() {
            @Override
            public boolean accept(@Nullable T element) {
                return accept.test(element);
            }

            @Override
            public void finish() {}
        };
    }
}
