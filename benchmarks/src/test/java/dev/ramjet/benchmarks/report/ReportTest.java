package dev.ramjet.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ramjet.benchmarks.result.Machine;
import dev.ramjet.benchmarks.result.Measurement;
import dev.ramjet.benchmarks.result.Outcome;
import dev.ramjet.benchmarks.result.Results;
import dev.ramjet.benchmarks.workload.Listing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final Results RESULTS = results(
            "17",
            outcome("loops/sum/random", took("ramjet", 100, 100), took("hand", 100, 800), took("naive", 10, 500)),
            outcome("loops/cart/random", took("ramjet", 100, 400), took("hand", 100, 200)));

    @Test
    void headlinesAreGeometricMeansOfTimesPerElementAndMissesAreMarked() {
        assertThat(Tables.headlines(List.of(RESULTS)).rows())
                .containsExactly(
                        List.of("Loops on random values, geometric mean: hand loop", "1.50×", "2.00×"),
                        List.of("Loops on random values, geometric mean: naive", "20.0×", "50.0×"),
                        List.of("Loops, Ramjet's worst: hand loop", "0.91×", "missed: 0.50×"));
    }

    @Test
    void lossesNameTheWinnerAndHoldParallelRivalsAgainstParallelRamjet() {
        Outcome json = outcome(
                "json/groupBy/flat",
                took("ramjet", 1, 100),
                took("ramjet-parallel", 1, 50),
                took("duckdb-parallel", 1, 70),
                took("limit", 1, 10));

        assertThat(Tables.losses(RESULTS.updatedBy(results("17", json))).rows())
                .containsExactly(List.of("loops/cart/random", "hand", "0.50×", "yes"));
    }

    @Test
    void mergingReplacesOnlyWhatWasMeasuredAgainAndComparingShowsTheChange() {
        Results later = results("17", outcome("loops/cart/random", took("ramjet", 100, 100)));

        assertThat(RESULTS.updatedBy(later).of("loops/cart/random").flatMap(o -> o.speedUp("ramjet", "hand")))
                .hasValue(2.0);
        assertThat(Tables.changes(RESULTS, later).rows())
                .containsExactly(List.of("loops/cart/random", "ramjet", "4.00 ns", "1.00 ns", "4.00×", "yes"));
        assertThatIllegalArgumentException().isThrownBy(() -> RESULTS.updatedBy(results("25")));
    }

    @Test
    void aResultFileReadsBackAsItWasWritten(@TempDir Path folder) throws Exception {
        RESULTS.write(folder.resolve("results.json"));

        assertThat(Results.read(folder.resolve("results.json"))).isEqualTo(RESULTS);
    }

    @Test
    void theReportShowsCodeAsTextAndFetchesNothing() throws Exception {
        assertThat(HtmlReport.of(RESULTS))
                .contains("Json&lt;Line&gt;", "i &lt; n", "naive: 10 elements")
                .doesNotContain("<Line>", "http", "<script");
    }

    @Test
    void rewritingTheManualChangesOnlyItsTables() throws Exception {
        String page = Files.readString(Path.of("../docs/performance.md"));
        String rewritten = Manual.page(page, List.of(RESULTS));

        assertThat(rewritten)
                .startsWith(page.substring(0, page.indexOf("<!--")))
                .endsWith(page.substring(page.lastIndexOf("-->")))
                .contains("missed: 0.50×");
        assertThat(Manual.page(rewritten, List.of(RESULTS))).isEqualTo(rewritten);
    }

    private static Results results(String jdk, Outcome... outcomes) {
        Machine machine = new Machine("a processor", 2, 8, "Linux", jdk, List.of());
        return new Results(machine, "quick", "2026-01-01", Map.of(), List.of(outcomes));
    }

    private static Outcome outcome(String id, Measurement... measurements) {
        return new Outcome(id, 100, new Listing("Json<Line>", "i < n"), List.of(measurements));
    }

    private static Measurement took(String rival, long elements, double nanos) {
        return new Measurement(rival, elements, 0, List.of(nanos - 1, nanos, nanos + 1), 0.0, null);
    }
}
