package dev.ramjet.internal.cli.write;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.JsDate;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A value as rows of text, for the table and Markdown formats. Rows may be shorter than the width.
 *
 * @param header empty unless the value is a list of objects
 * @param keyed whether the value is one object, so that each row is a key and its value
 */
record Grid(List<String> header, List<List<String>> rows, boolean keyed) {
    static Grid of(@Nullable Object value) {
        List<List<String>> rows = new ArrayList<>();
        if (value instanceof Map<?, ?>) {
            flat(value).forEach((key, item) -> rows.add(List.of(key, cell(item))));
            return new Grid(List.of(), rows, true);
        }
        if (!(value instanceof List<?> items)) {
            return new Grid(List.of(), List.of(List.of(value == null ? "null" : cell(value))), false);
        }
        if (!items.isEmpty() && items.get(0) instanceof Map<?, ?>) return ofObjects(items);
        for (Object item : items) {
            List<String> row = new ArrayList<>();
            if (item instanceof List<?> cells) {
                cells.forEach(each -> row.add(cell(each)));
            } else {
                row.add(cell(item));
            }
            rows.add(row);
        }
        return new Grid(List.of(), rows, false);
    }

    private static Grid ofObjects(List<?> items) {
        Set<String> keys = new LinkedHashSet<>();
        List<JsObject> objects = new ArrayList<>();
        for (Object item : items) {
            JsObject object = isContainer(item) || Coerce.isNil(item) ? flat(item) : new JsObject().with("value", item);
            keys.addAll(object.keySet());
            objects.add(object);
        }
        List<List<String>> rows = new ArrayList<>();
        for (JsObject object : objects) {
            List<String> row = new ArrayList<>(keys.size());
            keys.forEach(key -> row.add(cell(object.get(key))));
            rows.add(row);
        }
        return new Grid(List.copyOf(keys), rows, false);
    }

    int width() {
        int width = header.size();
        for (List<String> row : rows) {
            width = Math.max(width, row.size());
        }
        return width;
    }

    private static boolean isContainer(@Nullable Object value) {
        return value instanceof Map<?, ?> || value instanceof List<?>;
    }

    private static JsObject flat(@Nullable Object container) {
        JsObject leaves = new JsObject();
        flatten(container, "", leaves, Collections.newSetFromMap(new IdentityHashMap<>()));
        return leaves;
    }

    private static void flatten(@Nullable Object container, String prefix, JsObject leaves, Set<Object> open) {
        if (container == null) return;
        if (!open.add(container)) throw Thrown.typeError("a value that contains itself cannot be shown as a table");
        for (String key : Properties.keys(container)) {
            Object item = Properties.get(container, key);
            if (isContainer(item) && !isEmpty(item)) {
                flatten(item, prefix + key + ".", leaves, open);
                continue;
            }
            // The key "a.b" and the key b inside a have one path.
            String path = prefix + key;
            for (int copy = 2; leaves.containsKey(path); copy++) path = prefix + key + "_" + copy;
            leaves.put(path, item);
        }
        open.remove(container);
    }

    private static boolean isEmpty(@Nullable Object value) {
        return (value instanceof Map<?, ?> map && map.isEmpty()) || (value instanceof List<?> list && list.isEmpty());
    }

    private static String cell(@Nullable Object value) {
        if (Coerce.isNil(value) || isEmpty(value)) return "";
        if (value instanceof JsDate date && date.isValid()) return date.toIsoString();
        return RawFormat.text(value).replace("\r\n", "\n");
    }
}
