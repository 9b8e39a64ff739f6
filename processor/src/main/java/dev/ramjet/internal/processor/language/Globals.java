package dev.ramjet.internal.processor.language;

import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Value;
import dev.ramjet.internal.syntax.SourceException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The names that a pipeline does not declare. */
public interface Globals {
    /** A library function or JavaScript global, such as {@code map} or {@code Math.abs}; null if there is none. */
    @Nullable
    Value find(String name);

    /** A method of JavaScript's, such as {@code Array#map}, with its receiver as first argument; null if there is none. */
    @Nullable
    Fn method(String name);

    /** The error for a name that is not found. */
    SourceException unknown(String name, Collection<String> local);
}
