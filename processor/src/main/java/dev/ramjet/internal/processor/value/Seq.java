package dev.ramjet.internal.processor.value;

import dev.ramjet.internal.processor.loop.Code;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A list that exists only at run time. Making one writes no loop; asking for its elements does. */
public non-sealed interface Seq extends Value {
    /** Writes code that reaches the sink's code once for each element, in order. The sink may be called repeatedly. */
    void push(Consumer<Value> sink);

    /** Gives the same elements as consecutive lists, of which some may have an index although the whole has none. */
    default void runs(Consumer<Seq> each) {
        each.accept(this);
    }

    /** Whether {@link #indexed} is available. */
    default boolean isIndexed() {
        return false;
    }

    default Indexed indexed() {
        throw new IllegalStateException("this list has no index");
    }

    /** A list that starts with the same {@code count} elements, and may be cheaper for lacking the rest. */
    default Seq limited(Code count) {
        return this;
    }

    /** The Java object that this list is, else null. */
    default Value.@Nullable Ref origin() {
        return null;
    }

    /** The x, y, width, height and angle of a rectangle whose vertices these are, else null. */
    default @Nullable List<Code> rectangle() {
        return null;
    }
}
