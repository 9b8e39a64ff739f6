package dev.ramjet.internal.json;

import dev.ramjet.internal.value.Keys;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a value that are needed.
 *
 * <p>A value that is needed at all keeps its type. A scalar is then whole, an array keeps its length, and an object
 * keeps the selected keys, in their order.
 */
public final class Selection {
    /** Nothing: any value will do in its place. */
    public static final Selection NONE = new Selection(Map.of(), null);

    /** The value, but nothing inside it. */
    public static final Selection SURFACE = new Selection(Map.of(), null);

    /** The value and everything inside it. */
    public static final Selection ALL = new Selection(Map.of(), null);

    private final Map<String, Selection> fields;
    private final @Nullable Selection each;

    private Selection(Map<String, Selection> fields, @Nullable Selection each) {
        this.fields = fields;
        this.each = each;
    }

    /** One key or index, and the given part of its value. */
    public static Selection field(String key, Selection value) {
        return new Selection(Map.of(key, value.or(SURFACE)), null);
    }

    /** Every key or index, and the given part of each value. */
    public static Selection each(Selection value) {
        return value.isAll() ? ALL : new Selection(Map.of(), value.or(SURFACE));
    }

    public boolean isAll() {
        return equals(ALL);
    }

    public boolean isNone() {
        return equals(NONE);
    }

    /** What either needs. */
    public Selection or(Selection other) {
        if (isAll() || other.isNone() || equals(other)) return this;
        if (other.isAll() || isNone() || equals(SURFACE)) return other;
        if (other.equals(SURFACE)) return this;
        Map<String, Selection> both = new LinkedHashMap<>(fields);
        for (Map.Entry<String, Selection> field : other.fields.entrySet()) {
            both.put(field.getKey(), both.getOrDefault(field.getKey(), NONE).or(field.getValue()));
        }
        Selection every = every().or(other.every());
        return new Selection(Collections.unmodifiableMap(both), every.isNone() ? null : every);
    }

    /** The keys that are selected by name. */
    public Map<String, Selection> fields() {
        return fields;
    }

    /** What is needed of a value whatever its key. */
    public Selection every() {
        return isAll() ? ALL : each == null ? NONE : each;
    }

    /** What is needed of the value at a key. */
    public Selection at(String key) {
        return every().or(fields.getOrDefault(key, NONE));
    }

    /** What is needed of an item at any index, if the value is an array. */
    public Selection item() {
        Selection item = every();
        for (Map.Entry<String, Selection> field : fields.entrySet()) {
            if (Keys.index(field.getKey()) >= 0) item = item.or(field.getValue());
        }
        return item;
    }

    /** What is needed of a value at any key or index. */
    public Selection anyChild() {
        Selection child = every();
        for (Selection field : fields.values()) child = child.or(field);
        return child;
    }

    /** The paths to the selected values, such as {@code orders.*.price}; none for the three constants. */
    public List<String> paths() {
        List<String> paths = new ArrayList<>();
        fields.forEach((key, value) -> value.addPaths(key, paths));
        if (each != null) each.addPaths("*", paths);
        Collections.sort(paths);
        return paths;
    }

    private void addPaths(String prefix, List<String> paths) {
        List<String> inner = paths();
        if (inner.isEmpty()) paths.add(prefix);
        for (String path : inner) paths.add(prefix + "." + path);
    }

    @Override
    public String toString() {
        List<String> paths = paths();
        return isAll() ? "all" : paths.isEmpty() ? "none" : String.join(", ", paths);
    }
}
