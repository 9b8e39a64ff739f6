package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;
import static dev.ramjet.internal.library.Operands.function2;
import static dev.ramjet.internal.library.Operands.list;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Dictionaries;
import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.JsObject;

/** Pairs the elements of lists. */
final class ZippingFunctions {
    static final String NAMES = "zip zipWith zipObj xprod transpose";

    private ZippingFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "zip" ->
                entry("([a], [b]) → [[a, b]]")
                        .doc("Pairs by position, as far as the shorter list goes.")
                        .example("zip(['x', 'y'], [4, 5, 6])", "[['x', 4], ['y', 5]]")
                        .composition("(left, right) => zipWith((a, b) => [a, b], left, right)");
            case "zipWith" ->
                entry("((a, b) → c, [a], [b]) → [c]")
                        .doc("Combines by position, as far as the shorter list goes.")
                        .example("zipWith(multiply, [2, 3], [10, 100])", "[20, 300]")
                        .body((combine, left, right) -> Mappings.zipWith(function2(combine), list(left), list(right)));
            case "zipObj" ->
                entry("([key], [a]) → object")
                        .doc("An object from a list of keys and a list of values.")
                        .example("zipObj(['lat', 'lon'], [60, 11])", "{lat: 60, lon: 11}")
                        .body((keys, values) -> Dictionaries.zip(
                                Mappings.map(Coerce::toText, list(keys)), list(values), new JsObject()));
            case "xprod" ->
                entry("([a], [b]) → [[a, b]]")
                        .doc("Every pair of one element from each list.")
                        .example("xprod([1, 2], ['A', 'B'])", "[[1, 'A'], [1, 'B'], [2, 'A'], [2, 'B']]")
                        .body((left, right) -> Mappings.crossWith(Building::pair, list(left), list(right)));
            case "transpose" ->
                entry("([[a]]) → [[a]]")
                        .doc("Turns rows into columns. A short row is missing from the later ones.")
                        .example("transpose([['a', 1], ['b', 2], ['c']])", "[['a', 'b', 'c'], [1, 2]]")
                        .body(rows -> Mappings.transpose(Mappings.map(Operands::list, list(rows))));
            default -> throw Entry.undefined(name);
        };
    }
}
