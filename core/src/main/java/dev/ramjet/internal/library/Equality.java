package dev.ramjet.internal.library;

import dev.ramjet.internal.collection.Folds;
import dev.ramjet.internal.collection.Searches;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsDate;
import dev.ramjet.internal.value.JsError;
import dev.ramjet.internal.value.JsMap;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsRegex;
import dev.ramjet.internal.value.JsSet;
import dev.ramjet.internal.value.Operators;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Ramda's structural equality, and a hash that agrees with it. NaN equals NaN, 0 differs from -0, the order of keys does
 * not matter, and numbers are compared by value whatever their class. Other Java objects are compared by their
 * {@code equals}.
 */
public final class Equality {
    /** Only values nested more deeply than this are suspected of being circular. */
    private static final int PLAIN_DEPTH = 100;

    private static final int TOO_DEEP = Integer.MIN_VALUE;
    private static final List<String> METHODS = List.of("fantasy-land/equals", "equals");

    private int depth;

    /** The pairs that are taken to be equal if they come round again. */
    private @Nullable IdentityHashMap<Object, Set<Object>> met;

    private Equality() {}

    public static boolean equal(@Nullable Object a, @Nullable Object b) {
        return Coerce.isPrimitive(a) ? samePrimitive(a, b) : new Equality().same(a, b);
    }

    /** An object whose {@code equals} and {@code hashCode} stand for the value's structure. */
    public static Object key(@Nullable Object value) {
        return value instanceof String ? value : new Key(value, hash(value, 0));
    }

    private record Key(@Nullable Object value, int hash) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && hash == key.hash && equal(value, key.value);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private boolean same(@Nullable Object a, @Nullable Object b) {
        if (a == b) return true;
        if (a == null || b == null) return false;
        if (Coerce.isPrimitive(a) || Coerce.isPrimitive(b)) return samePrimitive(a, b);
        // Once begun, noting goes on at every depth, or a circle with two branches would take 2^100 steps.
        if (met == null && depth > PLAIN_DEPTH) met = new IdentityHashMap<>();
        Set<Object> partners = met == null
                ? null
                : met.computeIfAbsent(a, fresh -> Collections.newSetFromMap(new IdentityHashMap<>(2)));
        if (partners != null && !partners.add(b)) return true;
        depth++;
        boolean same = sameContents(a, b);
        depth--;
        if (!same && partners != null) partners.remove(b);
        return same;
    }

    private static boolean samePrimitive(@Nullable Object a, @Nullable Object b) {
        if (a instanceof BigDecimal x && b instanceof BigDecimal y) return x.compareTo(y) == 0;
        return Operators.sameValue(a, b);
    }

    private boolean sameContents(Object a, Object b) {
        if (a instanceof List<?> x) return b instanceof List<?> y && sameElements(x, y);
        if (a instanceof Map<?, ?> x) return b instanceof Map<?, ?> y && sameEntries(x, y);
        if (a instanceof JsDate x) return b instanceof JsDate y && Double.compare(x.time(), y.time()) == 0;
        if (a instanceof JsRegex || a instanceof JsError) {
            return a.getClass() == b.getClass()
                    && a.toString().equals(b.toString())
                    && sameEntries(Operands.entries(a), Operands.entries(b));
        }
        if (a instanceof JsSet || a instanceof JsMap) {
            return a.getClass() == b.getClass() && sameMembers(Coerce.toNewList(a), Coerce.toNewList(b));
        }
        return Objects.deepEquals(a, b);
    }

    private boolean sameElements(List<?> a, List<?> b) {
        if (a.size() != b.size()) return false;
        Iterator<?> others = b.iterator();
        for (Object element : a) {
            if (!same(element, others.next())) return false;
        }
        return true;
    }

    private boolean sameEntries(Map<?, ?> a, Map<?, ?> b) {
        for (String name : METHODS) {
            if (ownEquality(a, name) != null || ownEquality(b, name) != null) {
                return accepts(a, name, b) && accepts(b, name, a);
            }
        }
        if (a.size() != b.size()) return false;
        for (Map.Entry<?, ?> entry : a.entrySet()) {
            Object other = b.get(entry.getKey());
            if ((other == null && !b.containsKey(entry.getKey())) || !same(entry.getValue(), other)) return false;
        }
        return true;
    }

    /** Pairs the members off, comparing only those of one hash. */
    private boolean sameMembers(List<@Nullable Object> a, List<@Nullable Object> b) {
        Map<Integer, List<@Nullable Object>> unpaired = Folds.groupBy(member -> hash(member, 0), b);
        for (Object member : a) {
            List<@Nullable Object> candidates = unpaired.getOrDefault(hash(member, 0), List.of());
            int partner = Searches.findLastIndex(candidate -> same(member, candidate), candidates);
            if (partner < 0) return false;
            candidates.remove(partner);
        }
        return a.size() == b.size();
    }

    private static @Nullable Fn ownEquality(Map<?, ?> value, String name) {
        return value instanceof JsObject ? Operands.method(value, name) : null;
    }

    private static boolean accepts(Map<?, ?> value, String name, Object other) {
        Fn method = ownEquality(value, name);
        return method != null && Coerce.truthy(method.apply(value, new Object[] {other}));
    }

    /** All values nested too deeply, and so all circular ones, have the one hash {@link #TOO_DEEP}. */
    private static int hash(@Nullable Object value, int depth) {
        if (depth > PLAIN_DEPTH) return TOO_DEEP;
        if (value instanceof JsObject object && Searches.any(name -> ownEquality(object, name) != null, METHODS)) {
            return 1;
        }
        if (value instanceof List<?> list) return hashOfParts(list, 31, depth);
        if (value instanceof Map<?, ?> map) return hashOfParts(map.entrySet(), 1, depth);
        if (value instanceof JsSet || value instanceof JsMap) return hashOfParts((Iterable<?>) value, 1, depth);
        if (value instanceof Map.Entry<?, ?> entry) {
            int inner = hash(entry.getValue(), depth);
            return inner == TOO_DEEP ? TOO_DEEP : scramble(31L * Objects.hashCode(entry.getKey()) + inner);
        }
        if (value instanceof Number number) return hashOfNumber(number);
        if (value instanceof JsDate date) return hash(date.time(), depth);
        if (value instanceof JsRegex || value instanceof JsError) return hash(value.toString(), depth);
        return scramble(Arrays.deepHashCode(new @Nullable Object[] {value}));
    }

    /** Large identifiers that round to one double are told apart by what the rounding lost. */
    private static int hashOfNumber(Number number) {
        double rounded = number.doubleValue();
        boolean exact = !Operators.isBigInteger(number) || Double.isInfinite(rounded);
        long lost = exact ? 0 : number.longValue() - new BigDecimal(rounded).longValue();
        return scramble(Double.doubleToLongBits(rounded) + (lost << 40));
    }

    /** With a factor of 1, the order of the parts does not matter. */
    private static int hashOfParts(Iterable<?> parts, int factor, int depth) {
        long sum = factor;
        for (Object part : parts) {
            int hash = hash(part, depth + 1);
            if (hash == TOO_DEEP) return TOO_DEEP;
            sum = sum * factor + hash;
        }
        return scramble(sum);
    }

    /** Spreads neighbouring numbers apart, or grids of small integers would collide. Never negative. */
    private static int scramble(long bits) {
        long mixed = (bits ^ (bits >>> 32)) * 0x9E37_79B9_7F4A_7C15L;
        return (int) (((mixed ^ (mixed >>> 29)) * 0x9E37_79B9_7F4A_7C15L) >>> 33);
    }
}
