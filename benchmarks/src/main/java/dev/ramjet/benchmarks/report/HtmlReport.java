package dev.ramjet.benchmarks.report;

import static dev.ramjet.benchmarks.report.Figures.escaped;

import dev.ramjet.benchmarks.result.Measurement;
import dev.ramjet.benchmarks.result.Outcome;
import dev.ramjet.benchmarks.result.Results;
import dev.ramjet.benchmarks.workload.Listing;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** One page with no script and nothing to fetch. */
public final class HtmlReport {
    private HtmlReport() {}

    /** Returns the page. */
    public static String of(Results results) throws IOException {
        StringBuilder links = new StringBuilder();
        StringBuilder sections = new StringBuilder();
        for (Section section : Section.values()) {
            List<Outcome> outcomes = section.of(results);
            if (!outcomes.isEmpty()) {
                String anchor = section.name().toLowerCase(Locale.ROOT);
                links.append("<a href=\"#%s\">%s</a>\n".formatted(anchor, section.title));
                sections.append("<h2 id=\"%s\">%s</h2>\n<p>%s</p>\n".formatted(anchor, section.title, section.note));
                outcomes.forEach(outcome -> sections.append(workload(outcome)));
            }
        }
        Table headlines = Tables.headlines(List.of(results));
        Table losses = Tables.losses(results);
        return resource("report.html")
                .formatted(
                        resource("chart.css") + resource("report.css"),
                        escaped(conditions(results)),
                        links,
                        headlines.rows().isEmpty() ? "<p>This run covers none of them.</p>" : headlines.html(),
                        losses.rows().isEmpty() ? "<p>No rival in this run was faster.</p>" : losses.html(),
                        sections);
    }

    /** Returns, in a sentence or two, what the figures were taken on. */
    static String conditions(Results results) {
        String programs = results.versions().entrySet().stream()
                .filter(program -> !program.getKey().startsWith("ramjet"))
                .map(program -> program.getKey() + " " + program.getValue())
                .collect(Collectors.joining(", "));
        return results.machine().hardware() + "; " + results.machine().runtime() + "; " + results.mode() + " mode, "
                + results.date() + "." + (programs.isEmpty() ? "" : " Programs: " + programs + ".");
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String workload(Outcome outcome) {
        Chart chart = new Chart(outcome.measurements());
        return """
                <section>
                <h3>%s <small>%s</small></h3>
                <div class="pair">
                <svg viewBox="0 0 %d %d" role="img" aria-label="The speeds in the table">
                %s</svg>
                %s</div>
                %s</section>
                """.formatted(
                        escaped(outcome.title()),
                        escaped(extent(outcome)),
                        Chart.WIDTH,
                        chart.height(),
                        chart.elements(),
                        Tables.rivals(outcome).html(),
                        code(outcome.listing()));
    }

    private static String extent(Outcome outcome) {
        Measurement first = outcome.measurements().get(0);
        StringBuilder text = new StringBuilder(count(first.elements()));
        if (first.bytes() >= 1_000_000) {
            text.append(", ").append(Figures.number(first.bytes() / 1e6)).append(" MB");
        }
        outcome.measurements().stream()
                .filter(m -> m.elements() != first.elements())
                .forEach(m -> text.append("; ").append(m.rival()).append(": ").append(count(m.elements())));
        return text.toString();
    }

    private static String count(long elements) {
        return String.format(Locale.ROOT, elements == 1 ? "%d element" : "%,d elements", elements);
    }

    private static String code(Listing listing) {
        boolean generated = !listing.generated().isEmpty();
        return "<details><summary>" + (generated ? "The pipeline and its generated code" : "The command")
                + "</summary><div class=\"pair\"><pre>" + escaped(listing.pipeline()) + "</pre>"
                + (generated ? "<pre>" + escaped(listing.generated()) + "</pre>" : "") + "</div></details>\n";
    }
}
