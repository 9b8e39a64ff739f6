package dev.ramjet.internal.value;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the properties of any value. The built-in methods are not seen from here:
 * {@code builtin.Members.get} adds them, through {@link #lookUp}.
 */
public final class Properties {
    /** The longest list that setting an index or a length makes, as lists have no holes to save the space. */
    public static final int MAX_LENGTH = 1 << 28;

    private static final Object ABSENT = new Object();

    private Properties() {}

    /** {@code target[key]}: undefined if there is none, and a {@code TypeError} on null and undefined. */
    public static @Nullable Object get(@Nullable Object target, @Nullable Object key) {
        return lookUp(target, key, Undefined.VALUE);
    }

    /** Like {@link #get}, but gives {@code absent} if there is no such property. */
    public static @Nullable Object lookUp(@Nullable Object target, @Nullable Object key, @Nullable Object absent) {
        if (target instanceof JsObject object) {
            return inherited(object, Coerce.toText(key), absent);
        }
        if (target == null || target == Undefined.VALUE) {
            throw Thrown.typeError("cannot read property '" + Coerce.toText(key) + "' of " + target);
        }
        Object own = own(target, key);
        return own == ABSENT ? absent : own;
    }

    public static boolean hasOwn(@Nullable Object target, @Nullable Object key) {
        return target != null && own(target, key) != ABSENT;
    }

    /** {@code Object.keys(target)}, as a new list; none for null and undefined. */
    public static List<String> keys(@Nullable Object target) {
        List<String> keys = new ArrayList<>();
        int length = target instanceof List<?> list ? list.size() : target instanceof String text ? text.length() : 0;
        for (int i = 0; i < length; i++) {
            keys.add(Integer.toString(i));
        }
        if (target instanceof Map<?, ?> map) {
            for (Object key : map.keySet()) {
                keys.add(Coerce.toText(key));
            }
        } else if (target instanceof HasProperties holder) {
            keys.addAll(holder.properties().keySet());
        }
        return keys;
    }

    /** What {@code for … in} walks: the keys, then the inherited ones. */
    public static List<String> keysIn(@Nullable Object target) {
        if (!(target instanceof JsObject object) || object.prototype() == null) {
            return keys(target);
        }
        Set<String> keys = new LinkedHashSet<>();
        for (JsObject each = object; each != null; each = each.prototype()) {
            keys.addAll(each.keySet());
        }
        return new ArrayList<>(keys);
    }

    /** Copies the source's own properties, as {@code {...source}} does. */
    public static void copy(@Nullable Object source, JsObject target) {
        if (source instanceof JsObject object) {
            object.forEach(target::put);
            return;
        }
        for (String key : keys(source)) {
            target.put(key, get(source, key));
        }
    }

    /** {@code target[key] = value}. On a primitive or a frozen object it does nothing. */
    @SuppressWarnings("unchecked") // Lists and maps of values hold any value.
    public static void set(@Nullable Object target, @Nullable Object key, @Nullable Object value) {
        if (target instanceof JsObject object && object.isFrozen()) {
            return;
        }
        if (target instanceof Map<?, ?> map) {
            ((Map<String, @Nullable Object>) map).put(Coerce.toText(key), value);
        } else if (target instanceof List<?> list && Keys.index(key) >= 0) {
            int index = Keys.index(key);
            if (index >= list.size()) {
                resize((List<@Nullable Object>) list, index + 1.0);
            }
            ((List<@Nullable Object>) list).set(index, value);
        } else if (target instanceof List<?> list && "length".equals(key)) {
            resize((List<@Nullable Object>) list, Coerce.toNumber(value));
        } else if (target instanceof JsRegex regex && "lastIndex".equals(key)) {
            regex.setLastIndex(Math.max(0, Coerce.toInteger(value)));
        } else if (target instanceof HasProperties holder && !(holder instanceof Fn function && function.isShared())) {
            holder.properties().put(Coerce.toText(key), value);
        } else if (Coerce.isNil(target) || !Coerce.isPrimitive(target)) {
            throw Thrown.typeError("cannot set property '" + Coerce.toText(key) + "' of " + Describe.value(target));
        }
    }

    /** {@code delete target[key]}. An item of a list becomes undefined. */
    public static void delete(@Nullable Object target, @Nullable Object key) {
        if (target instanceof JsObject object && object.isFrozen()) {
            return;
        }
        if (target instanceof Map<?, ?> map) {
            map.remove(Coerce.toText(key));
        } else if (target instanceof List<?> list && Keys.index(key) >= 0 && Keys.index(key) < list.size()) {
            set(list, key, Undefined.VALUE);
        } else if (Coerce.isNil(target) || (target instanceof Fn function && function.isShared())) {
            throw Thrown.typeError("cannot delete property '" + Coerce.toText(key) + "' of " + Describe.value(target));
        } else if (target instanceof HasProperties holder) {
            holder.properties().remove(Coerce.toText(key));
        }
    }

    /** Cuts a list short, or fills it out with undefined. */
    public static void resize(List<@Nullable Object> list, double length) {
        if (length < 0 || length > MAX_LENGTH || length != (int) length) {
            throw Thrown.rangeError("Invalid array length: " + NumberText.of(length));
        }
        if (length < list.size()) {
            list.subList((int) length, list.size()).clear();
        }
        while (list.size() < length) {
            list.add(Undefined.VALUE);
        }
    }

    private static @Nullable Object inherited(JsObject object, String key, @Nullable Object absent) {
        for (JsObject each = object; each != null; each = each.prototype()) {
            Object value = each.getOrDefault(key, ABSENT);
            if (value != ABSENT) {
                return value;
            }
            if (each instanceof Prototype prototype && key.equals("constructor")) {
                return prototype.constructor();
            }
        }
        return absent;
    }

    private static @Nullable Object own(Object target, @Nullable Object key) {
        if (target instanceof String text) {
            int index = Keys.index(key);
            if (index >= 0 && index < text.length()) {
                return String.valueOf(text.charAt(index));
            }
            return "length".equals(key) ? (Object) (double) text.length() : ABSENT;
        }
        if (target instanceof List<?> list) {
            int index = Keys.index(key);
            if (index >= 0) {
                return index < list.size() ? list.get(index) : ABSENT;
            }
            if ("length".equals(key)) {
                return (double) list.size();
            }
        }
        String name = Coerce.toText(key);
        if (target instanceof Map<?, ?> map) {
            Object value = map.get(name);
            return value != null || map.containsKey(name) ? value : ABSENT;
        }
        if (target instanceof Fn function) {
            Object value = function.property(name);
            if (value != Undefined.VALUE) {
                return value;
            }
            return name.equals("length")
                    ? (Object) (double) function.length()
                    : name.equals("name") ? function.name() : ABSENT;
        }
        if (target instanceof HasProperties holder && holder.properties().containsKey(name)) {
            return holder.properties().get(name);
        }
        return intrinsic(target, name);
    }

    private static @Nullable Object intrinsic(Object target, String name) {
        if (target instanceof JsError error) {
            return switch (name) {
                case "name" -> error.name();
                case "message" -> error.message();
                case "stack" -> error.toString();
                case "cause" -> error.cause();
                default -> ABSENT;
            };
        }
        if (target instanceof JsRegex regex) {
            return switch (name) {
                case "source" -> regex.source();
                case "flags" -> regex.flags();
                case "lastIndex" -> (double) regex.lastIndex();
                case "global" -> regex.has('g');
                case "ignoreCase" -> regex.has('i');
                case "multiline" -> regex.has('m');
                case "dotAll" -> regex.has('s');
                case "unicode" -> regex.has('u');
                case "sticky" -> regex.has('y');
                default -> ABSENT;
            };
        }
        if (target instanceof JsSet set && name.equals("size")) {
            return (double) set.size();
        }
        return target instanceof JsMap map && name.equals("size") ? (Object) (double) map.size() : ABSENT;
    }
}
