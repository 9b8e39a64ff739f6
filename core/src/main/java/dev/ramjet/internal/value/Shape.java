package dev.ramjet.internal.value;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a small object, in JavaScript's order. Objects built with the same keys in the same order usually share
 * one shape, so a reader can remember where a key is. Shapes are immutable; two with equal keys need not be the same.
 */
public final class Shape {
    /** Beyond this many keys an object is a hash table. */
    public static final int MAX_KEYS = 64;

    public static final Shape EMPTY = new Shape(null, "", new String[0], 0);

    private static final int SCAN_LIMIT = 8;

    // A cache of fixed size, so that data whose keys never repeat cannot fill the heap. Races on it and on the two
    // mutable fields are benign: what they publish has final fields, and a lost write only costs a second copy.
    private static final @Nullable Shape[] TRANSITIONS = new Shape[1 << 12];

    private final @Nullable Shape parent;
    private final String added;
    private final String[] keys;
    private final int addedAt;
    private final int seed;
    private @Nullable Shape firstChild;
    private @Nullable Index index;

    private record Index(Map<String, Integer> slots) {}

    private Shape(@Nullable Shape parent, String added, String[] keys, int addedAt) {
        this.parent = parent;
        this.added = added;
        this.keys = keys;
        this.addedAt = addedAt;
        this.seed = parent == null ? 1 : parent.mix(added);
    }

    public int size() {
        return keys.length;
    }

    public String key(int slot) {
        return keys[slot];
    }

    /** Where the key's value is, or -1. */
    public int slotOf(String key) {
        if (keys.length > SCAN_LIMIT) {
            return index().slots().getOrDefault(key, -1);
        }
        int hash = key.hashCode();
        for (int slot = 0; slot < keys.length; slot++) {
            if (keys[slot].hashCode() == hash && keys[slot].equals(key)) {
                return slot;
            }
        }
        return -1;
    }

    /** This shape and a key that it lacks. The key comes last unless it is an array index. */
    public Shape with(String key) {
        Shape known = knownChild(key);
        if (known != null) {
            return known;
        }
        Shape child = extend(key);
        if (firstChild == null) {
            firstChild = child;
        } else {
            int bucket = bucket(key);
            TRANSITIONS[bucket + 1] = TRANSITIONS[bucket];
            TRANSITIONS[bucket] = child;
        }
        return child;
    }

    /** The result of an earlier {@link #with}, if remembered; its existence proves that this shape lacks the key. */
    @Nullable
    Shape knownChild(String key) {
        Shape first = firstChild;
        if (first == null || first.added.equals(key)) {
            return first;
        }
        int bucket = bucket(key);
        for (int way = 0; way < 2; way++) {
            Shape cached = TRANSITIONS[bucket + way];
            if (cached != null && cached.parent == this && cached.added.equals(key)) {
                return cached;
            }
        }
        return null;
    }

    /** The slot of the key that was added last. */
    int addedAt() {
        return addedAt;
    }

    private Shape extend(String key) {
        int at = keys.length;
        long rank = Keys.rank(key);
        while (at > 0 && Keys.rank(keys[at - 1]) > rank) {
            at--;
        }
        String[] extended = Arrays.copyOf(keys, keys.length + 1);
        System.arraycopy(keys, at, extended, at + 1, keys.length - at);
        extended[at] = key;
        return new Shape(this, key, extended, at);
    }

    private int mix(String key) {
        return (Integer.rotateLeft(seed, 7) + key.hashCode()) * 0x9E3779B1;
    }

    private int bucket(String key) {
        return (mix(key) >>> 16) & (TRANSITIONS.length - 2);
    }

    private Index index() {
        Index known = index;
        if (known == null) {
            Map<String, Integer> slots = new HashMap<>();
            for (int slot = 0; slot < keys.length; slot++) {
                slots.put(keys[slot], slot);
            }
            known = new Index(slots);
            index = known;
        }
        return known;
    }
}
