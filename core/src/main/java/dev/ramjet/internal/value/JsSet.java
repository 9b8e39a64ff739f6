package dev.ramjet.internal.value;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A {@code Set}, whose members are compared like the keys of a {@link JsMap}. */
public final class JsSet implements Iterable<@Nullable Object> {
    private final JsMap members = new JsMap();

    public int size() {
        return members.size();
    }

    public boolean has(@Nullable Object value) {
        return members.has(value);
    }

    public void add(@Nullable Object value) {
        members.set(value, null);
    }

    public boolean delete(@Nullable Object value) {
        return members.delete(value);
    }

    public void clear() {
        members.clear();
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return members.walk((key, value) -> key);
    }
}
