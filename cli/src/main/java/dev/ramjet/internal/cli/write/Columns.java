package dev.ramjet.internal.cli.write;

import java.util.ArrayList;
import java.util.List;

/** Sets the short items of a long list side by side, in the roughly square block that Node makes of them. */
final class Columns {
    private static final int LEAST_ITEMS = 7;
    private static final int MAX_COLUMNS = 12;
    private static final int SEPARATOR_WIDTH = 2;

    /** A character's height in widths. */
    private static final double ASPECT = 2.5;

    private Columns() {}

    /**
     * The lines of the block, or the entries themselves where a block would not help.
     *
     * @param endsInNote whether the last entry says how many more there are, and so keeps a line of its own
     */
    static List<String> arrange(List<String> entries, boolean endsInNote, int indent, boolean alignRight) {
        if (entries.size() < LEAST_ITEMS) return entries;
        int[] widths = new int[entries.size() - (endsInNote ? 1 : 0)];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = DisplayWidth.of(Colour.strip(entries.get(i)));
        }
        int columns = columnCount(widths, entries.size(), Inspector.LINE_WIDTH - indent);
        if (columns <= 1) return entries;
        int[] columnWidths = new int[columns];
        for (int i = 0; i < widths.length; i++) {
            columnWidths[i % columns] = Math.max(columnWidths[i % columns], widths[i]);
        }
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String padding = " ".repeat(columnWidths[i % columns] - widths[i]);
            line.append(alignRight ? padding : "").append(entries.get(i));
            if (i % columns == columns - 1 || i == widths.length - 1) {
                lines.add(line.toString());
                line.setLength(0);
            } else {
                line.append(", ").append(alignRight ? "" : padding);
            }
        }
        lines.addAll(entries.subList(widths.length, entries.size()));
        return lines;
    }

    private static int columnCount(int[] widths, int entries, int room) {
        double total = 0;
        int cell = 0;
        for (int width : widths) {
            total += width + SEPARATOR_WIDTH;
            cell = Math.max(cell, width + SEPARATOR_WIDTH);
        }
        boolean oneItemDominates = cell > 8 && total / cell <= 5;
        if (3 * cell >= room || oneItemDominates) return 1;
        double typicalCell = Math.max(1, cell - 3 - Math.sqrt(cell - total / entries));
        long square = Math.round(Math.sqrt(ASPECT * typicalCell * widths.length) / typicalCell);
        return (int) Math.min(square, Math.min(room / cell, MAX_COLUMNS));
    }
}
