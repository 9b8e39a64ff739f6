package dev.ramjet.internal.processor.language;

import dev.ramjet.internal.processor.value.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The variables that an expression can see. */
public final class Scope {
    private final @Nullable Scope outer;
    private final boolean user;
    private final Map<String, Supplier<Value>> variables = new HashMap<>();

    private Scope(@Nullable Scope outer, boolean user) {
        this.outer = outer;
        this.user = user;
    }

    /** The outermost scope of a user's stage. */
    public static Scope forUser() {
        return new Scope(null, true);
    }

    /** The outermost scope of a library function, whose text errors do not point into. */
    public static Scope forLibrary() {
        return new Scope(null, false);
    }

    public Scope inner() {
        return new Scope(this, user);
    }

    boolean isUsers() {
        return user;
    }

    /** Declares a name whose value is worked out where it is used. */
    public void declare(String name, Supplier<Value> value) {
        variables.put(name, value);
    }

    @Nullable
    Supplier<Value> find(String name) {
        Supplier<Value> found = variables.get(name);
        return found != null || outer == null ? found : outer.find(name);
    }

    Set<String> names() {
        Set<String> names = outer == null ? new TreeSet<>() : outer.names();
        names.addAll(variables.keySet());
        return names;
    }
}
