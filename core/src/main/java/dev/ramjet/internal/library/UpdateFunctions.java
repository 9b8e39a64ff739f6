package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;
import static dev.ramjet.internal.library.Operands.list;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Dictionaries;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Keys;
import dev.ramjet.internal.value.Properties;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes changed copies. Only the objects along a path are copied; the rest is shared. */
final class UpdateFunctions {
    static final String NAMES = "assoc assocPath dissoc dissocPath modify modifyPath evolve clone L.alwaysNew";

    private UpdateFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "assoc" ->
                entry("(key, a, object) → object")
                        .doc("A copy with one property set.")
                        .example("assoc('seat', '4C', {row: 4})", "{row: 4, seat: '4C'}")
                        .body(UpdateFunctions::assoc);
            case "assocPath" ->
                entry("([key], a, object) → object")
                        .doc("A copy with the value at a path set. Missing steps are made.")
                        .example("assocPath(['legs', 0, 'to'], 'VIE', {})", "{legs: [{to: 'VIE'}]}")
                        .body((keys, value, data) -> assocPath(list(keys), value, data));
            case "dissoc" ->
                entry("(key, object) → object")
                        .doc("A copy without one property, or a list without one element.")
                        .example("dissoc('pin', {user: 'io', pin: 1234})", "{user: 'io'}")
                        .body(UpdateFunctions::dissoc);
            case "dissocPath" ->
                entry("([key], object) → object")
                        .doc("A copy without the value at a path.")
                        .example("dissocPath(['user', 'pin'], {user: {pin: 1234}})", "{user: {}}")
                        .body((keys, data) -> dissocPath(list(keys), data));
            case "modify" ->
                entry("(key, a → b, object) → object")
                        .doc("A copy with one property changed, if it is there.")
                        .example("modify('seats', dec, {seats: 9})", "{seats: 8}")
                        .composition("(key, change, object) => modifyPath([key], change, object)");
            case "modifyPath" ->
                entry("([key], a → b, object) → object")
                        .doc("A copy with the value at a path changed, if it is there.")
                        .example("modifyPath(['at', 1], negate, {at: [60, 11]})", "{at: [60, -11]}")
                        .body((keys, change, data) -> modifyPath(list(keys), change, data));
            case "evolve" ->
                entry("({key: a → b}, object) → object")
                        .doc("Changes the properties for which a nested object has functions.")
                        .example(
                                "evolve({to: toUpper, fare: {tax: inc}}, {to: 'vie', fare: {tax: 2}})",
                                "{to: 'VIE', fare: {tax: 3}}")
                        .body(UpdateFunctions::evolve);
            case "clone" ->
                entry("(a) → a")
                        .doc("A deep copy of lists, objects, dates and regexes, even circular ones.")
                        .example("(rows => clone(rows)[0] === rows[0])([{}])", "false")
                        .body(Copying::deep);
            case "L.alwaysNew" ->
                entry("(a) → function")
                        .doc("A function that gives a new deep copy of the value each time.")
                        .example("times(alwaysNew({tags: []}), 2)", "[{tags: []}, {tags: []}]")
                        .combinator()
                        .composition("x => () => clone(x)");
            default -> throw Entry.undefined(name);
        };
    }

    private static Object assoc(@Nullable Object key, @Nullable Object value, @Nullable Object data) {
        Object copy = copyFor(key, data);
        if (!(copy instanceof List<?>) || Keys.index(key) >= 0) Properties.set(copy, key, value);
        return copy;
    }

    /** A list stays a list only under a number. */
    private static Object copyFor(@Nullable Object key, @Nullable Object data) {
        return data instanceof List<?> elements && Operands.isPosition(key)
                ? new ArrayList<>(elements)
                : Operands.copyIn(data);
    }

    private static @Nullable Object assocPath(
            List<@Nullable Object> keys, @Nullable Object value, @Nullable Object data) {
        List<@Nullable Object> holders = new ArrayList<>(keys.size());
        Object holder = data;
        for (int step = 0; step < keys.size(); step++) {
            holders.add(holder);
            if (!Coerce.isNil(holder) && Properties.hasOwn(holder, keys.get(step))) {
                holder = Properties.get(holder, keys.get(step));
            } else {
                holder = step + 1 < keys.size() && Operands.isPosition(keys.get(step + 1)) ? List.of() : null;
            }
        }
        return rebuild(keys, holders, value);
    }

    /** Puts the value into a copy of the last holder, that into a copy of the one before, and so on. */
    private static @Nullable Object rebuild(
            List<@Nullable Object> keys, List<@Nullable Object> holders, @Nullable Object value) {
        Object result = value;
        for (int step = holders.size() - 1; step >= 0; step--) {
            result = assoc(keys.get(step), result, holders.get(step));
        }
        return result;
    }

    private static @Nullable Object dissoc(@Nullable Object key, @Nullable Object data) {
        if (Coerce.isNil(data)) return data;
        if (data instanceof List<?> elements && Operands.isPosition(key)) {
            return Building.remove(Coerce.toInteger(key), 1, elements);
        }
        JsObject copy = Operands.copyIn(data);
        copy.remove(Coerce.toText(key));
        return copy;
    }

    private static @Nullable Object dissocPath(List<@Nullable Object> keys, @Nullable Object data) {
        if (Coerce.isNil(data) || keys.isEmpty()) return data;
        List<@Nullable Object> holders = new ArrayList<>();
        Object holder = data;
        for (Object key : keys.subList(0, keys.size() - 1)) {
            Object inner = Properties.get(holder, key);
            if (Coerce.isNil(inner)) return rebuild(keys, holders, copyFor(key, holder));
            holders.add(holder);
            holder = inner;
        }
        return rebuild(keys, holders, dissoc(keys.get(keys.size() - 1), holder));
    }

    private static @Nullable Object modifyPath(
            List<@Nullable Object> keys, @Nullable Object change, @Nullable Object data) {
        List<@Nullable Object> holders = new ArrayList<>();
        Object holder = data;
        for (Object key : keys) {
            if (!isContainer(holder) || !Properties.hasOwn(holder, key)) return data;
            holders.add(holder);
            holder = Properties.get(holder, key);
        }
        return keys.isEmpty() ? data : rebuild(keys, holders, Fn.from(change).call1(holder));
    }

    private static @Nullable Object evolve(@Nullable Object changes, @Nullable Object data) {
        if (data instanceof List<?> elements) {
            return Building.times(at -> evolved(Properties.get(changes, at), elements.get(at)), elements.size());
        }
        if (!isContainer(data)) return data;
        return Dictionaries.mapValues(
                (value, key) -> evolved(Properties.get(changes, key), value), Operands.entriesIn(data), new JsObject());
    }

    private static @Nullable Object evolved(@Nullable Object change, @Nullable Object value) {
        if (change instanceof Fn callback) return callback.call1(value);
        return Coerce.isPrimitive(change) ? value : evolve(change, value);
    }

    private static boolean isContainer(@Nullable Object value) {
        return value instanceof Map<?, ?> || value instanceof List<?>;
    }
}
