package dev.ramjet.internal.value;

import org.jspecify.annotations.Nullable;

/** A function whose body is a Java lambda. */
abstract class NativeFn extends Fn {
    private final String name;
    private final int length;

    NativeFn(String name, int length) {
        this.name = name;
        this.length = length;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final int length() {
        return length;
    }

    @Override
    public final boolean usesThis() {
        return this instanceof WithReceiver;
    }

    static final class Unary extends NativeFn {
        private final Body1 body;

        Unary(String name, Body1 body) {
            super(name, 1);
            this.body = body;
        }

        @Override
        public @Nullable Object apply(@Nullable Object self, @Nullable Object[] arguments) {
            return body.call(argument(arguments, 0));
        }

        @Override
        public @Nullable Object call1(@Nullable Object a) {
            return body.call(a);
        }

        @Override
        public @Nullable Object call2(@Nullable Object a, @Nullable Object b) {
            return body.call(a);
        }

        @Override
        public @Nullable Object call3(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
            return body.call(a);
        }
    }

    static final class Binary extends NativeFn {
        private final Body2 body;

        Binary(String name, Body2 body) {
            super(name, 2);
            this.body = body;
        }

        @Override
        public @Nullable Object apply(@Nullable Object self, @Nullable Object[] arguments) {
            return body.call(argument(arguments, 0), argument(arguments, 1));
        }

        @Override
        public @Nullable Object call2(@Nullable Object a, @Nullable Object b) {
            return body.call(a, b);
        }

        @Override
        public @Nullable Object call3(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
            return body.call(a, b);
        }
    }

    static final class Ternary extends NativeFn {
        private final Body3 body;

        Ternary(String name, Body3 body) {
            super(name, 3);
            this.body = body;
        }

        @Override
        public @Nullable Object apply(@Nullable Object self, @Nullable Object[] arguments) {
            return body.call(argument(arguments, 0), argument(arguments, 1), argument(arguments, 2));
        }

        @Override
        public @Nullable Object call3(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
            return body.call(a, b, c);
        }
    }

    static final class Variadic extends NativeFn {
        private final BodyN body;

        Variadic(String name, int length, BodyN body) {
            super(name, length);
            this.body = body;
        }

        @Override
        public @Nullable Object apply(@Nullable Object self, @Nullable Object[] arguments) {
            return body.call(arguments);
        }
    }

    static final class WithReceiver extends NativeFn {
        private final Method body;

        WithReceiver(String name, int length, Method body) {
            super(name, length);
            this.body = body;
        }

        @Override
        public @Nullable Object apply(@Nullable Object self, @Nullable Object[] arguments) {
            return body.call(self, arguments);
        }
    }
}
