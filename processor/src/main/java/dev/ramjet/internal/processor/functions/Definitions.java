package dev.ramjet.internal.processor.functions;

import dev.ramjet.internal.processor.value.Value;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the compiler adds to the library's catalogue.
 *
 * <p>A function that the catalogue defines as a composition needs nothing here. One with a Java body gets either code
 * that stages it, or JavaScript source over other functions. Names that start with {@code $} serve only these sources,
 * and {@code Array#map} is a method, whose first parameter is the receiver.
 */
final class Definitions {
    /** Stages one call. */
    interface Staged {
        Value apply(Call call);
    }

    /** Has code or else source. The arity is the catalogue's or the source's where it is negative. */
    record Entry(int arity, @Nullable Staged code, @Nullable String source, boolean buffers) {}

    static final Definitions ALL = new Definitions();

    private final Map<String, Entry> entries = new TreeMap<>();

    private Definitions() {
        Mapping.define(this);
        Reducing.define(this);
        Slicing.define(this);
        Building.define(this);
        Ordering.define(this);
        Keyed.define(this);
        Strings.define(this);
        Calculating.define(this);
        Combinators.define(this);
        Indexing.define(this);
        Rectangles.define(this);
    }

    void code(String name, Staged code) {
        code(name, -1, code);
    }

    void code(String name, int arity, Staged code) {
        add(name, new Entry(arity, code, null, false));
    }

    /** As {@link #code}, for a function that may hold elements or keys in memory. */
    void buffering(String name, int arity, Staged code) {
        add(name, new Entry(arity, code, null, true));
    }

    void source(String name, String source) {
        add(name, new Entry(-1, null, source, false));
    }

    private void add(String name, Entry entry) {
        if (entries.put(name, entry) != null) throw new IllegalStateException(name + " is defined twice");
    }

    @Nullable
    Entry find(String name) {
        return entries.get(name);
    }

    Set<String> names() {
        return entries.keySet();
    }
}
