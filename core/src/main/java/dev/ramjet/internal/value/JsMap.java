package dev.ramjet.internal.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A {@code Map}: keys are compared as by {@code ===}, except that NaN equals NaN. It may change while it is walked. */
public final class JsMap implements Iterable<@Nullable Object> {
    private final Map<@Nullable Object, Link> links = new HashMap<>();
    private final Link head = new Link(null);
    private Link tail = head;

    /** A removed link keeps its {@code previous}, by which a walk that stands on it finds its way back. */
    private static final class Link {
        final @Nullable Object key;

        @Nullable
        Object value;

        Link previous = this;

        @Nullable
        Link next;

        boolean removed;

        Link(@Nullable Object key) {
            this.key = key;
        }
    }

    private record Identity(Object value) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Identity identity && identity.value == value;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(value);
        }
    }

    public int size() {
        return links.size();
    }

    public boolean has(@Nullable Object key) {
        return links.containsKey(hashKey(key));
    }

    /** The key's value, or undefined. */
    public @Nullable Object get(@Nullable Object key) {
        Link link = links.get(hashKey(key));
        return link == null ? Undefined.VALUE : link.value;
    }

    public void set(@Nullable Object key, @Nullable Object value) {
        Object hashKey = hashKey(key);
        Link link = links.get(hashKey);
        if (link == null) {
            link = new Link(key instanceof Double ? hashKey : key);
            link.previous = tail;
            tail.next = link;
            tail = link;
            links.put(hashKey, link);
        }
        link.value = value;
    }

    public boolean delete(@Nullable Object key) {
        Link link = links.remove(hashKey(key));
        if (link == null) {
            return false;
        }
        link.removed = true;
        link.previous.next = link.next;
        if (link.next == null) {
            tail = link.previous;
        } else {
            link.next.previous = link.previous;
        }
        return true;
    }

    public void clear() {
        while (tail != head) {
            delete(tail.key);
        }
    }

    /** Walks the entries as lists of key and value. */
    @Override
    public Iterator<@Nullable Object> iterator() {
        return walk((key, value) -> new ArrayList<@Nullable Object>(Arrays.asList(key, value)));
    }

    /** Walks what {@code view} makes of each key and value, in order of insertion. */
    public Iterator<@Nullable Object> walk(Fn.Body2 view) {
        return new Iterator<@Nullable Object>() {
            private Link last = head;

            @Override
            public boolean hasNext() {
                while (last.removed) {
                    last = last.previous;
                }
                return last.next != null;
            }

            @Override
            public @Nullable Object next() {
                Link link = hasNext() ? last.next : null;
                if (link == null) {
                    throw new NoSuchElementException();
                }
                Stopped.check();
                last = link;
                return view.call(link.key, link.value);
            }
        };
    }

    private static @Nullable Object hashKey(@Nullable Object key) {
        if (key instanceof Number number) {
            return Operators.isBigInteger(number)
                    ? Operators.toBigInteger(number)
                    : (Object) (number.doubleValue() + 0.0);
        }
        return key == null || Coerce.isPrimitive(key) ? key : new Identity(key);
    }
}
