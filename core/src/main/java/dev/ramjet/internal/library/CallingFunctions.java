package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;

import dev.ramjet.internal.builtin.Members;
import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Describe;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Thrown;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Calls functions, methods and constructors, and deals with what they throw or promise. */
final class CallingFunctions {
    static final String NAMES = "call apply applyTo invoker bind construct constructN once memoizeWith tryCatch"
            + " L.throwErrorWith L.thenThrowErrorWith andThen then otherwise readFile";

    private CallingFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "call" ->
                entry("(function, ...a) → b")
                        .doc("Calls the function with the arguments after it.")
                        .example("call(Math.hypot, 3, 4)", "5")
                        .body(1, given -> Fn.from(given[0]).call(Arrays.copyOfRange(given, 1, given.length)));
            case "apply" ->
                entry("(function, [a]) → b")
                        .doc("Calls the function with a list's elements as its arguments.")
                        .example("apply(Math.hypot, [3, 4])", "5")
                        .composition("(f, xs) => f(...xs)");
            case "applyTo" ->
                entry("(a, a → b) → b")
                        .doc("Calls the function with the value before it.")
                        .example("map(applyTo(4), [inc, Math.sqrt])", "[5, 2]")
                        .composition("(x, f) => f(x)");
            case "invoker" ->
                entry("(count, name) → function")
                        .doc("A method as a curried function of that many arguments, then the object.")
                        .example("invoker(2, 'padStart')(3, '0')('7')", "'007'")
                        .combinator()
                        .body(CallingFunctions::invoker);
            case "bind" ->
                entry("(function, object) → function")
                        .doc("Fixes a function's this.")
                        .example("bind(''.repeat, 'ab')(2)", "'abab'")
                        .combinator()
                        .body((target, self) -> Fn.variadic(
                                "",
                                Fn.from(target).length(),
                                given -> Fn.from(target).apply(self, given)));
            case "construct" ->
                entry("(constructor) → function")
                        .doc("A constructor as a curried function.")
                        .example("construct(Error)('late').message", "'late'")
                        .combinator()
                        .composition("kind => constructN(kind.length, kind)");
            case "constructN" ->
                entry("(count, constructor) → function")
                        .doc("A constructor as a curried function of that many arguments.")
                        .example("constructN(2, RegExp)('a+')('i').test('AA')", "true")
                        .combinator()
                        .body((count, kind) -> constructor(ArgumentFunctions.arity(count), kind));
            case "once" ->
                entry("(function) → function")
                        .doc("Calls the function the first time, and repeats that result ever after.")
                        .example("map(once(inc), [1, 5])", "[2, 2]")
                        .combinator()
                        .composition("f => memoizeWith(always(''), f)");
            case "memoizeWith" ->
                entry("((...a) → string, function) → function")
                        .doc("Remembers a function's result under a key made from its arguments.")
                        .example("map(memoizeWith(head, toUpper), ['oak', 'olive', 'elm'])", "['OAK', 'OAK', 'ELM']")
                        .combinator()
                        .body((key, target) -> memoize(Fn.from(key), Fn.from(target)));
            case "tryCatch" ->
                entry("(function, (error, ...a) → b) → function")
                        .doc("Calls the first function, and if that throws, the second.")
                        .example("tryCatch(JSON.parse, (error, text) => text)('{oops')", "'{oops'")
                        .combinator()
                        .body((attempt, rescue) -> tryCatch(Fn.from(attempt), rescue));
            case "L.throwErrorWith" ->
                entry("(message, object) → never")
                        .doc("Throws an Error that also has the object's properties.")
                        .example("tryCatch(throwErrorWith('full'), prop('seats'))({seats: 0})", "0")
                        .composition("(message, details) => { throw Object.assign(new Error(message), details); }");
            case "L.thenThrowErrorWith" ->
                entry("(message, object) → function")
                        .doc("A function that calls throwErrorWith, whatever it is given.")
                        .example("tryCatch(thenThrowErrorWith('full', {}), prop('message'))()", "'full'")
                        .combinator()
                        .composition("(message, details) => () => L.throwErrorWith(message, details)");
            case "andThen" ->
                entry("(a → b, promise) → promise")
                        .doc("Changes the value of a promise.")
                        .example("andThen(length, Promise.resolve('jet'))", "3")
                        .body((change, promise) -> then(promise, change, null));
            case "then" ->
                entry("(a → b, promise) → promise")
                        .doc("The old name of andThen.")
                        .example("then(toUpper, Promise.resolve('jet'))", "'JET'")
                        .composition("(change, promise) => andThen(change, promise)");
            case "otherwise" ->
                entry("(error → a, promise) → promise")
                        .doc("Turns a promise's failure into a value.")
                        .example("otherwise(prop('message'), Promise.reject(new Error('late')))", "'late'")
                        .body((rescue, promise) -> then(promise, null, rescue));
            case "readFile" ->
                entry("(path) → string")
                        .doc("A file's text. Only the command line grants this.")
                        .example("tryCatch(readFile, always('unread'))('no/such/file')", "'unread'")
                        .body(CallingFunctions::refuseFile);
            default -> throw Entry.undefined(name);
        };
    }

    private static Object invoker(@Nullable Object count, @Nullable Object name) {
        int arity = ArgumentFunctions.arity(count);
        return Curried.of(arity + 1, (self, arguments) -> {
            Object target = arguments[arity];
            if (!Coerce.isNil(target) && Members.get(target, name) instanceof Fn method) {
                return method.apply(target, Arrays.copyOf(arguments, arity));
            }
            throw Thrown.expected("a value with the method " + Describe.value(name), target);
        });
    }

    private static Object constructor(int arity, @Nullable Object kind) {
        return Curried.of(arity, (self, arguments) -> Fn.from(kind).construct(Arrays.copyOf(arguments, arity)));
    }

    /** The function may call itself through the result, so nothing is locked while it runs. */
    private static Object memoize(Fn key, Fn target) {
        Map<String, @Nullable Object> results = Collections.synchronizedMap(new HashMap<>());
        return Fn.method("", target.length(), (self, arguments) -> {
            String name = Coerce.toText(key.apply(self, arguments));
            if (!results.containsKey(name)) results.put(name, target.apply(self, arguments));
            return results.get(name);
        });
    }

    private static Object tryCatch(Fn attempt, @Nullable Object rescue) {
        return Fn.method("", attempt.length(), (self, arguments) -> {
            try {
                return attempt.apply(self, arguments);
            } catch (Thrown thrown) {
                @Nullable
                Object[] all = Building.concat(Building.of(thrown.value()), Arrays.asList(arguments))
                        .toArray();
                return Fn.from(rescue).apply(self, all);
            }
        });
    }

    private static @Nullable Object then(
            @Nullable Object promise, @Nullable Object onValue, @Nullable Object onFailure) {
        if (Coerce.isNil(promise) || !(Members.get(promise, "then") instanceof Fn method)) {
            throw Thrown.expected("a promise", promise);
        }
        return method.apply(promise, new @Nullable Object[] {onValue, onFailure});
    }

    /** A host that grants files hides this definition with its own. */
    private static Object refuseFile(@Nullable Object path) {
        throw Thrown.error(
                "cannot read " + Describe.value(path) + ": this pipeline has not been granted access to files");
    }
}
