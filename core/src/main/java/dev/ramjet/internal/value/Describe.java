package dev.ramjet.internal.value;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows a value in an error message: on one line, and cut short however large or circular it is. */
public final class Describe {
    private static final int LIMIT = 60;

    private final StringBuilder out = new StringBuilder();

    private Describe() {}

    public static String value(@Nullable Object value) {
        Describe description = new Describe();
        description.write(value);
        StringBuilder out = description.out;
        if (out.length() <= LIMIT) {
            return out.toString();
        }
        return out.substring(0, Character.isLowSurrogate(out.charAt(LIMIT)) ? LIMIT - 1 : LIMIT) + "...";
    }

    private void write(@Nullable Object value) {
        if (value instanceof String text) {
            out.append('"');
            oneLine(text);
            out.append('"');
        } else if (value instanceof List<?> list) {
            items("[", list, "]");
        } else if (value instanceof Map<?, ?> map) {
            items("{", map.entrySet(), "}");
        } else if (value instanceof Map.Entry<?, ?> entry) {
            write(entry.getKey());
            out.append(": ");
            write(entry.getValue());
        } else if (value instanceof Fn function) {
            out.append(function.name().isEmpty() ? "a function" : "the function " + function.name());
        } else if (value instanceof JsSet || value instanceof JsMap) {
            items(Coerce.tag(value) + " {", (Iterable<?>) value, "}");
        } else if (value instanceof JsDate date && date.isValid()) {
            out.append(date.toIsoString());
        } else if (value instanceof JsPromise) {
            out.append("a promise");
        } else {
            oneLine(Coerce.toText(value));
        }
    }

    private void items(String open, Iterable<?> items, String close) {
        out.append(open);
        String separator = "";
        for (Object item : items) {
            if (out.length() > LIMIT) {
                return;
            }
            out.append(separator);
            write(item);
            separator = ", ";
        }
        out.append(close);
    }

    private void oneLine(String text) {
        for (int i = 0; i < text.length() && out.length() <= LIMIT; i++) {
            char c = text.charAt(i);
            int escape = "\n\r\t\"".indexOf(c);
            if (escape >= 0) {
                out.append('\\').append("nrt\"".charAt(escape));
            } else if (Character.isISOControl(c)) {
                out.append(c < 16 ? "\\x0" : "\\x").append(Integer.toHexString(c));
            } else {
                out.append(c);
            }
        }
    }
}
