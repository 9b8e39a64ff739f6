package dev.ramjet.internal.library;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.JsDate;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsRegex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Copies lists, objects, dates and regexes. Other values stand for themselves. */
public final class Copying {
    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();
    private final Deque<Object> unfilled = new ArrayDeque<>();

    private final UnaryOperator<@Nullable Object> copier;

    private Copying(UnaryOperator<@Nullable Object> copier) {
        this.copier = copier;
    }

    /** A deep copy for Java callers, in which maps keep their keys and their order. */
    @SuppressWarnings("unchecked") // The callers know it as a List or a Map, which the copy is too.
    public static <T> T collections(T listOrMap) {
        Copying copying =
                new Copying(value -> value instanceof Map<?, ?> map ? new LinkedHashMap<>(map) : shallow(value));
        return (T) Objects.requireNonNull(copying.copyAll(listOrMap));
    }

    static @Nullable Object deep(@Nullable Object value) {
        return new Copying(Copying::shallow).copyAll(value);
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

    /** Keeps the shape of shared and circular references. It uses no recursion, so any depth will do. */
    @SuppressWarnings("unchecked") // The copies are ours, and hold any value.
    private @Nullable Object copyAll(@Nullable Object value) {
        Object root = copyOf(value);
        for (Object copy = unfilled.poll(); copy != null; copy = unfilled.poll()) {
            if (copy instanceof Map<?, ?> map) {
                ((Map<?, @Nullable Object>) map).replaceAll((key, part) -> copyOf(part));
            } else if (copy instanceof List<?>) {
                Operands.list(copy).replaceAll(this::copyOf);
            }
        }
        return root;
    }

    private @Nullable Object copyOf(@Nullable Object value) {
        if (Coerce.isPrimitive(value)) return value;
        Object copy = copies.get(value);
        if (copy == null) {
            copy = copier.apply(value);
            copies.put(value, copy);
            unfilled.add(copy);
        }
        return copy;
    }
}
