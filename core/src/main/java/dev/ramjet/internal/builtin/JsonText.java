package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsDate;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.NumberText;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Stopped;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code JSON.stringify} and {@code JSON.parse}, between values and strings inside a pipeline. */
public final class JsonText {
    private final StringBuilder out = new StringBuilder();
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private final @Nullable Object replacer;
    private final String indent;

    /** The {@code JSON} object. */
    static final class Functions {
        static final Table TABLE = new Table("JSON");

        static {
            TABLE.function("stringify", 3, args -> new JsonText(args.get(1), indent(args.get(2))).text(args.get(0)));
            TABLE.function("parse", 2, args -> {
                Object value = parse(args.text(0));
                return args.get(1) instanceof Fn reviver ? revive(new JsObject().with("", value), "", reviver) : value;
            });
        }

        private Functions() {}
    }

    private JsonText(@Nullable Object replacer, String indent) {
        this.replacer = replacer;
        this.indent = indent;
    }

    /** A string, or undefined for a value that JSON has no form for. */
    public static Object stringify(@Nullable Object value) {
        return new JsonText(null, "").text(value);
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

    private Object text(@Nullable Object value) {
        Object prepared = prepare(new JsObject().with("", value), "");
        if (prepared == Undefined.VALUE) {
            return Undefined.VALUE;
        }
        write(prepared);
        return out.toString();
    }

    /** What is to be written for a property, or undefined to leave it out. */
    private @Nullable Object prepare(Object holder, Object key) {
        Object value = Properties.get(holder, key);
        if (value instanceof JsDate date) {
            value = date.isValid() ? date.toIsoString() : null;
        } else if (value instanceof Map<?, ?> && Properties.get(value, "toJSON") instanceof Fn toJson) {
            value = toJson.apply(value, new Object[] {Coerce.toText(key)});
        }
        if (replacer instanceof Fn function) {
            value = function.apply(holder, new @Nullable Object[] {Coerce.toText(key), value});
        }
        return value instanceof Fn ? Undefined.VALUE : value;
    }

    private void write(@Nullable Object value) {
        if (value instanceof String text) {
            quote(text);
        } else if (value instanceof Number number) {
            out.append(Double.isFinite(number.doubleValue()) ? NumberText.of(number) : "null");
        } else if (value == null || value == Undefined.VALUE) {
            out.append("null");
        } else if (value instanceof Boolean) {
            out.append(value);
        } else {
            container(value);
        }
    }

    private void container(Object value) {
        Stopped.check();
        if (!open.add(value)) {
            throw Thrown.typeError("Converting circular structure to JSON");
        }
        out.append(value instanceof List<?> ? '[' : '{');
        int start = out.length();
        if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                separate(start);
                write(prepare(list, i));
            }
        } else {
            for (Object key : replacer instanceof List<?> allowed ? allowed : Properties.keys(value)) {
                Object item = prepare(value, Coerce.toText(key));
                if (item != Undefined.VALUE) {
                    separate(start);
                    quote(Coerce.toText(key));
                    out.append(indent.isEmpty() ? ":" : ": ");
                    write(item);
                }
            }
        }
        open.remove(value);
        if (out.length() > start) {
            newLine();
        }
        out.append(value instanceof List<?> ? ']' : '}');
    }

    private void separate(int start) {
        if (out.length() > start) {
            out.append(',');
        }
        newLine();
    }

    private void newLine() {
        if (!indent.isEmpty()) {
            out.append('\n').append(indent.repeat(open.size()));
        }
    }

    private void quote(String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            int escape = c < ' ' || c == '"' || c == '\\' ? "\"\\\b\f\n\r\t".indexOf(c) : -1;
            if (escape >= 0) {
                out.append('\\').append("\"\\bfnrt".charAt(escape));
            } else if (c < ' ' || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
                out.append("\\u").append(Integer.toHexString(c | 0x10000), 1, 5);
            } else {
                out.appendCodePoint(c);
            }
        }
        out.append('"');
    }
}
