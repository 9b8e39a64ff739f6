package dev.ramjet.internal.collection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Treats lists as sets. The forms with a key hash it, and so take linear time; the forms with a test of two elements
 * must compare all pairs. The tests that are returned remember what they have seen, so each serves one pass.
 */
public final class Distinct {
    private Distinct() {}

    /** Passes the first element of each key. */
    public static <T> Predicate<T> firstOfKey(Function<? super T, ?> key) {
        Set<Object> seen = new HashSet<>();
        return element -> seen.add(key.apply(element));
    }

    /** Passes an element unless it is the same as one that passed. */
    public static <T> Predicate<T> firstOfKind(BiPredicate<? super T, ? super T> same) {
        List<T> kept = new ArrayList<>();
        return element -> !holds(same, element, kept) && kept.add(element);
    }

    /** Passes an element unless it is the same as the last that passed. */
    public static <T> Predicate<T> firstOfRun(BiPredicate<? super T, ? super T> same) {
        List<T> last = new ArrayList<>(1);
        return element -> {
            if (!last.isEmpty() && same.test(last.get(0), element)) return false;
            last.clear();
            return last.add(element);
        };
    }

    /** Passes an element unless it is the same as the one before, whether that passed or not. */
    public static <T> Predicate<T> unlikePrevious(BiPredicate<? super T, ? super T> same) {
        List<T> previous = new ArrayList<>(1);
        return element -> previous.isEmpty() ? previous.add(element) : !same.test(previous.set(0, element), element);
    }

    /** Passes the elements whose key is that of a member. */
    public static <T> Predicate<T> memberOf(Function<? super T, ?> key, List<? extends T> members) {
        Set<Object> keys = new HashSet<>(Mappings.map(key, members));
        return element -> keys.contains(key.apply(element));
    }

    public static <T> List<T> difference(Function<? super T, ?> key, List<? extends T> list, List<? extends T> others) {
        return Mappings.filter(Distinct.<T>memberOf(key, others).negate().and(firstOfKey(key)), list);
    }

    public static <T> List<T> differenceWith(
            BiPredicate<? super T, ? super T> same, List<? extends T> list, List<? extends T> others) {
        Predicate<T> absent = element -> !holds(same, element, others);
        return Mappings.filter(absent.and(firstOfKind(same)), list);
    }

    /** The common elements, in the order of the shorter list, or of the first when they are equally long. */
    public static <T> List<T> intersection(Function<? super T, ?> key, List<? extends T> one, List<? extends T> other) {
        boolean swap = one.size() > other.size();
        return Mappings.filter(Distinct.<T>memberOf(key, swap ? one : other).and(firstOfKey(key)), swap ? other : one);
    }

    public static <A, B> boolean holds(BiPredicate<? super A, ? super B> same, A element, List<B> list) {
        return Searches.any(member -> same.test(element, member), list);
    }
}
