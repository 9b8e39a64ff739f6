package dev.ramjet.internal.processor.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Makes well-typed pipelines at random. Their numbers stay small, and exact in any order of addition. */
final class RandomPipelines {
    private final SplittableRandom random;

    RandomPipelines(long seed) {
        random = new SplittableRandom(seed);
    }

    /** A pipeline, and whether it can run in parallel. */
    Batch.Case next() {
        Data data = pick(
                Data.LONGS,
                Data.LONGS,
                Data.INTS,
                Data.DOUBLES,
                Data.FLOATS,
                Data.BOXED,
                Data.ITERATOR,
                Data.PEOPLE,
                Data.JSON,
                Data.COLUMNS);
        boolean parallel = data != Data.ITERATOR && random.nextInt(5) < 2;
        List<String> stages = new ArrayList<>();
        if (data == Data.COLUMNS) {
            stages.add(pick("map(r => r.n * r.w)", "pluck('n')", "map(({n, w}) => n > 0 ? w : k)"));
        }
        if (data == Data.PEOPLE || data == Data.JSON) {
            stages.add(pick(
                    "filter(prop('active'))", "reject(p => p.home?.zip == null)", "filter(p => p.team !== 'red')"));
            stages.add(pick(
                    "pluck('id')", "pluck('score')", "map(p => p.age ?? k)", "chain(p => pluck('qty', p.orders))"));
        }
        for (int i = random.nextInt(5); i > 0; i--) stages.add(stage(parallel || random.nextBoolean(), 0));
        stages.add(parallel || random.nextBoolean() ? mergeable(0) : ordered());
        return new Batch.Case(data, "Object", stages, parallel);
    }

    private String stage(boolean elementwise, int depth) {
        int n = random.nextInt(6);
        if (elementwise) {
            return switch (random.nextInt(depth == 0 ? 9 : 6)) {
                case 0, 1, 2 -> "map(x => " + number(2) + ")";
                case 3, 4 -> "filter(x => " + test(2) + ")";
                case 5 -> "reject(x => " + test(1) + ")";
                case 6 -> "chain(x => " + test(0) + " ? [x, " + number(1) + "] : [])";
                case 7 -> "chain(y => map(x => x + y, take(" + n + ", " + list(depth + 1) + ")))";
                default -> "map(y => y - sum(" + list(depth + 1) + "))";
            };
        }
        return switch (random.nextInt(depth == 0 ? 9 : 6)) {
            case 0 ->
                pick("take(", "drop(", "takeLast(", "dropLast(", "slice(1, ") + pick("k", "" + n * n, "-" + n) + ")";
            case 1 -> pick("takeWhile", "dropWhile") + "(x => " + test(1) + ")";
            case 2 -> pick("reverse", "tail", "init", "append(k)", "prepend(0.5)", "intersperse(1)", "concat(ys)");
            case 3 ->
                pick("uniqBy(x => x + 0)", "dropRepeatsBy(x => x > 0)", "sortBy(Math.abs)", "sort(descend(identity))");
            case 4 ->
                pick(
                        "scan((a, x) => (a + x) % 64, 1)",
                        "addIndex(map)((x, i) => x + i % 4)", "pipe(mapAccum((a, x) => [x, x - a], 0), last)");
            case 5 ->
                "pipe(" + pick("aperture(", "splitEvery(") + pick("k", "" + (n + 1)) + "), map("
                        + pick("sum", "head", "length") + "))";
            case 6, 7 -> "zipWith(" + pick("add", "subtract", "max") + ", " + list(depth + 1) + ")";
            default ->
                pick(
                        "xs => zipWith(subtract, xs, " + stage(false, 1) + "(xs))",
                        "pipe(groupBy(x => x > 3), values, unnest)");
        };
    }

    /** A list made from the parameter. */
    private String list(int depth) {
        String source = pick("ys", "ys", "range(0, k * 4)", "[1, k, 2.5]", "chain(y => range(0, y % 3), ys)");
        return random.nextInt(3) == 0 ? source : stage(random.nextBoolean(), depth) + "(" + source + ")";
    }

    private String mergeable(int depth) {
        return switch (random.nextInt(depth == 0 ? 9 : 5)) {
            case 0, 1 -> pick("sum", "mean", "length", "reduce(add, k)", "reduce((a, x) => x > 2 ? a + x : a, 0)");
            case 2 ->
                pick(
                        "reduce(max, -Infinity)",
                        "reduce(min, 3)",
                        "reduce(Math.max, 0)",
                        "reduce(maxBy(Math.abs), 0)",
                        "last");
            case 3 -> pick("any", "all", "find", "count") + "(x => " + test(1) + ")";
            case 4 -> pick("identity", "median", "pipe(sortBy(negate), take(k))");
            case 5, 6 -> "juxt([" + mergeable(1) + ", pipe(" + stage(true, 1) + ", " + mergeable(1) + ")])";
            case 7 -> "countBy(x => " + pick(test(0), "Math.floor(x / 8)") + ")";
            default -> "pipe(groupBy(x => " + pick(test(0), "Math.floor(x / 8)") + "), map(" + mergeable(1) + "))";
        };
    }

    private String ordered() {
        return pick(
                "head",
                "nth(k)",
                "findIndex(x => " + test(1) + ")",
                "reduce((a, x) => a > 40 ? reduced(a) : a + x, 0)",
                "reduce((a, x) => (a * 2 + x) % 128, 0)",
                "partition(x => " + test(1) + ")",
                "applySpec({first: take(2), all: pipe(" + stage(false, 1) + ", sum), n: length})",
                "xs => count(x => x > mean(xs), take(20, xs))",
                "pipe(groupBy(x => x > 3), map(pipe(" + stage(false, 1) + ", sum)))");
    }

    private String number(int depth) {
        if (depth == 0) return pick("x", "x", "x", "k", "2", "-3", "0.5");
        String a = number(depth - 1);
        String b = number(depth - 1);
        return pick(
                "(" + a + " + " + b + ")",
                "(" + a + " - " + b + ")",
                "(" + a + " * " + pick("2", "-3", "k") + ")",
                "(" + a + " % " + pick("4", "7", "k") + ")",
                "(" + a + " / 2)",
                "Math.abs(" + a + ")",
                pick("Math.min(", "max(") + a + ", " + b + ")",
                "(" + test(depth - 1) + " ? " + a + " : " + b + ")");
    }

    private String test(int depth) {
        if (depth == 0 || random.nextBoolean()) {
            return random.nextInt(4) == 0
                    ? "x % " + pick("2", "3", "6") + pick(" === 0", " !== 0")
                    : number(depth) + pick(" < ", " <= ", " > ", " >= ", " !== ") + pick("k", "0", "12", "-7.5", "30");
        }
        return pick("(" + test(depth - 1) + pick(" && ", " || ") + test(depth - 1) + ")", "!(" + test(depth - 1) + ")");
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
