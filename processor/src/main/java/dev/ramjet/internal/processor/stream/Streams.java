package dev.ramjet.internal.processor.stream;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Coroutine;
import dev.ramjet.internal.processor.loop.Exits;
import dev.ramjet.internal.processor.loop.Label;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.loop.Walk;
import dev.ramjet.internal.processor.value.Cell;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Indexed;
import dev.ramjet.internal.processor.value.Rows;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Shape;
import dev.ramjet.internal.processor.value.Shapes;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The stream core. Every other stage over lists is a few lines on top of these. */
public record Streams(Staging s) {
    private static final int MOST_UNROLLED = 8;

    /** Keeps the initializer of a table of constants within the size of a method. */
    private static final int MOST_IN_TABLE = 512;

    /** What takes elements, and can end the loop that gives them. */
    public interface Guarded {
        void accept(Value element, Runnable stop);
    }

    /** A list of known items. Few are unrolled. */
    public Seq of(Value.Tuple tuple) {
        List<Value> items = tuple.items();
        boolean functions = items.stream().anyMatch(Fn.class::isInstance);
        return new Seq() {
            @Override
            public void push(Consumer<Value> sink) {
                if (functions || items.size() < 2 || (items.size() <= MOST_UNROLLED && s.mayCopy(items.size()))) {
                    s.copying(items.size(), () -> items.forEach(sink));
                } else {
                    indexed().push(sink);
                }
            }

            @Override
            public boolean isIndexed() {
                return true;
            }

            @Override
            public Indexed indexed() {
                return new Indexed(s, Code.of(items.size()), index -> item(items, index));
            }

            @Override
            public @Nullable List<Code> rectangle() {
                return tuple.rectangle();
            }
        };
    }

    private Value item(List<Value> items, Code index) {
        if (items.isEmpty()) throw s.unreachable();
        Long known = index.integer();
        if (known != null) return items.get((int) Math.max(0, Math.min(known, items.size() - 1)));

        return search(items, index, 0, items.size());
    }

    private Code table(List<Value> constants, TypeName element) {
        TypeName type = ArrayTypeName.of(element);
        List<Object> arguments = new ArrayList<>(List.of(element));
        constants.forEach(item -> arguments.add(s.cast(element, ((Value.Scalar) item).code())));
        String format = "new $T[] {" + String.join(",$W", Collections.nCopies(constants.size(), "$L")) + "}";
        return s.pure(type, "$L", new Code.Constant("Items", new Code.Java(type, Code.Effect.PURE, format, arguments)));
    }

    private Value search(List<Value> items, Code index, int from, int to) {
        if (to - from == 1) return items.get(from);
        List<Value> part = items.subList(from, to);
        if (part.size() > MOST_UNROLLED
                && part.size() <= MOST_IN_TABLE
                && part.stream().allMatch(item -> item.constant() != null)
                && part.stream().map(item -> Shapes.of(s, item)).reduce(Shape.NOTHING, Shapes::join)
                        instanceof Shape.Leaf leaf) {
            return new Value.Scalar(s.op(Op.LOAD, table(part, leaf.type()), s.op(Op.SUBTRACT, index, Code.of(from))));
        }
        int middle = (from + to) / 2;
        return s.choose(
                s.op(Op.LESS, index, Code.of(middle)),
                () -> search(items, index, from, middle),
                () -> search(items, index, middle, to));
    }

    /** Whole numbers, one apart. */
    public Indexed counting(Code from, Code count) {
        return new Indexed(s, count, index -> new Value.Scalar(s.op(Op.ADD, from, s.cast(from.type(), index))));
    }

    public Seq map(Seq list, UnaryOperator<Value> change) {
        return new Seq() {
            @Override
            public void push(Consumer<Value> sink) {
                list.push(element -> sink.accept(change.apply(element)));
            }

            @Override
            public void runs(Consumer<Seq> each) {
                list.runs(run -> each.accept(map(run, change)));
            }

            @Override
            public boolean isIndexed() {
                return list.isIndexed() && s.decisions().effect() == null;
            }

            @Override
            public Indexed indexed() {
                Indexed source = list.indexed();
                return new Indexed(s, source.size(), index -> change.apply(source.at(index)));
            }

            @Override
            public Seq limited(Code count) {
                return map(list.limited(count), change);
            }
        };
    }

    public Seq filter(Seq list, Function<Value, Code> test) {
        return sink -> list.push(element -> s.when(test.apply(element), () -> sink.accept(element)));
    }

    /** The lists that the elements expand to, one after the other. */
    public Seq nest(Seq list, Function<Value, Seq> inner) {
        return fromRuns(each -> list.push(element -> inner.apply(element).runs(each)));
    }

    /** A list that is given as consecutive lists. */
    public Seq fromRuns(Consumer<Consumer<Seq>> runs) {
        return new Seq() {
            @Override
            public void push(Consumer<Value> sink) {
                runs.accept(run -> run.push(sink));
            }

            @Override
            public void runs(Consumer<Seq> each) {
                runs.accept(each);
            }
        };
    }

    public Seq concat(List<Seq> lists) {
        Consumer<Consumer<Seq>> inTurn = each -> s.copying(lists.size(), () -> lists.forEach(list -> list.runs(each)));
        return fromRuns(each -> {
            if (s.mayCopy(lists.size())) {
                inTurn.accept(each);
            } else {
                each.accept(sink -> pull(fromRuns(inTurn), cursor -> s.forever(end -> sink.accept(cursor.apply(end)))));
            }
        });
    }

    /** Gives elements until the taker stops. */
    public void guard(Seq list, Guarded taker) {
        s.scope(end -> list.push(element -> taker.accept(element, () -> s.exit(end))));
    }

