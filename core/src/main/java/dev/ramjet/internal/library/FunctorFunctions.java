package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;
import static dev.ramjet.internal.library.Operands.function;
import static dev.ramjet.internal.library.Operands.list;

import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Mappings;
import dev.ramjet.internal.value.Fn;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works on whatever can be mapped: lists, functions, and objects with methods such as map and ap. */
final class FunctorFunctions {
    static final String NAMES = "ap lift liftN sequence traverse promap";

    private FunctorFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "ap" ->
                entry("([a → b], [a]) → [b]")
                        .doc("Applies every function to every value. On functions, ap(f, g)(x) is f(x)(g(x)).")
                        .example("ap([toUpper, length], ['io', 'eos'])", "['IO', 'EOS', 2, 3]")
                        .combinator()
                        .body(FunctorFunctions::ap);
            case "lift" ->
                entry("(function) → function")
                        .doc("Makes a function of values one of lists of them, or of other applicatives.")
                        .example("lift(multiply)([1, 2], [10, 100])", "[10, 100, 20, 200]")
                        .combinator()
                        .composition("f => liftN(f.length, f)");
            case "liftN" ->
                entry("(count, function) → function")
                        .doc("As lift, for that many arguments.")
                        .example("liftN(2, Math.max)(head, last)([4, 9, 6])", "6")
                        .combinator()
                        .composition(
                                "(count, f) => curryN(count, (first, ...rest) => reduce(ap, map(curryN(count, f), first),"
                                        + " rest))");
            case "sequence" ->
                entry("(a → f a, [f a]) → f [a]")
                        .doc("Turns a list of applicatives inside out. Of lists, it gives every choice.")
                        .example("sequence(of, [['S', 'M'], ['red']])", "[['S', 'red'], ['M', 'red']]")
                        .dispatch("sequence")
                        .body(FunctorFunctions::sequence);
            case "traverse" ->
                entry("(a → f a, a → f b, [a]) → f [b]")
                        .doc("Maps, then does what sequence does.")
                        .example(
                                "traverse(of, c => [c, toUpper(c)], ['a', '1'])",
                                "[['a', '1'], ['a', '1'], ['A', '1'], ['A', '1']]")
                        .composition("(unit, f, list) => typeof list['fantasy-land/traverse'] === 'function' ?"
                                + " list['fantasy-land/traverse'](f, unit) : sequence(unit, map(f, list))");
            case "promap" ->
                entry("(a → b, c → d, b → c) → (a → d)")
                        .doc("Puts one function before another, and one after it.")
                        .example("promap(words, unwords, reverse)('ram jet')", "'jet ram'")
                        .combinator()
                        .dispatch("fantasy-land/promap", "promap")
                        .composition("(before, after, f) => x => after(f(before(x)))");
            default -> throw Entry.undefined(name);
        };
    }

    /** An element before the rest of a list. Sharing the rest keeps {@code sequence} linear. */
    private record Link(@Nullable Object first, @Nullable Object rest) {}

    private static @Nullable Object ap(@Nullable Object functions, @Nullable Object values) {
        Fn method = Operands.method(values, "fantasy-land/ap");
        if (method != null) return method.apply(values, new @Nullable Object[] {functions});
        method = Operands.method(functions, "ap");
        if (method != null) return method.apply(functions, new @Nullable Object[] {values});
        if (functions instanceof Fn first) {
            return Fn.of1("", x -> Fn.from(first.call1(x)).call1(Fn.from(values).call1(x)));
        }
        return Mappings.chain(
                each -> list(MappingFunctions.mapFunctor(Fn.of1("", function(each)::apply), values)),
                Operands.iterable(functions));
    }

    private static @Nullable Object sequence(@Nullable Object unit, @Nullable Object data) {
        Object linked = Fn.from(unit).call1(new ArrayList<>());
        List<@Nullable Object> effects = list(data);
        if (effects.isEmpty()) return linked;
        Fn link = new Curried("", 2, Fn.of2("", Link::new));
        for (Object effect : Building.reverse(effects)) {
            linked = ap(MappingFunctions.mapFunctor(link, effect), linked);
        }
        return MappingFunctions.mapFunctor(Fn.of1("", FunctorFunctions::unlink), linked);
    }

    private static Object unlink(@Nullable Object linked) {
        List<@Nullable Object> elements = new ArrayList<>();
        for (Object rest = linked; rest instanceof Link link; rest = link.rest()) {
            elements.add(link.first());
        }
        return elements;
    }
}
