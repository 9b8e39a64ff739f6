package dev.ramjet.internal.eval;

import dev.ramjet.internal.builtin.Globals;
import dev.ramjet.internal.syntax.Expr;
import dev.ramjet.internal.syntax.Span;
import dev.ramjet.internal.syntax.Stmt;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Thrown;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The global names of a pipeline: what its host grants, then the library, then JavaScript's own. It is immutable.
 *
 * <p>Nothing in {@link #sandbox} reaches files, the process or the environment, and no property of any value leads to
 * a Java class, so a pipeline can do only what its host adds with {@link #with}.
 */
public final class Scope {
    private static final Scope SANDBOX = new Scope(Map.of());

    private final Map<String, Supplier<@Nullable Object>> grants;

    private Scope(Map<String, Supplier<@Nullable Object>> grants) {
        this.grants = grants;
    }

    public static Scope sandbox() {
        return SANDBOX;
    }

    /** This scope and one more global, which hides any other of that name. */
    public Scope with(String name, @Nullable Object value) {
        return withGrant(name, new Grant(null, value));
    }

    /** Like {@link #with}, but the value is made when a pipeline first names it, and only once. */
    public Scope withLazy(String name, Supplier<@Nullable Object> maker) {
        return withGrant(name, new Grant(maker, null));
    }

    /** Whether the host has given this name a value. */
    public boolean grants(String name) {
        return grants.containsKey(name);
    }

    /** Every global name, as a new set. */
    public Set<String> names() {
        Set<String> names = new TreeSet<>(grants.keySet());
        names.addAll(Globals.names());
        for (LibraryObject library : List.of(LibraryObject.RAMDA, LibraryObject.LAND)) {
            names.add(library.name());
            names.addAll(library.keySet());
        }
        return names;
    }

    /**
     * Compiles an expression and runs it.
     *
     * @throws SourceException if it has an unknown name
     * @throws Thrown if it throws
     */
    public @Nullable Object evaluate(Expr expression) {
        return Unit.evaluate(expression, this);
    }

    /**
     * Runs a script as a CommonJS module, and returns its {@code module.exports}.
     *
     * @throws SourceException if it has an unknown name
     * @throws EvaluationException if it throws
     */
    public @Nullable Object runModule(List<Stmt> script) {
        ModuleObject module = new ModuleObject();
        if (!script.isEmpty()) {
            Span span = Span.of(script.get(0).span().source());
            Scope inside = with("module", module).with("exports", module.get("exports"));
            try {
                Fn.from(inside.evaluate(new Expr.Lambda(span, null, List.of(), script, true, false)))
                        .call0();
            } catch (Thrown | StackOverflowError | OutOfMemoryError | UnsupportedOperationException fault) {
                throw EvaluationException.of(span, fault);
            }
        }
        return module.get("exports");
    }

    @Nullable
    Object lookUp(String name, @Nullable Object absent) {
        Supplier<@Nullable Object> grant = grants.get(name);
        if (grant != null) {
            return grant.get();
        }
        Object value = switch (name) {
            case "R" -> LibraryObject.RAMDA;
            case "L" -> LibraryObject.LAND;
            case "require" -> Fn.of1("require", LibraryObject::require);
            default -> LibraryObject.find(name);
        };
        return value != null ? value : Globals.find(name).orElse(absent);
    }

    private Scope withGrant(String name, Grant grant) {
        Map<String, Supplier<@Nullable Object>> more = new HashMap<>(grants);
        more.put(name, grant);
        return new Scope(more);
    }

    private static final class Grant implements Supplier<@Nullable Object> {
        private @Nullable Supplier<@Nullable Object> maker;
        private @Nullable Object value;

        Grant(@Nullable Supplier<@Nullable Object> maker, @Nullable Object value) {
            this.maker = maker;
            this.value = value;
        }

        @Override
        public synchronized @Nullable Object get() {
            if (maker != null) {
                value = maker.get();
                maker = null;
            }
            return value;
        }
    }
}
