package dev.ramjet.internal.cli.fit;

import dev.ramjet.InputException;
import dev.ramjet.geometry.Rect;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.NumberText;
import dev.ramjet.internal.value.Undefined;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds a shape's five numbers in a value that came from a table or from the stages. */
public enum ShapeFields {
    /** As in JSON: the exact names, and numbers. */
    EXACT,
    /** As in a spreadsheet: names in any letter case, and numbers also as text. */
    TABLE;

    /** In the order of {@link Rect}'s components. Only the last may be absent. */
    public static final List<String> NAMES = List.of("x", "y", "width", "height", "angle");

    /** Makes the error for a bad shape, knowing where it came from. */
    public interface Place {
        InputException error(@Nullable String field, String problem);
    }

    /** The numbers as they are written, which {@link Check} gives a meaning. */
    public Rect read(@Nullable Object value, Place place) {
        if (!(value instanceof Map<?, ?> shape)) {
            throw place.error(null, "expected a shape with x, y, width and height, but found " + Describe.value(value));
        }
        double[] n = new double[NAMES.size()];
        for (int i = 0; i < n.length; i++) {
            n[i] = number(shape, NAMES.get(i), place);
        }
        return new Rect(n[0], n[1], n[2], n[3], n[4]);
    }

    /** The key under which a shape has one of the {@link #NAMES}; the name itself if it has none. */
    public String key(Map<?, ?> shape, String name) {
        if (this == TABLE && !shape.containsKey(name)) {
            for (Object key : shape.keySet()) {
                if (key instanceof String text && text.strip().equalsIgnoreCase(name)) return text;
            }
        }
        return name;
    }

    void read(@Nullable Object value, Place place, BiConsumer<Map<?, ?>, Rect> action) {
        if (this == TABLE && value instanceof Map<?, ?> row && isBlank(row)) return;
        Rect shape = read(value, place);
        action.accept((Map<?, ?>) Objects.requireNonNull(value), shape);
    }

    /** Spreadsheets save rows of nothing but spaces, which are not shapes. */
    private static boolean isBlank(Map<?, ?> row) {
        for (Object cell : row.values()) {
            if (!(cell instanceof String text && text.isBlank())) return false;
        }
        return !row.isEmpty();
    }

    /** Names the cells of a row that has no header, in the order of {@link #NAMES}. */
    static Map<String, ?> named(List<?> cells) {
        JsObject row = new JsObject();
        for (int i = 0; i < cells.size(); i++) {
            row.put(i < NAMES.size() ? NAMES.get(i) : "field" + (i + 1), cells.get(i));
        }
        return row;
    }

    private double number(Map<?, ?> shape, String name, Place place) {
        String key = key(shape, name);
        Object value = shape.get(key);
        boolean text = this == TABLE && value instanceof String;
        boolean absent = value == null
                || value == Undefined.VALUE
                || (text && String.valueOf(value).isBlank());
        if (absent && name.equals("angle")) return 0;
        if (!shape.containsKey(key)) {
            throw place.error(
                    key, "this field is missing; the shape has " + Describe.value(List.copyOf(shape.keySet())));
        }
        double number = value instanceof Number given
                ? given.doubleValue()
                : text ? decimal(String.valueOf(value)) : Double.NaN;
        if (Double.isNaN(number)) throw place.error(key, "expected a number, but found " + Describe.value(value));
        return number;
    }

    /** Reads a decimal number, or gives NaN. JavaScript would also take nothing for 0, hexadecimal, and Infinity. */
    static double decimal(String text) {
        String number = text.strip();
        boolean decimal = !number.isEmpty() && NumberText.decimalEnd(number) == number.length();
        return decimal && !number.endsWith("Infinity") ? NumberText.parse(number) : Double.NaN;
    }
}
