package dev.ramjet.internal.processor.value;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A list with a known size and an element for each index.
 *
 * @param size an {@code int}, or a {@code long} for a range; indexes have the same type
 */
public record Indexed(Staging staging, Code size, Function<Code, Value> element) implements Seq {
    public Value at(Code index) {
        return element.apply(staging.cast(size.type(), index));
    }

    @Override
    public void push(Consumer<Value> sink) {
        staging.count(size, index -> sink.accept(at(index)));
    }

    @Override
    public boolean isIndexed() {
        return true;
    }

    @Override
    public Indexed indexed() {
        return this;
    }

    /** The size as a {@code long}. */
    public Code length() {
        return staging.cast(Code.LONG, size);
    }

    /** So many elements from a start. Both are {@code long} or {@code int}, and must lie within the list. */
    public Indexed window(Code start, Code count) {
        Code offset = staging.cast(size.type(), start);
        return new Indexed(staging, staging.cast(size.type(), count), index -> at(staging.op(Op.ADD, offset, index)));
    }

    /** At most so many elements. The count is not negative. */
    public Indexed first(Code count) {
        return window(Code.of(0), staging.least(size, count));
    }
}
