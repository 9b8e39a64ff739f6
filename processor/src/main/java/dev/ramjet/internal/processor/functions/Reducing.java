package dev.ramjet.internal.processor.functions;

import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.stream.Accumulator;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Table;
import dev.ramjet.internal.processor.value.Value;
import java.util.Objects;
import java.util.Set;

/** Folds and searches. */
final class Reducing {
    private Reducing() {}

    static void define(Definitions d) {
        d.code("reduce", c -> c.s().each(c.value(2), data -> reduce(c, data)));
        d.code(
                "reduced",
                c -> c.s().each(c.value(0), one -> one instanceof Value.Reduced ? one : new Value.Reduced(one)));
        d.source("reduceRight", "(step, start, list) => reduce((acc, x) => step(x, acc), start, reverse($list(list)))");
        d.code("$accumulate", 3, c -> accumulate(c, c.function(0), c.value(1), c.list(2)));
        d.source(
                "scan",
                "(step, start, list) => [start, ...$accumulate((acc, x) => { const next = step(acc, x); return [next, next]; }, start, list)]");
        d.source(
                "mapAccum",
                "(step, start, list) => [reduce((acc, x) => step(acc, x)[0], start, list), $accumulate(step, start, list)]");
        d.code(
                "until",
                c -> Accumulator.run(
                                c.s(),
                                "current",
                                c.value(2),
                                state -> c.s().loopWhile(
                                                () -> c.s().not(c.test(0).apply(state.get())),
                                                () -> state.set(c.function(1).call(state.get()))))
                        .get());
        d.code(
                "length",
                c -> new Value.Scalar(c.s().codeOfEach(
                                c.value(0), data -> c.folds().length(c.views().list(data)))));
        d.code("nth", c -> c.s().each(c.value(1), data -> nth(c, c.whole(0), data)));
        d.code("$small", 1, c -> Value.of(Call.isSmall(c.value(0))));
        d.source(
                "any",
                "(test, list) => $small(list) ? reduce((found, x) => found || !!test(x), false, list) : !isEmpty(filter(test, $list(list)))");
        d.source("all", "(test, list) => !any(x => !test(x), list)");
        d.source("find", "(test, list) => head(filter(test, $list(list)))");
        d.source("findLast", "(test, list) => last(filter(test, $list(list)))");
        d.source("$places", "(test, list) => map(([x, i]) => i, filter(([x]) => test(x), $numbered(list)))");
        d.source("findIndex", "(test, list) => head($places(test, list)) ?? -1");
        d.source("findLastIndex", "(test, list) => last($places(test, list)) ?? -1");
        d.source(
                "indexOf",
                "(x, list) => typeof list === 'string' ? list.indexOf(x) : findIndex(y => $same(x, y), list)");
        d.source(
                "lastIndexOf",
                "(x, list) => typeof list === 'string' ? list.lastIndexOf(x) : findLastIndex(y => $same(x, y), list)");
        d.source(
                "includes",
                "(x, list) => typeof list === 'string' ? list.includes(x) : any(y => $small(list) ? $same(x, y) : equals(x, y), list)");
        d.code("join", c -> new Value.Scalar(c.folds().join(c.scalars().text(c.value(0)), c.list(1))));
        d.code("isEmpty", c -> new Value.Scalar(c.s().codeOfEach(c.value(0), data -> isEmpty(c, data))));
    }

    private static Value reduce(Call c, Value data) {
        Fn step = c.function(0);
        if (!(data instanceof Value.Tuple tuple) || !Call.isSmall(data)) {
            String caller = Objects.requireNonNullElse(c.library().caller(), "");
            String hint = Set.of("sum", "product", "count").contains(caller) ? caller : "acc";
            return c.folds().reduce(hint, step, c.value(1), c.views().list(data));
        }
        Value state = c.value(1);
        for (Value item : tuple.items()) {
            state = mayBeReduced(state)
                    ? c.s().each(state, one -> one instanceof Value.Reduced ? one : step.call(one, item))
                    : step.call(state, item);
        }
        return mayBeReduced(state)
                ? c.s().each(state, one -> one instanceof Value.Reduced reduced ? reduced.value() : one)
                : state;
    }

    static boolean mayBeReduced(Value value) {
        return value.possibilities().stream().anyMatch(Value.Reduced.class::isInstance);
    }

    /** The step gives the next state and an element. */
    private static Seq accumulate(Call c, Fn step, Value start, Seq list) {
        return sink -> Accumulator.run(
                c.s(),
                "state",
                start,
                state -> list.push(element -> {
                    Value pair = step.call(state.get(), element);
                    state.set(c.members().get(pair, Value.of(0), true));
                    sink.accept(c.members().get(pair, Value.of(1), true));
                }));
    }

    private static Value nth(Call c, Code offset, Value data) {
        Seq list = c.views().list(data);
        Long known = offset.integer();
        Value element = offset.isInteger(-1)
                ? c.folds().last(list)
                : known != null && known >= 0
                        ? c.members().nth(list, offset)
                        : c.folds().at(c.streams().index(list), offset);
        return c.views().isList(data)
                ? element
                : c.s().each(element, one -> one instanceof Value.Absent ? Value.of("") : one);
    }

    private static Code isEmpty(Call c, Value data) {
        Code text = data.scalar(Code.STRING);
        if (text != null) return c.s().not(c.scalars().truthy(data));
        if (data instanceof Value.Struct struct) return Code.of(struct.fields().isEmpty());
        Table table = c.views().dynamicTable(data);
        if (table == null && !c.views().isList(data)) return Code.FALSE;
        Seq list = table == null ? c.views().list(data) : table.entries();
        return c.scalars().isNil(c.folds().first(c.streams().map(list, element -> Value.of(true))));
    }
}