    /** At most so many elements; the count is a {@code long} and not negative. */
    public Seq take(Seq all, Code count) {
        Seq list = all.limited(count);
        if (list.isIndexed()) return lazily(() -> list.indexed().first(count));
        if (count.isInteger(0)) return sink -> {};
        return fromRuns(each -> s.scope(end -> {
            Var left = s.variable("remaining", count);
            Runnable stopIfDone = () -> s.when(s.op(Op.EQUAL, left, Code.of(0L)), () -> s.exit(end));
            list.runs(run -> {
                if (run.isIndexed() && s.mayCopy(2)) {
                    // Only the last run is cut, so the others keep a bound that the JIT can hoist.
                    Indexed whole = run.indexed();
                    s.copying(2, () -> {
                        s.when(s.op(Op.AT_MOST, left, whole.length()), () -> {
                            each.accept(whole.window(Code.of(0), s.let(left)));
                            s.exit(end);
                        });
                        each.accept(whole);
                    });
                    s.assign(left, s.op(Op.SUBTRACT, left, whole.length()));
                } else {
                    each.accept(sink -> run.push(element -> {
                        if (count.integer() == null) stopIfDone.run();
                        sink.accept(element);
                        s.increment(left, -1);
                        stopIfDone.run();
                    }));
                }
            });
        }));
    }

    /** The same elements, only ever one after the other. */
    public Seq inOrder(Seq list) {
        return sink -> list.push(sink);
    }

    /** An indexed list whose size is worked out where it is used. */
    public Seq lazily(Supplier<Indexed> list) {
        return new Seq() {
            @Override
            public void push(Consumer<Value> sink) {
                list.get().push(sink);
            }

            @Override
            public boolean isIndexed() {
                return true;
            }

            @Override
            public Indexed indexed() {
                return list.get();
            }
        };
    }

    /** Pairs up two lists without a buffer: one drives the loop, and the other is stepped within it. */
    public Seq zip(Seq first, Seq second, BinaryOperator<Value> pair) {
        if (first.isIndexed() && second.isIndexed()) {
            Seq both = lazily(() -> side(first.indexed(), second.indexed(), pair));
            return s.decisions().effect() == null ? both : inOrder(both);
        }
        if (first.isIndexed()) return zip(second, first, (b, a) -> pair.apply(a, b));
        if (second.isIndexed()) return fromRuns(each -> alongside(first, second.indexed(), pair, each));
        return sink -> {
            boolean swap = weight(first) < weight(second);
            pull(
                    swap ? first : second,
                    cursor -> s.scope(end -> (swap ? second : first).push(driver -> {
                        Value other = cursor.apply(end);
                        sink.accept(swap ? pair.apply(other, driver) : pair.apply(driver, other));
                    })));
        };
    }

    private Indexed side(Indexed first, Indexed second, BinaryOperator<Value> pair) {
        return new Indexed(s, s.least(first.size(), second.size()), i -> pair.apply(first.at(i), second.at(i)));
    }

    private void alongside(Seq driver, Indexed other, BinaryOperator<Value> pair, Consumer<Seq> each) {
        boolean endless = other.size().isInteger(Long.MAX_VALUE);
        s.scope(end -> {
            Var position = s.variable("position", Code.zero(other.size().type()));
            Runnable stopIfDone =
                    () -> s.when(endless ? Code.FALSE : s.op(Op.AT_LEAST, position, other.size()), () -> s.exit(end));
            driver.runs(run -> {
                if (run.isIndexed()) {
                    Code start = s.let(position);
                    Indexed part =
                            side(run.indexed(), other.window(start, s.op(Op.SUBTRACT, other.size(), start)), pair);
                    each.accept(part);
                    s.assign(position, s.op(Op.ADD, start, s.cast(start.type(), part.size())));
                    stopIfDone.run();
                } else {
                    each.accept(sink -> run.push(element -> {
                        stopIfDone.run();
                        Value zipped = pair.apply(element, other.at(s.let(position)));
                        s.increment(position, 1);
                        sink.accept(zipped);
                    }));
                }
            });
        });
    }

    /** How costly a list is to pause: the loops and steps that it takes. */
    private int weight(Seq list) {
        List<Step> steps = new ArrayList<>();
        s.rehearse(() -> steps.addAll(Walk.all(s.captureProducer(() -> list.push(element -> {})))));
        return steps.stream()
                .mapToInt(step -> step instanceof Step.For || step instanceof Step.Loop ? 100 : 1)
                .sum();
    }

    /** Gives a cursor, which writes code that gets the list's next element or else leaves to a label. */
    public void pull(Seq list, Consumer<Function<Label, Value>> user) {
        Cell next = Cell.empty(s, "pulled", s.elementShape(list));
        Step.Mark yield = new Step.Mark(new Object());
        Coroutine coroutine = new Coroutine(yield, s.span());
        Function<Seq, List<Step>> producerOf = source -> Exits.flatten(s.captureProducer(() -> source.push(element -> {
            next.lend(element);
            s.emit(yield);
        })));
        List<Step> producer = producerOf.apply(list);
        if (!coroutine.accepts(producer)) producer = producerOf.apply(Rows.of(s, list));
        s.emit(coroutine.drive(
                producer,
                pull -> s.capture(() -> user.accept(end -> {
                    s.emit(pull.apply(List.of(new Step.Break(end, s.span(), false))));
                    return next.get();
                }))));
    }

    /** The list with an index: as it is, or else stored. */
    public Indexed index(Seq list) {
        return list.isIndexed() ? list.indexed() : Rows.of(s, list).indexed();
    }
}
