package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;

import dev.ramjet.internal.collection.Folds;
import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.collection.Searches;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Properties;
import dev.ramjet.internal.value.Stopped;
import dev.ramjet.internal.value.Undefined;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Truth values, tests made of tests, and choices. */
final class LogicFunctions {
    static final String NAMES =
            "T F and or xor not both either complement allPass anyPass ifElse when unless cond until"
                    + " defaultTo L.coalesce";

    private LogicFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "T" ->
                entry("(...any) → boolean")
                        .doc("True, whatever it is given.")
                        .example("filter(T, [0, null])", "[0, null]")
                        .composition("() => true");
            case "F" ->
                entry("(...any) → boolean")
                        .doc("False, whatever it is given.")
                        .example("map(F, ['on', 1])", "[false, false]")
                        .composition("() => false");
            case "and" ->
                entry("(a, b) → a or b")
                        .doc("The first if it is falsy, or else the second.")
                        .example("and(3, 'ok')", "'ok'")
                        .composition("(a, b) => a && b");
            case "or" ->
                entry("(a, b) → a or b")
                        .doc("The first if it is truthy, or else the second.")
                        .example("or('', 'untitled')", "'untitled'")
                        .composition("(a, b) => a || b");
            case "xor" ->
                entry("(a, b) → boolean")
                        .doc("Whether just one of the two is truthy.")
                        .example("xor('yes', 0)", "true")
                        .composition("(a, b) => !a !== !b");
            case "not" ->
                entry("(a) → boolean")
                        .doc("Whether it is falsy.")
                        .example("map(not, [0, 'a'])", "[true, false]")
                        .composition("x => !x");
            case "both" ->
                entry("(test, test) → test")
                        .doc("Joins two tests with &&.")
                        .example("filter(both(gt(9), lt(2)), [1, 5, 12])", "[5]")
                        .combinator()
                        .composition(
                                "(f, g) => typeof f === 'function' ? (...xs) => f(...xs) && g(...xs) : lift(and)(f, g)");
            case "either" ->
                entry("(test, test) → test")
                        .doc("Joins two tests with ||.")
                        .example("filter(either(isNil, isEmpty), [null, 4, ''])", "[null, '']")
                        .combinator()
                        .composition(
                                "(f, g) => typeof f === 'function' ? (...xs) => f(...xs) || g(...xs) : lift(or)(f, g)");
            case "complement" ->
                entry("(test) → test")
                        .doc("The test that passes what this one fails.")
                        .example("filter(complement(isEmpty), ['', 'x'])", "['x']")
                        .combinator()
                        .composition("test => map(not, test)");
            case "allPass" ->
                entry("([test]) → test")
                        .doc("Passes what every test passes, trying them in order.")
                        .example("allPass([has('id'), has('at')])({id: 7})", "false")
                        .combinator()
                        .composition("tests => curryN(reduce((n, t) => max(n, t.length), 0, tests),"
                                + " (...xs) => all(t => t(...xs), tests))");
            case "anyPass" ->
                entry("([test]) → test")
                        .doc("Passes what some test passes, trying them in order.")
                        .example("anyPass([has('id'), has('at')])({id: 7})", "true")
                        .combinator()
                        .composition("tests => curryN(reduce((n, t) => max(n, t.length), 0, tests),"
                                + " (...xs) => any(t => t(...xs), tests))");
            case "ifElse" ->
                entry("(test, yes, no) → function")
                        .doc("Calls yes if the arguments pass the test, and no if not.")
                        .example("map(ifElse(is(String), length, negate), ['ab', 5])", "[2, -5]")
                        .combinator()
                        .composition("(test, yes, no) => curryN(max(test.length, max(yes.length, no.length)),"
                                + " (...xs) => test(...xs) ? yes(...xs) : no(...xs))");
            case "when" ->
                entry("(test, a → b, a) → a or b")
                        .doc("Changes the value only if it passes the test.")
                        .example("map(when(gt(0), negate), [-2, 3])", "[2, 3]")
                        .composition("(test, change, x) => test(x) ? change(x) : x");
            case "unless" ->
                entry("(test, a → b, a) → a or b")
                        .doc("Changes the value only if it fails the test.")
                        .example("map(unless(isNil, toUpper), ['a', null])", "['A', null]")
                        .composition("(test, change, x) => test(x) ? x : change(x)");
            case "cond" ->
                entry("([[test, function]]) → function")
                        .doc("Calls the function beside the first test that passes.")
                        .example(
                                "map(cond([[gt(0), always('ice')], [T, always('water')]]), [-4, 9])",
                                "['ice', 'water']")
                        .combinator()
                        .body(LogicFunctions::cond);
            case "until" ->
                entry("(test, a → a, a) → a")
                        .doc("Changes the value again and again, up to the first that passes.")
                        .example("until(n => n < 10, n => n / 2, 72)", "9")
                        .body(LogicFunctions::until);
            case "defaultTo" ->
                entry("(fallback, a) → a")
                        .doc("The value, or the fallback in place of null, undefined and NaN.")
                        .example("map(defaultTo(1), [0, null, NaN])", "[0, 1, 1]")
                        .composition("(fallback, x) => x == null || x !== x ? fallback : x");
            case "L.coalesce" ->
                entry("([function]) → function")
                        .doc("Gives the first truthy result of the functions, or the last.")
                        .example("coalesce([prop('nick'), prop('name')])({nick: '', name: 'Io'})", "'Io'")
                        .combinator()
                        .body(LogicFunctions::coalesce);
            default -> throw Entry.undefined(name);
        };
    }

    private static Object cond(@Nullable Object clauses) {
        List<Fn> tests = Mappings.map(clause -> Fn.from(Properties.get(clause, 0)), Operands.list(clauses));
        return Fn.method("", ArgumentFunctions.longest(tests), (self, arguments) -> {
            int chosen = Searches.findIndex(test -> Coerce.truthy(test.apply(self, arguments)), tests);
            if (chosen < 0) return Undefined.VALUE;
            return Fn.from(Properties.get(Operands.list(clauses).get(chosen), 1))
                    .apply(self, arguments);
        });
    }

    private static @Nullable Object until(@Nullable Object test, @Nullable Object change, @Nullable Object start) {
        Object value = start;
        while (!Coerce.truthy(Fn.from(test).call1(value))) {
            Stopped.check();
            value = Fn.from(change).call1(value);
        }
        return value;
    }

    private static Object coalesce(@Nullable Object choices) {
        List<Fn> functions = Mappings.map(Fn::from, Operands.list(choices));
        return Fn.method(
                "",
                ArgumentFunctions.longest(functions),
                (self, arguments) -> Folds.<@Nullable Object, Fn>reduce(
                        (falsy, function) -> function.apply(self, arguments), Coerce::truthy, false, functions));
    }
}
