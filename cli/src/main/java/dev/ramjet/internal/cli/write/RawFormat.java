package dev.ramjet.internal.cli.write;

import dev.ramjet.internal.json.JsonWriter;
import dev.ramjet.internal.value.Coerce;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Text as it is, a line for each result or each item of a list. */
final class RawFormat extends Format {
    private final Outlet out;
    private final boolean compact;

    RawFormat(Outlet out, boolean compact) {
        this.out = out;
        this.compact = compact;
    }

    /** JavaScript's text for a value, but JSON wherever that would say {@code [object Object]}. */
    static String text(@Nullable Object value) {
        if (value instanceof String text) return text;
        String json = holdsObject(value) ? JsonWriter.text(value, "") : null;
        return json == null ? Coerce.toText(value) : json;
    }

    private static boolean holdsObject(@Nullable Object value) {
        if (value instanceof List<?> list) {
            for (Object item : list) {
                if (holdsObject(item)) return true;
            }
        }
        return value instanceof Map<?, ?>;
    }

    @Override
    public void value(@Nullable Object value) {
        if (value instanceof List<?> list) {
            for (Object item : list) {
                element(item);
            }
        } else {
            element(value);
        }
    }

    @Override
    public void element(@Nullable Object element) {
        String text = text(element);
        if (compact) {
            out.text(text);
            return;
        }
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == '\n') end--;
        out.text(text.substring(0, end));
        out.write('\n');
    }

    @Override
    public void endList() {
        // Its items are written.
    }
}
