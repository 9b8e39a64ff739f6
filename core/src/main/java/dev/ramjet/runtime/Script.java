package dev.ramjet.runtime;

import dev.ramjet.Ramjet;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A function that generated code leaves to the evaluator, so that there is one implementation of regular expressions,
 * number formats and the like. It is thread-safe.
 */
public final class Script {
    private final Ramjet function;

    /** Compiles the source of a function that takes its arguments as one list. */
    public Script(String source) {
        function = Ramjet.compile(source);
    }

    /** Calls a function that gives a string. */
    public String text(@Nullable Object... arguments) {
        return (String) call(arguments);
    }

    /** Calls a function that gives a number. */
    public double number(@Nullable Object... arguments) {
        return ((Number) call(arguments)).doubleValue();
    }

    /** Calls a function that gives a boolean. */
    public boolean test(@Nullable Object... arguments) {
        return (Boolean) call(arguments);
    }

    /** Calls a function that gives a list of strings. One that is undefined is null. */
    public List<@Nullable String> texts(@Nullable Object... arguments) {
        return ((List<?>) call(arguments))
                .stream().<@Nullable String>map(String.class::cast).toList();
    }

    private Object call(@Nullable Object[] arguments) {
        return Objects.requireNonNull(function.apply(Arrays.asList(arguments)));
    }
}
