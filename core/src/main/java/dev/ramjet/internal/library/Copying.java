package dev.ramjet.internal.library;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.JsDate;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsRegex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies lists, objects, dates and regexes. Other values stand for themselves. */
final class Copying {
    private final Map<Object, Object> copies = new IdentityHashMap<>();
    private final Deque<Object> unfilled = new ArrayDeque<>();

    private Copying() {}

    /** Keeps the shape of shared and circular references. It uses no recursion, so any depth will do. */
    static @Nullable Object deep(@Nullable Object value) {
        Copying copying = new Copying();
        Object root = copying.copyOf(value);
        for (Object copy = copying.unfilled.poll(); copy != null; copy = copying.unfilled.poll()) {
            if (copy instanceof JsObject object) {
                object.replaceAll((key, part) -> copying.copyOf(part));
            } else if (copy instanceof List<?>) {
                Operands.list(copy).replaceAll(copying::copyOf);
            }
        }
        return root;
    }

    static @Nullable Object shallow(@Nullable Object value) {
        if (value instanceof List<?> list) return new ArrayList<>(list);
        if (value instanceof JsDate date) return new JsDate(date.time());
        if (value instanceof JsRegex regex) return new JsRegex(regex);
        if (!(value instanceof Map<?, ?> map)) return value;
        JsObject copy = JsObject.copyOf(map);
        if (map instanceof JsObject object) copy.setPrototype(object.prototype());
        return copy;
    }

    private @Nullable Object copyOf(@Nullable Object value) {
        if (Coerce.isPrimitive(value)) return value;
        Object copy = copies.get(value);
        if (copy == null) {
            copy = shallow(value);
            copies.put(value, copy);
            unfilled.add(copy);
        }
        return copy;
    }
}
