package dev.ramjet.benchmarks.report;

import dev.ramjet.benchmarks.result.Outcome;
import dev.ramjet.benchmarks.result.Results;
import java.util.List;

/** A part of a report, and the suites in it. */
enum Section {
    LOOPS("squares|loops", "Loops", "Time per element, on one thread."),
    BOUNDS(
            "bounds",
            "Bounds",
            "Time per rectangle, on one thread. The limit is a bare vector read of the five columns."),
    JSON(
            "json",
            "JSON in a JVM",
            "Time for the whole file. The limit is Jackson's bare nextToken loop, on one thread."),
    CLI("cli", "Command line", "Time for the whole process, which reads the file on standard input.");

    private final String suites;
    final String title;
    final String note;

    Section(String suites, String title, String note) {
        this.suites = suites;
        this.title = title;
        this.note = note;
    }

    List<Outcome> of(Results results) {
        return results.matching("(" + suites + ")/.*");
    }
}
