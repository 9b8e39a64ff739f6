package dev.ramjet.internal.library;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.HasProperties;
import dev.ramjet.internal.value.JsDate;
import dev.ramjet.internal.value.Operators;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes a value as Ramda's {@code toString} does: as source that would make an equal one. */
public final class Printing {
    private static final String SPECIAL = "\\\"\b\f\n\r\t\u000B\0";
    private static final String ESCAPES = "\\\"bfnrtv0";

    private final StringBuilder out = new StringBuilder();
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

    private Printing() {}

    public static String of(@Nullable Object value) {
        Printing printing = new Printing();
        printing.write(value);
        return printing.out.toString();
    }

    private void write(@Nullable Object value) {
        if (value instanceof String text) {
            quote(text);
        } else if (value instanceof Number && Operators.sameValue(value, -0.0)) {
            out.append("-0");
        } else if (value instanceof JsDate date) {
            out.append(date.isValid() ? "new Date(\"" + date.toIsoString() + "\")" : "new Date(NaN)");
        } else if (value instanceof List<?>
                || (value instanceof Map<?, ?> && Operands.method(value, "toString") == null)) {
            container(value);
        } else if (Coerce.tag(value).equals("Object") && !(value instanceof Map<?, ?>)) {
            out.append(value);
        } else {
            out.append(Coerce.toText(value));
        }
    }

    private void container(Object value) {
        if (!open.add(value)) {
            out.append("<Circular>");
            return;
        }
        boolean isList = value instanceof List<?>;
        out.append(isList ? '[' : '{');
        int start = out.length();
        if (value instanceof List<?> list) {
            for (Object element : list) {
                separate(start);
                write(element);
            }
        }
        Object named = value instanceof HasProperties holder ? holder.properties() : isList ? null : value;
        for (Map.Entry<String, @Nullable Object> entry : new TreeMap<>(Operands.entries(named)).entrySet()) {
            separate(start);
            quote(entry.getKey());
            out.append(": ");
            write(entry.getValue());
        }
        out.append(isList ? ']' : '}');
        open.remove(value);
    }

    private void separate(int start) {
        if (out.length() > start) out.append(", ");
    }

    private void quote(String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            int special = SPECIAL.indexOf(text.charAt(i));
            if (special >= 0) out.append('\\');
            out.append(special >= 0 ? ESCAPES.charAt(special) : text.charAt(i));
        }
        out.append('"');
    }
}
