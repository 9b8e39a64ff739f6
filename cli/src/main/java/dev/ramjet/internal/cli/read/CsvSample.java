package dev.ramjet.internal.cli.read;

import dev.ramjet.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The first lines of a CSV input, from which its layout is told. */
final class CsvSample {
    private static final int LINES = 100;
    private static final int MAX_CHARACTERS = 1 << 20;

    private final Text text;
    private final StringBuilder start = new StringBuilder();
    private boolean ended;
    private long linesBefore;
    private Optional<Character> declaredDelimiter = Optional.empty();

    /** Reads past some lines and a spreadsheet's {@code sep=} line, and takes the sample after them. */
    CsvSample(Text text, int linesToSkip) {
        this.text = text;
        fill();
        while (linesBefore < linesToSkip && !start.isEmpty()) skipLine();
        String first = start.substring(0, lineEnd(0));
        if (first.length() == 7 && first.startsWith("\"") && first.endsWith("\"")) first = first.substring(1, 6);
        if (first.length() >= 5 && first.regionMatches(true, 0, "sep=", 0, 4) && first.charAt(4) != '"') {
            // A file that has been through a spreadsheet again has this line padded like any row.
            if (first.substring(4).replace(first.substring(4, 5), "").isEmpty()) {
                declaredDelimiter = Optional.of(first.charAt(4));
                skipLine();
            }
        }
    }

    Optional<Character> declaredDelimiter() {
        return declaredDelimiter;
    }

    /** The whole input from the sample on. It can be read once. */
    CsvCells all(char delimiter) {
        return new CsvCells(new CsvText(start.toString(), ended ? null : text), delimiter, text.name(), linesBefore);
    }

    /** The sample's complete rows, as far as they can be read with this delimiter. */
    List<String[]> rows(char delimiter) {
        int end = 0;
        for (int lines = 0; lines < LINES && end < start.length(); lines++) {
            int next = nextLine(end);
            if (next == start.length() && !ended) break;
            end = next;
        }
        CsvCells cells = new CsvCells(new CsvText(start.substring(0, end), null), delimiter, text.name(), 0);
        List<String[]> rows = new ArrayList<>();
        try {
            for (String[] row = cells.next(); row != null; row = cells.next()) {
                rows.add(row);
            }
            return rows;
        } catch (InputException wrongDelimiterOrCutCell) {
            return rows;
        }
    }

    boolean contains(char c) {
        return start.indexOf(String.valueOf(c)) >= 0;
    }

    private void skipLine() {
        while (lineEnd(0) >= start.length() - 1 && !ended) {
            start.delete(0, lineEnd(0));
            fill();
        }
        start.delete(0, nextLine(0));
        linesBefore++;
        fill();
    }

    private void fill() {
        while (!ended && start.length() < MAX_CHARACTERS && !hasEnoughLines()) {
            char[] block = new char[1 << 14];
            int count = text.read(block, 0, block.length);
            ended = count < 0;
            if (!ended) start.append(block, 0, count);
        }
    }

    private boolean hasEnoughLines() {
        int at = 0;
        for (int lines = 0; lines < LINES && at < start.length(); lines++) at = nextLine(at);
        return at < start.length();
    }

    private int lineEnd(int from) {
        int end = from;
        while (end < start.length() && start.charAt(end) != '\n' && start.charAt(end) != '\r') end++;
        return end;
    }

    private int nextLine(int from) {
        int end = lineEnd(from);
        boolean pair = end + 1 < start.length() && start.charAt(end) == '\r' && start.charAt(end + 1) == '\n';
        return Math.min(start.length(), end + (pair ? 2 : 1));
    }
}
