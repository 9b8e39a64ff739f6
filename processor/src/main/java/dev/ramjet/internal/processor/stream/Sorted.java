package dev.ramjet.internal.processor.stream;

import com.palantir.javapoet.ClassName;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.value.Indexed;
import dev.ramjet.internal.processor.value.Rows;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.runtime.Sorter;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A list in the order of a comparator, with equal elements as they came.
 *
 * <p>With a limit it keeps only the best so many: newcomers that do not beat the worst of those are dropped at once,
 * and the others are sorted in whenever the buffer has doubled.
 *
 * @param after whether the first of two elements belongs after the second
 */
public record Sorted(
        Staging s,
        Seq list,
        BiFunction<Value, Value, Code> after,
        @Nullable Code limit) implements Seq {
    private static final long SLACK = 16;

    @Override
    public void push(Consumer<Value> sink) {
        indexed().push(sink);
    }

    @Override
    public boolean isIndexed() {
        return true;
    }

    @Override
    public Seq limited(Code count) {
        return new Sorted(s, list, after, limit == null ? count : s.op(Op.MIN, limit, count));
    }

    @Override
    public Indexed indexed() {
        // A stored list may be in use elsewhere, so it is always copied.
        Rows rows = limit == null ? Rows.of(s, new Streams(s).inOrder(list)) : best(limit);
        sort(rows);
        return rows.indexed();
    }

    private Rows best(Code count) {
        Code kept = s.cast(Code.INT, s.op(Op.MAX, s.op(Op.MIN, count, Code.of((long) Integer.MAX_VALUE)), Code.of(1L)));
        Code room = s.op(Op.ADD, s.op(Op.MULTIPLY, s.cast(Code.LONG, kept), Code.of(2L)), Code.of(SLACK));
        Rows rows = Rows.empty(s, "best", s.elementShape(list));
        Var full = s.variable("full", Code.FALSE);
        Runnable compact = () -> s.when(s.op(Op.AT_LEAST, s.cast(Code.LONG, rows.size()), room), () -> {
            sort(rows);
            rows.truncate(kept);
            s.assign(full, Code.TRUE);
        });
        list.push(element -> {
            Value wanted = s.choose(
                    full,
                    () -> new Value.Scalar(after.apply(rows.get(s.op(Op.SUBTRACT, kept, Code.of(1))), element)),
                    () -> Value.of(true));
            s.when(((Value.Scalar) wanted).code(), () -> {
                rows.add(element);
                compact.run();
            });
        });
        Var buffer = (Var) rows.buffer();
        s.mergeBy(List.of(buffer, full), later -> {
            s.change("$L.addAll($L)", buffer, later.apply(buffer));
            compact.run();
        });
        return rows;
    }

    /** The sorter asks and this loop answers, so the comparator is written in place and needs no lambda. */
    private void sort(Rows rows) {
        Code sorter = s.java(ClassName.get(Sorter.class), Code.Effect.WRITES, "$L.sorter()", rows.buffer());
        ((Var) sorter).suggest("sorter");
        s.loopWhile(() -> s.java(Code.BOOLEAN, Code.Effect.WRITES, "$L.comparing()", sorter), () -> {
            Value left = rows.get(s.java(Code.INT, Code.Effect.READS, "$L.left()", sorter));
            Value right = rows.get(s.java(Code.INT, Code.Effect.READS, "$L.right()", sorter));
            s.change("$L.answer($L)", sorter, after.apply(left, right));
        });
    }
}
