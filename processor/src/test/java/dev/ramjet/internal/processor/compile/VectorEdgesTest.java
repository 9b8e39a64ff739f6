package dev.ramjet.internal.processor.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.processor.Compiled;
import dev.ramjet.internal.processor.Javac;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Vector and scalar code agree bit for bit on the values that the evaluator cannot judge. */
class VectorEdgesTest {
    private static final List<String> ON_LONGS = List.of(
            "count(x => x % 3 === 0)",
            "count(x => x % -14 !== 0)",
            "map(x => x % 16) |> sum",
            "map(x => x * x - Math.abs(x)) |> reduce(min, Infinity)",
            "map(x => (x >> 3) ^ (x & 255)) |> sum",
            "map(x => x / 1) |> reduce(Math.max, -Infinity)",
            "count(x => x / 3 > 1e18)",
            "product");
    private static final List<String> ON_DOUBLES = List.of(
            "reduce(Math.min, Infinity)",
            "reduce(Math.max, -0)",
            "reduce(max, -Infinity)",
            "reduce(min, 1)",
            "count(identity)",
            "count(x => !(x < 1))",
            "findIndex(x => x !== x)",
            "map(x => x > 0 ? -x : Math.abs(x)) |> reduce(maxBy(negate), 5)");
    private static final long[] LONGS = {
        0, 1, -1, 3, -3, 42, -16, Long.MAX_VALUE, Long.MAX_VALUE - 1, Long.MIN_VALUE, Long.MIN_VALUE + 2, (1L << 53) + 1
    };
    private static final double[] DOUBLES = {
        0.0, -0.0, 0.0, -0.0, 1, -2.5, Double.MIN_VALUE, Double.NEGATIVE_INFINITY, Double.NaN
    };

    @Test
    void twinsAgreeAtEveryLength() {
        StringBuilder source = new StringBuilder("import dev.ramjet.*; @Pipeline public interface Edges {");
        for (int i = 0; i < ON_LONGS.size(); i++) {
            source.append("@Pipe({%s}) Object l%d(long[] xs);"
                    .formatted(Batch.quoted(List.of(ON_LONGS.get(i).split(" \\|> "))), i));
            source.append("@Pipe({%s}) Object d%d(double[] xs);"
                    .formatted(Batch.quoted(List.of(ON_DOUBLES.get(i).split(" \\|> "))), i));
        }
        source.append("@Pipe(\"map(x => x / 1)\") double[] convert(long[] xs); }");
        Compiled scalar = Javac.withPipelines().compile(source.toString()).assertClean();
        Compiled vector =
                Javac.withPipelines().vectors().compile(source.toString()).assertClean();
        assertThat(vector.generated().get("EdgesImpl").split("= Vectorized")).hasSize(2 * ON_LONGS.size() + 2);

        SplittableRandom random = new SplittableRandom(7);
        for (int length = 0; length < 700; length += 1 + length / 40) {
            long[] longs = random.ints(length, 0, 24)
                    .mapToLong(i -> i < LONGS.length ? LONGS[i] : random.nextLong())
                    .toArray();
            double[] doubles = random.ints(length, 0, 1 + random.nextInt(DOUBLES.length))
                    .mapToDouble(i -> DOUBLES[i])
                    .toArray();
            for (int i = 0; i < ON_LONGS.size(); i++) {
                assertThat(vector.call("EdgesImpl", "l" + i, (Object) longs))
                        .as(ON_LONGS.get(i))
                        .isEqualTo(scalar.call("EdgesImpl", "l" + i, (Object) longs));
                assertThat(vector.call("EdgesImpl", "d" + i, (Object) doubles))
                        .as(ON_DOUBLES.get(i))
                        .isEqualTo(scalar.call("EdgesImpl", "d" + i, (Object) doubles));
            }
            assertThat(vector.call("EdgesImpl", "convert", (Object) longs))
                    .isEqualTo(scalar.call("EdgesImpl", "convert", (Object) longs));
        }
    }
}
