package dev.ramjet.internal.cli.write;

import dev.ramjet.internal.cli.shell.Escapes;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.HasProperties;
import dev.ramjet.internal.value.JsDate;
import dev.ramjet.internal.value.JsError;
import dev.ramjet.internal.value.JsIterator;
import dev.ramjet.internal.value.JsMap;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsPromise;
import dev.ramjet.internal.value.JsRegex;
import dev.ramjet.internal.value.JsSet;
import dev.ramjet.internal.value.NumberText;
import dev.ramjet.internal.value.Prototype;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows a value for reading, in the form of Node's {@code util.inspect}. */
public final class Inspector {
    static final int LINE_WIDTH = 80;

    private static final int MAX_ITEMS = 100;
    private static final int MAX_CHARACTERS = 10_000;

    /** A container goes on one line only if its last nested container is fewer levels down than this. */
    private static final int LEVELS_ON_A_LINE = 3;

    private final StringBuilder out = new StringBuilder();
    private final int maxDepth;
    private final boolean colour;
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private final IdentityHashMap<Object, Integer> cycles = new IdentityHashMap<>();
    private int lastOpenedDepth;

    private Inspector(int maxDepth, boolean colour) {
        this.maxDepth = maxDepth;
        this.colour = colour;
    }

    /** The text of a value, with {@code maxDepth} levels below it spelled out. */
    public static String show(@Nullable Object value, int maxDepth, boolean colour) {
        Inspector inspector = new Inspector(maxDepth, colour);
        inspector.write(value, 0);
        return inspector.out.toString();
    }

    private void write(@Nullable Object value, int depth) {
        String atom = atom(value, depth);
        if (atom != null || value == null) {
            out.append(atom);
        } else {
            container(value, depth);
        }
    }

    /** The text of a value that has no parts to show; otherwise null. */
    private @Nullable String atom(@Nullable Object value, int depth) {
        if (value == null) return paint(Colour.NULL, "null");
        if (value == Undefined.VALUE) return paint(Colour.UNDEFINED, "undefined");
        if (value instanceof String text) return text(text, depth);
        if (value instanceof Boolean) return paint(Colour.NUMBER, value.toString());
        if (value instanceof Number number) {
            return paint(Colour.NUMBER, number.equals(-0.0) ? "-0" : NumberText.of(number));
        }
        if (value instanceof JsDate date) {
            return paint(Colour.DATE, date.isValid() ? date.toIsoString() : "Invalid Date");
        }
        if (value instanceof JsRegex) return paint(Colour.REGEX, Escapes.visible(value.toString()));
        if (value instanceof JsIterator) return "Object [Iterator] {}";
        if (open.contains(value)) {
            cycles.putIfAbsent(value, cycles.size() + 1);
            return paint(Colour.SPECIAL, "[Circular *" + cycles.get(value) + "]");
        }
        String label = label(value);
        if (properties(value).isEmpty() && itemCount(value) == 0) {
            if (value instanceof Fn || value instanceof JsError) return label;
            return value instanceof List<?> ? "[]" : label.isEmpty() ? "{}" : label + " {}";
        }
        if (depth <= maxDepth) return null;
        return paint(
                Colour.SPECIAL,
                "[" + (value instanceof JsObject && !label.isEmpty() ? label : Coerce.tag(value)) + "]");
    }

    private static Map<?, ?> properties(Object value) {
        if (value instanceof Map<?, ?> map) return map;
        return value instanceof HasProperties owner ? owner.properties() : Map.of();
    }

    private void container(Object value, int depth) {
        int start = out.length();
        String label = label(value);
        String opening = value instanceof List<?> ? "[" : label.isEmpty() ? "{" : label + " {";
        out.append(opening);
        open.add(value);
        lastOpenedDepth = depth;
        Entries entries = new Entries(depth);
        items(value, entries, depth + 1);
        for (Map.Entry<?, ?> property : properties(value).entrySet()) {
            entries.begin().append(key(String.valueOf(property.getKey()))).append(": ");
            write(property.getValue(), depth + 1);
        }
        open.remove(value);
        entries.finish(value, length(opening));
        out.append(value instanceof List<?> ? ']' : '}');
        Integer cycle = cycles.get(value);
        if (cycle != null) out.insert(start, paint(Colour.SPECIAL, "<ref *" + cycle + ">") + " ");
    }

    /**
     * The entries of one container. They are written a line each, and laid out again if they all turn out short. Long
     * ones are never copied, which would take time in proportion to the depth.
     */
    private final class Entries {
        /** Longer than any entry that can share a line, even in colour. */
        private static final int LONG = 10 * LINE_WIDTH;

        private final int depth;
        private final String newLine;
        private final int start = out.length();
        private final List<String> texts = new ArrayList<>();
        private int entryStart = -1;
        private boolean allShort = true;

        Entries(int depth) {
            this.depth = depth;
            this.newLine = "\n" + "  ".repeat(depth);
        }

        StringBuilder begin() {
            if (entryStart >= 0) {
                endEntry();
                out.append(',');
            }
            entryStart = out.append(newLine).append("  ").length();
            return out;
        }

