package dev.ramjet.internal.fuzz;

import dev.ramjet.InputException;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.input.JsonPath;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The input is a path, a line break, and JSON. Streaming must select what a walk over the whole tree does. */
public final class JsonPathTarget {
    /** A scalar's text or a container's bracket, and its children by key or index, repeated keys included. */
    private record Value(String text, List<Map.Entry<Object, Value>> children) {}

    private JsonPathTarget() {}

    public static void fuzzerTestOneInput(byte[] data) {
        String[] parts = new String(data, StandardCharsets.UTF_8).split("\n", 2);
        if (parts.length < 2) return;
        byte[] json = parts[1].getBytes(StandardCharsets.UTF_8);
        JsonPath path;
        try {
            path = JsonPath.parse(parts[0]);
        } catch (IllegalArgumentException refused) {
            return;
        }
        List<Value> expected = new ArrayList<>();
        try {
            for (Value root : read(json, JsonPath.VALUES)) select(root, List.of(parts[0].split("\\.", -1)), expected);
        } catch (InputException malformed) {
            return;
        }
        List<Value> selected = read(json, path);
        if (!selected.equals(expected)) throw new AssertionError("selected " + selected + ", not " + expected);
    }

    private static void select(Value value, List<String> steps, List<Value> found) {
        if (steps.isEmpty()) {
            found.add(value);
            return;
        }
        boolean descends = steps.get(0).isEmpty();
        String step = steps.get(descends ? 1 : 0);
        for (Map.Entry<Object, Value> child : value.children()) {
            if (matches(step, child.getKey())) {
                select(child.getValue(), steps.subList(descends ? 2 : 1, steps.size()), found);
            } else if (descends) {
                select(child.getValue(), steps, found);
            }
        }
    }

    private static boolean matches(String step, Object key) {
        if (step.isEmpty() || step.equals("*") || step.equals("$*")) return true;
        return key instanceof Integer index
                ? step.matches("[0-9]{1,9}") && Integer.parseInt(step) == index
                : step.equals(key);
    }

    private static List<Value> read(byte[] json, JsonPath path) {
        return new JsonInput(Input.of(json, "input"), path).read(cursor -> {
            List<Value> values = new ArrayList<>();
            while (cursor.next()) values.add(value(cursor.parser()));
            return values;
        });
    }

    private static Value value(JsonParser parser) {
        Value value = new Value(parser.getString(), new ArrayList<>());
        if (!parser.currentToken().isStructStart()) return value;
        while (!parser.nextToken().isStructEnd()) {
            boolean named = parser.currentToken() == JsonToken.PROPERTY_NAME;
            Object key =
                    named ? parser.currentName() : (Object) value.children().size();
            if (named) parser.nextToken();
            value.children().add(Map.entry(key, value(parser)));
        }
        return value;
    }
}
