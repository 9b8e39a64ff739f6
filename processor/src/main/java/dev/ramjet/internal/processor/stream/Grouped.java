package dev.ramjet.internal.processor.stream;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Usage;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import dev.ramjet.internal.processor.value.Indexed;
import dev.ramjet.internal.processor.value.Layout;
import dev.ramjet.internal.processor.value.RowFormat;
import dev.ramjet.internal.processor.value.Rows;
import dev.ramjet.internal.processor.value.Scalars;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Shape;
import dev.ramjet.internal.processor.value.Shapes;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Table;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.runtime.Keys;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The groups of a list, each turned into a value.
 *
 * <p>That function is staged once, over a list that has no source yet, and cut at its loop. The loop's variables become
 * the columns of a buffer with a row for each key, so a fold keeps its accumulator and not the elements.
 *
 * @param reassociate whether floating-point sums may be merged
 */
public record Grouped(Staging s, Seq list, UnaryOperator<Value> key, UnaryOperator<Value> fold, boolean reassociate)
        implements Table {
    private static final ClassName KEYS = ClassName.get(Keys.class);

    @Override
    public Seq entries() {
        return new Streams(s).lazily(() -> stored().entries().indexed());
    }

    @Override
    public @Nullable Value lookUp(Value wanted) {
        return stored().lookUp(wanted);
    }

    @Override
    public Table mapped(UnaryOperator<Value> change) {
        return new Grouped(s, list, key, group -> change.apply(fold.apply(group)), reassociate);
    }

    @Override
    public Table stored() {
        Table folded = group(fold, UnaryOperator.identity());
        return folded != null ? folded : Objects.requireNonNull(group(group -> Rows.of(s, (Seq) group), fold));
    }

    /** Null if the fold does not make exactly one pass. */
    private @Nullable Table group(UnaryOperator<Value> perGroup, UnaryOperator<Value> afterwards) {
        Deferred group = Deferred.open(s, s.elementShape(list));
        List<Code> leaves = new ArrayList<>();
        List<Layout> layout = new ArrayList<>();
        Site site = new Site(s.span(), s.span(), "group");
        List<Step> staged = s.capture(s.depth() + 1, () -> {
            Value result = perGroup.apply(Shared.wrap(s, site, group));
            layout.add(new Layout(s, Shapes.of(s, result)));
            leaves.addAll(layout.get(0).filled(layout.get(0).flatten(result, true)));
        });
        Split split = layout.isEmpty() ? null : Split.at(s, group, staged);
        if (split == null) return null;
        return new Run(group, split).write(layout.get(0), leaves, afterwards);
    }

    /** One grouping loop. */
    private final class Run {
        private final Deferred group;
        private final Split split;
        private final Step.Pass pass;
        private final List<Step> start;

        Run(Deferred group, Split cut) {
            Step.Pass loop = (Step.Pass) cut.loop();
            Passes.Guarded guarded = Passes.guard(s, loop);
            this.group = group;
            this.start = Stream.concat(cut.start().stream(), guarded.declaration().stream())
                    .toList();
            this.pass = new Step.Pass(loop.label(), group, loop.element(), guarded.body());
            this.split = new Split(s, start, pass, cut.finish());
        }

        Table write(Layout result, List<Code> leaves, UnaryOperator<Value> afterwards) {
            Set<Var> later = new HashSet<>(Usage.of(pass).free());
            later.addAll(Usage.of(split.finish()).free());
            leaves.forEach(leaf -> later.addAll(Usage.reads(leaf)));
            List<Var> state =
                    Usage.of(start).declared().stream().filter(later::contains).toList();
            RowFormat format = new RowFormat(s, state.stream().map(Var::type).toList());
            Shape keyShape = s.elementShape(new Streams(s).map(list, key));
            Var keys = s.create(KEYS, "keys", "new $T()", KEYS);
            Rows originals = Rows.empty(s, "keyValues", keyShape);
            Var states = format.create("groups");

            list.push(element -> {
                Value own = key.apply(element);
                Code row = s.java(Code.INT, Code.Effect.WRITES, "$L.add($L)", keys, hashed(own, keyShape));
                ((Var) row).suggest("group");
                s.when(
                        s.op(Op.EQUAL, row, originals.size()),
                        () -> fresh(() -> {
                            originals.add(own);
                            s.emit(start);
                            format.store(states, format.add(states), state);
                        }));
                Set<Var> assigned = Usage.of(pass).assigned();
                fresh(() -> {
                    declare(state, format.load(states, row));
                    group.feed(pass, element);
                    format.store(
                            states,
                            row,
                            state.stream()
                                    .<@Nullable Code>map(v -> assigned.contains(v) ? v : null)
                                    .toList());
                });
            });
            s.mergeBy(
                    List.of(keys, (Var) originals.buffer(), states),
                    other -> merge(keys, originals, states, state, other));

            Rows values = Rows.empty(s, "values", result.shape());
            s.count(originals.size(), row -> {
                declare(state, format.load(states, row));
                s.emit(split.finish());
                values.add(result.rebuild(leaves));
            });
            return new Stored(keys, keyShape, originals, row -> afterwards.apply(values.get(row)));
        }

        private void merge(Var keys, Rows originals, Var states, List<Var> state, Function<Var, Code> other) {
            RowFormat format = new RowFormat(s, state.stream().map(Var::type).toList());
            Code otherOriginals = other.apply((Var) originals.buffer());
            s.count(new Rows(originals.layout(), otherOriginals).size(), from -> {
                Code row = s.java(Code.INT, Code.Effect.WRITES, "$L.addFrom($L, $L)", keys, other.apply(keys), from);
                s.when(
                        s.op(Op.EQUAL, row, originals.size()),
                        () -> {
                            s.change("$L.addRow($L, $L)", originals.buffer(), otherOriginals, from);
                            s.change("$L.addRow($L, $L)", states, other.apply(states), from);
                        },
                        () -> fresh(() -> {
                            s.emit(start);
                            List<Code> initial = state.stream()
                                    .map(each -> s.let(s.variable(null, each)))
                                    .toList();
                            List<Code> own = format.load(states, row);
                            for (int i = 0; i < state.size(); i++) s.assign(state.get(i), own.get(i));
                            List<Code> theirs = format.load(other.apply(states), from);
                            split.merge(
                                    split.state(),
                                    each -> initial.get(state.indexOf(each)),
                                    each -> theirs.get(state.indexOf(each)),
                                    reassociate);
                            format.store(states, row, state);
                        }));
            });
        }

        private void declare(List<Var> state, List<Code> values) {
            for (int i = 0; i < state.size(); i++) s.emit(new Step.Let(state.get(i), values.get(i)));
        }

        private void fresh(Runnable work) {
            s.emit(Walk.copy(s.capture(work)));
        }
    }

    /** Numbers are hashed as they are, and everything else by its text. */
    private Code hashed(Value value, Shape shape) {
        Scalars scalars = new Scalars(s);
        if (shape.equals(new Shape.Leaf(Code.LONG))) return ((Value.Scalar) value).code();
        return shape.equals(new Shape.Leaf(Code.DOUBLE)) ? scalars.toDouble(value) : scalars.text(value);
    }

    /** The finished groups. */
    private final class Stored implements Table {
        private final Code keys;
        private final Shape keyShape;
        private final Rows originals;
        private final Function<Code, Value> value;

        Stored(Code keys, Shape keyShape, Rows originals, Function<Code, Value> value) {
            this.keys = keys;
            this.keyShape = keyShape;
            this.originals = originals;
            this.value = value;
        }

        @Override
        public Seq entries() {
            return new Streams(s).lazily(() -> {
                Code order = s.java(ArrayTypeName.of(int.class), Code.Effect.READS, "$L.order()", keys);
                ((Var) order).suggest("order");
                return new Indexed(s, s.op(Op.LENGTH, order), index -> {
                    Code row = s.op(Op.LOAD, order, index);
                    return Value.Tuple.of(originals.get(row), value.apply(row));
                });
            });
        }

        @Override
        public Value lookUp(Value wanted) {
            boolean alike =
                    wanted instanceof Value.Scalar && Shapes.of(s, wanted).equals(keyShape);
            Code hashed = alike ? hashed(wanted, keyShape) : new Scalars(s).text(wanted);
            Code row = s.java(Code.INT, Code.Effect.READS, "$L.find($L)", keys, hashed);
            return s.choose(s.op(Op.AT_LEAST, row, Code.of(0)), () -> value.apply(row), () -> Value.Absent.UNDEFINED);
        }

        @Override
        public Table mapped(UnaryOperator<Value> change) {
            return new Stored(keys, keyShape, originals, row -> change.apply(value.apply(row)));
        }
    }
}