        private void endEntry() {
            allShort &= out.length() - entryStart < LONG;
            if (allShort) texts.add(out.substring(entryStart));
        }

        void finish(Object container, int openingWidth) {
            endEntry();
            List<String> lines = allShort && container instanceof List<?> items
                    ? Columns.arrange(
                            texts, items.size() > MAX_ITEMS, 2 * depth, startsWithNumbers(items, texts.size()))
                    : texts;
            boolean shallow = lastOpenedDepth - depth < LEVELS_ON_A_LINE;
            if (lines.size() < texts.size()) {
                out.setLength(start);
                out.append(newLine)
                        .append("  ")
                        .append(String.join("," + newLine + "  ", lines))
                        .append(newLine);
            } else if (allShort && shallow && fitsALine(texts, 2 * depth + openingWidth)) {
                out.setLength(start);
                out.append(' ').append(String.join(", ", texts)).append(' ');
            } else {
                out.append(newLine);
            }
        }
    }

    /** What stands before the braces. */
    private String label(Object value) {
        if (value instanceof JsSet || value instanceof JsMap) return Coerce.tag(value) + "(" + itemCount(value) + ")";
        if (value instanceof JsPromise) return "Promise";
        if (value instanceof JsError) return "[" + Escapes.visible(value.toString()) + "]";
        if (value instanceof Fn function) {
            String name = function.name().isEmpty() ? " (anonymous)" : ": " + Escapes.visible(function.name());
            return paint(Colour.SPECIAL, "[Function" + name + "]");
        }
        if (value instanceof JsObject object && object.prototype() instanceof Prototype prototype) {
            return prototype.constructor().name();
        }
        return "";
    }

    private static int itemCount(Object value) {
        if (value instanceof List<?> list) return list.size();
        if (value instanceof JsSet set) return set.size();
        if (value instanceof JsMap map) return map.size();
        return value instanceof JsPromise ? 1 : 0;
    }

    private void items(Object value, Entries entries, int depth) {
        if (value instanceof JsPromise promise) outcome(promise, entries, depth);
        if (!(value instanceof Iterable<?> items)) return;
        int shown = 0;
        for (Object item : items) {
            entries.begin();
            if (shown++ == MAX_ITEMS) {
                out.append(more(itemCount(value) - MAX_ITEMS, "item"));
                return;
            }
            if (value instanceof JsMap && item instanceof List<?> pair) {
                write(pair.get(0), depth);
                out.append(" => ");
                write(pair.get(1), depth);
            } else {
                write(item, depth);
            }
        }
    }

    private void outcome(JsPromise promise, Entries entries, int depth) {
        entries.begin();
        try {
            if (promise.future().isDone()) {
                write(promise.await(), depth);
            } else {
                out.append(paint(Colour.SPECIAL, "<pending>"));
            }
        } catch (Thrown rejection) {
            out.append(paint(Colour.SPECIAL, "<rejected>")).append(' ');
            write(rejection.value(), depth);
        }
    }

    private static String more(int count, String noun) {
        return "... " + count + " more " + noun + (count == 1 ? "" : "s");
    }

    private static boolean startsWithNumbers(List<?> items, int count) {
        for (int i = 0; i < count; i++) {
            if (i == items.size() || !(items.get(i) instanceof Number)) return false;
        }
        return true;
    }

    /** Node keeps ten columns spare. */
    private boolean fitsALine(List<String> entries, int used) {
        int width = used + 10;
        for (String entry : entries) {
            width += length(entry) + 2;
            if (width > LINE_WIDTH || entry.indexOf('\n') >= 0) return false;
        }
        return true;
    }

    private int length(String shown) {
        return (colour ? Colour.strip(shown) : shown).length();
    }

    private String key(String key) {
        if (key.equals("__proto__")) return "['__proto__']";
        boolean plain = !key.isEmpty();
        for (int i = 0; i < key.length(); i++) {
            char c = key.charAt(i);
            plain &= c == '_' || (c < 128 && (i == 0 ? Character.isLetter(c) : Character.isLetterOrDigit(c)));
        }
        return plain ? key : paint(Colour.STRING, Quoted.of(key));
    }

    /** A text too long for its line is broken after each line feed. */
    private String text(String whole, int depth) {
        String text = whole.length() > MAX_CHARACTERS ? whole.substring(0, MAX_CHARACTERS) : whole;
        String rest = whole.length() > MAX_CHARACTERS ? more(whole.length() - MAX_CHARACTERS, "character") : "";
        if (text.length() <= Math.max(16, LINE_WIDTH - 2 * depth - 4)) return paint(Colour.STRING, Quoted.of(text));
        List<String> lines = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            int feed = text.indexOf('\n', from);
            int to = feed < 0 ? text.length() : feed + 1;
            lines.add(paint(Colour.STRING, Quoted.of(text.substring(from, to))));
            from = to;
        }
        return String.join(" +\n" + "  ".repeat(depth + 1), lines) + rest;
    }

    private String paint(Colour style, String text) {
        return colour ? style.paint(text) : text;
    }
}
