package dev.ramjet.internal.value;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The properties of a large object. Keys are put in order when they are listed, so that adding one takes O(1). */
final class Dictionary {
    // Volatile because listing, which threads that share an object may do at once, replaces the table.
    private volatile Map<String, @Nullable Object> table = new LinkedHashMap<>();
    private volatile boolean disordered;
    private long highestRank;

    /** The entries, for reading and removing where their order does not matter. */
    Map<String, @Nullable Object> unordered() {
        return table;
    }

    @Nullable
    Object put(String key, @Nullable Object value) {
        Map<String, @Nullable Object> entries = table;
        int size = entries.size();
        Object old = entries.put(key, value);
        if (entries.size() > size) {
            long rank = Keys.rank(key);
            if (rank >= highestRank) {
                highestRank = rank;
            } else if (!disordered) {
                disordered = true;
            }
        }
        return old;
    }

    Map<String, @Nullable Object> ordered() {
        if (disordered) {
            record Ranked(long rank, Map.Entry<String, @Nullable Object> entry) {}
            List<Ranked> ranked = new ArrayList<>(table.size());
            for (Map.Entry<String, @Nullable Object> entry : table.entrySet()) {
                ranked.add(new Ranked(Keys.rank(entry.getKey()), entry));
            }
            ranked.sort(Comparator.comparingLong(Ranked::rank));
            Map<String, @Nullable Object> sorted = new LinkedHashMap<>(ranked.size() * 4 / 3 + 1);
            for (Ranked each : ranked) {
                sorted.put(each.entry().getKey(), each.entry().getValue());
            }
            table = sorted;
            disordered = false;
        }
        return table;
    }
}
