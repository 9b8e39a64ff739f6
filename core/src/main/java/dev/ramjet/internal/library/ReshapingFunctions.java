package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;
import static dev.ramjet.internal.library.Operands.function;
import static dev.ramjet.internal.library.Operands.list;

import dev.ramjet.internal.collection.Dictionaries;
import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps, drops, renames and rearranges properties. */
final class ReshapingFunctions {
    static final String NAMES =
            "pick pickAll pickBy pickDotPaths omit project mapKeys L.mapKeys renameKeysBy renameKeys"
                    + " L.renameKeys rebuild unwind flat";

    private ReshapingFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "pick" ->
                entry("([key], object) → object")
                        .doc("Only those properties, where the object has them.")
                        .example("pick(['to', 'via'], {from: 'OSL', to: 'VIE'})", "{to: 'VIE'}")
                        .body(ReshapingFunctions::pick);
            case "pickAll" ->
                entry("([key], object) → object")
                        .doc("Only those properties, with undefined for missing ones.")
                        .example("pickAll(['to', 'via'], {from: 'OSL', to: 'VIE'})", "{to: 'VIE', via: undefined}")
                        .body(ReshapingFunctions::pickAll);
            case "pickBy" ->
                entry("((a, key, object) → boolean, object) → object")
                        .doc("Only the properties that pass.")
                        .example("pickBy((n, key) => key[0] !== '_', {_rev: 3, n: 1})", "{n: 1}")
                        .body((callback, data) -> Dictionaries.filter(
                                (value, key) -> Coerce.truthy(Fn.from(callback).call3(value, key, data)),
                                Operands.entriesIn(data),
                                new JsObject()));
            case "pickDotPaths" ->
                entry("([string], object) → object")
                        .doc("Only the values at paths such as 'a.b', where they are not null.")
                        .example("pickDotPaths(['fare.tax'], {id: 1, fare: {net: 9, tax: 2}})", "{fare: {tax: 2}}")
                        .composition(
                                "(routes, object) => reduce((picked, keys) => path(keys, object) == null ? picked :"
                                        + " assocPath(keys, path(keys, object), picked), {}, map(split('.'), routes))");
            case "omit" ->
                entry("([key], object) → object")
                        .doc("All properties but those.")
                        .example("omit(['pin', 'otp'], {user: 'io', pin: 1234})", "{user: 'io'}")
                        .body(ReshapingFunctions::omit);
            case "project" ->
                entry("([key], [object]) → [object]")
                        .doc("Only those properties of each element, as pickAll gives them.")
                        .example("project(['id'], [{id: 1, n: 5}, {id: 2, n: 6}])", "[{id: 1}, {id: 2}]")
                        .composition("(keys, list) => map(pickAll(keys), list)");
            case "mapKeys" ->
                entry("(key → key, object) → object")
                        .doc("Changes each key. Where two become one, the later value wins.")
                        .example("mapKeys(toLower, {ETag: 'x1'})", "{etag: 'x1'}")
                        .body((change, data) -> Dictionaries.mapKeys(
                                function(change).andThen(Coerce::toText), Operands.entries(data), new JsObject()));
            case "L.mapKeys" ->
                entry("(key → key, object) → object")
                        .doc("The same as mapKeys.")
                        .example("L.mapKeys(concat('$'), {id: 1})", "{$id: 1}")
                        .composition("(change, object) => mapKeys(change, object)");
            case "renameKeysBy" ->
                entry("(key → key, object) → object")
                        .doc("ramda-cli's name for mapKeys.")
                        .example("renameKeysBy(trim, {' id ': 1})", "{id: 1}")
                        .composition("(change, object) => mapKeys(change, object)");
            case "renameKeys" ->
                entry("({old: new}, object) → object")
                        .doc("Renames the keys that have a new name, and keeps the others.")
                        .example("renameKeys({dst: 'to'}, {dst: 'VIE', n: 1})", "{to: 'VIE', n: 1}")
                        .composition("(names, object) => mapKeys(key => has(key, names) ? names[key] : key, object)");
            case "L.renameKeys" ->
                entry("({old: new}, object) → object")
                        .doc("As renameKeys, but a falsy new name keeps the old.")
                        .example("L.renameKeys({dst: 'to', n: ''}, {dst: 'VIE', n: 1})", "{to: 'VIE', n: 1}")
                        .composition("(names, object) => mapKeys(key => names[key] || key, object)");
            case "rebuild" ->
                entry("((key, a) → [[key, b]], object) → object")
                        .doc("Replaces each property by none, one or several.")
                        .example(
                                "rebuild((key, [lo, hi]) => [[key + 'Min', lo], [key + 'Max', hi]], {x: [1, 5]})",
                                "{xMin: 1, xMax: 5}")
                        .composition("(change, object) => fromPairs(chain(([key, value]) => change(key, value),"
                                + " toPairs(object)))");
            case "unwind" ->
                entry("(key, object) → [object]")
                        .doc("One copy of the object for each element of its list at that key.")
                        .example("unwind('day', {id: 7, day: [1, 3]})", "[{id: 7, day: 1}, {id: 7, day: 3}]")
                        .composition(
                                "(key, object) => key in object && Array.isArray(object[key]) ? map(x => assoc(key,"
                                        + " x, object), object[key]) : [object]");
            case "flat" ->
                entry("(object, {delimiter, maxDepth, safe}?) → object")
                        .doc(
                                "One level of properties, whose keys are the paths joined by dots. With safe, lists stay whole.")
                        .example("flat({fare: {tax: 2}, at: [60, 11]})", "{'fare.tax': 2, 'at.0': 60, 'at.1': 11}")
                        .body(1, given -> flat(given[0], Fn.argument(given, 1)));
            default -> throw Entry.undefined(name);
        };
    }

    private static Object pick(@Nullable Object keys, @Nullable Object data) {
        List<String> names = Mappings.map(Coerce::toText, list(keys));
        if (Coerce.isPrimitive(data) && !names.isEmpty()) throw Thrown.expected("an object", data);
        return Dictionaries.pick(names, Operands.entriesIn(data), new JsObject(names.size()));
    }

    private static Object pickAll(@Nullable Object keys, @Nullable Object data) {
        JsObject picked = new JsObject();
        for (Object key : list(keys)) {
            picked.put(Coerce.toText(key), Properties.get(data, key));
        }
        return picked;
    }

    private static Object omit(@Nullable Object keys, @Nullable Object data) {
        Set<String> names = new HashSet<>(Mappings.map(Coerce::toText, list(keys)));
        return Dictionaries.filter((value, key) -> !names.contains(key), Operands.entriesIn(data), new JsObject());
    }

    private static Object flat(@Nullable Object data, @Nullable Object options) {
        if (Coerce.isNil(data)) throw Thrown.expected("an object", data);
        JsObject given = Operands.object(options);
        Flattening flattening = new Flattening(
                Coerce.truthy(given.get("delimiter")) ? Coerce.toText(given.get("delimiter")) : ".",
                Coerce.truthy(given.get("maxDepth"))
                        ? Coerce.toNumber(given.get("maxDepth"))
                        : Double.POSITIVE_INFINITY,
                !Coerce.truthy(given.get("safe")));
        JsObject leaves = new JsObject();
        flattening.addLeaves("", 1, data, leaves);
        return leaves;
    }

    private record Flattening(String delimiter, double maxDepth, boolean opensLists) {
        /** An empty list or object is a leaf. */
        void addLeaves(String path, int depth, @Nullable Object data, JsObject leaves) {
            Operands.entries(data).forEach((key, value) -> {
                String name = path.isEmpty() ? key : String.join(delimiter, path, key);
                boolean branch = (value instanceof Map<?, ?> object && !object.isEmpty())
                        || (opensLists && value instanceof List<?> elements && !elements.isEmpty());
                if (branch && depth < maxDepth) addLeaves(name, depth + 1, value, leaves);
                else leaves.put(name, value);
            });
        }
    }
}
