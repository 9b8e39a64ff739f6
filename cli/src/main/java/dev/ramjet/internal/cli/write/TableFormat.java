package dev.ramjet.internal.cli.write;

import dev.ramjet.internal.cli.shell.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Each result as a table drawn with lines. */
final class TableFormat extends Format {
    private final Outlet out;
    private final boolean compact;
    private final boolean colour;

    TableFormat(Outlet out, boolean compact, boolean colour) {
        this.out = out;
        this.compact = compact;
        this.colour = colour;
    }

    @Override
    public void value(@Nullable Object value) {
        Grid grid = Grid.of(value);
        int[] widths = new int[grid.width()];
        if (widths.length == 0) {
            out.write('\n');
            return;
        }
        measure(grid.header(), widths);
        for (List<String> row : grid.rows()) {
            measure(row, widths);
        }
        String divider = rule(widths, "├", "┼", "┤");
        out.text(rule(widths, "┌", "┬", "┐"));
        if (!grid.header().isEmpty()) {
            row(grid.header(), widths, widths.length);
            out.text(divider);
        }
        for (int i = 0; i < grid.rows().size(); i++) {
            if (i > 0 && !compact) out.text(divider);
            row(grid.rows().get(i), widths, grid.keyed() ? 1 : 0);
        }
        out.text(rule(widths, "└", "┴", "┘"));
    }

    private static String[] lines(String cell) {
        return Escapes.visibleLines(cell).split("\n", -1);
    }

    private static void measure(List<String> row, int[] widths) {
        for (int column = 0; column < row.size(); column++) {
            for (String line : lines(row.get(column))) {
                widths[column] = Math.max(widths[column], DisplayWidth.of(line));
            }
        }
    }

    private String rule(int[] widths, String left, String between, String right) {
        StringJoiner rule = new StringJoiner(between, left, right);
        for (int width : widths) {
            rule.add("─".repeat(width + 2));
        }
        return paint(Colour.BORDER, rule.toString()) + "\n";
    }

    /** @param headings how many of the first cells are headings */
    private void row(List<String> row, int[] widths, int headings) {
        List<String[]> cells = new ArrayList<>();
        int height = 1;
        for (int column = 0; column < widths.length; column++) {
            cells.add(lines(column < row.size() ? row.get(column) : ""));
            height = Math.max(height, cells.get(column).length);
        }
        String bar = paint(Colour.BORDER, "│");
        for (int line = 0; line < height; line++) {
            StringBuilder text = new StringBuilder(bar);
            for (int column = 0; column < widths.length; column++) {
                String part = line < cells.get(column).length ? cells.get(column)[line] : "";
                text.append(' ').append(column < headings ? paint(Colour.HEADING, part) : part);
                text.append(" ".repeat(widths[column] - DisplayWidth.of(part) + 1))
                        .append(bar);
            }
            out.text(text.append('\n').toString());
        }
    }

    private String paint(Colour style, String text) {
        return colour ? style.paint(text) : text;
    }
}
