package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;

import dev.ramjet.internal.value.Operators;

/** Equality and order. Order is that of JavaScript's {@code <}, and the first argument is on its left. */
final class ComparisonFunctions {
    static final String NAMES =
            "equals L.notEquals identical eqBy eqProps L.lowerEquals L.isOneOf L.isNotOneOf gt gte lt"
                    + " lte max min maxBy minBy clamp";

    private ComparisonFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "equals" ->
                entry("(a, a) → boolean")
                        .doc("Whether they have the same structure. NaN equals NaN; 0 is not -0.")
                        .example("equals({x: 1, y: [2]}, {y: [2], x: 1})", "true")
                        .body(Equality::equal);
            case "L.notEquals" ->
                entry("(a, a) → boolean")
                        .doc("Whether they differ in structure.")
                        .example("notEquals([1], ['1'])", "true")
                        .composition("(a, b) => !equals(a, b)");
            case "identical" ->
                entry("(a, a) → boolean")
                        .doc("Whether they are the very same value, as Object.is tells.")
                        .example("identical([], [])", "false")
                        .body(Operators::sameValue);
            case "eqBy" ->
                entry("(a → key, a, a) → boolean")
                        .doc("Whether their keys are equal.")
                        .example("eqBy(length, 'oak', 'elm')", "true")
                        .composition("(key, a, b) => equals(key(a), key(b))");
            case "eqProps" ->
                entry("(key, object, object) → boolean")
                        .doc("Whether they agree on a property.")
                        .example("eqProps('to', {to: 'VIE', n: 1}, {to: 'VIE'})", "true")
                        .composition("(key, a, b) => equals(a[key], b[key])");
            case "L.lowerEquals" ->
                entry("(a, a) → boolean")
                        .doc("Whether they are the same text, but for case and outer spaces.")
                        .example("lowerEquals('VIE ', 'vie')", "true")
                        .composition("(a, b) => L.lowerTrim(a) === L.lowerTrim(b)");
            case "L.isOneOf" ->
                entry("([string], string or [string]) → boolean")
                        .doc("Whether the two have a string in common, whatever its case.")
                        .example("isOneOf(['get', 'head'], 'GET')", "true")
                        .composition("(allowed, x) => intersection(L.allToLower(allowed), L.allToLower(x)).length > 0");
            case "L.isNotOneOf" ->
                entry("([string], string or [string]) → boolean")
                        .doc("Whether the two have no string in common, whatever its case.")
                        .example("isNotOneOf(['get', 'head'], ['PUT', 'POST'])", "true")
                        .composition("(refused, x) => !L.isOneOf(refused, x)");
            case "gt" ->
                entry("(a, a) → boolean")
                        .doc("Whether the first is greater. So gt(9) passes what is under 9.")
                        .example("filter(gt(__, 9), [4, 12])", "[12]")
                        .composition("(a, b) => a > b");
            case "gte" ->
                entry("(a, a) → boolean")
                        .doc("Whether the first is greater or level.")
                        .example("gte(7, 7)", "true")
                        .composition("(a, b) => a >= b");
            case "lt" ->
                entry("(a, a) → boolean")
                        .doc("Whether the first is less. So lt(9) passes what is over 9.")
                        .example("lt('10', '9')", "true")
                        .composition("(a, b) => a < b");
            case "lte" ->
                entry("(a, a) → boolean")
                        .doc("Whether the first is less or level.")
                        .example("lte(8, 7)", "false")
                        .composition("(a, b) => a <= b");
            case "max" ->
                entry("(a, a) → a")
                        .doc("The greater, or the first if neither is.")
                        .example("reduce(max, 0, [4, 11, 6])", "11")
                        .composition("(a, b) => b > a ? b : a");
            case "min" ->
                entry("(a, a) → a")
                        .doc("The lesser, or the first if neither is.")
                        .example("min('oak', 'elm')", "'elm'")
                        .composition("(a, b) => b < a ? b : a");
            case "maxBy" ->
                entry("(a → key, a, a) → a")
                        .doc("The one with the greater key, or else the first.")
                        .example("maxBy(length, 'olive', 'yew')", "'olive'")
                        .composition("(key, a, b) => key(b) > key(a) ? b : a");
            case "minBy" ->
                entry("(a → key, a, a) → a")
                        .doc("The one with the lesser key, or else the first.")
                        .example("minBy(Math.abs, -8, 3)", "3")
                        .composition("(key, a, b) => key(b) < key(a) ? b : a");
            case "clamp" ->
                entry("(low, high, a) → a")
                        .doc("The value, held within two limits, which must be in order.")
                        .example("map(clamp(0, 100), [-3, 40, 120])", "[0, 40, 100]")
                        .composition(
                                "(low, high, x) => { if (low > high) throw new Error(`the low limit ${low} is above the"
                                        + " high limit ${high}`); return x < low ? low : x > high ? high : x; }");
            default -> throw Entry.undefined(name);
        };
    }
}
