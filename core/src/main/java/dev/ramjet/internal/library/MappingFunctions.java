package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;
import static dev.ramjet.internal.library.Operands.function;
import static dev.ramjet.internal.library.Operands.list;
import static dev.ramjet.internal.library.Operands.test;

import dev.ramjet.internal.builtin.Members;
import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Dictionaries;
import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.collection.Stages;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsMap;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsSet;
import dev.ramjet.internal.value.Undefined;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Changes, keeps or drops each element. */
final class MappingFunctions {
    static final String NAMES =
            "map filter reject partition pluck chain unnest flatten forEach tap L.compact L.rejectNil"
                    + " L.rejectNilOrEmpty";

    private MappingFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "map" ->
                entry("(a → b, [a]) → [b]")
                        .doc("Changes each element of a list, each value of an object, or a function's result.")
                        .example("map(n => n * 10, {low: 1, high: 4})", "{low: 10, high: 40}")
                        .combinator()
                        .dispatch("fantasy-land/map", "map")
                        .stage(given -> Stages.map(function(given[0])))
                        .body(MappingFunctions::map);
            case "filter" ->
                entry("(test, [a]) → [a]")
                        .doc("Keeps the elements, or an object's values, that pass.")
                        .example("filter(n => n > 2, [1, 5, 3])", "[5, 3]")
                        .dispatch("fantasy-land/filter", "filter")
                        .stage(given -> Stages.filter(() -> test(given[0])))
                        .body((callback, data) -> filter(test(callback), data));
            case "reject" ->
                entry("(test, [a]) → [a]")
                        .doc("Drops the elements, or an object's values, that pass.")
                        .example("reject(isEmpty, ['tea', '', 'jam'])", "['tea', 'jam']")
                        .composition("(test, list) => filter(x => !test(x), list)");
            case "partition" ->
                entry("(test, [a]) → [[a], [a]]")
                        .doc("What passes the test, and what fails it.")
                        .example("partition(n => n < 0, [3, -1, 8])", "[[-1], [3, 8]]")
                        .composition("(test, list) => [filter(test, list), reject(test, list)]");
            case "pluck" ->
                entry("(key, [object]) → [a]")
                        .doc("One property of each element.")
                        .example("pluck('gate', [{gate: 'A4'}, {gate: 'C1'}])", "['A4', 'C1']")
                        .composition("(key, list) => map(prop(key), list)");
            case "chain" ->
                entry("(a → [b], [a]) → [b]")
                        .doc("Maps, then joins the lists. On functions, chain(f, g)(x) is f(g(x))(x).")
                        .example("chain(words, ['to be', 'or not'])", "['to', 'be', 'or', 'not']")
                        .combinator()
                        .dispatch("fantasy-land/chain", "chain")
                        .stage(given -> Stages.chain(opened(given[0])))
                        .body(MappingFunctions::chain);
            case "unnest" ->
                entry("([[a]]) → [a]")
                        .doc("Removes one level of nesting.")
                        .example("unnest([[1], [2, [3]]])", "[1, 2, [3]]")
                        .composition("list => chain(identity, list)");
            case "flatten" ->
                entry("([any]) → [a]")
                        .doc("Removes every level of nesting.")
                        .example("flatten([[1], [2, [3]]])", "[1, 2, 3]")
                        .body(data -> Mappings.flatten(Operands::nested, list(data)));
            case "forEach" ->
                entry("(a → any, [a]) → [a]")
                        .doc("Calls the function on each element, and gives the list back.")
                        .example("forEach(n => n * 2, [4, 5])", "[4, 5]")
                        .dispatch("forEach")
                        .body(MappingFunctions::forEach);
            case "tap" ->
                entry("(a → any, a) → a")
                        .doc("Calls the function on the value, and gives the value back.")
                        .example("tap(n => n + 1, 7)", "7")
                        .stage(given -> Stages.map(element -> tap(given[0], element)))
                        .body(MappingFunctions::tap);
            case "L.compact" ->
                entry("([a]) → [a]")
                        .doc("Drops what is falsy or empty.")
                        .example("compact([0, 'a', [], null, 7])", "['a', 7]")
                        .composition("list => filter(x => !!x && !isEmpty(x), list)");
            case "L.rejectNil" ->
                entry("([a]) → [a]")
                        .doc("Drops null and undefined from a list or an object.")
                        .example("rejectNil({seat: null, row: 0})", "{row: 0}")
                        .composition("list => list == null ? list : reject(isNil, list)");
            case "L.rejectNilOrEmpty" ->
                entry("([a]) → [a]")
                        .doc("Drops null, undefined and empty values from a list or an object.")
                        .example("rejectNilOrEmpty([0, '', {}, null])", "[0]")
                        .composition("list => list == null ? list : reject(L.isNilOrEmpty, list)");
            default -> throw Entry.undefined(name);
        };
    }

    /** {@code map} with its dispatch, for the functions that work on any functor. */
    static @Nullable Object mapFunctor(Fn change, @Nullable Object functor) {
        Fn method = Operands.method(functor, "fantasy-land/map");
        if (method == null) method = Operands.method(functor, "map");
        return method == null ? map(change, functor) : method.apply(functor, new Object[] {change});
    }

    static Object filter(Predicate<@Nullable Object> passes, @Nullable Object data) {
        if (data instanceof Map<?, ?>) {
            return Dictionaries.filter((value, key) -> passes.test(value), Operands.entries(data), new JsObject());
        }
        return Mappings.filter(passes, list(data));
    }

    private static Object map(@Nullable Object callback, @Nullable Object data) {
        var change = function(callback);
        if (data instanceof Map<?, ?>) {
            return Dictionaries.mapValues((value, key) -> change.apply(value), Operands.entries(data), new JsObject());
        }
        if (data instanceof Fn inner) {
            return Curried.of(inner.length(), (self, arguments) -> change.apply(inner.apply(self, arguments)));
        }
        return hasNoLength(data) ? Building.of(Undefined.VALUE) : Mappings.map(change, list(data));
    }

    private static Object chain(@Nullable Object callback, @Nullable Object data) {
        if (data instanceof Fn inner) {
            return Fn.of1(
                    "", x -> Fn.from(Fn.from(callback).call1(inner.call1(x))).call1(x));
        }
        return hasNoLength(data) ? Building.of(Undefined.VALUE) : Mappings.chain(opened(callback), list(data));
    }

    /** Ramda maps such a value, a number for instance, to a list of one undefined. */
    private static boolean hasNoLength(@Nullable Object data) {
        return !(data instanceof List<?> || data instanceof String || data instanceof Map<?, ?> || Coerce.isNil(data));
    }

    /** The callback, with a result that is not a list taken as a list of one. */
    private static Function<@Nullable Object, List<@Nullable Object>> opened(@Nullable Object callback) {
        return element -> {
            Object result = Fn.from(callback).call1(element);
            List<@Nullable Object> elements = Operands.nested(result);
            return elements == null ? Collections.singletonList(result) : elements;
        };
    }

    private static @Nullable Object forEach(@Nullable Object callback, @Nullable Object data) {
        if (data instanceof JsSet || data instanceof JsMap) {
            return Members.invoke(data, "forEach", callback);
        }
        for (Object element : list(data)) {
            Fn.from(callback).call1(element);
        }
        return data;
    }

    private static @Nullable Object tap(@Nullable Object callback, @Nullable Object value) {
        Fn.from(callback).call1(value);
        return value;
    }
}
