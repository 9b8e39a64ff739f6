package dev.ramjet.internal.processor.functions;

import dev.ramjet.internal.processor.language.Curried;
import dev.ramjet.internal.processor.value.Fn;
import java.util.List;
import java.util.Map;

/** {@code addIndex}, and the methods of arrays, whose callbacks also get the index. */
final class Indexing {
    private static final String CALLBACK = "([x, i]) => f(x, i, list), $numbered(list)";

    private Indexing() {}

    static void define(Definitions d) {
        d.code("addIndex", c -> {
            Fn indexed = c.library().method("$indexed#" + c.library().nameOf(c.value(0)));
            if (indexed == null) {
                throw c.s().error("in a @Pipe, addIndex takes a library function such as map, filter or reduce");
            }
            return new Curried(c.s(), indexed.arity(), indexed);
        });
        for (String name :
                List.of("map", "chain", "any", "all", "none", "count", "countBy", "findIndex", "findLastIndex")) {
            d.source("$indexed#" + name, "(f, list) => " + name + "(" + CALLBACK + ")");
        }
        for (String name : List.of("filter", "reject", "takeWhile", "dropWhile", "uniqBy", "forEach", "indexBy")) {
            d.source("$indexed#" + name, "(f, list) => pluck(0, " + name + "(" + CALLBACK + "))");
        }
        for (String name : List.of("groupBy", "partition")) {
            d.source("$indexed#" + name, "(f, list) => map(pluck(0), " + name + "(" + CALLBACK + "))");
        }
        for (String name : List.of("find", "findLast")) {
            d.source("$indexed#" + name, "(f, list) => " + name + "(" + CALLBACK + ")?.[0]");
        }
        for (String name : List.of("reduce", "scan", "mapAccum")) {
            d.source(
                    "$indexed#" + name,
                    "(f, start, list) => " + name + "((acc, [x, i]) => f(acc, x, i, list), start, $numbered(list))");
        }
        methods(d);
    }

    private static void methods(Definitions d) {
        Map.of(
                        "map",
                        "map",
                        "filter",
                        "filter",
                        "flatMap",
                        "chain",
                        "some",
                        "any",
                        "every",
                        "all",
                        "find",
                        "find",
                        "findLast",
                        "findLast",
                        "findIndex",
                        "findIndex",
                        "findLastIndex",
                        "findLastIndex")
                .forEach((method, name) -> d.source(
                        "Array#" + method,
                        "(list, f) => (f.length > 1 ? addIndex(" + name + ") : " + name + ")(f, list)"));
        d.source(
                "Array#forEach", "(list, f) => { list.map(f.length > 1 ? (x, i) => tap(() => f(x, i), x) : tap(f)); }");
        d.source(
                "Array#reduce",
                "(list, f, ...start) => start.length > 0 ? (f.length > 2 ? addIndex(reduce) : reduce)(f, start[0], list)"
                        + " : $first(reduce((acc, [x, i]) => [acc.length === 0 ? x : f(acc[0], x, i, list)], [], $numbered(list)))");
        d.source(
                "$first",
                "found => { if (found.length === 0) throw new TypeError('reduce of an empty list with no initial value'); return found[0]; }");
        d.source("Array#includes", "(list, x) => any(y => y === x || (y !== y && x !== x), list)");
        d.source("Array#indexOf", "(list, x) => findIndex(y => y === x, list)");
        d.source("Array#lastIndexOf", "(list, x) => findLastIndex(y => y === x, list)");
        d.source("Array#join", "(list, separator = ',') => join(separator, list)");
        d.source("Array#slice", "(list, from = 0, to) => slice(from, to, list)");
        d.source("Array#at", "(list, at) => nth(at, list)");
        d.source("Array#concat", "(list, ...more) => [...list, ...unnest(more)]");
        d.source(
                "Array#flat",
                "(list, depth = 1) => depth === Infinity ? flatten(list) : depth < 1 ? list : unnest(list).flat(depth - 1)");
        d.source("Array#toReversed", "list => reverse(list)");
        d.source("Array#toSorted", "(list, order) => order === undefined ? sortBy(String, list) : sort(order, list)");
        for (String name : List.of("sort", "reverse", "push", "pop", "shift", "unshift", "splice", "fill")) {
            d.code("Array#" + name, 1, c -> {
                throw c.s().error(
                                name
                                        + "() changes its list, which a @Pipe cannot do; use a function such as sort, reverse or append");
            });
        }
    }
}
