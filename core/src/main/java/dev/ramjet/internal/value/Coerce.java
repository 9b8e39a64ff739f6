package dev.ramjet.internal.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** JavaScript's conversions between types. */
public final class Coerce {
    private Coerce() {}

    /** Whether it is null or undefined. */
    public static boolean isNil(@Nullable Object value) {
        return value == null || value == Undefined.VALUE;
    }

    public static boolean isPrimitive(@Nullable Object value) {
        return value instanceof String || value instanceof Number || value instanceof Boolean || isNil(value);
    }

    public static boolean truthy(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (value instanceof String text) {
            return !text.isEmpty();
        }
        if (value instanceof Number number) {
            return Math.abs(number.doubleValue()) > 0;
        }
        return !isNil(value);
    }

    public static double toNumber(@Nullable Object value) {
        return value instanceof Double number ? number : otherToNumber(value);
    }

    private static double otherToNumber(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (value instanceof String text) {
            return NumberText.parse(text);
        }
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        if (value == null) {
            return 0;
        }
        return value == Undefined.VALUE ? Double.NaN : toNumber(toPrimitive(value, false));
    }

    /** The number without its fraction, held within the range of an int. NaN is 0. */
    public static int toInteger(@Nullable Object value) {
        return (int) toNumber(value);
    }

    /** The number modulo 2^32, as the bitwise operators see it. */
    public static int toInt32(double number) {
        return (int) (long) (Math.abs(number) < 0x1p63 ? number : number % 0x1p32);
    }

    /** {@code String(value)}, which is also the value as a property key. */
    public static String toText(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        }
        if (value instanceof Number number) {
            return NumberText.of(number);
        }
        return isPrimitive(value) ? String.valueOf(value) : toText(toPrimitive(value, true));
    }

    /** The primitive that stands for a value in arithmetic, or with {@code preferText} in a string. */
    public static @Nullable Object toPrimitive(@Nullable Object value, boolean preferText) {
        if (value == null || isPrimitive(value)) {
            return value;
        }
        if (value instanceof JsDate date && !preferText) {
            return date.time();
        }
        if (value instanceof Map<?, ?>) {
            for (String name : preferText ? List.of("toString") : List.of("valueOf", "toString")) {
                if (Properties.get(value, name) instanceof Fn method) {
                    Object result = method.apply(value, Fn.NO_ARGUMENTS);
                    if (isPrimitive(result)) {
                        return result;
                    }
                }
            }
        }
        if (value instanceof List<?> list) {
            return join(list, ",");
        }
        boolean printable =
                value instanceof Fn || value instanceof JsDate || value instanceof JsRegex || value instanceof JsError;
        return printable ? value.toString() : "[object " + tag(value) + "]";
    }

    /** {@code list.join(separator)}. */
    public static String join(List<?> list, String separator) {
        StringJoiner joined = new StringJoiner(separator);
        for (Object item : list) {
            Stopped.check();
            joined.add(isNil(item) || item == list ? "" : toText(item));
        }
        return joined.toString();
    }

    /** What {@code for … of} and spreading walk: a list, a string's code points, a set, a map or an iterator. */
    public static Iterable<? extends @Nullable Object> toIterable(@Nullable Object value) {
        if (value instanceof Iterable<?> items) {
            return items;
        }
        if (value instanceof String text) {
            List<String> characters = new ArrayList<>(text.length());
            for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
                characters.add(Character.toString(text.codePointAt(i)));
            }
            return characters;
        }
        throw Thrown.typeError(Describe.value(value) + " is not iterable");
    }

    /** {@code [...value]}: always a new list. */
    public static List<@Nullable Object> toNewList(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return new ArrayList<>(list);
        }
        List<@Nullable Object> items = new ArrayList<>();
        for (Object item : toIterable(value)) {
            items.add(item);
        }
        return items;
    }

    /** {@code typeof value}. */
    public static String typeOf(@Nullable Object value) {
        if (value instanceof String) return "string";
        if (value instanceof Number) return "number";
        if (value instanceof Boolean) return "boolean";
        if (value instanceof Fn) return "function";
        return value == Undefined.VALUE ? "undefined" : "object";
    }

    /** The word in {@code [object Array]}, which is also what Ramda's {@code type} gives. */
    public static String tag(@Nullable Object value) {
        if (value == null) return "Null";
        if (value instanceof JsObject) return "Object";
        if (value instanceof String) return "String";
        if (value instanceof Number) return "Number";
        if (value instanceof Boolean) return "Boolean";
        if (value instanceof List<?>) return "Array";
        if (value instanceof Fn) return "Function";
        if (value instanceof JsRegex) return "RegExp";
        if (value instanceof JsDate) return "Date";
        if (value instanceof JsError) return "Error";
        if (value instanceof JsPromise) return "Promise";
        if (value instanceof JsSet) return "Set";
        if (value instanceof JsMap) return "Map";
        if (value instanceof JsIterator) return "Iterator";
        return value == Undefined.VALUE ? "Undefined" : "Object";
    }
}
