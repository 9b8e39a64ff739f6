package dev.ramjet.runtime;

import dev.ramjet.internal.value.NumberText;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers distinct keys from 0 in the order of their arrival, without boxing.
 *
 * <p>One instance takes keys of one kind: {@code long}, {@code double} or objects. It is for one thread at a time.
 */
public final class Keys implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final long LARGEST_INDEX = 0xFFFF_FFFEL;
    private static final long NO_INDEX = Long.MAX_VALUE;

    private enum Kind {
        LONG,
        DOUBLE,
        OBJECT
    }

    private Kind kind = Kind.OBJECT;

    /** For each key: the number's bits, or the object's hash. */
    private long[] bits = new long[8];

    @SuppressWarnings("serial") // Keys that are merged across machines are strings.
    private @Nullable Object[] objects = new Object[8];

    /** Open addressing, at most half full: a key's number plus one, or 0. */
    private int[] slots = new int[16];

    private int size;

    /** Makes an empty set of keys. */
    public Keys() {}

    /** Returns how many keys there are. */
    public int size() {
        return size;
    }

    /** Returns the key's number, which for a new key is the size so far. */
    public int add(long key) {
        kind = Kind.LONG;
        return add(key, null);
    }

    /** As {@link #add(long)}. The two zeros are one key, as they have one text. */
    public int add(double key) {
        kind = Kind.DOUBLE;
        return add(Double.doubleToLongBits(key + 0.0), null);
    }

    /** As {@link #add(long)}, by {@code equals}. */
    public int add(@Nullable Object key) {
        return add(Objects.hashCode(key), key);
    }

    /** Adds a key, and tells whether it was not there yet. */
    public boolean isNew(long key) {
        int before = size;
        return add(key) == before;
    }

    /** Adds a key, and tells whether it was not there yet. */
    public boolean isNew(@Nullable Object key) {
        int before = size;
        return add(key) == before;
    }

    /** Tells whether a key is among {@code long} keys. */
    public boolean contains(long key) {
        return find(key) >= 0;
    }

    /** Tells whether a key is among object keys. */
    public boolean contains(@Nullable Object key) {
        return slots[slot(Objects.hashCode(key), key)] != 0;
    }

    /** Adds the key that has a number in another instance. */
    public int addFrom(Keys other, int number) {
        kind = other.kind;
        return add(other.bits[number], other.objects[number]);
    }

    /** Returns the number of a key among {@code long} keys, or -1. */
    public int find(long key) {
        return slots[slot(key, null)] - 1;
    }

    /** Returns the number of a key among {@code double} keys, or -1. */
    public int find(double key) {
        return find(Double.doubleToLongBits(key + 0.0));
    }

    /** Returns the number of the key with this text, or -1. */
    public int find(String text) {
        if (kind == Kind.OBJECT) return slots[slot(text.hashCode(), text)] - 1;
        if (kind == Kind.DOUBLE) {
            double number = NumberText.parse(text);
            return NumberText.of(number).equals(text) ? find(number) : -1;
        }
        try {
            long number = Long.parseLong(text);
            return Long.toString(number).equals(text) ? find(number) : -1;
        } catch (NumberFormatException notWhole) {
            return -1;
        }
    }

    /** Returns the keys' numbers in JavaScript's order: array indexes ascending, then the rest as they came. */
    public int[] order() {
        long[] ranks = IntStream.range(0, size).mapToLong(this::rank).toArray();
        IntStream numbers = IntStream.range(0, size);
        if (Arrays.stream(ranks).allMatch(rank -> rank == NO_INDEX)) return numbers.toArray();
        return numbers.boxed()
                .sorted(Comparator.comparingLong(number -> ranks[number]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns the array index that a key spells, or else a number above all indexes. */
    public static long rank(String key) {
        if (key.isEmpty() || key.length() > 10 || (key.charAt(0) == '0' && key.length() > 1)) return NO_INDEX;
        return key.chars().allMatch(c -> c >= '0' && c <= '9') ? asIndex(Long.parseLong(key)) : NO_INDEX;
    }

    private long rank(int number) {
        if (kind == Kind.OBJECT) return objects[number] instanceof String text ? rank(text) : NO_INDEX;
        if (kind == Kind.LONG) return asIndex(bits[number]);
        double key = Double.longBitsToDouble(bits[number]);
        return key == Math.rint(key) ? asIndex((long) key) : NO_INDEX;
    }

    private static long asIndex(long number) {
        return number >= 0 && number <= LARGEST_INDEX ? number : NO_INDEX;
    }

    private int add(long keyBits, @Nullable Object key) {
        int slot = slot(keyBits, key);
        return slots[slot] != 0 ? slots[slot] - 1 : insert(slot, keyBits, key);
    }

    private int insert(int slot, long keyBits, @Nullable Object key) {
        bits[size] = keyBits;
        objects[size] = key;
        slots[slot] = ++size;
        if (size == bits.length) {
            bits = Arrays.copyOf(bits, 2 * size);
            objects = Arrays.copyOf(objects, 2 * size);
            slots = new int[Math.multiplyExact(4, size)];
            for (int number = 0; number < size; number++) slots[slot(bits[number], objects[number])] = number + 1;
        }
        return size - 1;
    }

    /** Where the key is, or where it belongs. */
    private int slot(long keyBits, @Nullable Object key) {
        int mask = slots.length - 1;
        int slot = (int) ((keyBits * 0x9E37_79B9_7F4A_7C15L) >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] != 0) {
            int number = slots[slot] - 1;
            if (bits[number] == keyBits && Objects.equals(key, objects[number])) break;
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
