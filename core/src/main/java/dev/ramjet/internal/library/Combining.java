package dev.ramjet.internal.library;

import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Origin;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The body of a function that makes functions. It notes on each how it was made, for the planner. */
final class Combining extends Fn {
    private final String name;
    private final Fn body;

    Combining(String name, Fn body) {
        this.name = name;
        this.body = body;
    }

    @Override
    public int length() {
        return body.length();
    }

    @Override
    public boolean usesThis() {
        return false;
    }

    @Override
    public @Nullable Object apply(@Nullable Object self, @Nullable Object[] arguments) {
        Object result = body.apply(self, arguments);
        if (!(result instanceof Fn made)) return result;
        int used = length() == 0 ? arguments.length : length();
        Origin origin = new Origin.Applied(name, Arrays.asList(Arrays.copyOf(arguments, used)));
        if (made instanceof Curried curried && curried.isNew()) return curried.madeBy(origin);
        return new Made(made instanceof Made inner ? inner.target : made, origin);
    }

    private static final class Made extends Fn implements Origin.Known {
        private final Fn target;
        private final Origin origin;

        Made(Fn target, Origin origin) {
            this.target = target;
            this.origin = origin;
        }

        @Override
        public Origin origin() {
            return origin;
        }

        @Override
        public int length() {
            return target.length();
        }

        @Override
        public boolean usesThis() {
            return target.usesThis();
        }

        @Override
        public @Nullable Object apply(@Nullable Object self, @Nullable Object[] arguments) {
            return target.apply(self, arguments);
        }

        @Override
        public @Nullable Object call1(@Nullable Object a) {
            return target.call1(a);
        }

        @Override
        public @Nullable Object call2(@Nullable Object a, @Nullable Object b) {
            return target.call2(a, b);
        }
    }
}
