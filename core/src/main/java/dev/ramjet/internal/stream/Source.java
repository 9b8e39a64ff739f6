package dev.ramjet.internal.stream;

import dev.ramjet.internal.json.Selection;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The values of an input: CSV rows, lines, or through {@link JsonSource} JSON. */
@FunctionalInterface
public interface Source {
    /**
     * Gives the receiver each value in turn, until it returns false.
     *
     * @param wanted the parts of each value that are needed; the others may be left out
     */
    void feed(Selection wanted, Predicate<@Nullable Object> receiver);
}
