package dev.ramjet.internal.cli.write;

import dev.ramjet.internal.cli.shell.Escapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each result as a GitHub-flavoured Markdown table, in which no cell's text is markup. */
final class MarkdownFormat extends Format {
    private static final String RULE = "---";

    private final Outlet out;
    private final boolean compact;
    private boolean first = true;

    MarkdownFormat(Outlet out, boolean compact) {
        this.out = out;
        this.compact = compact;
    }

    @Override
    public void value(@Nullable Object value) {
        Grid grid = Grid.of(value);
        int[] widths = new int[grid.width()];
        if (widths.length == 0) return;
        Arrays.fill(widths, RULE.length());
        List<String> header = escape(grid.keyed() ? List.of("key", "value") : grid.header(), widths);
        List<List<String>> rows = new ArrayList<>();
        for (List<String> row : grid.rows()) {
            rows.add(escape(row, widths));
        }
        List<String> rule = new ArrayList<>();
        for (int width : widths) {
            rule.add(compact ? RULE : "-".repeat(width));
        }
        if (!first) out.write('\n');
        first = false;
        row(header, widths);
        row(rule, widths);
        for (List<String> row : rows) {
            row(row, widths);
        }
    }

    private void row(List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder("|");
        for (int column = 0; column < widths.length; column++) {
            String cell = column < cells.size() ? cells.get(column) : "";
            line.append(' ').append(cell);
            line.append(compact ? "" : " ".repeat(widths[column] - DisplayWidth.of(cell)))
                    .append(" |");
        }
        out.text(line.append('\n').toString());
    }

    /** Escapes a row, and widens the columns to hold it. */
    private static List<String> escape(List<String> row, int[] widths) {
        List<String> escaped = new ArrayList<>();
        for (int column = 0; column < row.size(); column++) {
            escaped.add(escape(Escapes.visibleLines(row.get(column))));
            widths[column] = Math.max(widths[column], DisplayWidth.of(escaped.get(column)));
        }
        return escaped;
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\n' -> escaped.append("<br>");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '\\', '|', '`', '*', '[', ']', '~', '$' ->
                    escaped.append('\\').append(c);
                case '_' -> escaped.append(isInsideWord(text, i) ? "_" : "\\_");
                default -> escaped.append(c);
            }
        }
        return escaped.toString();
    }

    /** There an underscore starts no emphasis, and snake_case stays readable. */
    private static boolean isInsideWord(String text, int index) {
        return index > 0
                && index + 1 < text.length()
                && Character.isLetterOrDigit(text.charAt(index - 1))
                && Character.isLetterOrDigit(text.charAt(index + 1));
    }
}
