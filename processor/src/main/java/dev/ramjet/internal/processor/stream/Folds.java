package dev.ramjet.internal.processor.stream;

import com.palantir.javapoet.ClassName;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.value.Cell;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Indexed;
import dev.ramjet.internal.processor.value.Scalars;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Shape;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.runtime.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loops that end in one value. */
public record Folds(Staging s) {
    private static final Value UNDEFINED = Value.Absent.UNDEFINED;
    private static final Value NAN = Value.of(Double.NaN);

    /** A left fold, which a {@code reduced} value ends. */
    public Value reduce(String hint, Fn step, Value initial, Seq list) {
        Op extreme = step.extreme();
        if (extreme != null
                && initial.scalar(Code.LONG) == null
                && s.elementShape(list).equals(new Shape.Leaf(Code.LONG))) {
            return extremeOfLongs(hint, step, extreme, initial, list);
        }
        List<Cell> state = new ArrayList<>();
        List<Step> loop = s.capture(() -> state.add(fold(hint, step, initial, list, null)));
        Cell cell = state.get(0);
        if (cell.layout().shape().alternatives().contains(new Shape.Fixed(NAN))
                && staysNaN(step, list)
                && !initial.equals(NAN)) {
            // A flag beside a plain long, which lanes and threads can reduce.
            Var invalid = s.variable("invalid", Code.FALSE);
            Cell valid = mergeable(fold(hint, step, initial, list, invalid), step, invalid);
            return s.choose(invalid, () -> NAN, valid::get);
        }
        s.emit(loop);
        return mergeable(cell, step, null).get();
    }

    /** A fold that picks the better of two merges by picking again. */
    private Cell mergeable(Cell cell, Fn step, @Nullable Var invalid) {
        if (!step.selects() && step.extreme() == null) return cell;
        s.mergeBy(
                cell.variables(),
                later -> s.inEach(step.call(cell.get(), cell.in(later)), best -> {
                    if (invalid == null || !best.equals(NAN)) cell.set(best);
                }));
        return cell;
    }

    private Cell fold(String hint, Fn step, Value initial, Seq list, @Nullable Var invalid) {
        return Accumulator.run(
                s,
                hint,
                initial,
                state -> new Streams(s).guard(list, (element, stop) -> {
                    Value next = step.call(state.get(), element);
                    Predicate<Value> special =
                            one -> one instanceof Value.Reduced || (invalid != null && one.equals(NAN));
                    if (next.possibilities().stream().noneMatch(special)) {
                        state.set(next);
                        return;
                    }
                    s.inEach(next, one -> {
                        if (invalid != null && one.equals(NAN)) s.assign(invalid, Code.TRUE);
                        else state.set(one instanceof Value.Reduced reduced ? reduced.value() : one);
                        if (one instanceof Value.Reduced) stop.run();
                    });
                }));
    }

    /** Whether the step gives NaN once it has been given NaN, as arithmetic does. */
    private boolean staysNaN(Fn step, Seq list) {
        Set<Value> results = new HashSet<>();
        s.rehearse(() -> list.push(element -> results.add(step.call(NAN, element))));
        return results.equals(Set.of(NAN));
    }

    /** Keeps an infinite start out of the loop, which then stays in {@code long}. */
    private Value extremeOfLongs(String hint, Fn step, Op extreme, Value initial, Seq list) {
        Var best = s.variable(hint, Code.of(extreme == Op.MAX ? Long.MIN_VALUE : Long.MAX_VALUE));
        Var any = s.variable("any", Code.FALSE);
        list.push(element -> {
            s.assign(best, s.op(extreme, best, ((Value.Scalar) element).code()));
            s.assign(any, Code.TRUE);
        });
        return s.choose(any, () -> step.call(initial, new Value.Scalar(s.let(best))), () -> initial);
    }

    /** The number of elements, as a {@code long}. */
    public Code length(Seq list) {
        if (list.isIndexed()) return list.indexed().length();
        Var count = s.variable("count", Code.of(0L));
        list.runs(run -> {
            if (run.isIndexed()) {
                s.assign(count, s.op(Op.ADD, count, run.indexed().length()));
            } else {
                run.push(element -> s.increment(count, 1));
            }
        });
        return s.let(count);
    }

    /** The first element, or undefined. */
    public Value first(Seq all) {
        Seq list = all.limited(Code.of(1L));
        if (list.isIndexed()) return at(list.indexed(), Code.of(0L));
        return pick(list, "found", true);
    }

    /** The last element, or undefined. */
    public Value last(Seq list) {
        return list.isIndexed() ? at(list.indexed(), Code.of(-1L)) : pick(list, "last", false);
    }

    /** The last element of a list that is not empty. */
    public Value lastOfSome(Seq list) {
        Cell cell = Cell.empty(s, "last", s.elementShape(list));
        list.push(cell::set);
        s.mergeBy(cell.variables(), later -> cell.variables().forEach(each -> s.assign(each, later.apply(each))));
        return cell.get();
    }

    private Value pick(Seq list, String hint, boolean first) {
        Shape shape = s.elementShape(list);
        Var seen = s.variable(first ? "matched" : "any", Code.FALSE);
        Cell cell = Cell.empty(s, hint, shape);
        s.scope(end -> list.push(element -> {
            cell.set(element);
            s.assign(seen, Code.TRUE);
            if (first) s.emit(new Step.Break(end, s.span(), true));
        }));
        List<Var> state =
                Stream.concat(Stream.of(seen), cell.variables().stream()).toList();
        s.mergeBy(
                state,
                later -> s.when(
                        first ? s.not(seen) : later.apply(seen),
                        () -> state.forEach(each -> s.assign(each, later.apply(each)))));
        if (shape.equals(Shape.NOTHING)) return UNDEFINED;
        return s.choose(seen, cell::get, () -> UNDEFINED);
    }

    /** The element at an index, counted from the end if negative, or undefined. */
    public Value at(Indexed list, Code offset) {
        Code index = s.op(Op.SELECT, s.op(Op.LESS, offset, Code.of(0L)), s.op(Op.ADD, list.length(), offset), offset);
        return within(list, index);
    }

    /** The element at an index, or undefined. */
    public Value within(Indexed list, Code index) {
        Code inside = s.op(Op.AND, s.op(Op.AT_LEAST, index, Code.of(0L)), s.op(Op.LESS, index, list.length()));
        return s.choose(inside, () -> list.at(index), () -> UNDEFINED);
    }

    /** The elements as text, with a separator between them. Absent ones are empty. */
    public Code join(Code separator, Seq list) {
        Scalars scalars = new Scalars(s);
        Var text = s.create(ClassName.get(StringBuilder.class), "text", "new $T()", StringBuilder.class);
        s.mergeBy(List.of(text), later -> s.change("$L.append($L)", text, later.apply(text)));
        // Every element gets a separator before it, so that parts can simply be appended.
        list.push(element -> {
            if (!separator.equals(Code.of(""))) s.change("$L.append($L)", text, separator);
            s.inEach(element, one -> {
                Code whole = one.scalar(Code.LONG);
                if (!(one instanceof Value.Absent)) {
                    s.change("$L.append($L)", text, whole == null ? scalars.text(one) : whole);
                }
            });
        });
        if (separator.equals(Code.of(""))) return s.java(Code.STRING, Code.Effect.READS, "$L.toString()", text);
        return s.java(Code.STRING, Code.Effect.READS, "$T.without($L, $L)", Text.class, separator, text);
    }
}
