package dev.ramjet.benchmarks.report;

import dev.ramjet.benchmarks.result.Results;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * A ratio that the project holds itself to: how many times as fast Ramjet is as a rival, over some workloads.
 *
 * @param workloads a regular expression for their ids
 * @param summary picks the mean or the least of the ratios' logarithms
 */
record Headline(
        String label,
        String workloads,
        String ours,
        String rival,
        ToDoubleFunction<DoubleSummaryStatistics> summary,
        double goal) {
    private static final String LOOPS = "loops/.*/random";
    private static final String BOUNDS = "bounds/random/1e6";

    static final List<Headline> ALL = List.of(
            mean("Even squares: hand loop", "squares/.*", "hand", 4),
            mean("Loops on random values, geometric mean: hand loop", LOOPS, "hand", 1.5),
            mean("Loops on random values, geometric mean: streams", LOOPS, "streams", 4),
            mean("Loops on random values, geometric mean: naive", LOOPS, "naive", 20),
            least("Loops, Ramjet's worst: hand loop", "loops/.*", "ramjet", "hand", 1 / 1.1),
            least("Loops, Ramjet's worst: its own scalar code", "(loops|squares)/.*", "ramjet", "ramjet-scalar", 1),
            mean("Bounds of 1M random: hand loop", BOUNDS, "hand", 10),
            mean("Bounds of 1M random: naive", BOUNDS, "naive", 100),
            mean("Bounds of 1M random: limit", BOUNDS, "limit", 0.8),
            mean("Bounds of 1M, worst case: hand loop", "bounds/worst/1e6", "hand", 2.5),
            least("JSON, one thread, Ramjet's worst: limit", "json/.*", "ramjet", "limit", 0.8),
            least("JSON, one thread, Ramjet's worst: databind", "json/.*", "ramjet", "databind", 2),
            least("JSON, all cores, Ramjet's worst: DuckDB", "json/.*", "ramjet-parallel", "duckdb-parallel", 1),
            least("Command line, filter and sum, Ramjet's worst: jq", "cli/filterSum/.*", "ramjet", "jq", 5),
            least(
                    "Command line, filter and sum, Ramjet's worst: ramda-cli",
                    "cli/filterSum/.*",
                    "ramjet",
                    "ramda-cli",
                    10),
            mean("Command line, start-up: ramda-cli", "cli/startUp/.*", "ramda-cli", 2));

    /** Returns the ratio, if any of its workloads was measured for both. */
    OptionalDouble in(Results results) {
        DoubleSummaryStatistics logarithms = results.matching(workloads).stream()
                .flatMap(outcome -> outcome.speedUp(ours, rival).stream())
                .mapToDouble(Math::log)
                .summaryStatistics();
        return logarithms.getCount() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.exp(summary.applyAsDouble(logarithms)));
    }

    private static Headline mean(String label, String workloads, String rival, double goal) {
        return new Headline(label, workloads, "ramjet", rival, DoubleSummaryStatistics::getAverage, goal);
    }

    private static Headline least(String label, String workloads, String ours, String rival, double goal) {
        return new Headline(label, workloads, ours, rival, DoubleSummaryStatistics::getMin, goal);
    }
}
