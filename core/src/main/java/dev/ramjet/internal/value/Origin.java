package dev.ramjet.internal.value;

import dev.ramjet.internal.syntax.Expr;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a function came to be. The planner reads it to learn what the function does without calling it. */
public sealed interface Origin {
    /** A function that may know its origin. */
    interface Known {
        @Nullable
        Origin origin();
    }

    /**
     * A library function given these arguments, placeholders included: none for the function itself, some for a
     * partial application, and all for a function that it returned, as {@code pipe} and {@code both} do.
     */
    record Applied(String name, List<@Nullable Object> arguments) implements Origin {}

    /**
     * A function written in a pipeline.
     *
     * @param variables the present value of a name that is free in it, library functions and globals included
     */
    record Written(Expr.Lambda lambda, Function<String, @Nullable Object> variables) implements Origin {}
}
