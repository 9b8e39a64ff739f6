package dev.ramjet.internal.eval;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * A compiled expression or statement. It keeps no state of a run, so threads can share it: variables are in the frame,
 * an array whose first item is the enclosing frame.
 */
abstract class Code {

    /** The body of code that is too seldom hot to deserve a class. */
    @FunctionalInterface
    interface Body {
        @Nullable
        Object run(@Nullable Object[] frame);
    }

    static Code of(Body body) {
        return new Code() {
            @Override
            @Nullable
            Object run(@Nullable Object[] frame) {
                return body.run(frame);
            }
        };
    }

    abstract @Nullable Object run(@Nullable Object[] frame);

    /** Whether the value is truthy. */
    boolean test(@Nullable Object[] frame) {
        return Coerce.truthy(run(frame));
    }

    /** The value as a number. */
    double number(@Nullable Object[] frame) {
        return Coerce.toNumber(run(frame));
    }

    /** Whether the value is always a double, so that {@link #number} loses nothing. */
    boolean isDouble() {
        return false;
    }

    static final class Constant extends Code {
        static final Code UNDEFINED = new Constant(Undefined.VALUE);

        final @Nullable Object value;

        Constant(@Nullable Object value) {
            this.value = value;
        }

        @Override
        @Nullable
        Object run(@Nullable Object[] frame) {
            return value;
        }

        @Override
        boolean isDouble() {
            return value instanceof Double;
        }
    }

    /** Code whose value is a number, which is boxed only if it leaves the arithmetic. */
    abstract static class Numeric extends Code {
        @Override
        abstract double number(@Nullable Object[] frame);

        @Override
        final Object run(@Nullable Object[] frame) {
            return number(frame);
        }

        @Override
        final boolean isDouble() {
            return true;
        }
    }

    /** Code whose value is a boolean. */
    abstract static class Condition extends Code {
        @Override
        abstract boolean test(@Nullable Object[] frame);

        @Override
        final Object run(@Nullable Object[] frame) {
            return test(frame);
        }
    }
}
