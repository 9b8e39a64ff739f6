package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.NumberText;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a text in which matches are replaced: by a function's results, or by a template with {@code $} patterns. */
final class Replacement {
    private final String text;
    private final @Nullable Fn function;
    private final String template;
    private final StringBuilder out = new StringBuilder();
    private int copied;

    Replacement(String text, @Nullable Object replacement) {
        this.text = text;
        this.function = replacement instanceof Fn given ? given : null;
        this.template = function == null ? Coerce.toText(replacement) : "";
    }

    /** Replaces the next match. The first group is all of it; {@code named} is an object of groups, or undefined. */
    void add(int start, List<Object> groups, Object named) {
        out.append(text, copied, start);
        copied = start + Coerce.toText(groups.get(0)).length();
        if (function != null) {
            List<Object> arguments = new ArrayList<>(groups);
            arguments.add((double) start);
            arguments.add(text);
            if (named != Undefined.VALUE) {
                arguments.add(named);
            }
            out.append(Coerce.toText(function.call(arguments.toArray())));
            return;
        }
        int at = 0;
        while (at < template.length()) {
            char c = template.charAt(at++);
            if (c == '$' && at < template.length()) {
                at = expand(at, start, groups, named);
            } else {
                out.append(c);
            }
        }
    }

    String finish() {
        return out.append(text, copied, text.length()).toString();
    }

    /** Writes the pattern that follows a dollar sign, and returns where it ends. */
    private int expand(int at, int start, List<Object> groups, Object named) {
        switch (template.charAt(at)) {
            case '$' -> out.append('$');
            case '&' -> out.append(groups.get(0));
            case '`' -> out.append(text, 0, start);
            case '\'' -> out.append(text, copied, text.length());
            default -> {
                return expandGroup(at, groups, named);
            }
        }
        return at + 1;
    }

    private int expandGroup(int at, List<Object> groups, Object named) {
        int close = named != Undefined.VALUE && template.charAt(at) == '<' ? template.indexOf('>', at) : -1;
        if (close >= 0) {
            append(Properties.get(named, template.substring(at + 1, close)));
            return close + 1;
        }
        for (int end = Math.min(at + 2, NumberText.digitsEnd(template, at, 10)); end > at; end--) {
            int number = Integer.parseInt(template, at, end, 10);
            if (number >= 1 && number < groups.size()) {
                append(groups.get(number));
                return end;
            }
        }
        out.append('$');
        return at;
    }

    private void append(@Nullable Object group) {
        out.append(group == Undefined.VALUE ? "" : group);
    }
}
