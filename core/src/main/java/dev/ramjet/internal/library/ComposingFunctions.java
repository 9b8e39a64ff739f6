package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Thrown;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes one function of several. */
final class ComposingFunctions {
    static final String NAMES = "identity id always pipe compose o flow pipeWith composeWith converge juxt useWith on";

    private ComposingFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "identity" ->
                entry("(a) → a")
                        .doc("The value itself.")
                        .example("filter(identity, [0, 4, ''])", "[4]")
                        .composition("x => x");
            case "id" ->
                entry("(a) → a")
                        .doc("ramda-cli's name for identity.")
                        .example("id('same')", "'same'")
                        .composition("x => x");
            case "always" ->
                entry("(a) → function")
                        .doc("A function that gives this value, whatever it is given.")
                        .example("map(always('*'), [1, 2])", "['*', '*']")
                        .combinator()
                        .composition("x => () => x");
            case "pipe" ->
                entry("(...function) → function")
                        .doc("Runs functions from left to right. Only the first gets several arguments.")
                        .example("pipe(words, map(length), sum)('ram jet')", "6")
                        .combinator()
                        .body(0, stages -> Piped.of(Arrays.asList(stages)));
            case "compose" ->
                entry("(...function) → function")
                        .doc("Runs functions from right to left. It joins transducers and lenses too.")
                        .example("compose(inc, multiply)(6, 7)", "43")
                        .combinator()
                        .body(0, stages -> Piped.of(Building.reverse(Arrays.asList(stages))));
            case "o" ->
                entry("(b → c, a → b, a) → c")
                        .doc("The first function's result for the second one's result.")
                        .example("o(toUpper, head)('jet')", "'J'")
                        .composition("(outer, inner, x) => outer(inner(x))");
            case "flow" ->
                entry("(a, [function]) → b")
                        .doc("Puts a value through functions, from left to right.")
                        .example("flow(' 41 ', [trim, Number, inc])", "42")
                        .composition("(start, stages) => reduce((x, stage) => stage(x), start, stages)");
            case "pipeWith" ->
                entry("((function, a) → b, [function]) → function")
                        .doc("As pipe, but a function of yours applies each stage after the first.")
                        .example("pipeWith(unless(isNil), [prop('to'), toUpper])({})", "undefined")
                        .combinator()
                        .composition(
                                "(link, stages) => stages.length <= 0 ? identity : pipe(stages[0], ...map(stage => x =>"
                                        + " link(stage, x), tail(stages)))");
            case "composeWith" ->
                entry("((function, a) → b, [function]) → function")
                        .doc("As pipeWith, from right to left.")
                        .example("composeWith(chain, [split('-'), words])('a-b c')", "['a', 'b', 'c']")
                        .combinator()
                        .composition("(link, stages) => pipeWith(link, reverse(stages))");
            case "converge" ->
                entry("(function, [function]) → function")
                        .doc("Gives the arguments to each branch, and their results to one function.")
                        .example("converge(subtract, [last, head])([3, 5, 11])", "8")
                        .combinator()
                        .composition(
                                "(combine, branches) => curryN(reduce((n, f) => max(n, f.length), 0, branches), (...xs)"
                                        + " => combine(...map(f => f(...xs), branches)))");
            case "juxt" ->
                entry("([function]) → function")
                        .doc("Gives the arguments to each function, and lists the results.")
                        .example("juxt([add, multiply])(3, 4)", "[7, 12]")
                        .combinator()
                        .composition("branches => converge((...results) => results, branches)");
            case "useWith" ->
                entry("(function, [function]) → function")
                        .doc("Prepares each argument with the function at its position.")
                        .example("useWith(multiply, [length, inc])('abc', 9)", "30")
                        .combinator()
                        .composition(
                                "(combine, preparers) => curryN(preparers.length, (...xs) => combine(...zipWith((f, x) =>"
                                        + " f(x), preparers, xs), ...drop(preparers.length, xs)))");
            case "on" ->
                entry("((b, b) → c, a → b, a, a) → c")
                        .doc("Combines two values, each prepared by the same function.")
                        .example("on(subtract, length, 'olive', 'oak')", "2")
                        .composition("(combine, prepare, a, b) => combine(prepare(a), prepare(b))");
            default -> throw Entry.undefined(name);
        };
    }

    /** Calls its stages in a loop, so that a long pipe takes no more stack than a short one. */
    private static final class Piped extends Fn {
        private final Fn[] stages;

        private Piped(Fn[] stages) {
            this.stages = stages;
        }

        static Fn of(List<@Nullable Object> stages) {
            if (stages.isEmpty()) throw Thrown.error("expected at least one function");
            return new Piped(Mappings.map(Fn::from, stages).toArray(new Fn[0]));
        }

        @Override
        public int length() {
            return stages[0].length();
        }

        @Override
        public @Nullable Object apply(@Nullable Object self, @Nullable Object[] arguments) {
            Object value = stages[0].apply(self, arguments);
            for (int i = 1; i < stages.length; i++) {
                value = stages[i].apply(self, new @Nullable Object[] {value});
            }
            return value;
        }

        @Override
        public @Nullable Object call1(@Nullable Object a) {
            Object value = a;
            for (Fn stage : stages) {
                value = stage.call1(value);
            }
            return value;
        }
    }
}
