package dev.ramjet.internal.value;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An object, as a mutable map in JavaScript's key order: array indexes ascending, then other keys as they were added.
 * A small one is a shared {@link Shape} and an array of values; a large one is a hash table.
 */
public sealed class JsObject extends AbstractMap<String, @Nullable Object> permits Prototype {
    private static final @Nullable Object[] NO_VALUES = {};

    private Shape shape = Shape.EMPTY;
    private @Nullable Object[] slots = NO_VALUES;
    private @Nullable Dictionary dictionary;
    private @Nullable JsObject prototype;
    private boolean frozen;

    public JsObject() {}

    /** An empty object with room for some keys. */
    public JsObject(int expectedKeys) {
        slots = new Object[Math.min(expectedKeys, Shape.MAX_KEYS)];
    }

    /** An object that takes over {@code slots}: one value for each of the shape's keys, in the shape's order. */
    public JsObject(Shape shape, @Nullable Object[] slots) {
        this.shape = shape;
        this.slots = slots;
    }

    /** A shallow copy, without the prototype. */
    public static JsObject copyOf(Map<?, ?> source) {
        if (source instanceof JsObject object && object.dictionary == null) {
            return new JsObject(object.shape, Arrays.copyOf(object.slots, object.shape.size() + 1));
        }
        JsObject copy = new JsObject(source.size());
        for (Map.Entry<?, ?> entry : source.entrySet()) {
            copy.put(Coerce.toText(entry.getKey()), entry.getValue());
        }
        return copy;
    }

    /** Puts a property and returns this same object. */
    public JsObject with(String key, @Nullable Object value) {
        put(key, value);
        return this;
    }

    /** The shape, which is the empty one for a hash table: finding a key in it is proof, not finding one is not. */
    public final Shape shape() {
        return shape;
    }

    /** The value at a slot of {@link #shape()}. */
    public final @Nullable Object slot(int slot) {
        return slots[slot];
    }

    /** The object that this one inherits from, if it is not a plain one. */
    public final @Nullable JsObject prototype() {
        return prototype;
    }

    public final void setPrototype(@Nullable JsObject prototype) {
        this.prototype = prototype;
    }

    /** Whether a pipeline's assignments to it do nothing. The methods of {@link Map} still work. */
    public final boolean isFrozen() {
        return frozen;
    }

    public final void freeze() {
        frozen = true;
    }

    @Override
    public final int size() {
        return dictionary == null ? shape.size() : dictionary.unordered().size();
    }

    @Override
    public final boolean containsKey(@Nullable Object key) {
        if (dictionary != null) {
            return dictionary.unordered().containsKey(key);
        }
        return key instanceof String name && shape.slotOf(name) >= 0;
    }

    @Override
    public final @Nullable Object get(@Nullable Object key) {
        return getOrDefault(key, null);
    }

    @Override
    public final @Nullable Object getOrDefault(@Nullable Object key, @Nullable Object absent) {
        if (dictionary != null) {
            return dictionary.unordered().getOrDefault(key, absent);
        }
        int slot = key instanceof String name ? shape.slotOf(name) : -1;
        return slot < 0 ? absent : slots[slot];
    }

    @Override
    public final @Nullable Object put(String key, @Nullable Object value) {
        if (dictionary != null) {
            return dictionary.put(key, value);
        }
        Shape next = shape.knownChild(key);
        int size = shape.size();
        if (next == null) {
            int slot = shape.slotOf(key);
            if (slot >= 0) {
                Object old = slots[slot];
                slots[slot] = value;
                return old;
            }
            if (size >= Shape.MAX_KEYS) {
                return becomeDictionary().put(key, value);
            }
            next = shape.with(key);
        }
        if (size == slots.length) {
            slots = Arrays.copyOf(slots, Math.max(4, size * 2));
        }
        int at = next.addedAt();
        if (at < size) {
            System.arraycopy(slots, at, slots, at + 1, size - at);
        }
        slots[at] = value;
        shape = next;
        return null;
    }

    @Override
    public final @Nullable Object remove(@Nullable Object key) {
        if (dictionary != null) {
            return dictionary.unordered().remove(key);
        }
        int slot = key instanceof String name ? shape.slotOf(name) : -1;
        if (slot < 0) {
            return null;
        }
        Object old = slots[slot];
        Shape rest = Shape.EMPTY;
        for (int i = 0; i < shape.size(); i++) {
            rest = i == slot ? rest : rest.with(shape.key(i));
        }
        System.arraycopy(slots, slot + 1, slots, slot, rest.size() - slot);
        slots[rest.size()] = null;
        shape = rest;
        return old;
    }

    @Override
    public final void clear() {
        shape = Shape.EMPTY;
        slots = NO_VALUES;
        dictionary = null;
    }

    @Override
    public final void forEach(BiConsumer<? super String, ? super @Nullable Object> action) {
        if (dictionary != null) {
            dictionary.ordered().forEach(action);
            return;
        }
        for (int slot = 0; slot < shape.size(); slot++) {
            action.accept(shape.key(slot), slots[slot]);
        }
    }

    @Override
    public final Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return JsObject.this.size();
            }

            @Override
            public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
                return dictionary == null
                        ? new Cursor()
                        : dictionary.ordered().entrySet().iterator();
            }
        };
    }

    private Dictionary becomeDictionary() {
        Dictionary table = new Dictionary();
        for (int slot = 0; slot < shape.size(); slot++) {
            table.put(shape.key(slot), slots[slot]);
        }
        clear();
        dictionary = table;
        return table;
    }

    /** Walks the keys that the object had when the walk began. */
    private final class Cursor implements Iterator<Map.Entry<String, @Nullable Object>> {
        private final Shape keys = shape;
        private int next;

        @Override
        public boolean hasNext() {
            return next < keys.size();
        }

        @Override
        public Map.Entry<String, @Nullable Object> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            String key = keys.key(next);
            Object value = keys == shape ? slots[next] : getOrDefault(key, Undefined.VALUE);
            next++;
            return new Property(key, value);
        }

        @Override
        public void remove() {
            JsObject.this.remove(keys.key(next - 1));
        }
    }

    @SuppressWarnings("serial") // Serializable only by inheritance.
    private final class Property extends SimpleEntry<String, @Nullable Object> {
        Property(String key, @Nullable Object value) {
            super(key, value);
        }

        @Override
        public @Nullable Object setValue(@Nullable Object value) {
            put(getKey(), value);
            return super.setValue(value);
        }
    }
}
