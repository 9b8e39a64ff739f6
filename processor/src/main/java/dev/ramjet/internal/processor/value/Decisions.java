package dev.ramjet.internal.processor.value;

import dev.ramjet.internal.syntax.Span;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one staging of a method has learned for the next.
 *
 * <p>Whether a list is used twice shows only once all of a pipeline is staged, so the compiler stages it again until
 * nothing more is learned.
 */
public final class Decisions {
    /** How a list serves its users. */
    public enum Sharing {
        /** Each gets a loop of its own. */
        APART,
        /** Their loops become one where they do not depend on each other. */
        MERGED,
        /** The elements are stored first. */
        STORED
    }

    private final Map<Object, Sharing> sharing = new HashMap<>();
    private @Nullable Span effect;
    private int changes;

    public Sharing sharing(Object site) {
        return sharing.getOrDefault(site, Sharing.APART);
    }

    public void share(Object site, Sharing how) {
        if (sharing.put(site, how) != how) changes++;
    }

    /** A place with a side effect, if there is one. Then no element may be passed over or computed twice. */
    public @Nullable Span effect() {
        return effect;
    }

    void noteEffect(Span place) {
        if (effect == null) {
            effect = place;
            changes++;
        }
    }

    /** Grows whenever something is learned. */
    public int changes() {
        return changes;
    }
}
