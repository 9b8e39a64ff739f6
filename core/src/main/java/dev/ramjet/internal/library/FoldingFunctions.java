package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;
import static dev.ramjet.internal.library.Operands.function2;
import static dev.ramjet.internal.library.Operands.list;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Dictionaries;
import dev.ramjet.internal.collection.Folds;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Carries an accumulator along a list, directly or through transducers. */
final class FoldingFunctions {
    static final String NAMES = "reduce reduceRight reduceWhile reduced scan mapAccum mapAccumRight transduce into";

    private FoldingFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "reduce" ->
                entry("((acc, a) → acc, acc, [a]) → acc")
                        .doc("Folds from the left. A step can stop it by giving reduced(value).")
                        .example("reduce((n, digit) => n * 10 + digit, 0, [4, 0, 7])", "407")
                        .dispatch("fantasy-land/reduce", "reduce")
                        .body(FoldingFunctions::reduce);
            case "reduceRight" ->
                entry("((a, acc) → acc, acc, [a]) → acc")
                        .doc("Folds from the right. The step takes the element first.")
                        .example("reduceRight((tag, inner) => ({[tag]: inner}), 1, ['ul', 'li'])", "{ul: {li: 1}}")
                        .body((step, start, data) -> fold(
                                (sofar, element) -> Fn.from(step).call2(element, sofar),
                                start,
                                Building.reverse(list(data))));
            case "reduceWhile" ->
                entry("((acc, a) → boolean, (acc, a) → acc, acc, [a]) → acc")
                        .doc("Folds from the left, up to the first element that fails the test.")
                        .example("reduceWhile((total, n) => total + n <= 10, add, 0, [4, 5, 3, 1])", "9")
                        .composition("(test, step, start, list) => reduce((acc, x) => test(acc, x) ? step(acc, x) :"
                                + " reduced(acc), start, list)");
            case "reduced" ->
                entry("(a) → final a")
                        .doc("Marks a step's result as the result of the whole fold.")
                        .example("reduce((total, n) => n < 0 ? reduced(total) : total + n, 0, [2, 3, -1, 9])", "5")
                        .body(Transformers::reduced);
            case "scan" ->
                entry("((acc, a) → acc, acc, [a]) → [acc]")
                        .doc("Every accumulator of a fold, from the first to the last.")
                        .example("scan(add, 100, [-30, 5])", "[100, 70, 75]")
                        .body((step, start, data) -> Folds.scan(function2(step), start, list(data)));
            case "mapAccum" ->
                entry("((acc, a) → [acc, b], acc, [a]) → [acc, [b]]")
                        .doc("Maps while it folds: each step gives the next accumulator and an output.")
                        .example("mapAccum((at, word) => [at + word.length, at], 0, ['ab', 'cde'])", "[5, [0, 2]]")
                        .body(FoldingFunctions::mapAccum);
            case "mapAccumRight" ->
                entry("((acc, a) → [acc, b], acc, [a]) → [acc, [b]]")
                        .doc("As mapAccum, from the right. The outputs keep the list's order.")
                        .example("mapAccumRight((left, n) => [left + n, left], 0, [5, 2, 1])", "[8, [3, 1, 0]]")
                        .composition("(step, start, list) => adjust(1, reverse, mapAccum(step, start, reverse(list)))");
            case "transduce" ->
                entry("(transducer, (acc, b) → acc, acc, [a]) → acc")
                        .doc("Folds what a transducer makes of the elements, with no lists in between.")
                        .example("transduce(compose(filter(n => n > 1), take(2)), add, 0, [1, 4, 6, 9])", "10")
                        .body(4, FoldingFunctions::transduce);
            case "into" ->
                entry("(target, transducer, [a]) → target")
                        .doc("Adds what a transducer makes to a copy of a list, a string or an object.")
                        .example("into('', compose(drop(1), map(toUpper)), ['a', 'b', 'c'])", "'BC'")
                        .body(FoldingFunctions::into);
            default -> throw Entry.undefined(name);
        };
    }

    private static @Nullable Object reduce(@Nullable Object step, @Nullable Object start, @Nullable Object data) {
        if (Transformers.is(step)) return Transformers.run(step, start, Operands.iterable(data));
        return fold(function2(step), start, Operands.iterable(data));
    }

    private static @Nullable Object fold(
            BiFunction<@Nullable Object, @Nullable Object, @Nullable Object> step,
            @Nullable Object start,
            Iterable<@Nullable Object> elements) {
        return Transformers.unreduced(Folds.reduce(step, Transformers::isReduced, start, elements));
    }

    private static Object mapAccum(@Nullable Object step, @Nullable Object start, @Nullable Object data) {
        Map.Entry<@Nullable Object, List<@Nullable Object>> end = Folds.mapAccum(
                (sofar, element) -> {
                    Object pair = Fn.from(step).call2(sofar, element);
                    return Dictionaries.entry(Properties.get(pair, 0), Properties.get(pair, 1));
                },
                start,
                list(data));
        return Building.pair(end.getKey(), end.getValue());
    }

    private static @Nullable Object transduce(@Nullable Object[] arguments) {
        Object last = arguments[1] instanceof Fn step ? Transformers.stepping(step::call2) : arguments[1];
        return run(arguments[0], last, arguments[2], arguments[3]);
    }

    private static @Nullable Object into(@Nullable Object target, @Nullable Object transducer, @Nullable Object data) {
        if (Transformers.is(target)) return run(transducer, target, Transformers.initial(target), data);
        if (target instanceof String start) {
            StringBuilder text = new StringBuilder(start);
            collect(transducer, data, element -> text.append(Coerce.toText(element)));
            return text.toString();
        }
        if (target instanceof List<?> start) {
            List<@Nullable Object> elements = new ArrayList<>(start);
            collect(transducer, data, elements::add);
            return elements;
        }
        if (!(target instanceof Map<?, ?> start)) {
            throw Thrown.expected("a list, a string or an object to fill", target);
        }
        JsObject object = JsObject.copyOf(start);
        collect(transducer, data, element -> {
            if (element instanceof List<?> pair) {
                Properties.set(object, Properties.get(pair, 0), Properties.get(pair, 1));
            } else {
                Properties.copy(element, object);
            }
        });
        return object;
    }

    private static void collect(@Nullable Object transducer, @Nullable Object data, Consumer<@Nullable Object> output) {
        Predicate<@Nullable Object> everything = element -> {
            output.accept(element);
            return true;
        };
        Transformers.push(Fn.from(transducer), everything).drain(Operands.iterable(data));
    }

    private static @Nullable Object run(
            @Nullable Object transducer, @Nullable Object last, @Nullable Object start, @Nullable Object data) {
        return Transformers.run(Fn.from(transducer).call1(last), start, Operands.iterable(data));
    }
}
