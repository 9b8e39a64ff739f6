package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Undefined;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The arguments of a call to a built-in function, converted as they are read. A missing one is undefined. */
final class Arguments {
    private final @Nullable Object[] values;

    Arguments(@Nullable Object[] values) {
        this.values = values;
    }

    int count() {
        return values.length;
    }

    boolean has(int position) {
        return get(position) != Undefined.VALUE;
    }

    @Nullable
    Object get(int position) {
        return Fn.argument(values, position);
    }

    String text(int position) {
        return Coerce.toText(get(position));
    }

    String text(int position, String absent) {
        return has(position) ? text(position) : absent;
    }

    double number(int position) {
        return Coerce.toNumber(get(position));
    }

    int integer(int position, int absent) {
        return has(position) ? Coerce.toInteger(get(position)) : absent;
    }

    /** An index from 0 to {@code length}; a negative one counts from the end. */
    int relative(int position, int length, int absent) {
        int index = integer(position, absent);
        return index < 0 ? Math.max(0, length + index) : Math.min(index, length);
    }

    /** An index from 0 to {@code length}; a negative one is 0. */
    int clamped(int position, int length, int absent) {
        return Math.max(0, Math.min(integer(position, absent), length));
    }

    Fn function(int position) {
        return Fn.from(get(position));
    }

    @Nullable
    Fn optionalFunction(int position) {
        return get(position) instanceof Fn function ? function : null;
    }

    /** The arguments from a position on. */
    @Nullable
    Object[] rest(int position) {
        return Arrays.copyOfRange(values, Math.min(position, values.length), values.length);
    }
}
