package dev.ramjet.internal.processor.functions;

import com.palantir.javapoet.TypeName;
import dev.ramjet.internal.processor.interop.Results;
import dev.ramjet.internal.processor.language.Curried;
import dev.ramjet.internal.processor.language.Joining;
import dev.ramjet.internal.processor.language.Operators;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Step;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Table;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.syntax.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Functions that change, drop or expand each element on its own. */
final class Mapping {
    private Mapping() {}

    static void define(Definitions d) {
        d.code("map", c -> c.s().each(c.value(1), data -> map(c, c.unary(0), data)));
        d.code("filter", c -> c.s().each(c.value(1), data -> filter(c, c.test(0), data)));
        d.code("$chain", 2, c -> c.s().each(c.value(1), data -> chain(c, c.unary(0), data)));
        d.source("chain", "(f, list) => typeof list === 'function' ? x => f(list(x))(x) : $chain(f, list)");
        d.code("flatten", c -> c.s().each(c.value(0), data -> flatten(c, data)));
        d.code("tap", c -> {
            c.library().interpreter().forEffect(() -> c.function(0).call(c.value(1)));
            return c.value(1);
        });
        d.source("forEach", "(visit, list) => map(tap(visit), $list(list))");
        d.code(
                "$list",
                1,
                c -> c.s().each(
                                c.value(0),
                                data -> data instanceof Value.Tuple
                                        ? data
                                        : c.views().list(data)));
        d.source("ap", "(fs, list) => typeof fs === 'function' ? x => fs(x)(list(x)) : chain(f => map(f, list), fs)");
        d.code("console.log", 0, c -> print(c, "out"));
        d.code("console.error", 0, c -> print(c, "err"));
    }

    private static Value map(Call c, UnaryOperator<Value> change, Value data) {
        if (data instanceof Fn inner) {
            return new Curried(c.s(), inner.arity(), Fn.of(0, given -> change.apply(inner.call(given))));
        }
        if (data instanceof Value.Struct functor && functor.fields().get("fantasy-land/map") instanceof Fn own) {
            return own.call(c.value(0));
        }
        if (data instanceof Value.Tuple tuple && Call.isSmall(data)) {
            return new Value.Tuple(tuple.items().stream().map(change).toList());
        }
        if (c.views().hasFields(data)) {
            Map<String, Value> fields = new LinkedHashMap<>(c.views().fields(data));
            fields.replaceAll((key, value) -> change.apply(value));
            return new Value.Struct(fields);
        }
        Table table = c.views().dynamicTable(data);
        if (table == null) return c.streams().map(c.views().list(data), change);
        Span place = c.s().span();
        Table changed = table.mapped(value -> c.s().at(place, () -> change.apply(value)));
        return changed != null
                ? changed
                : (Table) () -> c.streams()
                        .map(table.entries(), entry -> Value.Tuple.of(part(entry, 0), change.apply(part(entry, 1))));
    }

    static Value part(Value pair, int index) {
        return ((Value.Tuple) pair).items().get(index);
    }

    private static Value filter(Call c, Function<Value, Code> test, Value data) {
        if (c.views().hasFields(data) || c.views().dynamicTable(data) != null) {
            Value entries = c.views().hasFields(data)
                    ? c.views().pairs(data)
                    : c.views().table(data).entries();
            Value kept = filter(c, entry -> test.apply(part(entry, 1)), entries);
            return kept instanceof Seq list ? (Table) () -> list : new Joining(c.s()).fromPairs(kept);
        }
        if (data instanceof Value.Tuple tuple && Call.isSmall(data)) {
            List<Code> outcomes = new ArrayList<>();
            c.s().rehearse(() -> tuple.items().forEach(item -> outcomes.add(test.apply(item))));
            if (outcomes.size() == tuple.items().size() && outcomes.stream().allMatch(Code.Literal.class::isInstance)) {
                return new Value.Tuple(tuple.items().stream()
                        .filter(item -> test.apply(item).equals(Code.TRUE))
                        .toList());
            }
        }
        return c.streams().filter(c.views().list(data), test);
    }

    private static Value chain(Call c, UnaryOperator<Value> expand, Value data) {
        UnaryOperator<Value> asList = result -> c.views().isList(result) ? result : Value.Tuple.of(result);
        if (data instanceof Value.Tuple tuple && tuple.items().size() <= 8) {
            return new Joining(c.s())
                    .lists(tuple.items().stream()
                            .map(item -> c.s().each(expand.apply(item), asList))
                            .toList());
        }
        return c.streams().nest(c.views().list(data), element -> {
            Value result = expand.apply(element);
            if (!(result instanceof Value.Choice choice)) return c.views().list(asList.apply(result));
            // A null list gives one null element. Later stages are staged within its case, so that one which cannot
            // use a null fails when that happens, and not at compile time.
            return c.streams()
                    .fromRuns(each -> c.s().copying(
                                    choice.cases().size(),
                                    () -> c.s().inEach(
                                                    choice,
                                                    one -> c.views()
                                                            .list(asList.apply(one))
                                                            .runs(each))));
        });
    }

    private static Value flatten(Call c, Value data) {
        if (data instanceof Value.Tuple tuple
                && tuple.items().stream()
                        .flatMap(item -> item.possibilities().stream())
                        .noneMatch(c.views()::isList)) {
            return tuple;
        }
        return chain(
                c,
                element -> c.s().each(element, one -> {
                    new Operators(c.s()).typeOf(one);
                    return c.views().isList(one) ? flatten(c, one) : one;
                }),
                data);
    }

    private static Value print(Call c, String stream) {
        Staging s = c.s();
        Code line = c.arguments().stream()
                .map(argument -> s.codeOfEach(
                        argument,
                        one -> one instanceof Value.Scalar || one instanceof Value.Absent
                                ? c.scalars().text(one)
                                : s.pure(
                                        Code.STRING,
                                        "$T.valueOf($L)",
                                        String.class,
                                        new Results(s).convert(one, s.types().of(Object.class)))))
                .reduce((a, b) -> c.scalars().concat(c.scalars().concat(a, Code.of(" ")), b))
                .orElse(Code.of(""));
        s.emit(new Step.Do(
                s.expression(TypeName.VOID, s.callEffect(true), "$T.$L.println($L)", System.class, stream, line)));
        return Value.Absent.UNDEFINED;
    }
}
