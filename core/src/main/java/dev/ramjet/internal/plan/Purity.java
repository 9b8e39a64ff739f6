package dev.ramjet.internal.plan;

import dev.ramjet.internal.builtin.Globals;
import dev.ramjet.internal.library.Curried;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsDate;
import dev.ramjet.internal.value.JsMap;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsRegex;
import dev.ramjet.internal.value.JsSet;
import dev.ramjet.internal.value.Origin;
import dev.ramjet.internal.value.Properties;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Proves that no function reachable from a value changes anything but what it has just made, or reaches outside the
 * pipeline. Such functions can be skipped, repeated and run on several threads. Reading the clock or a random number
 * counts as pure, as nobody can tell in what order that was done.
 */
final class Purity {
    private static final Set<String> IMPURE_LIBRARY = Set.of(
            "readFile", "once", "memoizeWith", "invoker", "construct", "constructN", "andThen", "then", "otherwise");
    private static final Set<String> IMPURE_BUILT_INS =
            Set.of("Promise", "assign", "defineProperty", "defineProperties", "setPrototypeOf", "freeze");
    private static final List<String> NAMESPACES =
            List.of("Math", "Number", "String", "Object", "Array", "JSON", "Date", "Intl");

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final ArrayDeque<Object> unchecked = new ArrayDeque<>();
    private boolean pure = true;

    /** Whether this value is pure, and all that were tested before it. */
    boolean holdsFor(@Nullable Object value) {
        reach(value);
        while (pure && !unchecked.isEmpty()) pure = check(unchecked.pop());
        return pure;
    }

    /**
     * Whether a reducer is pure except that it changes its accumulator, which starts as an empty container that
     * nothing tested so far can reach.
     */
    boolean holdsForReducer(Fn reducer, @Nullable Object start) {
        boolean empty = (start instanceof List<?> list && list.isEmpty())
                || (start instanceof JsObject object && object.isEmpty());
        return empty
                && originOf(reducer) instanceof Origin.Written written
                && new CodePurity(written, this::reach).holdsOwningFirstParameter()
                && holdsFor(null)
                && !seen.contains(start);
    }

    static @Nullable Origin originOf(@Nullable Object value) {
        return value instanceof Origin.Known known ? known.origin() : null;
    }

    private void reach(@Nullable Object value) {
        if (value != null && !Coerce.isPrimitive(value) && seen.add(value)) unchecked.push(value);
    }

    private boolean check(Object value) {
        Origin origin = originOf(value);
        if (origin instanceof Origin.Written written) return new CodePurity(written, this::reach).holds();
        if (origin instanceof Origin.Applied applied) {
            applied.arguments().forEach(this::reach);
            return !IMPURE_LIBRARY.contains(applied.name());
        }
        if (value instanceof Fn function) return isPureBuiltIn(function);
        if (value instanceof JsObject object) {
            object.values().forEach(this::reach);
            reach(object.prototype());
            return true;
        }
        if (value instanceof List<?> || value instanceof JsSet || value instanceof JsMap) {
            ((Iterable<?>) value).forEach(this::reach);
            return true;
        }
        return value instanceof JsRegex || value instanceof JsDate || value == Curried.PLACEHOLDER;
    }

    @SuppressWarnings("ReferenceEquality") // A built-in is known by its identity: anything can have its name.
    private static boolean isPureBuiltIn(Fn function) {
        String name = function.name();
        if (IMPURE_BUILT_INS.contains(name)) return false;
        if (Globals.find(name).orElse(null) == function) return true;
        for (String namespace : NAMESPACES) {
            if (Properties.get(Globals.find(namespace).orElseThrow(), name) == function) return true;
        }
        return false;
    }
}
