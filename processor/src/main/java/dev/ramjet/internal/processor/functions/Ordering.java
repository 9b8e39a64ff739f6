package dev.ramjet.internal.processor.functions;

import com.palantir.javapoet.ClassName;
import dev.ramjet.internal.processor.interop.Results;
import dev.ramjet.internal.processor.language.Equality;
import dev.ramjet.internal.processor.language.Operators;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.loop.Var;
import dev.ramjet.internal.processor.stream.Grouped;
import dev.ramjet.internal.processor.stream.Sorted;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Layout;
import dev.ramjet.internal.processor.value.Rows;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Shape;
import dev.ramjet.internal.processor.value.Shapes;
import dev.ramjet.internal.processor.value.Staging;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.runtime.Keys;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Functions that must remember elements or keys: sorting, grouping and sets. */
final class Ordering {
    private static final ClassName KEYS = ClassName.get(Keys.class);

    private Ordering() {}

    static void define(Definitions d) {
        d.buffering("reverse", 1, c -> c.sameKind(0, c.windows()::reverse));
        d.buffering(
                "sort",
                2,
                c -> new Sorted(
                        c.s(), c.list(1), (a, b) -> isNegative(c, c.function(0).call(b, a)), null));
        d.source(
                "sortBy",
                "(key, list) => map(([k, x]) => x, sort(([a], [b]) => a < b ? -1 : 0, map(x => [key(x), x], $list(list))))");
        d.source(
                "sortWith",
                "(orders, list) => sort((a, b) => reduce((order, next) => order === 0 ? next(a, b) : order, 0, orders), list)");
        d.source(
                "median",
                "list => { const sorted = sort((a, b) => a < b ? -1 : 0, list), n = sorted.length, width = 2 - n % 2;"
                        + " return mean(take(width, drop((n - width) / 2, sorted))); }");
        d.buffering(
                "groupBy",
                2,
                c -> new Grouped(
                        c.s(),
                        c.list(1),
                        c.unary(0),
                        UnaryOperator.identity(),
                        c.library().reassociate()));
        d.code("$unreduced", 1, c -> {
            if (Reducing.mayBeReduced(c.value(0))) throw c.s().error("reduced within reduceBy is dynamic only");
            return c.value(0);
        });
        d.source(
                "reduceBy",
                "(step, start, key, list) => map(reduce((acc, x) => $unreduced(step(acc, x)), start), groupBy(key, list))");
        d.code("$final", 1, c -> c.folds().lastOfSome(c.list(0)));
        d.source("indexBy", "(key, list) => map($final, groupBy(key, list))");
        d.source(
                "groupWith",
                "(same, list) => values(map(map(([x]) => x), groupBy(([x, n]) => n, $accumulate(([n, before], x) => {"
                        + " const run = before !== undefined && same(before.x, x) ? n : n + 1; return [[run, {x}], [x, run]]; }, [0, undefined], list))))");
        d.buffering("uniqBy", 2, c -> uniq(c, c.unary(0), c.list(1)));
        d.buffering("$stored", 1, c -> Rows.of(c.s(), c.list(0)));
        d.source(
                "uniqWith",
                "(same, list) => reduce((kept, x) => any(y => same(x, y), kept) ? kept : [...kept, x], $stored([]), list)");
        d.buffering("$among", 2, c -> among(c, c.list(0), c.list(1)));
        d.source("union", "(one, other) => uniq(concat(one, other))");
        d.source("unionWith", "(same, one, other) => uniqWith(same, concat(one, other))");
        d.source("without", "(unwanted, list) => reject($among(unwanted, list), list)");
        d.source("difference", "(one, other) => uniq(without(other, one))");
        d.source(
                "differenceWith",
                "(same, one, other) => uniqWith(same, reject(x => any(y => same(x, y), other), one))");
        d.source(
                "intersection",
                "(one, other) => { const common = (a, b) => uniq(filter($among(b, a), a));"
                        + " return one.length > other.length ? common(other, one) : common(one, other); }");
    }

    private static Code isNegative(Call c, Value order) {
        return c.scalars()
                .truthy(new Operators(c.s())
                        .binary(dev.ramjet.internal.syntax.BinaryOperator.LESS, order, Value.of(0)));
    }

    private static Seq uniq(Call c, UnaryOperator<Value> key, Seq list) {
        Staging s = c.s();
        return sink -> {
            Shape shape = s.elementShape(c.streams().map(list, key));
            s.unrepeatable();
            Var seen = s.create(KEYS, "seen", "new $T()", KEYS);
            list.push(element -> s.when(
                    s.java(
                            Code.BOOLEAN,
                            Code.Effect.WRITES,
                            "$L.isNew($L)",
                            seen,
                            hashed(c, key.apply(element), shape)),
                    () -> sink.accept(element)));
        };
    }

    /** A test of whether an element of the second list is in the first. */
    private static Fn among(Call c, Seq members, Seq candidates) {
        Staging s = c.s();
        Shape shape = Shapes.join(s.elementShape(members), s.elementShape(candidates));
        s.unrepeatable();
        Var set = s.create(KEYS, "members", "new $T()", KEYS);
        members.push(element -> s.change("$L.add($L)", set, hashed(c, element, shape)));
        return Fn.of(
                1,
                given -> new Value.Scalar(s.java(
                        Code.BOOLEAN, Code.Effect.READS, "$L.contains($L)", set, hashed(c, given.get(0), shape))));
    }

    /** A {@code long} or an object that is equal exactly for the values that Ramda holds equal. */
    private static Code hashed(Call c, Value value, Shape shape) {
        Staging s = c.s();
        if (shape.equals(new Shape.Leaf(Code.LONG))) return c.scalars().toLong(value);
        if (shape.equals(new Shape.Leaf(Code.DOUBLE))) {
            return s.pure(
                    Code.LONG,
                    "$T.doubleToLongBits($L)",
                    Double.class,
                    c.scalars().toDouble(value));
        }
        Layout layout = new Layout(s, shape);
        Value uniform = layout.rebuild(layout.filled(layout.flatten(value, false)));
        return new Results(s).convert(byValue(c, uniform), s.types().of(Object.class));
    }

    /** Opens up arrays and objects whose own {@code equals} would not look at their contents. */
    private static Value byValue(Call c, Value value) {
        return c.s().each(value, one -> {
            if (one == Value.Absent.UNDEFINED) return new Value.Struct(Map.of("\0undefined", Value.of(true)));
            if (one instanceof Value.Tuple tuple) {
                return new Value.Tuple(
                        tuple.items().stream().map(item -> byValue(c, item)).toList());
            }
            if (c.views().isList(one)) return c.streams().map(c.views().list(one), item -> byValue(c, item));
            if (!c.views().hasFields(one) || (one instanceof Value.Ref ref && new Equality(c.s()).hasEquals(ref))) {
                return one;
            }
            Map<String, Value> fields = new LinkedHashMap<>(c.views().fields(one));
            fields.replaceAll((name, field) -> byValue(c, field));
            return new Value.Struct(fields);
        });
    }
}
