package dev.ramjet.benchmarks.report;

import dev.ramjet.benchmarks.result.Measurement;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** A bar chart of speed, fastest first, with 95% confidence intervals. The scale is linear and starts at zero. */
record Chart(List<Measurement> measurements) {
    static final int WIDTH = 460;
    private static final int LABELS = 128;
    private static final int BARS = 260;
    private static final int ROW = 24;

    int height() {
        return ROW * measurements.size();
    }

    /** Returns SVG elements, for the classes of chart.css. */
    String elements() {
        double scale = BARS
                / measurements.stream()
                        .mapToDouble(m -> speed(m) * (1 + error(m)))
                        .max()
                        .orElse(1);
        StringBuilder svg = new StringBuilder();
        int middle = ROW / 2;
        for (Measurement m : measurements.stream()
                .sorted(Comparator.comparing(Measurement::nanosPerElement))
                .toList()) {
            double length = Math.max(1, scale * speed(m));
            double reach = length * error(m);
            svg.append(String.format(
                    Locale.ROOT,
                    """
                    <g class="%s" transform="translate(%d %d)"><text x="-8" y="4" text-anchor="end">%s</text>\
                    <rect y="-8" width="%.1f" height="16" rx="2"/>%s<text x="%.1f" y="4">%s</text></g>
                    """,
                    m.ours() ? "ours" : m.competes() ? "rival" : "limit",
                    LABELS,
                    middle,
                    Figures.escaped(m.rival()),
                    length,
                    reach == 0 ? "" : errorBar(length - reach, length + reach),
                    length + reach + 6,
                    Figures.time(m)));
            middle += ROW;
        }
        return svg.toString();
    }

    private static String errorBar(double from, double to) {
        return String.format(Locale.ROOT, "<path d=\"M%.1f -4v8m0 -4H%.1fm0 -4v8\"/>", from, to);
    }

    private static double speed(Measurement m) {
        return 1 / m.nanosPerElement();
    }

    private static double error(Measurement m) {
        return Double.isNaN(m.relativeError()) ? 0 : Math.min(1, m.relativeError());
    }
}
