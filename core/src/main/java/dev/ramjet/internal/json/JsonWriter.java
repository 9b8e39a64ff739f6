package dev.ramjet.internal.json;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.HasProperties;
import dev.ramjet.internal.value.JsDate;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Shape;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes values in UTF-8 as {@code JSON.stringify} does, except that a big integer keeps its digits.
 *
 * <p>Each public method hands its bytes to the stream before it returns, so the stream should be buffered, and others
 * may write to it in between. A failed write is an {@link java.io.UncheckedIOException}.
 */
public final class JsonWriter {
    /** A cycle is looked for only this deep, so that ordinary values pay nothing for it. */
    private static final int CYCLE_CHECK_DEPTH = 64;

    private final JsonBytes out;
    private final byte[] indent;
    private final List<Object> open = new ArrayList<>();
    private int listed;

    /** The indent is the text of one level; with an empty one the output is compact. */
    public JsonWriter(OutputStream stream, String indent) {
        this(stream, indent, 1 << 13);
    }

    private JsonWriter(OutputStream stream, String indent, int capacity) {
        this.out = new JsonBytes(stream, capacity);
        this.indent = indent.getBytes(StandardCharsets.UTF_8);
    }

    /** A value's text, or null where {@code JSON.stringify} gives undefined. */
    public static @Nullable String text(@Nullable Object value, String indent) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        return new JsonWriter(bytes, indent, 256).write(value) ? bytes.toString(StandardCharsets.UTF_8) : null;
    }

    /** Writes a value, with no line end. Writes nothing and returns false for undefined and for a function. */
    public boolean write(@Nullable Object value) {
        Object plain = replaced("", value);
        if (isOmitted(plain)) return false;
        value(plain);
        out.drain();
        return true;
    }

    /** Starts an array whose elements are given one at a time. Nothing is written until the first, or the end. */
    public void beginList() {
        open.add(this);
        listed = 0;
    }

    /** Writes the next element of the array that was begun. */
    public void element(@Nullable Object element) {
        item(listed, element);
        if (listed < Integer.MAX_VALUE) listed++;
        out.drain();
    }

    /** Ends the array that was begun, with no line end. */
    public void endList() {
        close('[', ']', listed == 0);
        out.drain();
    }

    private void value(@Nullable Object value) {
        if (value instanceof String text) {
            out.string(text);
        } else if (value instanceof Number number) {
            out.number(number);
        } else if (value instanceof JsObject object) {
            object(object);
        } else if (value == null || value instanceof Boolean) {
            out.ascii(String.valueOf(value));
        } else if (value instanceof List<?> list) {
            enter(list);
            int index = 0;
            for (Object element : list) item(index++, element);
            close('[', ']', index == 0);
        } else if (value instanceof Map<?, ?> map) {
            object(map);
        } else {
            object(value instanceof HasProperties holder ? holder.properties() : Map.of());
        }
    }

    private void item(int index, @Nullable Object element) {
        out.punctuation(index == 0 ? '[' : ',');
        newLine();
        Object plain = Coerce.isPrimitive(element) ? element : replaced(index, element);
        value(isOmitted(plain) ? null : plain);
    }

    private void object(Map<?, ?> object) {
        enter(object);
        boolean empty = true;
        if (object instanceof JsObject small && small.shape().size() == small.size()) {
            Shape shape = small.shape();
            for (int slot = 0; slot < shape.size(); slot++) {
                empty &= !property(empty, shape.key(slot), small.slot(slot));
            }
        } else {
            for (Map.Entry<?, ?> entry : object.entrySet()) {
                empty &= !property(empty, Coerce.toText(entry.getKey()), entry.getValue());
            }
        }
        close('{', '}', empty);
    }

    private boolean property(boolean first, String key, @Nullable Object value) {
        Object plain = replaced(key, value);
        if (isOmitted(plain)) return false;
        out.punctuation(first ? '{' : ',');
        newLine();
        out.string(key);
        out.punctuation(':');
        if (indent.length > 0) out.punctuation(' ');
        value(plain);
        return true;
    }

    @SuppressWarnings("ReferenceEquality") // A cycle is a matter of identity.
    private void enter(Object container) {
        if (open.size() >= CYCLE_CHECK_DEPTH && open.size() % CYCLE_CHECK_DEPTH == 0) {
            for (Object outer : open) {
                if (outer == container) throw Thrown.typeError("cannot write a circular structure as JSON");
            }
        }
        open.add(container);
    }

    private void close(char opening, char closing, boolean empty) {
        open.remove(open.size() - 1);
        if (empty) {
            out.punctuation(opening);
        } else {
            newLine();
        }
        out.punctuation(closing);
    }

    private void newLine() {
        if (indent.length == 0) return;
        out.punctuation('\n');
        for (int level = 0; level < open.size(); level++) out.bytes(indent);
    }

    /** What a value's {@code toJSON} gives, if it has one. */
    private static @Nullable Object replaced(Object key, @Nullable Object value) {
        if (value instanceof JsObject && Properties.get(value, "toJSON") instanceof Fn method) {
            return method.apply(value, new Object[] {key.toString()});
        }
        if (value instanceof JsDate date) return date.isValid() ? date.toIsoString() : null;
        return value;
    }

    private static boolean isOmitted(@Nullable Object value) {
        return value == Undefined.VALUE || value instanceof Fn;
    }
}
