package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;
import static dev.ramjet.internal.library.Operands.list;
import static dev.ramjet.internal.library.Operands.test;

import dev.ramjet.internal.collection.Slices;
import dev.ramjet.internal.collection.Slices.Window;
import dev.ramjet.internal.collection.Stages;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Keeps one stretch of a list or a string. */
final class SlicingFunctions {
    static final String NAMES =
            "slice take takeLast drop dropLast tail init takeWhile takeLastWhile dropWhile dropLastWhile";

    private SlicingFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "slice" ->
                entry("(from, to, [a]) → [a]")
                        .doc("The part from one position up to another; negative ones count from the end.")
                        .example("slice(1, -1, '[body]')", "'body'")
                        .dispatch("slice")
                        .body((from, to, data) -> Operands.part(
                                Window.between(
                                        Coerce.toInteger(from),
                                        to == Undefined.VALUE ? Integer.MAX_VALUE : Coerce.toInteger(to),
                                        Operands.length(data)),
                                data));
            case "take" ->
                entry("(count, [a]) → [a]")
                        .doc("The first few; all of them for a negative count.")
                        .example("take(2, [9, 8, 7])", "[9, 8]")
                        .dispatch("take")
                        .stage(given -> Stages.take(roundedUp(given[0], -1)))
                        .body(SlicingFunctions::take);
            case "takeLast" ->
                entry("(count, [a]) → [a]")
                        .doc("The last few; all of them for a negative count.")
                        .example("takeLast(4, 'LH-2041')", "'2041'")
                        // In Ramda this is no transducer, and used as one it lets everything through.
                        .stage(given -> Stages.drop(0))
                        .body((count, data) ->
                                Operands.part(Window.last(roundedUp(count, -1), Operands.length(data)), data));
            case "drop" ->
                entry("(count, [a]) → [a]")
                        .doc("All but the first few.")
                        .example("drop(2, [9, 8, 7])", "[7]")
                        .dispatch("drop")
                        .stage(given -> Stages.drop(roundedUp(given[0], 0)))
                        .body((count, data) -> Operands.part(
                                Window.withoutFirst(Coerce.toInteger(count), Operands.length(data)), data));
            case "dropLast" ->
                entry("(count, [a]) → [a]")
                        .doc("All but the last few.")
                        .example("dropLast(2, '12px')", "'12'")
                        .stage(given -> Stages.dropLast(roundedUp(given[0], Integer.MAX_VALUE)))
                        .body((count, data) -> Operands.part(
                                Window.withoutLast(roundedUp(count, Integer.MAX_VALUE), Operands.length(data)), data));
            case "tail" ->
                entry("([a]) → [a]")
                        .doc("All but the first.")
                        .example("tail(['header', 'row'])", "['row']")
                        .dispatch("tail")
                        .composition("list => drop(1, list)");
            case "init" ->
                entry("([a]) → [a]")
                        .doc("All but the last.")
                        .example("init(['row', 'footer'])", "['row']")
                        .composition("list => dropLast(1, list)");
            case "takeWhile" ->
                entry("(test, [a]) → [a]")
                        .doc("The elements before the first that fails.")
                        .example("takeWhile(n => n < 5, [1, 3, 8, 2])", "[1, 3]")
                        .dispatch("takeWhile")
                        .stage(given -> Stages.takeWhile(test(given[0])))
                        .body((callback, data) ->
                                Operands.part(Window.first(leading(callback, data), Operands.length(data)), data));
            case "takeLastWhile" ->
                entry("(test, [a]) → [a]")
                        .doc("The elements after the last that fails.")
                        .example("takeLastWhile(c => c !== '/', 'docs/cli.md')", "'cli.md'")
                        .body((callback, data) ->
                                Operands.part(Window.last(trailing(callback, data), Operands.length(data)), data));
            case "dropWhile" ->
                entry("(test, [a]) → [a]")
                        .doc("The elements from the first that fails.")
                        .example("dropWhile(equals('0'), '00705')", "'705'")
                        .dispatch("dropWhile")
                        .stage(given -> Stages.dropWhile(test(given[0])))
                        .body((callback, data) -> Operands.part(
                                Window.withoutFirst(leading(callback, data), Operands.length(data)), data));
            case "dropLastWhile" ->
                entry("(test, [a]) → [a]")
                        .doc("The elements up to and with the last that fails.")
                        .example("dropLastWhile(isNil, [1, null, 2, null])", "[1, null, 2]")
                        .stage(given -> Stages.dropLastWhile(test(given[0])))
                        .body((callback, data) -> Operands.part(
                                Window.withoutLast(trailing(callback, data), Operands.length(data)), data));
            default -> throw Entry.undefined(name);
        };
    }

    private static Object take(@Nullable Object count, @Nullable Object data) {
        boolean all = count == Undefined.VALUE || Coerce.toNumber(count) < 0;
        return Operands.part(Window.first(all ? -1 : Coerce.toInteger(count), Operands.length(data)), data);
    }

    /** Where Ramda counts up to a number or back from the end, a fraction counts as one more. Negative is -1. */
    private static int roundedUp(@Nullable Object count, int forNaN) {
        double number = Coerce.toNumber(count);
        if (Double.isNaN(number)) return forNaN;
        return number < 0 ? -1 : (int) Math.ceil(number);
    }

    private static int leading(@Nullable Object callback, @Nullable Object data) {
        return Slices.leading(test(callback), list(data));
    }

    private static int trailing(@Nullable Object callback, @Nullable Object data) {
        return Slices.trailing(test(callback), list(data));
    }
}
