package dev.ramjet.internal.library;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Origin;
import dev.ramjet.internal.value.Thrown;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A function that collects arguments until its first {@code arity} are there and none is the placeholder. Arguments
 * beyond those are passed on too.
 */
public final class Curried extends Fn implements Origin.Known {
    /** The value of {@code __}, known by its identity. */
    public static final Object PLACEHOLDER = Map.of("@@functional/placeholder", true);

    private final String name;
    private final int arity;
    private final Fn target;
    private final @Nullable Object[] received;
    private final int missing;
    private final @Nullable Origin maker;

    Curried(String name, int arity, Fn target) {
        this(name, arity, target, NO_ARGUMENTS, arity, null);
    }

    private Curried(
            String name, int arity, Fn target, @Nullable Object[] received, int missing, @Nullable Origin maker) {
        this.name = name;
        this.arity = arity;
        this.target = target;
        this.received = received;
        this.missing = missing;
        this.maker = maker;
    }

    /** Curries a function that the library makes while it runs. */
    static Fn of(int arity, Fn.Method body) {
        return new Curried("", arity, Fn.method("", arity, body));
    }

    /** Whether it is a function that the library made while it ran, and has no arguments yet. */
    boolean isNew() {
        return name.isEmpty() && received.length == 0;
    }

    Curried madeBy(Origin origin) {
        return new Curried(name, arity, target, received, missing, origin);
    }

    /** A made function with some of its arguments, such as {@code flip(concat)('s')}, is what {@code call} gave. */
    @Override
    public @Nullable Origin origin() {
        List<@Nullable Object> arguments = Collections.unmodifiableList(Arrays.asList(received));
        if (!name.isEmpty()) return new Origin.Applied(name, arguments);
        if (maker == null || received.length == 0) return maker;
        Fn unapplied = new Curried(name, arity, target).madeBy(maker);
        return new Origin.Applied("call", Building.concat(List.of(unapplied), arguments));
    }

    @Override
    public int length() {
        return missing;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean usesThis() {
        return target.usesThis();
    }

    @Override
    public @Nullable Object apply(@Nullable Object self, @Nullable Object[] arguments) {
        @Nullable Object[] all = received.length == 0 ? arguments : fill(arguments);
        int gaps = Math.max(0, arity - all.length);
        for (int i = Math.min(arity, all.length) - 1; i >= 0; i--) {
            if (all[i] == PLACEHOLDER) gaps++;
        }
        if (gaps > 0) return new Curried(name, arity, target, all, gaps, maker);
        try {
            return target.apply(self, all);
        } catch (Thrown thrown) {
            throw thrown.in(name);
        }
    }

    // A pipeline calls the next three once for each element, so their usual cases make no array.

    @Override
    public @Nullable Object call1(@Nullable Object a) {
        if (missing > 1 || a == PLACEHOLDER || received.length > 2 || received.length > arity) return super.call1(a);
        try {
            if (received.length == 0) return target.call1(a);
            if (received.length == 1) return arity == 1 ? target.call1(a) : target.call2(received[0], a);
            if (arity == 3) return target.call3(received[0], received[1], a);
            return received[0] == PLACEHOLDER ? target.call2(a, received[1]) : target.call2(received[0], a);
        } catch (Thrown thrown) {
            throw thrown.in(name);
        }
    }

    @Override
    public @Nullable Object call2(@Nullable Object a, @Nullable Object b) {
        if (received.length > 0 || arity > 2 || a == PLACEHOLDER || b == PLACEHOLDER) return super.call2(a, b);
        try {
            return target.call2(a, b);
        } catch (Thrown thrown) {
            throw thrown.in(name);
        }
    }

    @Override
    public @Nullable Object call3(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
        if (received.length > 0 || arity > 3 || a == PLACEHOLDER || b == PLACEHOLDER || c == PLACEHOLDER) {
            return super.call3(a, b, c);
        }
        try {
            return target.call3(a, b, c);
        } catch (Thrown thrown) {
            throw thrown.in(name);
        }
    }

    /** New arguments go into the gaps first, and then at the end. */
    private @Nullable Object[] fill(@Nullable Object[] arguments) {
        @Nullable Object[] all = Arrays.copyOf(received, received.length + arguments.length);
        int used = 0;
        for (int i = 0; i < received.length && used < arguments.length; i++) {
            if (all[i] == PLACEHOLDER) all[i] = arguments[used++];
        }
        System.arraycopy(arguments, used, all, received.length, arguments.length - used);
        return used == 0 ? all : Arrays.copyOf(all, all.length - used);
    }
}
