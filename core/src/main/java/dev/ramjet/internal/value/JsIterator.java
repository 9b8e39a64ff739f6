package dev.ramjet.internal.value;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** What methods such as {@code keys()} and {@code matchAll()} return: values that can be walked once. */
public final class JsIterator implements Iterable<@Nullable Object> {
    private final Iterator<? extends @Nullable Object> values;

    public JsIterator(Iterator<? extends @Nullable Object> values) {
        this.values = values;
    }

    @Override
    @SuppressWarnings("unchecked") // An iterator only gives values out.
    public Iterator<@Nullable Object> iterator() {
        return (Iterator<@Nullable Object>) values;
    }
}
