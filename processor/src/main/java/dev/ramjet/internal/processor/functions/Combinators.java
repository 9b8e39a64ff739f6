package dev.ramjet.internal.processor.functions;

import dev.ramjet.internal.processor.language.Curried;
import dev.ramjet.internal.processor.value.Fn;
import dev.ramjet.internal.processor.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Functions that make functions. None of them is left at run time. */
final class Combinators {
    private static final String REST = "@@rest";
    private static final Set<String> TRANSDUCERS = Set.of(
            "map",
            "filter",
            "chain",
            "take",
            "drop",
            "takeWhile",
            "dropWhile",
            "dropLast",
            "dropLastWhile",
            "dropRepeatsWith",
            "uniqBy",
            "uniqWith",
            "aperture");

    private Combinators() {}

    static void define(Definitions d) {
        d.code("pipe", c -> pipe(c, c.arguments()));
        d.code("compose", c -> {
            List<Value> stages = new ArrayList<>(c.arguments());
            Collections.reverse(stages);
            return pipe(c, stages);
        });
        d.code("curryN", c -> new Curried(c.s(), arity(c), c.function(1)));
        d.code(
                "nAry",
                c -> Fn.of(
                        arity(c),
                        given -> c.function(1)
                                .call(IntStream.range(0, arity(c))
                                        .mapToObj(new Call(c.s(), c.library(), given)::value)
                                        .toList())));
        d.code("apply", c -> c.library().interpreter().spread(c.function(0), c.value(1)));
        d.code("$withArity", 2, c -> Fn.of(arity(c), c.function(1)::call));
        // Within the function, the value is of one kind.
        d.code("$each", 2, c -> c.s().each(c.value(0), c.unary(1)));
        d.source("L.curryN", "(count, f) => curryN(count, f)");
        d.source(
                "L.coalesce",
                "choices => $withArity(reduce((n, f) => max(n, f.length), 0, choices), (...xs) => reduce((found, f) => found || f(...xs), false, choices))");
        d.source("call", "(f, ...xs) => f(...xs)");
        d.source("partial", "(f, held) => $withArity(max(0, f.length - held.length), (...xs) => f(...held, ...xs))");
        d.source(
                "partialRight",
                "(f, held) => $withArity(max(0, f.length - held.length), (...xs) => f(...xs, ...held))");
        d.source(
                "uncurryN",
                "(count, f) => curryN(count, (...xs) => { const go = (g, rest, depth) => depth > count || typeof g !== 'function' ? g"
                        + " : go(g(...(depth === count ? rest : take(g.length, rest))), drop(g.length, rest), depth + 1); return go(f, xs, 1); })");
        d.source(
                "cond",
                "clauses => $withArity(reduce((n, [test]) => max(n, test.length), 0, clauses), (...xs) => {"
                        + " const go = ([clause, ...rest]) => clause === undefined ? undefined : clause[0](...xs) ? clause[1](...xs) : go(rest);"
                        + " return go(clauses); })");
        d.code(
                "invoker",
                c -> new Curried(
                        c.s(),
                        arity(c) + 1,
                        Fn.of(
                                0,
                                given -> c.s().each(
                                                given.get(arity(c)),
                                                target -> c.library()
                                                        .interpreter()
                                                        .callMethod(
                                                                target,
                                                                String.valueOf(c.value(1)
                                                                        .constant()),
                                                                given.subList(0, arity(c)))))));
        d.source("$through", "(transducer, list) => transducer({'" + REST + "': identity})['" + REST + "'](list)");
        d.source("transduce", "(transducer, step, start, list) => reduce(step, start, $through(transducer, list))");
        d.source(
                "into",
                "(start, transducer, list) => { const items = $through(transducer, list); return Array.isArray(start) ? items"
                        + " : typeof start === 'string' ? join('', items) : fromPairs(chain(x => Array.isArray(x) ? [x] : toPairs(x), items)); }");
    }

    private static int arity(Call c) {
        if (c.value(0).constant() instanceof Long count && count >= 0 && count <= 255) return count.intValue();
        throw c.s().expected("a constant number of arguments", c.value(0));
    }

    private static Fn pipe(Call c, List<Value> stages) {
        if (stages.isEmpty()) throw c.s().error("there must be at least one function to compose");
        List<Fn> functions =
                stages.stream().map(c.library().interpreter()::function).toList();
        return Fn.of(functions.get(0).arity(), given -> {
            Value value = functions.get(0).call(given);
            for (Fn next : functions.subList(1, functions.size())) value = next.call(value);
            return value;
        });
    }

    /**
     * A list function that is given the rest of a transducer in place of a list goes in front of it, so a transducer
     * is the same fused stages as a pipe. Null for any other call.
     */
    static @Nullable Value asTransducer(String name, Fn function, List<Value> arguments) {
        if (!TRANSDUCERS.contains(name)
                || !(arguments.get(1) instanceof Value.Struct next)
                || !(next.fields().get(REST) instanceof Fn rest)) {
            return null;
        }
        return new Value.Struct(Map.of(
                REST, Fn.of(1, list -> rest.call(function.call(arguments.get(0), list.get(0))))));
    }
}
