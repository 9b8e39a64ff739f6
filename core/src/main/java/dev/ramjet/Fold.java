package dev.ramjet;

import java.io.Serializable;
import java.util.Iterator;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A pipeline that can run over parts of its input separately, on any engine.
 *
 * <p>For a method {@code m(arguments…, data)} with {@code parallel = true}, the generated class has
 * {@code mFold(arguments…)}, which returns one. It is thread-safe, and serializable if those arguments are. Only Ramjet
 * implements this interface.
 *
 * @param <T> the type of the elements
 * @param <V> the method's result
 */
public interface Fold<T extends @Nullable Object, V extends @Nullable Object> extends Serializable {
    /** Runs the fused loop over one part of the input. */
    Partial<V> over(Iterator<? extends T> elements);

    /**
     * Runs the fused loop over one part of the input, reading only the fields that it needs.
     *
     * @throws UnsupportedOperationException unless the method's data is a {@link Json}
     */
    Partial<V> over(Json<T> elements);

    /** Tells whether the result is a list that the results of the parts, one after the other, make up. */
    boolean elementwise();

    /** Returns this as a collector, which respects the stream's order and may run in parallel. */
    Collector<T, ?, V> collector();

    /** The state after a part of the input. It is serializable if the elements that it holds are. */
    interface Partial<V extends @Nullable Object> extends Serializable {
        /**
         * Returns the state after this part and then another, which must come from the same {@code over} method of an
         * equal fold. Neither may be used again.
         */
        Partial<V> merge(Partial<V> later);

        /** Returns the pipeline's result. This may not be used again. */
        V finish();
    }
}
