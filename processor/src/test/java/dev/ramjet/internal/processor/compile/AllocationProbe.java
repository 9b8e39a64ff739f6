package dev.ramjet.internal.processor.compile;

import com.sun.management.ThreadMXBean;
import dev.ramjet.internal.processor.Compiled;
import dev.ramjet.internal.processor.Javac;
import dev.ramjet.runtime.Vectors;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Run in a JVM of its own: prints the bytes that each pipeline allocates per element, once it is compiled. */
public final class AllocationProbe {
    static final double LIMIT = 0.01;
    private static final int SIZE = 40_000;

    private static final String ARTICLE = """
            map(({n: x, w: y}) => { const width = 3, height = y / 2, angle = x * Math.PI / 180, cx = x + width / 2, cy = y + height / 2; \
            const rotate = p => ({x: cx + (p.x - cx) * Math.cos(angle) - (p.y - cy) * Math.sin(angle), \
            y: cy + (p.x - cx) * Math.sin(angle) + (p.y - cy) * Math.cos(angle)}); \
            return map(rotate, [{x, y}, {x: x + width, y}, {x: x + width, y: y + height}, {x, y: y + height}]); }) \
            |> flatten \
            |> reduce((b, p) => ({minX: min(b.minX, p.x), minY: min(b.minY, p.y), maxX: max(b.maxX, p.x), maxY: max(b.maxY, p.y)}), \
            {minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity}) \
            |> b => b.minX >= 0 && b.minY >= 0 && b.maxX <= 800 && b.maxY <= 600""";

    static final List<Batch.Case> CASES = List.of(
            of(Data.LONGS, "filter(x => x % 2 === 0) |> map(x => x * x) |> sum"),
            of(
                    Data.LONGS,
                    "filter(x => x % 6 !== 0 && x / 2 < 9) |> map(x => Math.abs(x >> 1) % 8) |> reduce(max, -Infinity)"),
            of(Data.INTS, "addIndex(map)((x, i) => x > 0 ? x * i : k) |> sum"),
            of(Data.INTS, "chain(x => map(y => x * y, ys)) |> sum"),
            of(Data.LONGS, "chain(x => map(y => x * y, ys)) |> take(1e9) |> sum"),
            of(Data.INTS, "map(x => x / 3) |> findIndex(x => x > 1000)"),
            of(Data.FLOATS, "juxt([count(x => x > 3), reduce(Math.min, 0), reduce(max, 0), mean]) |> sum"),
            of(Data.COLUMNS, "filter(r => r.n > k) |> pluck('w') |> sum"),
            of(Data.COLUMNS, ARTICLE),
            of(
                    Data.LONGS,
                    "filter(lt(0)) |> zipWith(add, chain(y => range(0, y * 9999), ys)) |> aperture(3) |> map(sum) |> dropRepeats |> last"),
            of(
                    Data.LONGS,
                    "scan(add, 0) |> splitEvery(k) |> map(head) |> mapAccum((a, x) => [x, x - a], 0) |> last |> mean"),
            of(
                    Data.BOXED,
                    "chain(x => x > 0 ? [x, -x] : []) |> intersperse(1) |> reduce(([a, b], x) => [b, a + x], [0, 0]) |> sum"),
            of(
                    Data.PEOPLE,
                    "filter(where({team: equals('red'), age: lt(3)})) |> map(evolve({score: inc})) |> map(p => p.score + sum(pluck('qty', p.orders))) |> sum"),
            of(Data.JSON, "filter(prop('active')) |> chain(prop('orders')) |> pluck('qty') |> sum"));

    private AllocationProbe() {}

    private static Batch.Case of(Data data, String stages) {
        return new Batch.Case(data, "Object", List.of(stages.split(" \\|> ")), false);
    }

    public static void main(String[] args) throws ReflectiveOperationException {
        Compiled compiled = new Batch(CASES, Javac.withPipelines().vectors()).compiled();
        Object pipelines =
                compiled.loader().loadClass("cases.Cases0Impl").getConstructor().newInstance();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] ys = IntStream.range(0, 11).asLongStream().toArray();
        System.out.println("vectors " + Vectors.enabled());
        for (int i = 0; i < CASES.size(); i++) {
            String name = "m" + i;
            Method method = Arrays.stream(pipelines.getClass().getMethods())
                    .filter(each -> each.getName().equals(name))
                    .findFirst()
                    .orElseThrow();
            Data kind = CASES.get(i).data();
            Object data = kind.typed(SIZE);
            // A parser's buffers, the lanes' totals and the result are there once for each call.
            Object little = kind.typed(1000);
            double perElement = Double.POSITIVE_INFINITY;
            // Until C2 has compiled a vector loop, its vectors are objects.
            for (int round = 0; round < 200 && perElement >= LIMIT; round++) {
                long start = threads.getCurrentThreadAllocatedBytes();
                method.invoke(pipelines, 3L, ys, little);
                long middle = threads.getCurrentThreadAllocatedBytes();
                method.invoke(pipelines, 3L, ys, data);
                perElement =
                        Math.abs(threads.getCurrentThreadAllocatedBytes() - middle - (middle - start)) / (double) SIZE;
            }
            System.out.println(perElement + " " + CASES.get(i));
        }
    }
}
