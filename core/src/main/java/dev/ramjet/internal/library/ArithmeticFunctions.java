package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;

import dev.ramjet.internal.collection.Numbers;
import dev.ramjet.internal.value.Coerce;
import org.jspecify.annotations.Nullable;

/** Sums, products, averages and rounding. Operands are converted to numbers as JavaScript converts them. */
final class ArithmeticFunctions {
    static final String NAMES =
            "add subtract multiply divide modulo mathMod inc dec negate sum product mean median" + " L.round L.sumProp";

    private ArithmeticFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "add" ->
                entry("(number, number) → number")
                        .doc("Adds as numbers, even if given strings.")
                        .example("add(2, '40')", "42")
                        .composition("(a, b) => +a + +b");
            case "subtract" ->
                entry("(number, number) → number")
                        .doc("The first less the second.")
                        .example("map(subtract(__, 1), [5, 9])", "[4, 8]")
                        .composition("(a, b) => a - b");
            case "multiply" ->
                entry("(number, number) → number")
                        .doc("The first times the second.")
                        .example("map(multiply(60), [2, 0.5])", "[120, 30]")
                        .composition("(a, b) => a * b");
            case "divide" ->
                entry("(number, number) → number")
                        .doc("The first over the second, with its fraction.")
                        .example("divide(9, 4)", "2.25")
                        .composition("(a, b) => a / b");
            case "modulo" ->
                entry("(number, divisor) → number")
                        .doc("The remainder, which has the sign of the number.")
                        .example("modulo(-8, 5)", "-3")
                        .composition("(a, b) => a % b");
            case "mathMod" ->
                entry("(integer, modulus) → integer")
                        .doc("The remainder from 0 up; NaN for fractions or a modulus under 1.")
                        .example("mathMod(-8, 5)", "2")
                        .composition(
                                "(a, m) => Number.isInteger(a) && Number.isInteger(m) && m >= 1 ? (a % m + m) % m : NaN");
            case "inc" ->
                entry("(number) → number")
                        .doc("One more.")
                        .example("inc(99)", "100")
                        .composition("n => +n + 1");
            case "dec" ->
                entry("(number) → number")
                        .doc("One less.")
                        .example("dec(100)", "99")
                        .composition("n => n - 1");
            case "negate" ->
                entry("(number) → number")
                        .doc("The number with its sign turned round.")
                        .example("map(negate, [3, -4])", "[-3, 4]")
                        .composition("n => -n");
            case "sum" ->
                entry("([number]) → number")
                        .doc("The total, added up from left to right; 0 for none.")
                        .example("sum([12, 30, 0.5])", "42.5")
                        .composition("list => reduce(add, 0, list)");
            case "product" ->
                entry("([number]) → number")
                        .doc("All the numbers multiplied; 1 for none.")
                        .example("product([2, 3, 7])", "42")
                        .composition("list => reduce(multiply, 1, list)");
            case "mean" ->
                entry("([number]) → number")
                        .doc("The total over the count; NaN for none.")
                        .example("mean([1, 2, 6])", "3")
                        .composition("list => sum(list) / length(list)");
            case "median" ->
                entry("([number]) → number")
                        .doc("The middle number by size, or the mean of the middle two.")
                        .example("median([90, 1, 4, 2])", "3")
                        .composition("list => { const sorted = sortBy(identity, list), n = sorted.length;"
                                + " return mean(slice(Math.floor((n - 1) / 2), Math.floor(n / 2) + 1, sorted)); }");
            case "L.round" ->
                entry("(decimals, number) → number")
                        .doc("Rounds the number as it is written; a half goes up.")
                        .example("round(1, 6.45)", "6.5")
                        .body(ArithmeticFunctions::round);
            case "L.sumProp" ->
                entry("(decimals, key, [object]) → number")
                        .doc("The rounded total of a property; a missing one is 0.")
                        .example("sumProp(1, 'kg', [{kg: '0.14'}, {}, {kg: 2}])", "2.1")
                        .composition(
                                "(decimals, key, list) => L.round(decimals, sum(map(propOr(0, key), L.castArray(list))))");
            default -> throw Entry.undefined(name);
        };
    }

    private static Object round(@Nullable Object decimals, @Nullable Object value) {
        double number = Coerce.toNumber(value);
        double places = Coerce.toNumber(decimals);
        return places == (int) places ? Numbers.round((int) places, number) : Double.NaN;
    }
}
