package dev.ramjet.runtime;

import dev.ramjet.internal.source.Keys;
import java.util.List;

/** The keys that a generated reader looks for in an object. It is thread-safe. */
public final class JsonNames {
    final Keys keys;

    private JsonNames(List<String> names) {
        this.keys = new Keys(names);
    }

    /** Returns these distinct keys, which {@link JsonTokens#nextField} tells apart by their index. */
    public static JsonNames of(String... names) {
        return new JsonNames(List.of(names));
    }
}
