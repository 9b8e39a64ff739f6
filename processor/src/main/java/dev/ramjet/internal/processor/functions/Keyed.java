package dev.ramjet.internal.processor.functions;

import dev.ramjet.internal.processor.interop.JavaValues;
import dev.ramjet.internal.processor.language.Joining;
import dev.ramjet.internal.processor.loop.Code;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Seq;
import dev.ramjet.internal.processor.value.Table;
import dev.ramjet.internal.processor.value.Value;
import java.util.List;
import java.util.function.Function;

/** Functions that read, change and reshape objects. */
final class Keyed {
    private static final Value UNDEFINED = Value.Absent.UNDEFINED;

    private Keyed() {}

    static void define(Definitions d) {
        d.code("prop", c -> prop(c, c.value(0), c.value(1), false));
        d.code("$maybe", 2, c -> prop(c, c.value(0), c.value(1), true));
        d.source("path", "(keys, object) => reduce((part, key) => prop(key, part), object, $known(keys))");
        d.source("propOr", "(fallback, key, object) => defaultTo(fallback, $maybe(key, object))");
        d.source(
                "pathOr",
                "(fallback, keys, object) => defaultTo(fallback, reduce((part, key) => $maybe(key, part), object, $known(keys)))");
        d.code("$known", 1, c -> new Value.Tuple(c.library().interpreter().items(c.value(0))));
        d.code("$nameFirst", 3, Keyed::nameFirst);
        d.source("propEq", "(key, value, object) => equals(value, prop(key, $nameFirst(key, value, object)))");
        d.source("pathEq", "(keys, value, object) => equals(path(keys, $nameFirst(keys, value, object)), value)");
        d.code("has", c -> new Value.Scalar(c.members().has(c.value(1), c.value(0))));
        d.source("hasIn", "(key, object) => has(key, object)");
        d.source(
                "hasPath",
                "(keys, object) => keys.length > 0 && has(keys[0], object) && (keys.length === 1 || hasPath(tail($known(keys)), object[keys[0]]))");
        d.source(
                "assoc",
                "(key, value, object) => Array.isArray(object) && Number.isInteger(key) ? update(key, value, object) : {...object, [key]: value}");
        d.source(
                "assocPath",
                "(keys, value, object) => keys.length === 0 ? value"
                        + " : assoc(keys[0], assocPath(tail($known(keys)), value, has(keys[0], object) ? object[keys[0]] : {}), object)");
        d.source(
                "dissoc",
                "(key, object) => Array.isArray(object) && Number.isInteger(key) ? remove(key, 1, object) : omit([key], object)");
        d.source(
                "dissocPath",
                "(keys, object) => keys.length === 0 ? object : keys.length === 1 ? dissoc(keys[0], object)"
                        + " : $maybe(keys[0], object) == null ? object : assoc(keys[0], dissocPath(tail($known(keys)), object[keys[0]]), object)");
        d.source(
                "modifyPath",
                "(keys, change, object) => !has(keys[0], $checked(take(1, keys), object)) ? object : assoc(keys[0],"
                        + " keys.length === 1 ? change(object[keys[0]]) : modifyPath(tail($known(keys)), change, object[keys[0]]), object)");
        d.source(
                "evolve",
                "(changes, object) => object == null ? object : mapObjIndexed((value, key) => $each($maybe(key, changes), change =>"
                        + " typeof change === 'function' ? change(value) : change == null ? value : evolve(change, value)),"
                        + " $checked(keys(changes), object))");
        d.source("clone", "x => x");
        d.source(
                "view",
                "(focus, whole) => focus(value => { const kept = {value, 'fantasy-land/map': () => kept}; return kept; })(whole).value");
        d.source(
                "over",
                "(focus, change, whole) => { const box = value => ({value, 'fantasy-land/map': f => box(f(value))});"
                        + " return focus(part => box(change(part)))(whole).value; }");
        entries(d);
    }

