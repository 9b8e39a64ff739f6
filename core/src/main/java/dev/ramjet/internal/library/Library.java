package dev.ramjet.internal.library;

import dev.ramjet.internal.collection.Mappings;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The catalogue of functions. Looking one up loads its group's class and links its body, and nothing else.
 *
 * <p>To add a function, add its name and a case to the class of its {@link Group}.
 */
public final class Library {
    private static final String RAMDA = "R.";
    private static final String LAND = "L.";
    private static final Map<String, Group> GROUPS = new LinkedHashMap<>(512);
    private static final Map<String, Definition> LOADED = new ConcurrentHashMap<>();

    static {
        for (Group group : Group.values()) {
            for (String name : group.names()) {
                GROUPS.put(name, group);
            }
        }
    }

    private Library() {}

    /**
     * Finds {@code map}, {@code R.map} or {@code L.compact}. A bare name means ramda-land's function only where Ramda
     * has none of that name.
     */
    public static Optional<Definition> find(String name) {
        if (name.startsWith(RAMDA)) {
            String bare = name.substring(RAMDA.length());
            return bare.startsWith(LAND) ? Optional.empty() : exactly(bare);
        }
        return exactly(GROUPS.containsKey(name) ? name : LAND.concat(name));
    }

    /** Every definition, group by group. */
    public static List<Definition> all() {
        return Mappings.map(name -> exactly(name).orElseThrow(), GROUPS.keySet());
    }

    /** The name of every definition, without loading any. Those of ramda-land begin with {@code L.}. */
    public static Set<String> names() {
        return Collections.unmodifiableSet(GROUPS.keySet());
    }

    private static Optional<Definition> exactly(String name) {
        Group group = GROUPS.get(name);
        if (group == null) return Optional.empty();
        if (!LOADED.containsKey(name)) LOADED.putIfAbsent(name, new Definition(name, group, group.entry(name)));
        return Optional.ofNullable(LOADED.get(name));
    }
}
