package dev.ramjet.internal.processor.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.processor.Javac;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The form of the code, where that is the point. */
class GeneratedCodeTest {
    private static final Samples S = Samples.of("""
            record Sale(String shop, int units) {}
            @Pipe({"filter(x => x % 2 === 0)", "map(x => x * x)", "sum"}) long evenSquares(long[] xs);
            @Pipe({"filter(lt(0))", "juxt([sum, length, reduce(max, 0), find(lt(9))])"}) List<Long> several(Iterator<Long> xs);
            @Pipe({"groupBy(prop('shop'))", "map(pluck('units'))", "map(mean)"}) Map<String, Double> grouped(List<Sale> sales);
            @Pipe({"sortBy(prop('units'))", "pluck('shop')", "take(3)"}) List<String> top(List<Sale> sales);
            @Pipe({"filter(lt(0))", "zipWith(add, chain(y => range(0, y), ys))", "sum"}) long zipped(long[] ys, long[] xs);
            @Pipe({"map(inc)", "sort(subtract)", "takeWhile(gt(9))"}) List<Long> sorted(long[] xs);
            record Shop(String shop) {}
            @Pipe({"map(pipe(pick(['shop', 'units']), modify('units', inc), omit(['units'])))"}) List<Shop> picked(List<Sale> sales);
            @Pipe({"map(multiply(3))", "map(x => x * 5)", "sum"}) long scaled(long[] xs);
            @Pipe("sum") double ordered(double[] xs);
            """);

    /** A method's Javadoc and scalar code, without indentation. */
    private static String method(String name) {
        String source = S.source();
        int at = source.indexOf(" " + name + "(");
        return source.substring(source.lastIndexOf("/**", at), source.indexOf("\n    }\n", at))
                .replaceAll("\n +", "\n");
    }

    @Test
    void aPipelineIsTheLoopThatAPersonWouldWrite() {
        assertThat(method("evenSquares")).endsWith("""
                for (; i < xs.length; i++) {
                long x = xs[i];
                // filter(x => x % 2 === 0)
                if ((x & 1) == 0) {
                // map(x => x * x)
                // sum
                sum += x * x;
                }
                }
                return sum;""");
    }

    @Test
    void aPlainSumHasOneFactorAndIsLeftToAJitThatVectorizesIt() {
        assertThat(method("scaled")).contains("15 * ", "!Lanes.JIT_VECTORIZES_SUMS");
        assertThat(method("evenSquares")).doesNotContain("JIT_VECTORIZES_SUMS");
    }

    @Test
    void severalFoldsMakeOnePass() {
        assertThat(method("several"))
                .containsOnlyOnce("while (")
                .containsOnlyOnce("0 <")
                .doesNotContain("Buffer");
    }

    @Test
    void groupsKeepAccumulatorsAndNoElements() {
        assertThat(method("grouped")).contains("keeps a row for each key").doesNotContain("elements");
    }

    @Test
    void reshapingARecordKeepsItsFieldsKnown() {
        assertThat(method("picked")).contains("new Sample.Shop(").doesNotContain("Keys", "Buffer");
    }

    @Test
    void aSortBeforeTakeIsBounded() {
        assertThat(method("top")).contains("buffers a bounded number of elements", ".truncate(3)");
    }

    @Test
    void aZipOfTwoStreamsBuffersNothing() {
        assertThat(method("zipped")).doesNotContain("new ");
    }

    @Test
    void theJavadocShowsThePlan() {
        assertThat(method("sorted"))
                .contains(
                        "map(inc)</code>: fused\n",
                        "sort(subtract)</code>: buffers its elements\n",
                        "</code>: fused, stops early");
    }

    @Test
    void floatingPointSumsKeepTheirOrder() {
        assertThat(method("ordered")).doesNotContain("Vectorized");
    }

    @Test
    void aLongPipelineIsCutIntoMethodsThatTheJitCompiles() {
        List<String> maps = IntStream.range(0, 150)
                .mapToObj(i -> i % 10 == 9
                        ? "takeWhile(x => x !== " + (900 + i) + ")"
                        : "map(x => x % 3 === 0 ? (x + " + i + ") % 1000 : x * 2 % 997 - k)")
                .toList();
        String table =
                IntStream.range(0, 3000).mapToObj(i -> "" + i * 7 % 1001).collect(Collectors.joining(",", "[", "]"));
        Batch batch = new Batch(
                List.of(
                        new Batch.Case(
                                Data.LONGS,
                                "long",
                                Stream.concat(maps.stream(), Stream.of("sum")).toList(),
                                false),
                        new Batch.Case(
                                Data.JSON,
                                "Object",
                                Stream.of(List.of("pluck('id')"), maps, List.of("take(9)"))
                                        .flatMap(List::stream)
                                        .toList(),
                                false),
                        new Batch.Case(
                                Data.LONGS,
                                "Object",
                                Collections.nCopies(12, "chain(x => x % 5 === 0 ? [x + 1, x - 1] : [x])"),
                                false),
                        new Batch.Case(Data.LONGS, "long", List.of("map(x => " + table + "[x * x])", "sum"), false)),
                Javac.withPipelines().vectors());
        assertThat(String.join("", batch.compiled().generated().values())).contains("class Frame$m0");
        assertThat(batch.compiled().longestMethod()).isLessThan(8000);
        batch.assertAgreesOn(0, 50);
    }
}