    private static void entries(Definitions d) {
        d.code("toPairs", c -> c.s().each(c.value(0), object -> pairs(c, object)));
        d.code("fromPairs", c -> new Joining(c.s()).fromPairs(c.value(0)));
        d.source("keys", "object => map(([key]) => key, toPairs(object))");
        d.source("keysIn", "object => keys(object)");
        d.source("values", "object => map(([key, value]) => value, toPairs(object))");
        d.source("zipObj", "(keys, values) => fromPairs(zip(keys, values))");
        d.code(
                "$distinct",
                1,
                c -> c.value(0) instanceof Seq pairs ? (Table) () -> pairs : new Joining(c.s()).fromPairs(c.value(0)));
        d.source(
                "mapObjIndexed",
                "(change, object) => $distinct(map(([key, value]) => [key, change(value, key, object)], toPairs(object)))");
        d.source(
                "pickBy",
                "(test, object) => $distinct(filter(([key, value]) => test(value, key, object), toPairs(object)))");
        d.source(
                "mapKeys",
                "(change, object) => fromPairs(map(([key, value]) => [change(key), value], toPairs(object)))");
        d.code("$checked", 2, Keyed::checked);
        d.source(
                "pick",
                "(keys, given) => { const object = $present($checked(keys, given)); return pickAll(filter(key => has(key, object), keys), object); }");
        d.code("$present", 1, c -> c.s().present(c.value(0), "an object"));
        d.source("pickAll", "(keys, object) => fromPairs(map(key => [key, $maybe(key, object)], keys))");
        d.source(
                "omit",
                "(keys, object) => pickBy((value, key) => !any(name => String(name) === key, keys), $checked(keys, object))");
        d.source("mergeAll", "objects => reduce(mergeRight, {}, objects)");
        d.source(
                "mergeWithKey",
                "(combine, left, right) => ({...left, ...mapObjIndexed((b, key) => has(key, left) ? combine(key, left[key], b) : b, right)})");
        d.source(
                "mergeDeepWithKey",
                "(combine, left, right) => mergeWithKey((key, a, b) => type(a) === 'Object' && type(b) === 'Object'"
                        + " ? mergeDeepWithKey(combine, a, b) : combine(key, a, b), left, right)");
        d.source(
                "applySpec",
                "spec => { const parts = map(part => typeof part === 'function' ? part : applySpec(part), spec);"
                        + " return curryN(reduce((n, part) => max(n, part.length), 0, values(parts)), (...xs) => map(part => part(...xs), parts)); }");
        d.source(
                "L.applySpec",
                "spec => applySpec(map(part => typeof part === 'function' ? part"
                        + " : typeof part === 'object' && part !== null ? L.applySpec(part) : always(part), spec))");
        d.source("Object.keys", "object => keys(object)");
        d.source("Object.values", "object => values(object)");
        d.source("Object.entries", "object => toPairs(object)");
        d.source("Object.fromEntries", "pairs => fromPairs(pairs)");
    }

    private static Value prop(Call c, Value key, Value target, boolean lenient) {
        boolean several = target.possibilities().stream()
                        .filter(one -> !(one instanceof Value.Absent))
                        .count()
                > 1;
        return c.s().each(target, object -> {
            if (object == Value.Absent.NULL || object == UNDEFINED) return UNDEFINED;
            boolean positional = c.views().isList(object) || object.scalar(Code.STRING) != null;
            if (positional && key.scalar(Code.LONG) != null) {
                return c.library().get("nth").call(key, object);
            }
            return c.members().get(object, key, lenient || several);
        });
    }

    private static Value pairs(Call c, Value object) {
        if (c.views().hasFields(object)) return c.views().pairs(object);
        if (object instanceof Value.Absent && object != Value.Absent.NULL_ELEMENT) return Value.Tuple.of();
        if (c.views().isList(object)) {
            return c.library()
                    .get("map")
                    .call(
                            Fn.of(
                                    1,
                                    given -> withText(c, Mapping.part(given.get(0), 1), Mapping.part(given.get(0), 0))),
                            c.library().get("$numbered").call(object));
        }
        return c.streams()
                .map(
                        c.views().table(object).entries(),
                        entry -> withText(c, Mapping.part(entry, 0), Mapping.part(entry, 1)));
    }

    private static Value withText(Call c, Value key, Value value) {
        return Value.Tuple.of(new Value.Scalar(c.scalars().text(key)), value);
    }

    /** The object, once it is known that a Java type has each key that is named. */
    private static Value checked(Call c) {
        for (Value object : c.value(1).possibilities()) {
            if (!(object instanceof Value.Ref ref)
                    || !c.views().hasFields(ref)
                    || !(c.value(0) instanceof Value.Tuple keys)) {
                continue;
            }
            List<String> known = new JavaValues(c.s()).propertyNames(ref);
            for (Value key : keys.items()) {
                if (key.constant() instanceof String name && !known.contains(name)) {
                    throw c.members().missing(ref, name, known);
                }
            }
        }
        return c.value(1);
    }

    /** The object, unless the name and the value look swapped, as Ramda has them since 0.29. */
    private static Value nameFirst(Call c) {
        Function<Value, Boolean> names = argument -> {
            Value key = argument instanceof Value.Tuple path && !path.items().isEmpty()
                    ? path.items().get(0)
                    : argument;
            return key.constant() instanceof String name
                    && c.value(2).possibilities().stream()
                            .anyMatch(one -> c.views().hasFields(one)
                                    && c.views().fields(one).containsKey(name));
        };
        if (!names.apply(c.value(0)) && names.apply(c.value(1))) {
            throw c.s().error("the arguments look swapped: " + c.library().caller()
                    + " takes the name first and then the value, as in Ramda 0.28");
        }
        return c.value(2);
    }
}
