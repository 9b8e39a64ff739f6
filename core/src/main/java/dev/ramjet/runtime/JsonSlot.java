package dev.ramjet.runtime;

import dev.ramjet.InputException;
import dev.ramjet.internal.source.Place;
import dev.ramjet.internal.source.Reading;
import java.io.Serializable;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/**
 * Holds one JSON object or array at a time, in the fields of a generated subclass, and knows where it came from.
 *
 * <p>The slots of one element form a tree, which the next element overwrites unless one of them was kept.
 */
public abstract class JsonSlot implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Place start = new Place();

    /** The last null of each field. One that lies before {@link #start} belongs to an earlier object. */
    private @Nullable HashMap<String, Place> nulls;

    private @Nullable JsonSlot parent;

    /** The step from the parent, as a path shows it; for a root that has left its reader, its whole path. */
    private String step = "";

    // These three are used only in a root.
    private transient @Nullable Reading reading;
    private Reading.@Nullable Start origin;
    private boolean kept;

    /** Makes an empty slot. */
    protected JsonSlot() {}

    /** Returns whether the next element needs fresh slots. Only an element's outermost slot knows. */
    public final boolean isKept() {
        return kept;
    }

    /** Keeps the reader from overwriting any slot of this element. */
    protected final void retain() {
        root().kept = true;
    }

    /** Returns a fresh slot, having made it the one for a field of this object. */
    protected final <S extends JsonSlot> S adopt(S child, String key) {
        return link(child, "." + key);
    }

    /** Returns a fresh slot, having made it the one for an item of this array. */
    protected final <S extends JsonSlot> S adopt(S child, int index) {
        return link(child, "[" + index + "]");
    }

    /** Starts to read the object at the current token. */
    protected final void beginObject(JsonTokens in) {
        in.beginObject();
        in.mark(start);
    }

    /** Starts to read the array at the current token. */
    protected final void beginArray(JsonTokens in) {
        in.beginArray();
        in.mark(start);
    }

    /** Returns whether a field's value, the current token, is other than null, and notes its place if not. */
    protected final boolean isPresent(JsonTokens in, String key) {
        if (!in.isNull()) return true;
        if (nulls == null) nulls = new HashMap<>();
        in.mark(nulls.computeIfAbsent(key, unused -> new Place()));
        return false;
    }

    /** Returns the error for a field that is needed and has no value. */
    protected final InputException absent(String key) {
        Place place = nulls == null ? null : nulls.get(key);
        return place != null && !place.isBefore(start)
                ? error(place, "." + key, "it is null, and the pipeline needs a value")
                : error(start, "." + key, "it is missing, and the pipeline needs a value");
    }

    /** Returns the error for an item that is needed and is null. */
    protected final InputException absent(int index) {
        return error(start, "[" + index + "]", "it is null, and the pipeline needs a value");
    }

    final void attach(Reading source) {
        reading = source;
    }

    /** Copies what errors need, before the reader moves on. Columns are lost, since they take the text to count. */
    final void detach(String path, Reading.Start readingStart) {
        step = path;
        origin = readingStart;
        reading = null;
    }

    private <S extends JsonSlot> S link(S child, String childStep) {
        JsonSlot slot = child;
        slot.parent = this;
        slot.step = childStep;
        return child;
    }

    private JsonSlot root() {
        JsonSlot slot = this;
        while (slot.parent != null) slot = slot.parent;
        return slot;
    }

    private InputException error(Place place, String last, String problem) {
        StringBuilder path = new StringBuilder(last);
        for (JsonSlot slot = this; slot != null; slot = slot.parent) path.insert(0, slot.step);
        JsonSlot root = root();
        if (root.reading != null) path.insert(0, root.reading.path());
        String field = path.charAt(0) == '.' ? path.substring(1) : path.toString();
        if (root.reading != null) return root.reading.errorAt(place, field, problem);
        if (root.origin == null) return new InputException("JSON", 0, 0, field, problem);
        long line = root.origin.linesBefore() + place.line();
        return new InputException(root.origin.source(), line, 0, field, problem);
    }
}
