package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Undefined;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The names that JavaScript itself gives every pipeline. */
public final class Globals {
    private static final Map<String, Object> TYPES = types();
    private static final List<String> NAMESPACES = List.of("Math", "JSON", "Intl");

    private Globals() {}

    public static Optional<Object> find(String name) {
        return switch (name) {
            case "undefined" -> Optional.of(Undefined.VALUE);
            case "NaN" -> Optional.of(Double.NaN);
            case "Infinity" -> Optional.of(Double.POSITIVE_INFINITY);
            case "Math" -> Optional.of(MathObject.TABLE);
            case "JSON" -> Optional.of(JsonText.Functions.TABLE);
            case "Intl" -> Optional.of(IntlObject.TABLE);
            default -> Optional.ofNullable(TYPES.containsKey(name) ? TYPES.get(name) : GlobalFunctions.TABLE.get(name));
        };
    }

    public static Set<String> names() {
        Set<String> names = new TreeSet<>(List.of("undefined", "NaN", "Infinity"));
        names.addAll(NAMESPACES);
        names.addAll(TYPES.keySet());
        names.addAll(GlobalFunctions.TABLE.keySet());
        return names;
    }

    /** Whether a value is a built-in type or namespace, whose members never change. */
    public static boolean isFixed(@Nullable Object value) {
        return value instanceof Namespace || value instanceof Constructor;
    }

    private static Map<String, Object> types() {
        Map<String, Object> types = new HashMap<>();
        for (Kind kind : Kind.values()) {
            types.put(kind.constructor().name(), kind.constructor());
        }
        for (String name :
                List.of("TypeError", "RangeError", "SyntaxError", "ReferenceError", "URIError", "EvalError")) {
            types.put(name, new Constructor(Kind.ERROR, name));
        }
        return types;
    }
}
