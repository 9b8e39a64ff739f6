package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;
import static dev.ramjet.internal.library.Operands.list;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Dictionaries;
import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Turns objects into lists and back. Keys come in JavaScript's order: array indexes ascending, then the rest as added. */
final class KeyFunctions {
    static final String NAMES = "keys keysIn values valuesIn toPairs toPairsIn fromPairs objOf invert invertObj"
            + " mapObjIndexed forEachObjIndexed";

    private KeyFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "keys" ->
                entry("(object) → [key]")
                        .doc("The object's own keys.")
                        .example("keys({b: 1, 7: 2, a: 3})", "['7', 'b', 'a']")
                        .body(data -> new ArrayList<>(Operands.object(data).keySet()));
            case "keysIn" ->
                entry("(object) → [key]")
                        .doc("The own keys, then the inherited ones.")
                        .example("keysIn(Object.create({shared: 1}))", "['shared']")
                        .body(Properties::keysIn);
            case "values" ->
                entry("(object) → [a]")
                        .doc("The object's own values.")
                        .example("values({lat: 60, lon: 11})", "[60, 11]")
                        .body(data -> new ArrayList<>(Operands.object(data).values()));
            case "valuesIn" ->
                entry("(object) → [a]")
                        .doc("The own values, then the inherited ones.")
                        .example("valuesIn(Object.create({shared: 1}))", "[1]")
                        .composition("object => map(key => object[key], keysIn(object))");
            case "toPairs" ->
                entry("(object) → [[key, a]]")
                        .doc("Each own key with its value.")
                        .example("toPairs({lat: 60, lon: 11})", "[['lat', 60], ['lon', 11]]")
                        .body(data -> Mappings.map(
                                each -> Building.pair(each.getKey(), each.getValue()),
                                Operands.entries(data).entrySet()));
            case "toPairsIn" ->
                entry("(object) → [[key, a]]")
                        .doc("Each own or inherited key with its value.")
                        .example("toPairsIn(Object.create({shared: 1}))", "[['shared', 1]]")
                        .composition("object => map(key => [key, object[key]], keysIn(object))");
            case "fromPairs" ->
                entry("([[key, a]]) → object")
                        .doc("An object from keys with their values. A later pair wins.")
                        .example("fromPairs([['row', 4], ['row', 5]])", "{row: 5}")
                        .body(KeyFunctions::fromPairs);
            case "objOf" ->
                entry("(key, a) → object")
                        .doc("An object of one property.")
                        .example("objOf('ids', [4, 5])", "{ids: [4, 5]}")
                        .composition("(key, value) => ({[key]: value})");
            case "invert" ->
                entry("(object) → {value: [key]}")
                        .doc("For each value, the keys that have it.")
                        .example("invert({OSL: 'NO', VIE: 'AT', BGO: 'NO'})", "{NO: ['OSL', 'BGO'], AT: ['VIE']}")
                        .composition("object => groupBy(key => object[key], keys(object))");
            case "invertObj" ->
                entry("(object) → {value: key}")
                        .doc("For each value, the last key that has it.")
                        .example("invertObj(['zero', 'one'])", "{zero: '0', one: '1'}")
                        .composition("object => indexBy(key => object[key], keys(object))");
            case "mapObjIndexed" ->
                entry("((a, key, object) → b, object) → object")
                        .doc("Changes each value, knowing its key.")
                        .example("mapObjIndexed((n, unit) => n + unit, {kg: 3, m: 2})", "{kg: '3kg', m: '2m'}")
                        .body((callback, data) -> Dictionaries.mapValues(
                                (value, key) -> Fn.from(callback).call3(value, key, data),
                                Operands.object(data),
                                new JsObject()));
            case "forEachObjIndexed" ->
                entry("((a, key, object) → any, object) → object")
                        .doc("Calls the function on each value and key, and gives the object back.")
                        .example("forEachObjIndexed((n, unit) => n + unit, {kg: 3})", "{kg: 3}")
                        .composition("(visit, object) => tap(mapObjIndexed(visit), object)");
            default -> throw Entry.undefined(name);
        };
    }

    private static Object fromPairs(@Nullable Object pairs) {
        JsObject object = new JsObject();
        for (Object pair : list(pairs)) {
            if (Coerce.isNil(pair)) throw Thrown.expected("a key and a value", pair);
            Properties.set(object, Properties.get(pair, 0), Properties.get(pair, 1));
        }
        return object;
    }
}
