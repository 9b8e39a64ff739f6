package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;
import static dev.ramjet.internal.library.Operands.list;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Folds;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Keys;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Thrown;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Curries, fixes, reorders and limits a function's arguments. */
final class ArgumentFunctions {
    static final String NAMES = "__ curry curryN L.curry L.curryN uncurryN partial partialRight partialObject flip nAry"
            + " L.nAry unary binary nthArg unapply thunkify addIndex addIndexRight";

    private ArgumentFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "__" ->
                entry("placeholder")
                        .doc("Leaves a gap among a curried function's arguments, for a later call.")
                        .example("map(divide(__, 100), [50, 200])", "[0.5, 2]");
            case "curry" ->
                entry("(function) → function")
                        .doc("A function that waits until it has all its declared arguments.")
                        .example("curry((h, m, s) => h * 3600 + m * 60 + s)(1)(2, 3)", "3723")
                        .combinator()
                        .composition("f => curryN(f.length, f)");
            case "curryN" ->
                entry("(count, function) → function")
                        .doc("A function that waits until it has that many arguments, at most ten.")
                        .example("curryN(3, Math.max)(4)(9)(2)", "9")
                        .combinator()
                        .body((count, target) -> new Curried("", arity(count), Fn.from(target)));
            case "L.curry" ->
                entry("(function) → function")
                        .doc("As curry, for any number of arguments.")
                        .example("L.curry((a, b) => a + b)('ram')('jet')", "'ramjet'")
                        .combinator()
                        .composition("f => L.curryN(f.length, f)");
            case "L.curryN" ->
                entry("(count, function) → function")
                        .doc("As curryN, for any count.")
                        .example("L.curryN(12, Math.max).length", "12")
                        .combinator()
                        .body((count, target) ->
                                new Curried("", Operands.size(Coerce.toNumber(count)), Fn.from(target)));
            case "uncurryN" ->
                entry("(count, function) → function")
                        .doc("Lets nested functions take their arguments in one call.")
                        .example("uncurryN(2, rate => n => n * rate)(3, 14)", "42")
                        .combinator()
                        .body((count, nested) -> uncurry(arity(count), nested));
            case "partial" ->
                entry("(function, [a]) → function")
                        .doc("Fixes the first arguments.")
                        .example("partial(clamp, [0, 9])(14)", "9")
                        .combinator()
                        .body((target, fixed) -> partial(Fn.from(target), list(fixed), true));
            case "partialRight" ->
                entry("(function, [a]) → function")
                        .doc("Fixes the last arguments.")
                        .example("partialRight(parseInt, [16])('ff')", "255")
                        .combinator()
                        .body((target, fixed) -> partial(Fn.from(target), list(fixed), false));
            case "partialObject" ->
                entry("(object → a, object) → function")
                        .doc("Gives defaults, merged deeply, to a function of one object.")
                        .example("partialObject(({w, h}) => w * h, {w: 1, h: 5})({w: 3})", "15")
                        .combinator()
                        .composition("(f, defaults) => given => f(mergeDeepRight(defaults, given))");
            case "flip" ->
                entry("(function) → function")
                        .doc("Exchanges the first two arguments.")
                        .example("flip(concat)('jet', 'ram')", "'ramjet'")
                        .combinator()
                        .composition("f => curryN(f.length, (a, b, ...rest) => f(b, a, ...rest))");
            case "nAry" ->
                entry("(count, function) → function")
                        .doc("Passes on exactly that many arguments, at most ten.")
                        .example("nAry(2, Math.max)(1, 2, 99)", "2")
                        .combinator()
                        .body((count, target) -> exactly(arity(count), target));
            case "L.nAry" ->
                entry("(count, function) → function")
                        .doc("The same as nAry.")
                        .example("L.nAry(1, Math.min)(5, 0)", "5")
                        .combinator()
                        .composition("(count, f) => nAry(count, f)");
            case "unary" ->
                entry("(function) → function")
                        .doc("Passes on exactly one argument.")
                        .example("['7', '8'].map(unary(parseInt))", "[7, 8]")
                        .combinator()
                        .composition("f => a => f(a)");
            case "binary" ->
                entry("(function) → function")
                        .doc("Passes on exactly two arguments.")
                        .example("[3, 9, 4].reduce(binary(Math.max))", "9")
                        .combinator()
                        .composition("f => (a, b) => f(a, b)");
            case "nthArg" ->
                entry("(position) → function")
                        .doc("A function that gives its argument at a position.")
                        .example("nthArg(-1)('a', 'b', 'c')", "'c'")
                        .combinator()
                        .composition("at => curryN(at < 0 ? 1 : at + 1, (...xs) => nth(at, xs))");
            case "unapply" ->
                entry("([a] → b) → function")
                        .doc("Gathers the arguments into a list for the function.")
                        .example("unapply(sum)(1, 2, 4)", "7")
                        .combinator()
                        .composition("f => (...xs) => f(xs)");
            case "thunkify" ->
                entry("(function) → function")
                        .doc("Takes the arguments now, and gives a function that makes the call later.")
                        .example("thunkify(multiply)(6, 7)()", "42")
                        .combinator()
                        .composition("f => curryN(f.length, (...xs) => () => f(...xs))");
            case "addIndex" ->
                entry("(function) → function")
                        .doc("Makes map and its like tell their callback the position and the list.")
                        .example("addIndex(map)((x, at) => at + x, ['a', 'b'])", "['0a', '1b']")
                        .combinator()
                        .body(walk -> indexed(Fn.from(walk), false));
            case "addIndexRight" ->
                entry("(function) → function")
                        .doc("As addIndex, counting down from the last position.")
                        .example("addIndexRight(map)((d, at) => d * 10 ** at, [4, 2])", "[40, 2]")
                        .combinator()
                        .body(walk -> indexed(Fn.from(walk), true));
            default -> throw Entry.undefined(name);
        };
    }

    static int longest(List<Fn> functions) {
        return Folds.reduce((length, each) -> Math.max(length, each.length()), 0, functions);
    }

    /** A number of arguments, within Ramda's limit. */
    static int arity(@Nullable Object count) {
        int arity = count instanceof Number ? Keys.index(count) : -1;
        if (arity >= 0 && arity <= 10) return arity;
        throw Thrown.error("expected a number of arguments from 0 to 10, but got " + Describe.value(count));
    }

    private static Object exactly(int arity, @Nullable Object target) {
        return Fn.method(
                "",
                arity,
                (self, arguments) -> Fn.from(target)
                        .apply(
                                self,
                                Building.times(at -> Fn.argument(arguments, at), arity)
                                        .toArray()));
    }

    /** Each level takes as many arguments as it declares, and the last takes all that are left. */
    private static Object uncurry(int depth, @Nullable Object nested) {
        return Curried.of(depth, (self, arguments) -> {
            Object value = nested;
            int from = 0;
            for (int level = 1; level <= depth && value instanceof Fn next; level++) {
                int to = level == depth ? arguments.length : Math.min(from + next.length(), arguments.length);
                value = next.apply(self, Arrays.copyOfRange(arguments, from, to));
                from = to;
            }
            return value;
        });
    }

    private static Object partial(Fn target, List<@Nullable Object> fixed, boolean first) {
        return Fn.method("", Math.max(0, target.length() - fixed.size()), (self, arguments) -> {
            List<@Nullable Object> given = Arrays.asList(arguments);
            return target.apply(
                    self, (first ? Building.concat(fixed, given) : Building.concat(given, fixed)).toArray());
        });
    }

    private static Object indexed(Fn walk, boolean downwards) {
        return Curried.of(Math.max(1, walk.length()), (self, arguments) -> {
            Object data = arguments[arguments.length - 1];
            double[] position = {downwards ? Coerce.toNumber(Properties.get(data, "length")) - 1 : 0};
            @Nullable Object[] passed = arguments.clone();
            passed[0] = Fn.method("", 0, (callbackSelf, given) -> {
                @Nullable Object[] all = Arrays.copyOf(given, given.length + 2);
                all[given.length] = position[0];
                all[given.length + 1] = data;
                position[0] += downwards ? -1 : 1;
                return Fn.from(arguments[0]).apply(callbackSelf, all);
            });
            return walk.apply(self, passed);
        });
    }
}
