package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;
import static dev.ramjet.internal.library.Operands.list;

import dev.ramjet.internal.builtin.Collation;
import dev.ramjet.internal.builtin.Sorting;
import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Operators;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stable sorts, and the comparators for them. As in JavaScript, undefined elements go last and are never compared. */
final class SortingFunctions {
    static final String NAMES = "sort sortBy sortWith ascend descend ascendNatural descendNatural comparator";

    private SortingFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "sort" ->
                entry("(comparator, [a]) → [a]")
                        .doc("Sorts by a function that is negative when its first argument goes first.")
                        .example("sort(subtract, [30, 4, 100])", "[4, 30, 100]")
                        .body((comparator, data) -> sort(Fn.from(comparator), data));
            case "sortBy" ->
                entry("(a → key, [a]) → [a]")
                        .doc("Sorts by a key, smallest first. Ties keep their order.")
                        .example("sortBy(length, ['ash', 'yew', 'fig', 'io'])", "['io', 'ash', 'yew', 'fig']")
                        .body(SortingFunctions::sortBy);
            case "sortWith" ->
                entry("([comparator], [a]) → [a]")
                        .doc("Sorts by the first comparator, and settles ties by the next.")
                        .example("sortWith([descend(length), ascend(identity)], ['b', 'ab', 'a'])", "['ab', 'a', 'b']")
                        .body(SortingFunctions::sortWith);
            case "ascend" ->
                entry("(a → key, a, a) → number")
                        .doc("A comparator that puts smaller keys first.")
                        .example("sort(ascend(last), ['a9', 'b2'])", "['b2', 'a9']")
                        .composition(
                                "(key, a, b) => { const x = key(a), y = key(b); return x < y ? -1 : x > y ? 1 : 0; }");
            case "descend" ->
                entry("(a → key, a, a) → number")
                        .doc("A comparator that puts larger keys first.")
                        .example("sort(descend(Math.abs), [2, -7, 5])", "[-7, 5, 2]")
                        .composition(
                                "(key, a, b) => { const x = key(a), y = key(b); return x > y ? -1 : x < y ? 1 : 0; }");
            case "ascendNatural" ->
                entry("(locale, a → string, a, a) → number")
                        .doc("A comparator in a language's order, which reads digits as numbers.")
                        .example("sort(ascendNatural('en', identity), ['B10', 'b9', 'a'])", "['a', 'b9', 'B10']")
                        .body(4, given -> (double) Integer.signum(natural(given[0], given[1], given[2], given[3])));
            case "descendNatural" ->
                entry("(locale, a → string, a, a) → number")
                        .doc("The reverse of ascendNatural.")
                        .example("sort(descendNatural('en', identity), ['v2', 'v11'])", "['v11', 'v2']")
                        .composition("(locale, key, a, b) => ascendNatural(locale, key, b, a)");
            case "comparator" ->
                entry("((a, a) → boolean) → comparator")
                        .doc("A comparator from a test of whether its first argument goes first.")
                        .example("sort(comparator(gt), [1, 3, 2])", "[3, 2, 1]")
                        .combinator()
                        .composition("before => (a, b) => before(a, b) ? -1 : before(b, a) ? 1 : 0");
            default -> throw Entry.undefined(name);
        };
    }

    private record Keyed(@Nullable Object key, @Nullable Object element) {}

    private static List<@Nullable Object> sort(Fn comparator, @Nullable Object data) {
        List<@Nullable Object> sorted = new ArrayList<>(list(data));
        Sorting.sort(sorted, comparator);
        return sorted;
    }

    private static Object sortWith(@Nullable Object comparators, @Nullable Object data) {
        List<@Nullable Object> each = list(comparators);
        return sort(
                Fn.of2("", (a, b) -> {
                    for (Object comparator : each) {
                        Object order = Fn.from(comparator).call2(a, b);
                        if (!Operators.strictEquals(order, 0.0)) return order;
                    }
                    return 0.0;
                }),
                data);
    }

    /** Works each key out once. */
    private static Object sortBy(@Nullable Object key, @Nullable Object data) {
        List<@Nullable Object> elements = list(data);
        List<@Nullable Object> defined = Mappings.filter(element -> element != Undefined.VALUE, elements);
        if (defined.size() > 1) {
            List<Keyed> keyed = Mappings.map(element -> new Keyed(Fn.from(key).call1(element), element), defined);
            Sorting.sort(keyed, (a, b) -> (int) Operators.compare(a.key(), b.key()));
            defined = Mappings.map(Keyed::element, keyed);
        }
        defined.addAll(Collections.nCopies(elements.size() - defined.size(), Undefined.VALUE));
        return defined;
    }

    private static int natural(@Nullable Object locale, @Nullable Object key, @Nullable Object a, @Nullable Object b) {
        Collation order = Collation.of(locale, Map.of("numeric", true));
        return order.compare(
                Operands.text(Fn.from(key).call1(a)), Coerce.toText(Fn.from(key).call1(b)));
    }
}
