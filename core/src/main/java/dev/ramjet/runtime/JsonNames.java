package dev.ramjet.runtime;

import dev.ramjet.internal.input.Jackson;
import java.util.List;
import tools.jackson.core.sym.PropertyNameMatcher;

/** The keys that a generated reader looks for in an object. It is thread-safe. */
public final class JsonNames {
    final PropertyNameMatcher matcher;

    private JsonNames(List<String> names) {
        this.matcher = Jackson.matcher(names);
    }

    /** Returns these distinct keys, which {@link JsonTokens#nextField} tells apart by their index. */
    public static JsonNames of(String... names) {
        return new JsonNames(List.of(names));
    }
}
