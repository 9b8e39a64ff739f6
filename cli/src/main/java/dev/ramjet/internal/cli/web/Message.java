package dev.ramjet.internal.cli.web;

import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.input.JsonPath;
import dev.ramjet.internal.json.JsonWriter;
import dev.ramjet.internal.json.ValueReader;
import dev.ramjet.internal.value.Describe;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object that came from the page or the preview process. A missing or mistyped field is a {@link UsageException}. */
record Message(Map<?, ?> fields) {
    static Message parse(byte[] json) {
        return of(new JsonInput(Input.of(json, "the request"), JsonPath.VALUES)
                .read(cursor -> cursor.next() ? ValueReader.WHOLE.read(cursor.parser()) : null));
    }

    static Message of(@Nullable Object value) {
        if (value instanceof Map<?, ?> fields) return new Message(fields);
        throw new UsageException("expected an object, but found " + Describe.value(value));
    }

    /** A value as JSON on one line. */
    static byte[] bytes(@Nullable Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new JsonWriter(bytes, "").write(value);
        return bytes.toByteArray();
    }

    String text(String name) {
        return field(name, String.class);
    }

    boolean flag(String name) {
        return field(name, Boolean.class);
    }

    double number(String name) {
        return field(name, Number.class).doubleValue();
    }

    List<?> list(String name) {
        return field(name, List.class);
    }

    List<String> texts(String name) {
        List<String> texts = new ArrayList<>();
        for (Object item : list(name)) texts.add(checked(name, item, String.class));
        return texts;
    }

    private <T> T field(String name, Class<T> type) {
        return checked(name, fields.get(name), type);
    }

    private static <T> T checked(String name, @Nullable Object value, Class<T> type) {
        if (value != null && type.isInstance(value)) return type.cast(value);
        throw new UsageException("the request's " + name + " cannot be " + Describe.value(value));
    }
}
