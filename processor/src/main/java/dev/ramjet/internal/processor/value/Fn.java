package dev.ramjet.internal.processor.value;

import dev.ramjet.internal.processor.loop.Op;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A function. Calling it writes its code in place. */
public non-sealed interface Fn extends Value {
    /** JavaScript's {@code length}. */
    int arity();

    Value call(List<Value> arguments);

    default Value call(Value... arguments) {
        return call(List.of(arguments));
    }

    /** Whether it returns the better of two arguments, the first if they tie, so that folds by it can be merged. */
    default boolean selects() {
        return false;
    }

    /** {@code MIN} or {@code MAX}, if that is what it does with two whole numbers. */
    default @Nullable Op extreme() {
        return null;
    }

    /** A function of a list of arguments. */
    static Fn of(int arity, Function<List<Value>, Value> body) {
        return new Fn() {
            @Override
            public int arity() {
                return arity;
            }

            @Override
            public Value call(List<Value> arguments) {
                return body.apply(arguments);
            }
        };
    }
}
