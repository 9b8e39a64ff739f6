package dev.ramjet.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * A function. A subclass implements {@link #apply}, and overrides {@link #call1}, {@link #call2} or {@link #call3}
 * where it can do without the array. The callee may keep an array of arguments, but does not change it.
 */
public abstract class Fn implements HasProperties {
    public static final @Nullable Object[] NO_ARGUMENTS = {};

    private volatile @Nullable JsObject properties;
    private boolean shared;

    /** The body of a function of one argument. */
    @FunctionalInterface
    public interface Body1 {
        @Nullable
        Object call(@Nullable Object a);
    }

    /** The body of a function of two arguments. */
    @FunctionalInterface
    public interface Body2 {
        @Nullable
        Object call(@Nullable Object a, @Nullable Object b);
    }

    /** The body of a function of three arguments. */
    @FunctionalInterface
    public interface Body3 {
        @Nullable
        Object call(@Nullable Object a, @Nullable Object b, @Nullable Object c);
    }

    /** The body of a function of any number of arguments. */
    @FunctionalInterface
    public interface BodyN {
        @Nullable
        Object call(@Nullable Object[] arguments);
    }

    /** The body of a function that uses {@code this}. */
    @FunctionalInterface
    public interface Method {
        @Nullable
        Object call(@Nullable Object self, @Nullable Object[] arguments);
    }

    /** An uncurried function: missing arguments are undefined and extra ones are dropped. */
    public static Fn of1(String name, Body1 body) {
        return new NativeFn.Unary(name, body);
    }

    public static Fn of2(String name, Body2 body) {
        return new NativeFn.Binary(name, body);
    }

    public static Fn of3(String name, Body3 body) {
        return new NativeFn.Ternary(name, body);
    }

    public static Fn variadic(String name, int length, BodyN body) {
        return new NativeFn.Variadic(name, length, body);
    }

    public static Fn method(String name, int length, Method body) {
        return new NativeFn.WithReceiver(name, length, body);
    }

    /** The argument at a position, or undefined if there are too few. */
    public static @Nullable Object argument(@Nullable Object[] arguments, int position) {
        return position < arguments.length ? arguments[position] : Undefined.VALUE;
    }

    /** The value as a function, or else a {@code TypeError}. */
    public static Fn from(@Nullable Object value) {
        if (value instanceof Fn function) {
            return function;
        }
        throw Thrown.expected("a function", value);
    }

    /** Calls this function with {@code self} as its {@code this}. */
    public abstract @Nullable Object apply(@Nullable Object self, @Nullable Object[] arguments);

    /** How many arguments it declares. */
    public abstract int length();

    /** Its name, or the empty string. */
    public String name() {
        return "";
    }

    /** Whether it can tell what {@code this} is. If not, {@code x.f(a)} may use {@link #call1} and its like. */
    public boolean usesThis() {
        return true;
    }

    public final @Nullable Object call(@Nullable Object... arguments) {
        return apply(Undefined.VALUE, arguments);
    }

    public @Nullable Object call0() {
        return apply(Undefined.VALUE, NO_ARGUMENTS);
    }

    public @Nullable Object call1(@Nullable Object a) {
        return apply(Undefined.VALUE, new @Nullable Object[] {a});
    }

    public @Nullable Object call2(@Nullable Object a, @Nullable Object b) {
        return apply(Undefined.VALUE, new @Nullable Object[] {a, b});
    }

    public @Nullable Object call3(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
        return apply(Undefined.VALUE, new @Nullable Object[] {a, b, c});
    }

    /** What {@code new} does with it. */
    public @Nullable Object construct(@Nullable Object[] arguments) {
        throw Thrown.typeError(Describe.value(this) + " is not a constructor");
    }

    /** Whether {@code value instanceof} this function. */
    public boolean hasInstance(@Nullable Object value) {
        Object own = property("prototype");
        JsObject ancestor = value instanceof JsObject object ? object.prototype() : null;
        while (ancestor != null && ancestor != own) {
            ancestor = ancestor.prototype();
        }
        return ancestor != null;
    }

    /** One of its own properties other than {@code name} and {@code length}, or undefined. */
    public @Nullable Object property(String key) {
        JsObject known = properties;
        return known == null ? Undefined.VALUE : known.getOrDefault(key, Undefined.VALUE);
    }

    /** Whether a pipeline is refused when it changes this function's properties, as all pipelines share it. */
    public boolean isShared() {
        return shared;
    }

    /** Marks a function that outlives its pipeline. Call it before any pipeline can get hold of the function. */
    public final void share() {
        shared = true;
    }

    @Override
    public final synchronized JsObject properties() {
        JsObject known = properties;
        if (known == null) {
            known = new JsObject();
            properties = known;
        }
        return known;
    }

    /** Its source text, where it has one. */
    @Override
    public String toString() {
        return "function " + name() + "() { [native code] }";
    }
}
