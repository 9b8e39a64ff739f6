package dev.ramjet.internal.processor.functions;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Op;
import dev.ramjet.internal.processor.stream.Accumulator;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Indexed;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** Functions that make lists, from nothing or from other lists. */
final class Building {
    private static final int MOST_UNROLLED = 4;

    private Building() {}

    static void define(Definitions d) {
        d.code("range", Building::range);
        d.source(
                "times",
                "(make, count) => { if (!(count >= 0)) throw new RangeError(`the count must not be ${count}`); return map(make, range(0, count)); }");
        d.code("unfold", c -> unfold(c, c.function(0), c.value(1)));
        d.source("append", "(x, list) => [...list, x]");
        d.source("prepend", "(x, list) => [x, ...list]");
        d.code("$text", 1, c -> new Value.Scalar(c.text(0)));
        d.code(
                "$array",
                1,
                c -> c.s().each(c.value(0), one -> {
                    if (!c.views().isList(one)) throw c.s().expected("a list", one);
                    return one;
                }));
        d.source("concat", "(a, b) => typeof a === 'string' ? a + $text(b) : [...a, ...$array(b)]");
        d.source(
                "insertAll",
                "(at, items, list) => at < 0 ? [...list, ...items] : [...take(at, list), ...items, ...drop(at, list)]");
        d.source(
                "remove",
                "(start, count, list) => { const from = start < 0 ? Math.max(list.length + start, 0) : start;"
                        + " return [...take(from, list), ...drop(from + Math.max(count, 0), list)]; }");
        d.source(
                "adjust",
                "(at, change, list) => { const index = at < 0 ? list.length + at : at;"
                        + " return map(([x, i]) => i === index ? change(x) : x, $numbered(list)); }");
        d.source("intersperse", "(separator, list) => tail(chain(x => [separator, x], list))");
        d.source("xprod", "(left, right) => chain(a => map(b => [a, b], right), left)");
        d.source(
                "transpose",
                "rows => times(i => map(nth(i), filter(row => i < row.length, rows)), reduce(max, 0, map(length, rows)))");
        d.code("zipWith", c -> zip(c, c.value(1), c.value(2), c.function(0)::call));
        d.code(
                "$numbered",
                1,
                c -> zip(c, c.value(0), c.streams().counting(Code.of(0L), Code.of(Long.MAX_VALUE)), Value.Tuple::of));
        d.code(
                "empty",
                c -> c.s().each(
                                c.value(0),
                                one -> one.scalar(Code.STRING) != null
                                        ? Value.of("")
                                        : c.views().isList(one)
                                                ? Value.Tuple.of()
                                                : c.views().hasFields(one)
                                                                || c.views().dynamicTable(one) != null
                                                        ? new Value.Struct(Map.of())
                                                        : Value.Absent.UNDEFINED));
    }

    private static Value range(Call c) {
        Staging s = c.s();
        Code whole = c.value(0).scalar(Code.LONG);
        Code from = whole != null ? whole : c.real(0);
        Code to = c.value(1).scalar(Code.LONG);
        Code distance = whole != null && to != null
                ? s.op(Op.SUBTRACT, to, whole)
                : s.cast(
                        Code.LONG,
                        s.pure(Code.DOUBLE, "$T.ceil($L)", Math.class, s.op(Op.SUBTRACT, c.real(1), c.real(0))));
        Code count = s.op(Op.MAX, distance, Code.of(0L));
        Long known = count.integer();
        Indexed range = c.streams()
                .counting(from, known != null && known <= Integer.MAX_VALUE ? s.cast(Code.INT, count) : count);
        return known != null && known <= MOST_UNROLLED ? c.settle(range) : range;
    }

    private static Seq unfold(Call c, Fn step, Value seed) {
        Staging s = c.s();
        return sink -> Accumulator.run(
                s,
                "seed",
                seed,
                state -> s.forever(end -> {
                    Value pair = s.each(step.call(state.get()), one -> {
                        if (c.views().isList(one)) return one;
                        s.exit(end);
                        throw s.unreachable();
                    });
                    state.set(c.members().get(pair, Value.of(1), true));
                    sink.accept(c.members().get(pair, Value.of(0), true));
                }));
    }

    private static Value zip(Call c, Value left, Value right, BinaryOperator<Value> pair) {
        Seq first = c.views().list(left);
        Seq second = c.views().list(right);
        if (left instanceof Value.Tuple a
                && Call.isSmall(a)
                && (right instanceof Value.Tuple || right instanceof Indexed)) {
            Indexed other = second.indexed();
            Long size = other.size().integer();
            if (size != null) {
                return new Value.Tuple(
                        IntStream.range(0, (int) Math.min(size, a.items().size()))
                                .mapToObj(i -> pair.apply(a.items().get(i), other.at(Code.of(i))))
                                .toList());
            }
        }
        return c.streams().zip(first, second, pair);
    }
}
