package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;
import static dev.ramjet.internal.library.Operands.function;
import static dev.ramjet.internal.library.Operands.list;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Dictionaries;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Stopped;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes lists, and adds, replaces and moves elements. */
final class BuildingFunctions {
    static final String NAMES = "of pair range times repeat unfold append prepend concat insert insertAll remove adjust"
            + " update move swap intersperse reverse L.castArray";

    private BuildingFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "of" ->
                entry("(a) → [a]")
                        .doc("A list of that one value.")
                        .example("of([3])", "[[3]]")
                        .composition("x => [x]");
            case "pair" ->
                entry("(a, b) → [a, b]")
                        .doc("A list of those two values.")
                        .example("pair('gate', 12)", "['gate', 12]")
                        .composition("(a, b) => [a, b]");
            case "range" ->
                entry("(from, to) → [number]")
                        .doc("Counts from one number up to, but without, another.")
                        .example("range(3, 6)", "[3, 4, 5]")
                        .body(BuildingFunctions::range);
            case "times" ->
                entry("(number → a, count) → [a]")
                        .doc("The function's results for 0, 1, 2 and so on.")
                        .example("times(n => 2 ** n, 4)", "[1, 2, 4, 8]")
                        .body(BuildingFunctions::times);
            case "repeat" ->
                entry("(a, count) → [a]")
                        .doc("The same value, that many times.")
                        .example("repeat('-', 3)", "['-', '-', '-']")
                        .composition("(x, count) => times(always(x), count)");
            case "unfold" ->
                entry("(seed → [a, seed] or false, seed) → [a]")
                        .doc("Grows a list: each step gives an element and the next seed, or false.")
                        .example("unfold(n => n > 0 && [n % 10, Math.floor(n / 10)], 407)", "[7, 0, 4]")
                        .body(BuildingFunctions::unfold);
            case "append" ->
                entry("(a, [a]) → [a]")
                        .doc("Adds an element at the end.")
                        .example("append('z', ['x', 'y'])", "['x', 'y', 'z']")
                        .body((element, data) -> Building.concat(Operands.listOrNone(data), Building.of(element)));
            case "prepend" ->
                entry("(a, [a]) → [a]")
                        .doc("Adds an element at the start.")
                        .example("prepend('w', ['x', 'y'])", "['w', 'x', 'y']")
                        .body((element, data) -> Building.concat(Building.of(element), Operands.listOrNone(data)));
            case "concat" ->
                entry("([a], [a]) → [a]")
                        .doc("Joins two lists, or two strings.")
                        .example("map(concat('#'), ['a', 'b'])", "['#a', '#b']")
                        .body(BuildingFunctions::concat);
            case "insert" ->
                entry("(position, a, [a]) → [a]")
                        .doc("Adds an element before a position, or at the end if there is none such.")
                        .example("insert(1, 'via', ['from', 'to'])", "['from', 'via', 'to']")
                        .composition("(at, x, list) => insertAll(at, [x], list)");
            case "insertAll" ->
                entry("(position, [a], [a]) → [a]")
                        .doc("Adds elements before a position, or at the end if there is none such.")
                        .example("insertAll(1, [5, 6], [4, 7])", "[4, 5, 6, 7]")
                        .body((at, elements, data) -> Building.insertAll(
                                Coerce.toNumber(at) >= 0 ? Coerce.toInteger(at) : -1, spliced(elements), list(data)));
            case "remove" ->
                entry("(position, count, [a]) → [a]")
                        .doc("Takes some elements out, beginning at a position.")
                        .example("remove(1, 2, [4, 5, 6, 7])", "[4, 7]")
                        .body((at, count, data) ->
                                Building.remove(Coerce.toInteger(at), Coerce.toInteger(count), list(data)));
            case "adjust" ->
                entry("(position, a → a, [a]) → [a]")
                        .doc("Changes the element at a position, if there is one.")
                        .example("adjust(-1, negate, [1, 2])", "[1, -2]")
                        .body(BuildingFunctions::adjust);
            case "update" ->
                entry("(position, a, [a]) → [a]")
                        .doc("Replaces the element at a position, if there is one.")
                        .example("update(0, 'new', ['old', 'kept'])", "['new', 'kept']")
                        .composition("(at, x, list) => adjust(at, always(x), list)");
            case "move" ->
                entry("(from, to, [a]) → [a]")
                        .doc("Moves an element to another position.")
                        .example("move(-1, 0, ['b', 'c', 'a'])", "['a', 'b', 'c']")
                        .body(BuildingFunctions::move);
            case "swap" ->
                entry("(position, position, [a]) → [a]")
                        .doc("Exchanges two elements, two characters, or the values of two keys.")
                        .example("swap('from', 'to', {from: 'OSL', to: 'VIE'})", "{from: 'VIE', to: 'OSL'}")
                        .body(BuildingFunctions::swap);
            case "intersperse" ->
                entry("(a, [a]) → [a]")
                        .doc("Puts a value between each element and the next.")
                        .example("intersperse(0, [1, 2, 3])", "[1, 0, 2, 0, 3]")
                        .dispatch("intersperse")
                        .body((separator, data) -> Building.intersperse(separator, list(data)));
            case "reverse" ->
                entry("([a]) → [a]")
                        .doc("A list or a string, back to front.")
                        .example("reverse('drawer')", "'reward'")
                        .body(data -> like(data, Building.reverse(list(data))));
            case "L.castArray" ->
                entry("(a or [a]) → [a]")
                        .doc("A list as it is, and anything else in a list of one.")
                        .example("map(castArray, ['a', ['b']])", "[['a'], ['b']]")
                        .composition("x => Array.isArray(x) ? x : [x]");
            default -> throw Entry.undefined(name);
        };
    }

    private static Object range(@Nullable Object from, @Nullable Object to) {
        if (!(from instanceof Number start)) throw Thrown.expected("a number", from);
        if (!(to instanceof Number end)) throw Thrown.expected("a number", to);
        double span = end.doubleValue() - start.doubleValue();
        int count = span > 0 ? Operands.size(Math.ceil(span)) : 0;
        double[] next = {start.doubleValue()};
        return Building.times(position -> next[0]++, count);
    }

    private static Object times(@Nullable Object callback, @Nullable Object count) {
        double number = Coerce.toNumber(count);
        if (number != Math.rint(number)) {
            throw Thrown.rangeError("expected a whole count, but got " + Describe.value(count));
        }
        return Building.times(position -> Fn.from(callback).call1((double) position), Operands.size(number));
    }

    private static Object unfold(@Nullable Object callback, @Nullable Object seed) {
        return Building.<@Nullable Object, @Nullable Object>unfold(
                state -> {
                    Stopped.check();
                    Object pair = Fn.from(callback).call1(state);
                    if (!Coerce.truthy(pair) || !Coerce.truthy(Properties.get(pair, "length"))) return Optional.empty();
                    return Optional.of(Dictionaries.entry(Properties.get(pair, 0), Properties.get(pair, 1)));
                },
                seed);
    }

    private static @Nullable Object concat(@Nullable Object front, @Nullable Object back) {
        if (front instanceof String text) return text.concat(Operands.text(back));
        if (front instanceof List<?> first) {
            if (back instanceof List<?> second) return Building.concat(first, second);
            throw Thrown.expected("a list", back);
        }
        for (String name : List.of("fantasy-land/concat", "concat")) {
            Fn method = Operands.method(front, name);
            if (method != null) return method.apply(front, new @Nullable Object[] {back});
        }
        throw Thrown.expected("a list or a string", front);
    }

    private static List<?> spliced(@Nullable Object elements) {
        return elements instanceof List<?> several ? several : Building.of(elements);
    }

    private static @Nullable Object adjust(@Nullable Object at, @Nullable Object change, @Nullable Object data) {
        List<@Nullable Object> elements = list(data);
        if (!Operands.hasLength(data)) return new ArrayList<>();
        double index = Coerce.toNumber(at);
        if (index >= elements.size() || index < -elements.size()) return data;
        // A fraction names no element.
        return Building.adjust(index == (int) index ? (int) index : elements.size(), function(change), elements);
    }

    private static Object move(@Nullable Object from, @Nullable Object to, @Nullable Object data) {
        if (!(data instanceof List<?> elements)) throw Thrown.expected("a list", data);
        return Building.move(floor(from), floor(to), elements);
    }

    private static @Nullable Object swap(@Nullable Object one, @Nullable Object other, @Nullable Object data) {
        if (Coerce.isNil(data)) throw Thrown.expected("a list, a string or an object", data);
        if (data instanceof Map<?, ?> object) {
            if (!(one instanceof String a && other instanceof String b)) return data;
            if (!object.containsKey(a) || !object.containsKey(b)) return data;
            return JsObject.copyOf(object).with(a, object.get(b)).with(b, object.get(a));
        }
        if (!(data instanceof String || data instanceof List<?>)) return data;
        List<@Nullable Object> elements = new ArrayList<>(list(data));
        int size = elements.size();
        int first = floor(one) < 0 ? size + floor(one) : floor(one);
        int second = floor(other) < 0 ? size + floor(other) : floor(other);
        if (first < 0 || second < 0 || first == second) return data;
        // Ramda takes the position just past the end to be inside the list.
        if (Math.max(first, second) == size) elements.add(Undefined.VALUE);
        return like(data, Building.swap(first, second, elements));
    }

    private static int floor(@Nullable Object position) {
        return (int) Math.floor(Coerce.toNumber(position));
    }

    /** The elements as a string, if that is what they came from. */
    private static Object like(@Nullable Object source, List<@Nullable Object> elements) {
        return source instanceof String ? Coerce.join(elements, "") : elements;
    }
}
