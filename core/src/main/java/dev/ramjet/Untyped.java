package dev.ramjet;

import dev.ramjet.internal.eval.Scope;
import dev.ramjet.internal.syntax.Source;
import dev.ramjet.internal.syntax.js.JavaScript;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Thrown;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Runs a function of the pipeline language for {@link R}, where Java's types would add nothing to its definition. */
final class Untyped {
    private static final Map<String, Fn> LINKED = new ConcurrentHashMap<>();

    private Untyped() {}

    /** The result, unless it is null or undefined. */
    static <T> Optional<T> find(Class<T> type, String name, @Nullable Object... arguments) {
        try {
            Object result = LINKED.computeIfAbsent(name, Untyped::link).call(arguments);
            return Coerce.isNil(result)
                    ? Optional.empty()
                    : Optional.ofNullable(result).map(type::cast);
        } catch (Thrown thrown) {
            throw new IllegalArgumentException(name + ": " + thrown.getMessage(), thrown);
        }
    }

    static <T> T call(Class<T> type, String name, @Nullable Object... arguments) {
        return find(type, name, arguments).orElseThrow(() -> new NullPointerException(name + " was given null"));
    }

    static boolean test(String name, @Nullable Object... arguments) {
        return call(Boolean.class, name, arguments);
    }

    static Map<String, Object> tree(String name, @Nullable Object... arguments) {
        Map<String, Object> tree = cast(call(Map.class, name, arguments));
        return new LinkedHashMap<>(tree);
    }

    /** Gives a list or a map the type of elements that the function's definition promises. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <T> T cast(Object collection) {
        return (T) collection;
    }

    private static Fn link(String name) {
        return Fn.from(Scope.sandbox().evaluate(JavaScript.expression(new Source(name, name))));
    }
}
