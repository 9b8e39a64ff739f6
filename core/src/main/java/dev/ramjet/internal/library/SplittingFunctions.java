package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;
import static dev.ramjet.internal.library.Operands.list;
import static dev.ramjet.internal.library.Operands.test;
import static dev.ramjet.internal.library.Operands.test2;

import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.collection.Slices;
import dev.ramjet.internal.collection.Stages;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Thrown;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a list or a string into several. */
final class SplittingFunctions {
    static final String NAMES = "splitAt splitEvery splitWhen splitWhenever groupWith aperture";

    private SplittingFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "splitAt" ->
                entry("(position, [a]) → [[a], [a]]")
                        .doc("The part before a position, and the rest.")
                        .example("splitAt(2, '0930')", "['09', '30']")
                        .composition("(at, list) => [slice(0, at, list), slice(at, length(list), list)]");
            case "splitEvery" ->
                entry("(count, [a]) → [[a]]")
                        .doc("Runs of one length; the last may be shorter.")
                        .example("splitEvery(2, [1, 2, 3, 4, 5])", "[[1, 2], [3, 4], [5]]")
                        .body(SplittingFunctions::splitEvery);
            case "splitWhen" ->
                entry("(test, [a]) → [[a], [a]]")
                        .doc("The part before the first element that passes, and the rest.")
                        .example("splitWhen(isEmpty, ['To: Io', '', 'Hi'])", "[['To: Io'], ['', 'Hi']]")
                        .body((callback, data) -> Slices.splitWhen(test(callback), list(data)));
            case "splitWhenever" ->
                entry("(test, [a]) → [[a]]")
                        .doc("The runs between the elements that pass, without empty ones.")
                        .example("splitWhenever(isNil, [1, null, null, 2, 3])", "[[1], [2, 3]]")
                        .body((callback, data) -> Slices.splitWhenever(test(callback), list(data)));
            case "groupWith" ->
                entry("((a, a) → boolean, [a]) → [[a]]")
                        .doc("Runs in which each element and the next pass the test.")
                        .example("groupWith(lt, [1, 4, 2, 3, 0])", "[[1, 4], [2, 3], [0]]")
                        .body((callback, data) -> parts(Slices.runs(test2(callback), list(data)), data));
            case "aperture" ->
                entry("(count, [a]) → [[a]]")
                        .doc("Every run of that many neighbours.")
                        .example("aperture(2, ['OSL', 'CPH', 'VIE'])", "[['OSL', 'CPH'], ['CPH', 'VIE']]")
                        .stage(given -> Stages.aperture(Coerce.toInteger(given[0])))
                        .body(SplittingFunctions::aperture);
            default -> throw Entry.undefined(name);
        };
    }

    private static Object splitEvery(@Nullable Object count, @Nullable Object data) {
        double size = Coerce.toNumber(count);
        if (size <= 0) throw Thrown.error("expected a positive count, but got " + Describe.value(count));
        int length = Operands.length(data);
        if (size < 1) Operands.size(length / size);
        return parts(Slices.every(size, length), data);
    }

    private static Object aperture(@Nullable Object count, @Nullable Object data) {
        List<@Nullable Object> elements = list(data);
        double size = Coerce.toNumber(count);
        double windows = elements.size() - size + 1;
        if (!(windows >= 0)) return new ArrayList<>();
        if (Operands.size(windows) != windows) {
            throw Thrown.rangeError("expected a whole count, but got " + Describe.value(count));
        }
        return Slices.cut(Slices.sliding((int) size, elements.size()), elements);
    }

    private static Object parts(List<Slices.Window> windows, @Nullable Object data) {
        return data instanceof String text
                ? Mappings.map(window -> window.of(text), windows)
                : Slices.cut(windows, list(data));
    }
}
