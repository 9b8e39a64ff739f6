package dev.ramjet.benchmarks.report;

import dev.ramjet.benchmarks.result.Outcome;
import dev.ramjet.benchmarks.result.Results;
import java.io.IOException;
import java.util.List;

/** The parts of the manual that are written from results. */
public final class Manual {
    private static final String START = "<!-- Written by benchmarks/run docs: start -->\n";
    private static final String END = "<!-- Written by benchmarks/run docs: end -->";

    private record Panel(String id, String title) {}

    private static final List<Panel> PANELS = List.of(
            new Panel("squares/sumOfSquaresEven/random", "Sum of even squares of 1M longs, per element"),
            new Panel("bounds/random/1e6", "Bounds of 1M rotated rectangles, per rectangle"),
            new Panel("json/filterSum/flat", "Filter and sum {MB} of JSON Lines, in a JVM"),
            new Panel("cli/filterSum/flat", "Filter and sum {MB} of JSON Lines, as a command"));
    private static final int PANEL_HEIGHT = 170;
    private static final int MARGIN = 20;

    private Manual() {}

    /** Returns the performance page with new tables: headlines for each run, and the rest from the first. */
    public static String page(String current, List<Results> runs) {
        int start = current.indexOf(START);
        int end = current.indexOf(END);
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("The page lacks the comments that mark where its tables go");
        }
        Results results = runs.get(0);
        Table losses = Tables.losses(results);
        StringBuilder text = new StringBuilder(HtmlReport.conditions(results) + "\n\n");
        text.append(Tables.headlines(runs).markdown());
        text.append("\n### Where Ramjet loses\n\n");
        text.append(losses.rows().isEmpty() ? "No rival was faster.\n" : losses.markdown());
        for (Section section : Section.values()) {
            List<Outcome> outcomes = section.of(results);
            if (!outcomes.isEmpty()) {
                text.append("\n### " + section.title + "\n\n" + section.note + "\n\n");
                text.append(Tables.grid(outcomes).markdown());
            }
        }
        return current.substring(0, start) + START + "\n" + text + "\n" + current.substring(end);
    }

    /** Returns the README's chart, as an SVG file. */
    public static String chart(Results results) throws IOException {
        StringBuilder panels = new StringBuilder();
        for (int i = 0; i < PANELS.size(); i++) {
            Panel panel = PANELS.get(i);
            Outcome outcome = results.of(panel.id())
                    .orElseThrow(() -> new IllegalArgumentException("The chart needs results for " + panel.id()));
            String megabytes = Math.round(outcome.measurements().get(0).bytes() / 1e6) + " MB";
            Chart chart = new Chart(outcome.measurements().stream()
                    .filter(m -> m.competes() || m.rival().matches("ramjet(-parallel)?"))
                    .toList());
            panels.append("<g transform=\"translate(%d %d)\"><text class=\"title\" y=\"-10\">%s</text>\n%s</g>\n"
                    .formatted(
                            MARGIN + i % 2 * (Chart.WIDTH + MARGIN),
                            2 * MARGIN + i / 2 * PANEL_HEIGHT,
                            panel.title().replace("{MB}", megabytes),
                            chart.elements()));
        }
        int height = 2 * PANEL_HEIGHT + 4 * MARGIN;
        return """
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" role="img">
                <title>The speed of Ramjet and its rivals on four workloads</title>
                <style>
                %s</style>
                <rect class="paper" width="100%%" height="100%%" rx="8"/>
                %s<text class="note" x="%d" y="%d">Longer is faster. %s; %s.</text>
                </svg>
                """.formatted(
                        2 * Chart.WIDTH + 3 * MARGIN,
                        height,
                        HtmlReport.resource("chart.css"),
                        panels,
                        MARGIN,
                        height - MARGIN,
                        Figures.escaped(results.machine().hardware()),
                        Figures.escaped(results.machine().runtime()));
    }
}
