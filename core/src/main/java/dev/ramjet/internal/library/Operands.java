package dev.ramjet.internal.library;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Slices;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.NumberText;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads arguments as leniently as Ramda does, and refuses what it would throw on with an error that shows the value. */
final class Operands {
    private Operands() {}

    /**
     * What can be read by position: a list itself (never to be changed), a string's UTF-16 units, or what has a
     * {@code length}. Other values have no elements, but null and undefined are refused.
     */
    @SuppressWarnings("unchecked") // Only read, and any element is a value.
    static List<@Nullable Object> list(@Nullable Object value) {
        if (value instanceof List<?> list) return (List<@Nullable Object>) list;
        if (Coerce.isNil(value)) throw Thrown.expected("a list", value);
        int length = size(Math.max(0, Coerce.toInteger(Properties.get(value, "length"))));
        return Building.times(position -> Properties.get(value, position), length);
    }

    /** As {@link #list}, but a falsy value has no elements. */
    static List<@Nullable Object> listOrNone(@Nullable Object value) {
        return Coerce.truthy(value) ? list(value) : List.of();
    }

    /** The elements of a value that flattening opens: a list, or an object that looks like one. Otherwise null. */
    static @Nullable List<@Nullable Object> nested(@Nullable Object value) {
        if (value instanceof List<?>) return list(value);
        if (!(value instanceof Map<?, ?> object && object.get("length") instanceof Number number)) return null;
        double length = number.doubleValue();
        boolean indexed = length > 0 && object.containsKey("0") && Properties.hasOwn(object, length - 1);
        return length == 0 || indexed ? list(value) : null;
    }

    /** What a fold walks: a list, a string's code points, a set, a map's entries or an iterator. */
    @SuppressWarnings("unchecked") // Only read, and any element is a value.
    static Iterable<@Nullable Object> iterable(@Nullable Object value) {
        List<@Nullable Object> list = nested(value);
        if (list != null) return list;
        if (!(value instanceof String || value instanceof Iterable<?>)) throw Thrown.expected("a list", value);
        return (Iterable<@Nullable Object>) Coerce.toIterable(value);
    }

    static boolean hasLength(@Nullable Object value) {
        return value instanceof List<?> || Properties.hasOwn(value, "length");
    }

    /** The length of a string or of a {@link #list}. */
    static int length(@Nullable Object value) {
        return value instanceof String text ? text.length() : list(value).size();
    }

    /** A part of a string, or of a {@link #list}. */
    static Object part(Slices.Window window, @Nullable Object value) {
        return value instanceof String text ? window.of(text) : window.of(list(value));
    }

    /** The own properties of any value, never to be changed. Strings and lists have their positions as keys. */
    static JsObject entries(@Nullable Object value) {
        return value instanceof JsObject object ? object : copy(value);
    }

    /** As {@link #entries}, but a string, like any other primitive, has none. */
    static JsObject object(@Nullable Object value) {
        return value instanceof String ? new JsObject() : entries(value);
    }

    /** As {@link #entries}, with the inherited properties. */
    static JsObject entriesIn(@Nullable Object value) {
        return value instanceof JsObject object && object.prototype() == null ? object : copyIn(value);
    }

    /** A new object with the own properties of any value. */
    static JsObject copy(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) return JsObject.copyOf(map);
        JsObject copy = new JsObject();
        Properties.copy(value, copy);
        return copy;
    }

    /** A new object with the own and inherited properties of any value. */
    static JsObject copyIn(@Nullable Object value) {
        JsObject copy = copy(value);
        if (value instanceof JsObject object && object.prototype() != null) {
            for (String key : Properties.keysIn(object)) {
                copy.put(key, Properties.get(object, key));
            }
        }
        return copy;
    }

    static String text(@Nullable Object value) {
        if (value instanceof String text) return text;
        throw Thrown.expected("a string", value);
    }

    /** A number of elements to make. */
    static int size(double count) {
        if (count >= 0 && count <= Properties.MAX_LENGTH) return (int) count;
        throw Thrown.rangeError(
                "expected a count from 0 to " + Properties.MAX_LENGTH + ", but got " + NumberText.of(count));
    }

    /** Whether it is a number that can be a position, counted from either end. */
    static boolean isPosition(@Nullable Object value) {
        return value instanceof Number number && number.doubleValue() == (int) number.doubleValue();
    }

    /** The value's method of that name, not counting the built-in ones, or null. */
    static @Nullable Fn method(@Nullable Object value, String name) {
        return !Coerce.isPrimitive(value) && Properties.get(value, name) instanceof Fn method ? method : null;
    }

    // As in Ramda, a callback that is never called need not be a function.

    static Function<@Nullable Object, @Nullable Object> function(@Nullable Object callback) {
        return value -> Fn.from(callback).call1(value);
    }

    static BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> function2(@Nullable Object callback) {
        return (a, b) -> Fn.from(callback).call2(a, b);
    }

    static Predicate<@Nullable Object> test(@Nullable Object callback) {
        return value -> Coerce.truthy(Fn.from(callback).call1(value));
    }

    static BiPredicate<@Nullable Object, @Nullable Object> test2(@Nullable Object callback) {
        return (a, b) -> Coerce.truthy(Fn.from(callback).call2(a, b));
    }
}
