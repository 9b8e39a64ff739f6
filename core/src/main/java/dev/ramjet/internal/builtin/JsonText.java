package dev.ramjet.internal.builtin;

import dev.ramjet.internal.json.JsonWriter;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Stopped;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code JSON.stringify} and {@code JSON.parse}, between values and strings inside a pipeline. */
public final class JsonText {
    /** The {@code JSON} object. */
    static final class Functions {
        static final Table TABLE = new Table("JSON");

        static {
            TABLE.function("stringify", 3, args -> {
                Object replacer = args.get(1);
                boolean replaces = replacer instanceof Fn || replacer instanceof List<?>;
                return text(
                        replaces ? replace(new JsObject().with("", args.get(0)), "", replacer) : args.get(0),
                        indent(args.get(2)));
            });
            TABLE.function("parse", 2, args -> {
                Object value = parse(args.text(0));
                return args.get(1) instanceof Fn reviver ? revive(new JsObject().with("", value), "", reviver) : value;
            });
        }

        private Functions() {}
    }

    private JsonText() {}

    /** A string, or undefined for a value that JSON has no form for. */
    public static Object stringify(@Nullable Object value) {
        return text(value, "");
    }

    /** The value, or a {@code SyntaxError}. */
    public static @Nullable Object parse(String text) {
        return JsonParsing.parse(text);
    }

    private static @Nullable Object revive(Object holder, String key, Fn reviver) {
        Object value = Properties.get(holder, key);
        if (value instanceof List<?> || value instanceof Map<?, ?>) {
            for (String inner : Properties.keys(value)) {
                Object revived = revive(value, inner, reviver);
                if (revived == Undefined.VALUE) {
                    Properties.delete(value, inner);
                } else {
                    Properties.set(value, inner, revived);
                }
            }
        }
        return reviver.apply(holder, new @Nullable Object[] {key, value});
    }

    private static String indent(@Nullable Object space) {
        if (space instanceof String text) {
            return text.substring(0, Math.min(10, text.length()));
        }
        return space instanceof Number ? " ".repeat(Math.max(0, Math.min(10, Coerce.toInteger(space)))) : "";
    }

    private static Object text(@Nullable Object value, String indent) {
        String text = JsonWriter.text(value, indent);
        return text == null ? Undefined.VALUE : text;
    }

    /** A copy of a property, with the replacer (a function, or a list of the keys to keep) applied at every level. */
    private static @Nullable Object replace(Object holder, String key, @Nullable Object replacer) {
        Stopped.check();
        Object value = Members.get(holder, key);
        if (!Coerce.isPrimitive(value) && Members.get(value, "toJSON") instanceof Fn toJson) {
            value = toJson.apply(value, new Object[] {key});
        }
        if (replacer instanceof Fn function) {
            value = function.apply(holder, new @Nullable Object[] {key, value});
        }
        if (value instanceof List<?> list) {
            List<@Nullable Object> copy = new ArrayList<>(list.size());
            for (int i = 0; i < list.size(); i++) {
                copy.add(replace(list, Integer.toString(i), replacer));
            }
            return copy;
        }
        if (value == null || value instanceof Fn || Coerce.isPrimitive(value)) {
            return value;
        }
        Map<String, @Nullable Object> copy = new LinkedHashMap<>();
        for (Object inner : replacer instanceof List<?> kept ? kept : Properties.keys(value)) {
            copy.put(Coerce.toText(inner), replace(value, Coerce.toText(inner), replacer));
        }
        return copy;
    }
}
