package dev.ramjet.benchmarks.report;

import static dev.ramjet.benchmarks.report.Figures.NONE;

import dev.ramjet.benchmarks.result.Measurement;
import dev.ramjet.benchmarks.result.Outcome;
import dev.ramjet.benchmarks.result.Results;
import dev.ramjet.benchmarks.workload.Rival;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/** The views of results that the terminal, the report and the manual share. */
public final class Tables {
    private Tables() {}

    /** Returns every rival of one workload, with its ratios to Ramjet and to the limit. */
    public static Table rivals(Outcome outcome) {
        boolean limited = outcome.of(Rival.LIMIT).isPresent();
        List<String> header = new ArrayList<>(List.of("Rival", "Time", "Error", "Ramjet's speed"));
        if (limited) {
            header.add("Of the limit");
        }
        header.add(outcome.suite().equals("cli") ? "Peak memory" : "Allocated");
        List<List<String>> rows = new ArrayList<>();
        for (Measurement m : outcome.measurements()) {
            Optional<Double> speedUp = outcome.speedUp(m.ours() ? "ramjet" : Outcome.counterpart(m.rival()), m.rival());
            List<String> row = new ArrayList<>(List.of(m.rival(), Figures.time(m), Figures.error(m), ratio(speedUp)));
            if (limited) {
                row.add(ratio(outcome.speedUp(m.rival(), Rival.LIMIT)));
            }
            row.add(Figures.memory(m));
            rows.add(row);
        }
        return new Table(header, rows);
    }

    /** Returns the headline ratios beside their goals, with a column for each run. */
    public static Table headlines(List<Results> runs) {
        List<List<String>> rows = new ArrayList<>();
        for (Headline headline : Headline.ALL) {
            List<OptionalDouble> ratios = runs.stream().map(headline::in).toList();
            if (ratios.stream().anyMatch(OptionalDouble::isPresent)) {
                rows.add(line(
                        Stream.of(headline.label(), Figures.ratio(headline.goal())),
                        ratios.stream().map(ratio -> reached(ratio, headline.goal()))));
            }
        }
        Stream<String> runtimes = runs.stream().map(run -> run.machine().runtime());
        return new Table(line(Stream.of("Ramjet's speed, against", "Goal"), runtimes), rows);
    }

    /** Returns each workload on which a rival was faster, with the fastest such rival. */
    public static Table losses(Results results) {
        List<List<String>> rows = new ArrayList<>();
        for (Outcome outcome : results.outcomes()) {
            Function<Measurement, Double> speedUp = m ->
                    outcome.speedUp(Outcome.counterpart(m.rival()), m.rival()).orElse(1.0);
            outcome.measurements().stream()
                    .filter(m -> m.competes() && speedUp.apply(m) < 1)
                    .min(Comparator.comparing(speedUp))
                    .ifPresent(winner -> rows.add(List.of(
                            outcome.id(),
                            winner.rival(),
                            Figures.ratio(speedUp.apply(winner)),
                            beyondError(
                                    winner,
                                    outcome.of(Outcome.counterpart(winner.rival()))
                                            .orElseThrow()))));
        }
        return new Table(List.of("Workload", "Fastest rival", "Ramjet's speed", "Beyond the error"), rows);
    }

    /** Returns the change in each rival that two runs have in common. */
    public static Table changes(Results before, Results after) {
        List<List<String>> rows = new ArrayList<>();
        for (Outcome outcome : after.outcomes()) {
            for (Measurement now : outcome.measurements()) {
                before.of(outcome.id())
                        .flatMap(earlier -> earlier.of(now.rival()))
                        .ifPresent(then -> rows.add(List.of(
                                outcome.id() + (then.elements() == now.elements() ? "" : " (sizes differ)"),
                                now.rival(),
                                Figures.time(then),
                                Figures.time(now),
                                Figures.ratio(then.nanosPerElement() / now.nanosPerElement()),
                                beyondError(then, now))));
            }
        }
        return new Table(List.of("Workload", "Rival", "Before", "After", "Speed", "Beyond the error"), rows);
    }

    /** Returns the times of workloads by rival, and Ramjet's use of memory. */
    static Table grid(List<Outcome> outcomes) {
        List<String> rivals = outcomes.stream()
                .flatMap(outcome -> outcome.measurements().stream())
                .map(Measurement::rival)
                .distinct()
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            List<String> row = line(
                    Stream.of(outcome.title()),
                    rivals.stream()
                            .map(rival -> outcome.of(rival).map(Figures::time).orElse(NONE)));
            row.add(outcome.of("ramjet").map(Figures::memory).orElse(NONE));
            rows.add(row);
        }
        List<String> header = line(Stream.of("Workload"), rivals.stream());
        header.add(outcomes.get(0).suite().equals("cli") ? "Ramjet's peak" : "Ramjet allocates");
        return new Table(header, rows);
    }

    private static String beyondError(Measurement a, Measurement b) {
        double margin = a.nanosPerElement() * a.relativeError() + b.nanosPerElement() * b.relativeError();
        return Double.isNaN(margin)
                ? NONE
                : Math.abs(a.nanosPerElement() - b.nanosPerElement()) > margin ? "yes" : "no";
    }

    private static String reached(OptionalDouble ratio, double goal) {
        return ratio.isEmpty()
                ? NONE
                : (ratio.getAsDouble() < goal ? "missed: " : "") + Figures.ratio(ratio.getAsDouble());
    }

    private static String ratio(Optional<Double> ratio) {
        return ratio.map(Figures::ratio).orElse(NONE);
    }

    private static List<String> line(Stream<String> first, Stream<String> rest) {
        return new ArrayList<>(Stream.concat(first, rest).toList());
    }
}
