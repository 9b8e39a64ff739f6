package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Dictionaries;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Joins objects. The deep forms go into a key only where both values are objects; lists are never merged. */
final class MergingFunctions {
    static final String NAMES =
            "mergeRight merge mergeLeft mergeAll mergeWith mergeWithKey mergeDeepRight mergeDeepLeft"
                    + " mergeDeepWith mergeDeepWithKey L.mergeInto L.spreadProp";

    private MergingFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "mergeRight" ->
                entry("(object, object) → object")
                        .doc("The properties of both; the second wins.")
                        .example("mergeRight({size: 10, bold: false}, {size: 12})", "{size: 12, bold: false}")
                        .composition("(left, right) => ({...left, ...right})");
            case "merge" ->
                entry("(object, object) → object")
                        .doc("The old name of mergeRight.")
                        .example("merge({n: 1}, {n: 2})", "{n: 2}")
                        .composition("(left, right) => mergeRight(left, right)");
            case "mergeLeft" ->
                entry("(object, object) → object")
                        .doc("The properties of both; the first wins.")
                        .example("mergeLeft({seen: true}, {id: 4, seen: false})", "{id: 4, seen: true}")
                        .composition("(left, right) => mergeRight(right, left)");
            case "mergeAll" ->
                entry("([object]) → object")
                        .doc("The properties of all; the last wins.")
                        .example("mergeAll([{x: 1}, {y: 2}, {x: 3}])", "{x: 3, y: 2}")
                        .body(MergingFunctions::mergeAll);
            case "mergeWith" ->
                entry("((a, a) → a, object, object) → object")
                        .doc("The properties of both; a function combines those of one key.")
                        .example("mergeWith(add, {tea: 1, jam: 2}, {tea: 4})", "{tea: 5, jam: 2}")
                        .composition(
                                "(combine, left, right) => mergeWithKey((key, a, b) => combine(a, b), left, right)");
            case "mergeWithKey" ->
                entry("((key, a, a) → a, object, object) → object")
                        .doc("As mergeWith, and the function is told the key.")
                        .example(
                                "mergeWithKey((key, a, b) => R[key](a, b), {min: 2, max: 5}, {min: 3, max: 9})",
                                "{min: 2, max: 9}")
                        .body((combine, left, right) -> merge(conflict(combine), left, right));
            case "mergeDeepRight" ->
                entry("(object, object) → object")
                        .doc("Merges nested objects too; the second wins.")
                        .example(
                                "mergeDeepRight({font: {size: 10, bold: true}}, {font: {size: 12}})",
                                "{font: {size: 12, bold: true}}")
                        .composition("(left, right) => mergeDeepWithKey((key, a, b) => b, left, right)");
            case "mergeDeepLeft" ->
                entry("(object, object) → object")
                        .doc("Merges nested objects too; the first wins.")
                        .example(
                                "mergeDeepLeft({font: {size: 12}}, {font: {size: 10, bold: true}})",
                                "{font: {size: 12, bold: true}}")
                        .composition("(left, right) => mergeDeepWithKey((key, a, b) => a, left, right)");
            case "mergeDeepWith" ->
                entry("((a, a) → a, object, object) → object")
                        .doc("Merges nested objects too; a function combines other values of one key.")
                        .example("mergeDeepWith(add, {may: {tea: 1}}, {may: {tea: 4}})", "{may: {tea: 5}}")
                        .composition(
                                "(combine, left, right) => mergeDeepWithKey((key, a, b) => combine(a, b), left, right)");
            case "mergeDeepWithKey" ->
                entry("((key, a, a) → a, object, object) → object")
                        .doc("As mergeDeepWith, and the function is told the key.")
                        .example(
                                "mergeDeepWithKey((key, a, b) => [key, a, b], {p: {q: 1}}, {p: {q: 2}})",
                                "{p: {q: ['q', 1, 2]}}")
                        .body((combine, left, right) -> mergeDeep(conflict(combine), left, right));
            case "L.mergeInto" ->
                entry("([key], key, object) → object")
                        .doc("Copies some properties down into each element of a list property.")
                        .example(
                                "mergeInto(['day'], 'legs', {day: 3, legs: [{to: 'VIE'}]})",
                                "{day: 3, legs: [{day: 3, to: 'VIE'}]}")
                        .composition(
                                "(keys, key, object) => { const add = mergeRight(pick(L.castArray(keys), object)); return"
                                        + " modify(key, inner => inner == null ? inner : Array.isArray(inner) ? map(add, inner) :"
                                        + " add(inner), object); }");
            case "L.spreadProp" ->
                entry("(key, object) → object")
                        .doc("Replaces a property by the properties of its value.")
                        .example("spreadProp('at', {id: 1, at: {lat: 60}})", "{id: 1, lat: 60}")
                        .composition("(key, object) => mergeRight(dissoc(key, object), prop(key, object))");
            default -> throw Entry.undefined(name);
        };
    }

    private static Object mergeAll(@Nullable Object objects) {
        JsObject merged = new JsObject();
        for (Object object : objects instanceof List<?> several ? several : Building.of(objects)) {
            Properties.copy(object, merged);
        }
        return merged;
    }

    private static Dictionaries.Conflict<String, @Nullable Object> conflict(@Nullable Object combine) {
        return (key, left, right) -> Fn.from(combine).call3(key, left, right);
    }

    private static Object merge(
            Dictionaries.Conflict<String, @Nullable Object> conflict, @Nullable Object left, @Nullable Object right) {
        JsObject first = Operands.entries(left);
        if (Coerce.isNil(right) && !first.isEmpty()) throw Thrown.expected("an object", right);
        return Dictionaries.merge(conflict, first, Operands.entries(right), new JsObject());
    }

    private static Object mergeDeep(
            Dictionaries.Conflict<String, @Nullable Object> conflict, @Nullable Object left, @Nullable Object right) {
        return merge(
                (key, a, b) -> a instanceof Map<?, ?> && b instanceof Map<?, ?>
                        ? mergeDeep(conflict, a, b)
                        : conflict.resolve(key, a, b),
                left,
                right);
    }
}
