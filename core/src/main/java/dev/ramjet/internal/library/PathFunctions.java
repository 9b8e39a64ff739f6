package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;
import static dev.ramjet.internal.library.Operands.list;

import dev.ramjet.internal.builtin.Members;
import dev.ramjet.internal.collection.Folds;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Reads properties, and paths of them. A missing step gives undefined, and a negative position counts from the end. */
final class PathFunctions {
    static final String NAMES =
            "prop propOr props propEq propIs propSatisfies path pathOr paths pathEq pathSatisfies has"
                    + " hasIn hasPath L.propOf L.lowerPath L.lowerPathSatisfies";

    private PathFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "prop" ->
                entry("(key, object) → a")
                        .doc("A property, or undefined, even of null.")
                        .example("prop('gate', {gate: 'B7'})", "'B7'")
                        .body(PathFunctions::prop);
            case "propOr" ->
                entry("(fallback, key, object) → a")
                        .doc("A property, or the fallback if it is missing, null or NaN.")
                        .example("propOr(1, 'seats', {})", "1")
                        .composition("(fallback, key, object) => defaultTo(fallback, prop(key, object))");
            case "props" ->
                entry("([key], object) → [a]")
                        .doc("Several properties, as a list.")
                        .example("props(['lon', 'lat'], {lat: 60, lon: 11})", "[11, 60]")
                        .composition("(keys, object) => keys.map(key => prop(key, object))");
            case "propEq" ->
                entry("(key, a, object) → boolean")
                        .doc("Whether a property equals a value. The key comes first.")
                        .example("propEq('to', 'VIE', {to: 'VIE'})", "true")
                        .composition("(key, value, object) => equals(value, prop(key, object))");
            case "propIs" ->
                entry("(type, key, object) → boolean")
                        .doc("Whether a property is of a type.")
                        .example("propIs(Number, 'row', {row: '12'})", "false")
                        .composition("(kind, key, object) => is(kind, prop(key, object))");
            case "propSatisfies" ->
                entry("(test, key, object) → boolean")
                        .doc("The test's answer for a property.")
                        .example("propSatisfies(n => n > 15, 'delay', {delay: 40})", "true")
                        .composition("(test, key, object) => test(prop(key, object))");
            case "path" ->
                entry("([key], object) → a")
                        .doc("The value at the end of a path, or undefined.")
                        .example("path(['legs', -1, 'to'], {legs: [{to: 'CPH'}, {to: 'VIE'}]})", "'VIE'")
                        .body((keys, data) -> Folds.reduce((value, key) -> prop(key, value), data, list(keys)));
            case "pathOr" ->
                entry("(fallback, [key], object) → a")
                        .doc("The value at a path, or the fallback if it is missing, null or NaN.")
                        .example("pathOr('EUR', ['fare', 'currency'], {})", "'EUR'")
                        .composition("(fallback, keys, object) => defaultTo(fallback, path(keys, object))");
            case "paths" ->
                entry("([[key]], object) → [a]")
                        .doc("The values at several paths.")
                        .example("paths([['at', 0], ['id']], {id: 3, at: [60, 11]})", "[60, 3]")
                        .composition("(routes, object) => routes.map(keys => path(keys, object))");
            case "pathEq" ->
                entry("([key], a, object) → boolean")
                        .doc("Whether the value at a path equals another. The path comes first.")
                        .example("pathEq(['fare', 'tax'], 0, {fare: {tax: 0}})", "true")
                        .composition("(keys, value, object) => equals(path(keys, object), value)");
            case "pathSatisfies" ->
                entry("(test, [key], object) → boolean")
                        .doc("The test's answer for the value at a path.")
                        .example("pathSatisfies(isNil, ['fare', 'tax'], {})", "true")
                        .composition("(test, keys, object) => test(path(keys, object))");
            case "has" ->
                entry("(key, object) → boolean")
                        .doc("Whether the object itself has the key, whatever its value.")
                        .example("has('seat', {seat: null})", "true")
                        .body((key, data) -> !Coerce.isNil(data) && Properties.hasOwn(data, key));
            case "hasIn" ->
                entry("(key, object) → boolean")
                        .doc("Whether the object has or inherits the key.")
                        .example("hasIn('join', [])", "true")
                        .body(PathFunctions::hasIn);
            case "hasPath" ->
                entry("([key], object) → boolean")
                        .doc("Whether every key of a path, which is not empty, is there.")
                        .example("hasPath(['fare', 'tax'], {fare: {}})", "false")
                        .body(PathFunctions::hasPath);
            case "L.propOf" ->
                entry("(object, key) → a")
                        .doc("As prop, with the object first.")
                        .example("map(propOf({n: 'north', s: 'south'}), ['s'])", "['south']")
                        .composition("(object, key) => prop(key, object)");
            case "L.lowerPath" ->
                entry("([key], object) → a")
                        .doc("As path, with the path's keys put in lower case.")
                        .example("lowerPath(['Headers', 'ETag'], {headers: {etag: 'x1'}})", "'x1'")
                        .composition("(keys, object) => path(L.allToLower(keys), object)");
            case "L.lowerPathSatisfies" ->
                entry("(test, [key], object) → boolean")
                        .doc("The test's answer for what lowerPath gives.")
                        .example("lowerPathSatisfies(equals(4), ['ROW'], {row: 4})", "true")
                        .composition(
                                "(test, keys, object) => L.allToLower(keys).length > 0 && test(L.lowerPath(keys, object))");
            default -> throw Entry.undefined(name);
        };
    }

    private static @Nullable Object prop(@Nullable Object key, @Nullable Object data) {
        if (Coerce.isNil(data)) return Undefined.VALUE;
        return Operands.isPosition(key) ? SearchingFunctions.nth(key, data) : Properties.get(data, key);
    }

    private static Object hasIn(@Nullable Object key, @Nullable Object data) {
        if (Coerce.isNil(data)) return false;
        if (Coerce.isPrimitive(data)) throw Thrown.expected("an object", data);
        return Members.has(data, key);
    }

    private static Object hasPath(@Nullable Object keys, @Nullable Object data) {
        Object value = data;
        for (Object key : list(keys)) {
            if (Coerce.isNil(value) || !Properties.hasOwn(value, key)) return false;
            value = Properties.get(value, key);
        }
        return !list(keys).isEmpty();
    }
}
