package dev.ramjet.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Plain cells, with labels in the first column and figures in the others. */
public record Table(List<String> header, List<List<String>> rows) {
    /** Returns the table in Markdown, padded so that it also reads well in a terminal. */
    public String markdown() {
        List<List<String>> lines = new ArrayList<>(rows);
        lines.add(0, header);
        int[] widths = IntStream.range(0, header.size())
                .map(c -> lines.stream().mapToInt(line -> line.get(c).length()).reduce(4, Math::max))
                .toArray();
        lines.add(
                1,
                IntStream.range(0, widths.length)
                        .mapToObj(c -> "-".repeat(widths[c] - 1) + (c == 0 ? "-" : ":"))
                        .toList());
        return lines.stream()
                .map(line -> IntStream.range(0, widths.length)
                        .mapToObj(c -> ((c == 0 ? "%-" : "%") + widths[c] + "s").formatted(line.get(c)))
                        .collect(Collectors.joining(" | ", "| ", " |\n")))
                .collect(Collectors.joining());
    }

    String html() {
        return "<div class=\"table\"><table><thead>" + html(header, "th") + "</thead><tbody>\n"
                + rows.stream().map(row -> html(row, "td")).collect(Collectors.joining())
                + "</tbody></table></div>\n";
    }

    private static String html(List<String> cells, String tag) {
        return cells.stream()
                .map(cell -> "<" + tag + ">" + Figures.escaped(cell) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }
}
