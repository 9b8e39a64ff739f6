package dev.ramjet.internal.input;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.TokenStreamContext;

/**
 * Which values of a JSON input are its elements.
 *
 * <p>A path is steps joined by dots: a key, an index, {@code *} for any, or {@code $*} for any with its key. An empty
 * step, as in {@code rows..id}, descends to the first level at which the next step matches. It is applied to each
 * top-level value, and a selected value is not searched further.
 */
public final class JsonPath {
    /** Each top-level value. */
    public static final JsonPath VALUES = new JsonPath("top-level values", List.of(), false);

    /** The elements of one top-level array, or else the top-level values. An opening bracket decides. */
    public static final JsonPath ELEMENTS = new JsonPath("elements", List.of(), false);

    /** As {@link #ELEMENTS}, where elements may be arrays: looks past the first array for a second value. */
    public static final JsonPath ELEMENTS_OR_ARRAYS = new JsonPath("elements or arrays", List.of(), false);

    static final int NO_MATCH = -1;

    /** A null key matches anything. The index is -1 if the key is not one. */
    private record Step(@Nullable String key, int index, boolean descends) {
        boolean matches(TokenStreamContext container) {
            if (key == null) return true;
            return container.inArray() ? index == container.getCurrentIndex() : key.equals(container.currentName());
        }
    }

    private final String text;
    private final Step[] steps;
    private final boolean emitsKeys;

    private JsonPath(String text, List<Step> steps, boolean emitsKeys) {
        this.text = text;
        this.steps = steps.toArray(new Step[0]);
        this.emitsKeys = emitsKeys;
    }

    /**
     * Reads a path.
     *
     * @throws IllegalArgumentException if it is empty or ends in a dot, and so could select nothing
     */
    public static JsonPath parse(String text) {
        if (text.isEmpty() || text.endsWith(".")) {
            throw new IllegalArgumentException("the JSON path '" + text + "' must end in a key, an index or *");
        }
        List<Step> steps = new ArrayList<>();
        boolean descends = false;
        boolean emitsKeys = false;
        for (String part : text.split("\\.", -1)) {
            if (part.isEmpty() && !descends) {
                descends = true;
                continue;
            }
            boolean any = part.isEmpty() || part.equals("*") || part.equals("$*");
            steps.add(new Step(any ? null : part, indexOf(part), descends));
            if (!descends) emitsKeys = part.equals("$*");
            descends = false;
        }
        return new JsonPath(text, steps, emitsKeys);
    }

    /** Whether each element is to be given as {@code {value, key}}, with {@link JsonCursor#key()}. */
    public boolean emitsKeys() {
        return emitsKeys;
    }

    /** Whether the elements are the top-level values themselves, whatever the input. */
    public boolean selectsTopLevel() {
        return equals(VALUES);
    }

    int length() {
        return steps.length;
    }

    /** How many steps are matched at the container's current entry, given how many were at the container. */
    int advance(int matched, TokenStreamContext container) {
        Step step = steps[matched];
        return step.matches(container) ? matched + 1 : step.descends() ? matched : NO_MATCH;
    }

    private static int indexOf(String part) {
        if (part.isEmpty() || part.length() > 9) return -1;
        for (int i = 0; i < part.length(); i++) {
            if (part.charAt(i) < '0' || part.charAt(i) > '9') return -1;
        }
        return Integer.parseInt(part);
    }

    @Override
    public String toString() {
        return text;
    }
}
