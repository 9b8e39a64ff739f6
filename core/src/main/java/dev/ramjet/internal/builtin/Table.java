package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Thrown;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The members of a built-in object or prototype. It is filled once, while its class is initialised. */
final class Table extends Namespace {
    private final String name;
    private final Map<String, Object> members = new LinkedHashMap<>();

    @FunctionalInterface
    interface StaticBody {
        @Nullable
        Object call(Arguments arguments);
    }

    @FunctionalInterface
    interface MethodBody<T> {
        @Nullable
        Object call(T self, Arguments arguments);
    }

    Table(String name) {
        this.name = name;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Set<String> keySet() {
        return Collections.unmodifiableSet(members.keySet());
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        return members.get(key);
    }

    void constant(String key, Object value) {
        if (value instanceof Fn function) {
            function.share();
        }
        members.put(key, value);
    }

    void function(String key, int length, StaticBody body) {
        constant(key, new Builtin(key, length, false) {
            @Override
            @Nullable
            Object run(@Nullable Object self, Arguments arguments) {
                return body.call(arguments);
            }
        });
    }

    /** A way to add methods whose {@code this} is first converted by {@code receiver}. */
    <T> Methods<T> methods(Function<@Nullable Object, T> receiver) {
        return new Methods<>(receiver);
    }

    /** A way to add methods whose {@code this} must be of one class. */
    <T> Methods<T> methods(Class<T> type, String wanted) {
        return methods(self -> {
            if (self == null || !type.isInstance(self)) {
                throw Thrown.expected(wanted, self);
            }
            return type.cast(self);
        });
    }

    final class Methods<T> {
        private final Function<@Nullable Object, T> receiver;

        private Methods(Function<@Nullable Object, T> receiver) {
            this.receiver = receiver;
        }

        void add(String key, int length, MethodBody<T> body) {
            constant(key, new Builtin(key, length, true) {
                @Override
                @Nullable
                Object run(@Nullable Object self, Arguments arguments) {
                    return body.call(receiver.apply(self), arguments);
                }
            });
        }
    }

    private abstract static class Builtin extends Fn {
        private final String name;
        private final int length;
        private final boolean usesThis;

        Builtin(String name, int length, boolean usesThis) {
            this.name = name;
            this.length = length;
            this.usesThis = usesThis;
        }

        abstract @Nullable Object run(@Nullable Object self, Arguments arguments);

        @Override
        public final @Nullable Object apply(@Nullable Object self, @Nullable Object[] arguments) {
            try {
                return run(self, new Arguments(arguments));
            } catch (Thrown thrown) {
                throw thrown.in(name);
            }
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
            return usesThis;
        }
    }
}
