package dev.ramjet.internal.builtin;

import dev.ramjet.internal.syntax.Spelling;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsError;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Property access as a pipeline sees it: a value's own and inherited properties, then the methods of its type. */
public final class Members {
    /** The prototype of {@code Object.create(null)}, which hides the methods that other objects have. */
    static final JsObject NO_PROTOTYPE = new JsObject();

    private static final Object ABSENT = new Object();

    private Members() {}

    /** {@code target[key]}. */
    public static @Nullable Object get(@Nullable Object target, @Nullable Object key) {
        Object value = Properties.lookUp(target, key, ABSENT);
        return value != ABSENT || target == null ? value : builtIn(target, Coerce.toText(key));
    }

    /** {@code key in target}, on any value. */
    public static boolean has(@Nullable Object target, @Nullable Object key) {
        return target != null
                && target != Undefined.VALUE
                && (Properties.lookUp(target, key, ABSENT) != ABSENT
                        || builtIn(target, Coerce.toText(key)) != Undefined.VALUE);
    }

    /** {@code target[name](...arguments)}. */
    public static @Nullable Object invoke(@Nullable Object target, String name, @Nullable Object... arguments) {
        if (get(target, name) instanceof Fn method) {
            return method.apply(target, arguments);
        }
        throw Thrown.typeError(Describe.value(target) + " has no method '" + name + "'" + hint(target, name));
    }

    /** Like {@code instanceof}, but a string, number or boolean is also an instance of its own type. */
    public static boolean isInstance(Fn type, @Nullable Object value) {
        return type.hasInstance(value) || (!Coerce.isNil(value) && get(value, "constructor") == type);
    }

    /** The end of a message that suggests the member nearest to a name, or nothing. */
    public static String hint(@Nullable Object target, String name) {
        if (target == null || target == Undefined.VALUE) {
            return "";
        }
        Set<String> names = new HashSet<>(Kind.of(target).methods().keySet());
        if (target instanceof Map<?, ?>) {
            names.addAll(Properties.keysIn(target));
        }
        Table statics = target instanceof Constructor type ? type.kind().statics() : null;
        if (statics != null) {
            names.addAll(statics.keySet());
        }
        names.remove(name);
        return Spelling.hint(name, names);
    }

    /** Whether the object was made by {@code Object.create(null)}. */
    @SuppressWarnings("ReferenceEquality") // Any empty object equals the marker.
    static boolean isBare(JsObject object) {
        return object.prototype() == NO_PROTOTYPE;
    }

    private static @Nullable Object builtIn(Object target, String name) {
        if (target instanceof JsObject object && isBare(object)) {
            return Undefined.VALUE;
        }
        Kind kind = Kind.of(target);
        if (name.equals("constructor")) {
            return target instanceof JsError error
                    ? Globals.find(error.kind()).orElse(kind.constructor())
                    : kind.constructor();
        }
        Object method = (name.equals("toString") ? kind.prototype() : kind.methods()).get(name);
        return method != null ? method : CommonMethods.TABLE.getOrDefault(name, Undefined.VALUE);
    }
}
