package dev.ramjet.internal.processor.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.processor.Compiled;
import dev.ramjet.internal.processor.Javac;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A loop that runs without its counters for a while stops where it would have stopped with them. */
class StretchesTest {
    private static final String PRODUCTS = "chain(x => map(y => x * y, ys))";
    private static final String ZIPPED = "zipWith(subtract, chain(y => map(add(y), range(0, 25)), ys))";
    private static final List<String> NESTED = List.of(
            PRODUCTS,
            PRODUCTS + " |> " + ZIPPED,
            PRODUCTS + " |> zipWith(subtract, chain(y => map(add(y), ys), ys))",
            PRODUCTS + " |> zipWith(subtract, chain(y => range(0, y), ys))",
            PRODUCTS + " |> scan(add, 0)",
            "chain(x => range(x, 12)) |> " + ZIPPED,
            "chain(x => drop(99, ys))",
            "xprod(ys) |> map(sum)");

    @Test
    void everyCutGivesTheEvaluatorsAnswer() {
        List<Batch.Case> cases = new ArrayList<>();
        for (String stages : NESTED) {
            for (String count : List.of("1", "k", "11", "12", "22", "k * 257", "770", "-k")) {
                String fold = cases.size() % 3 == 0 ? "join(' ')" : "sum";
                List<String> all = List.of((stages + " |> take(" + count + ") |> " + fold).split(" \\|> "));
                cases.add(new Batch.Case(Data.LONGS, "Object", all, false));
            }
        }
        Batch batch = new Batch(cases, Javac.withPipelines().vectors());
        batch.assertAgreesOn(0, 1, 2, 3, 11, 70, 71, 200);
        batch.withLongYs().assertAgreesOn(0, 1, 9, 10, 70);
    }

    @Test
    void wholeRunsCountOnceAndAnUnreadArrayMayBeNull() {
        Compiled compiled = Javac.withPipelines()
                .compile("""
                import dev.ramjet.*;
                @Pipeline public interface Runs {
                    @Pipe({"%s", "take(n)", "sum"}) long taken(long n, long[] ys, long[] xs);
                    @Pipe({"%s", "%s", "sum"}) long zipped(long[] ys, long[] xs);
                }""".formatted(PRODUCTS, PRODUCTS, ZIPPED))
                .assertClean();

        assertThat(compiled.generated().get("RunsImpl"))
                .contains("remaining -= (long) whole * ys.length;")
                .containsPattern("next\\d? \\+= ");
        assertThat(compiled.call("RunsImpl", "taken", 5L, null, new long[0])).isEqualTo(0L);
        assertThat(compiled.call("RunsImpl", "taken", Long.MAX_VALUE, new long[] {1, 2}, new long[] {3, 4}))
                .isEqualTo(21L);
    }
}
