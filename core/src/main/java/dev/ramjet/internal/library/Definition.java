package dev.ramjet.internal.library;

import dev.ramjet.internal.value.Fn;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A library function: what the reference says of it, and either a Java body or a composition of other functions. */
public final class Definition {
    /** Compiles a composition. The evaluator supplies it, as it depends on the library and not the reverse. */
    @FunctionalInterface
    public interface Compiler {
        /** The uncurried function that the source denotes, with only the library and JavaScript's globals in scope. */
        Fn compile(String name, String source);
    }

    private final String name;
    private final Group group;
    private final Entry entry;
    private @Nullable Object value;

    Definition(String name, Group group, Entry entry) {
        this.name = name;
        this.group = group;
        this.entry = entry;
    }

    /** Such as {@code map}, or {@code L.compact} for a function of ramda-land. */
    public String name() {
        return name;
    }

    /** How many arguments it waits for. A function of any number of arguments, and {@code __}, have 0. */
    public int arity() {
        return entry.arity;
    }

    public Group group() {
        return group;
    }

    /** Such as {@code (count, [a]) → [a]}. */
    public String signature() {
        return entry.signature;
    }

    /** One line. */
    public String doc() {
        return entry.doc;
    }

    /** A JavaScript expression that uses it. */
    public String example() {
        return entry.example;
    }

    /** The example's value (once settled, if it is a promise), as a JavaScript literal. */
    public String result() {
        return entry.result;
    }

    /** The source of an arrow function of {@link #arity} plain parameters, unless the body is in Java. */
    public Optional<String> composition() {
        return Optional.ofNullable(entry.composition);
    }

    /** The curried function, or for {@code __} the placeholder. It is made once, and all pipelines share it. */
    public Object value(Compiler compiler) {
        Object known = remember(null);
        if (known != null) return known;
        // Compiled outside the lock, because compiling looks other definitions up.
        return Objects.requireNonNull(remember(make(compiler)));
    }

    private synchronized @Nullable Object remember(@Nullable Object made) {
        if (value == null) value = made;
        return value;
    }

    private Object make(Compiler compiler) {
        Fn body = entry.composition == null ? entry.body : compiler.compile(name, entry.composition);
        if (body == null) return Curried.PLACEHOLDER;
        if (!entry.methods.isEmpty() || entry.stage != null) body = new Dispatching(entry, body);
        if (entry.combinator) body = new Combining(name, body);
        return new Curried(name, entry.arity, body);
    }
}
