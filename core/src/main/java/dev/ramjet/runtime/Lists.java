package dev.ramjet.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Prepares Java's collections for generated loops. */
public final class Lists {
    private Lists() {}

    /** Returns the list if it can be indexed in constant time, and otherwise a copy that can. */
    public static <T extends @Nullable Object> List<? extends T> indexed(List<? extends T> list) {
        return list instanceof RandomAccess ? list : new ArrayList<>(list);
    }

    /** Returns the entries of a map, whatever wildcards its type has. */
    public static <K extends @Nullable Object, V extends @Nullable Object> Iterator<Map.Entry<K, V>> entries(
            Map<? extends K, ? extends V> map) {
        return Collections.<K, V>unmodifiableMap(map).entrySet().iterator();
    }

    /** Throws {@link IllegalArgumentException} unless a column is as long as the first. */
    public static void checkColumn(String name, int length, int expected) {
        if (length != expected) {
            throw new IllegalArgumentException(
                    name + " has " + length + " values, but the first column has " + expected);
        }
    }
}
