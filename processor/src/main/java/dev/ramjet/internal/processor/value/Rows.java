package dev.ramjet.internal.processor.value;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Var;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A list whose elements are stored, unboxed, as the rows of a {@link Buffer}. */
public record Rows(Layout layout, Code buffer) implements Seq {
    public static Rows empty(Staging s, String hint, Shape shape) {
        Layout layout = new Layout(s, shape);
        return new Rows(layout, new RowFormat(s, layout.types()).create(hint));
    }

    /** Stores all elements of a list. */
    public static Rows of(Staging s, Seq list) {
        return holding(s, list, s.elementShape(list));
    }

    static Rows holding(Staging s, Seq list, Shape shape) {
        if (list instanceof Rows stored && stored.layout.shape().equals(shape)) return stored;
        Rows rows = empty(s, "elements", shape);
        Var buffer = (Var) rows.buffer;
        s.mergeBy(List.of(buffer), later -> s.change("$L.addAll($L)", buffer, later.apply(buffer)));
        list.push(rows::add);
        return rows;
    }

    public Code size() {
        return layout.s().java(Code.INT, Code.Effect.READS, "$L.size()", buffer);
    }

    public void add(Value value) {
        List<@Nullable Code> leaves = layout.flatten(value, true);
        format().store(buffer, format().add(buffer), leaves);
    }

    public void set(Code row, Value value) {
        format().store(buffer, row, layout.flatten(value, true));
    }

    public Value get(Code row) {
        return layout.rebuild(format().load(buffer, row));
    }

    public void truncate(Code size) {
        layout.s().change("$L.truncate($L)", buffer, size);
    }

    private RowFormat format() {
        return new RowFormat(layout.s(), layout.types());
    }

    @Override
    public void push(Consumer<Value> sink) {
        indexed().push(sink);
    }

    @Override
    public boolean isIndexed() {
        return true;
    }

    @Override
    public Indexed indexed() {
        return new Indexed(layout.s(), size(), this::get);
    }
}
