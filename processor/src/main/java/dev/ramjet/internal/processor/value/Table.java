package dev.ramjet.internal.processor.value;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An object whose keys are known only at run time. */
public non-sealed interface Table extends Value {
    /** Pairs of key and value. A key keeps the type that it was made from, and is a string to the pipeline. */
    Seq entries();

    /** The value of a key or undefined; null if there is no faster way than to search the entries. */
    default @Nullable Value lookUp(Value key) {
        return null;
    }

    /** The table with each value changed; null if there is no better way than to change the entries. */
    default @Nullable Table mapped(UnaryOperator<Value> change) {
        return null;
    }

    /** An equal table that is cheap to use many times. */
    default Table stored() {
        return this;
    }
}
