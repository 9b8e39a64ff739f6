package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;
import static dev.ramjet.internal.library.Operands.list;
import static dev.ramjet.internal.library.Operands.test;

import dev.ramjet.internal.collection.Searches;
import dev.ramjet.internal.collection.Stage;
import dev.ramjet.internal.collection.Stages;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds, counts and picks out elements. */
final class SearchingFunctions {
    static final String NAMES = "length count nth head last all any none find findLast findIndex findLastIndex indexOf"
            + " lastIndexOf includes contains startsWith endsWith";

    private SearchingFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "length" ->
                entry("([a]) → number")
                        .doc("The length of a list or a string; NaN for what has none.")
                        .example("length(['x', 'y'])", "2")
                        .body(data -> !Coerce.isNil(data) && Properties.get(data, "length") instanceof Number size
                                ? size
                                : Double.NaN);
            case "count" ->
                entry("(test, [a]) → number")
                        .doc("How many elements pass.")
                        .example("count(isNil, [null, 0, undefined])", "2")
                        .composition("(test, list) => reduce((n, x) => test(x) ? n + 1 : n, 0, list)");
            case "nth" ->
                entry("(position, [a]) → a")
                        .doc("The element or character at a position; -1 is the last.")
                        .example("nth(-2, ['bronze', 'silver', 'gold'])", "'silver'")
                        .body(SearchingFunctions::nth);
            case "head" ->
                entry("([a]) → a")
                        .doc("The first element or character.")
                        .example("head([8, 6])", "8")
                        .composition("list => nth(0, list)");
            case "last" ->
                entry("([a]) → a")
                        .doc("The last element or character.")
                        .example("last('jet')", "'t'")
                        .composition("list => nth(-1, list)");
            case "all" ->
                entry("(test, [a]) → boolean")
                        .doc("Whether every element passes; true for none.")
                        .example("all(n => n > 0, [2, 0])", "false")
                        .dispatch("all")
                        .stage(given -> Stages.search(test(given[0]).negate(), true, (element, at) -> false, true))
                        .body((callback, data) -> Searches.all(test(callback), list(data)));
            case "any" ->
                entry("(test, [a]) → boolean")
                        .doc("Whether some element passes.")
                        .example("any(n => n > 0, [0, 2])", "true")
                        .dispatch("any")
                        .stage(given -> Stages.search(test(given[0]), true, (element, at) -> true, false))
                        .body((callback, data) -> Searches.any(test(callback), list(data)));
            case "none" ->
                entry("(test, [a]) → boolean")
                        .doc("Whether no element passes.")
                        .example("none(isNil, [0, ''])", "true")
                        .composition("(test, list) => all(x => !test(x), list)");
            case "find" ->
                entry("(test, [a]) → a")
                        .doc("The first element that passes, or undefined.")
                        .example("find(n => n > 4, [3, 6, 9])", "6")
                        .dispatch("find")
                        .stage(given -> elementStage(given[0], true))
                        .body((callback, data) -> at(Searches.findIndex(test(callback), list(data)), data));
            case "findLast" ->
                entry("(test, [a]) → a")
                        .doc("The last element that passes, or undefined.")
                        .example("findLast(n => n < 8, [3, 6, 9])", "6")
                        .stage(given -> elementStage(given[0], false))
                        .body((callback, data) -> at(Searches.findLastIndex(test(callback), list(data)), data));
            case "findIndex" ->
                entry("(test, [a]) → number")
                        .doc("The position of the first element that passes, or -1.")
                        .example("findIndex(isEmpty, ['a', '', ''])", "1")
                        .stage(given -> positionStage(given[0], true))
                        .body((callback, data) -> (double) Searches.findIndex(test(callback), list(data)));
            case "findLastIndex" ->
                entry("(test, [a]) → number")
                        .doc("The position of the last element that passes, or -1.")
                        .example("findLastIndex(isEmpty, ['a', '', ''])", "2")
                        .stage(given -> positionStage(given[0], false))
                        .body((callback, data) -> (double) Searches.findLastIndex(test(callback), list(data)));
            case "indexOf" ->
                entry("(a, [a]) → number")
                        .doc("The position of the first equal element, or of a substring, or -1.")
                        .example("indexOf([0, 1], [[1, 0], [0, 1]])", "1")
                        .dispatch("indexOf")
                        .body((wanted, data) -> (double)
                                (data instanceof String text
                                        ? text.indexOf(Coerce.toText(wanted))
                                        : Searches.findIndex(equalTo(wanted), list(data))));
            case "lastIndexOf" ->
                entry("(a, [a]) → number")
                        .doc("The position of the last equal element, or of a substring, or -1.")
                        .example("lastIndexOf('.', 'a.tar.gz')", "5")
                        .dispatch("lastIndexOf")
                        .body((wanted, data) -> (double)
                                (data instanceof String text
                                        ? text.lastIndexOf(Coerce.toText(wanted))
                                        : Searches.findLastIndex(equalTo(wanted), list(data))));
            case "includes" ->
                entry("(a, [a]) → boolean")
                        .doc("Whether the list has an equal element, or the string this substring.")
                        .example("includes({n: 2}, [{n: 1}, {n: 2}])", "true")
                        .body(SearchingFunctions::includes);
            case "contains" ->
                entry("(a, [a]) → boolean")
                        .doc("The old name of includes.")
                        .example("contains('am', 'ramjet')", "true")
                        .composition("(x, list) => includes(x, list)");
            case "startsWith" ->
                entry("([a], [a]) → boolean")
                        .doc("Whether a list or a string begins with another.")
                        .example("startsWith([4], [4, 2])", "true")
                        .composition("(prefix, list) => equals(take(prefix.length, list), prefix)");
            case "endsWith" ->
                entry("([a], [a]) → boolean")
                        .doc("Whether a list or a string ends with another.")
                        .example("endsWith('.csv', 'fares.json')", "false")
                        .composition("(suffix, list) => equals(takeLast(suffix.length, list), suffix)");
            default -> throw Entry.undefined(name);
        };
    }

    static @Nullable Object nth(@Nullable Object offset, @Nullable Object data) {
        if (Coerce.isNil(data)) throw Thrown.expected("a list", data);
        double number = Coerce.toNumber(offset);
        if (data instanceof String text) {
            int position = (int) (number < 0 ? text.length() + number : number);
            return position >= 0 && position < text.length() ? text.substring(position, position + 1) : "";
        }
        if (number < 0) return Properties.get(data, Coerce.toNumber(Properties.get(data, "length")) + number);
        return Properties.get(data, offset);
    }

    static boolean includes(@Nullable Object wanted, @Nullable Object data) {
        if (data instanceof String text && Coerce.isPrimitive(wanted)) return text.contains(Coerce.toText(wanted));
        return Searches.any(equalTo(wanted), list(data));
    }

    private static Predicate<@Nullable Object> equalTo(@Nullable Object wanted) {
        return element -> Equality.equal(element, wanted);
    }

    private static @Nullable Object at(int position, @Nullable Object data) {
        return position < 0 ? Undefined.VALUE : Properties.get(data, position);
    }

    private static Stage<@Nullable Object, ?> elementStage(@Nullable Object callback, boolean first) {
        return Stages.<@Nullable Object, @Nullable Object>search(
                test(callback), first, (element, at) -> element, Undefined.VALUE);
    }

    private static Stage<@Nullable Object, ?> positionStage(@Nullable Object callback, boolean first) {
        return Stages.search(test(callback), first, (element, at) -> at.doubleValue(), -1.0);
    }
}
