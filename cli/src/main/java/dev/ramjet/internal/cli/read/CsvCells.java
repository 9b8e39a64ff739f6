package dev.ramjet.internal.cli.read;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import dev.ramjet.InputException;
import dev.ramjet.internal.input.Jackson;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts text into rows of cells with FastCSV, passing over empty rows, and locating each failure. */
final class CsvCells {
    static final int MAX_CELLS = 1_000_000;

    /** What stands for a cell that is not empty, in a column that nobody reads. */
    private static final String UNREAD = "?";

    private final String name;
    private final long linesBefore;
    private final Iterator<String[]> rows;
    private final Row row = new Row();
    private List<String> header = List.of();
    private boolean[] unread = {};

    CsvCells(CsvText text, char delimiter, String name, long linesBefore) {
        this.name = name;
        this.linesBefore = linesBefore;
        Reader source = delimiter == '\t' ? new LiteralQuotes(text) : text;
        this.rows = CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true)
                // This also selects FastCSV's other parser. The default one loses a last cell that holds a lone CR.
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(Jackson.MAX_STRING_LENGTH)
                .build(row, source)
                .iterator();
    }

    /** Names the columns, for messages, and marks those whose text is not needed. */
    void setColumns(List<String> names, boolean[] notNeeded) {
        header = names;
        unread = notNeeded;
    }

    /** The next row that has something in it, or null. */
    String @Nullable [] next() {
        try {
            while (rows.hasNext()) {
                String[] cells = rows.next();
                if (row.hasContent) return cells;
            }
            return null;
        } catch (CsvParseException e) {
            // FastCSV wraps whatever is thrown beneath it.
            Throwable cause = e.getCause() == null ? e : e.getCause();
            if (cause instanceof Error error) throw error;
            if (cause instanceof RuntimeException other && !(other instanceof CsvParseException)) throw other;
            throw row.failure(problem(String.valueOf(cause.getMessage())));
        }
    }

    private static String problem(String message) {
        if (message.contains("closing quote")) {
            return "text follows this cell's closing quote; in CSV, a quote inside a quoted cell is written twice";
        }
        if (message.contains("buffer size")) {
            return "the cell is longer than the limit of " + Text.grouped(Jackson.MAX_STRING_LENGTH)
                    + " characters; is its closing quote missing?";
        }
        return message;
    }

    /** The line on which the last row began. */
    long line() {
        return row.firstLine;
    }

    private final class Row extends CsvCallbackHandler<String[]> {
        private String[] cells = new String[16];
        private int count;
        private boolean hasContent;
        private long firstLine;

        // Where the next cell starts.
        private long line;
        private long column;

        @Override
        protected void beginRecord(long startingLine) {
            count = 0;
            hasContent = false;
            firstLine = linesBefore + startingLine;
            line = firstLine;
            column = 1;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            if (CsvText.endsWithMark(buffer, offset, length)) {
                if (quoted) {
                    throw failure("the quote that opens this CSV cell is not closed before the end of the input");
                }
                return;
            }
            if (count == MAX_CELLS) {
                throw failure("the row has more than the limit of " + Text.grouped(MAX_CELLS)
                        + " cells; is the delimiter right?");
            }
            if (count == cells.length) cells = Arrays.copyOf(cells, 2 * count);
            // A lone "" is how a file of one column holds an empty cell, and a line of spaces is blank.
            hasContent = count == 0
                    ? quoted || !isBlank(buffer, offset, length)
                    : length > 0 || (count == 1 ? !cells[0].isEmpty() : hasContent);
            boolean needed = count >= unread.length || !unread[count];
            cells[count++] = length == 0 ? "" : needed ? new String(buffer, offset, length) : UNREAD;
            if (quoted) {
                passQuoted(buffer, offset, length);
            } else {
                column += length + 1;
            }
        }

        private static boolean isBlank(char[] buffer, int offset, int length) {
            for (int i = offset; i < offset + length; i++) {
                if (buffer[i] != ' ' && buffer[i] != '\t') return false;
            }
            return true;
        }

        private void passQuoted(char[] buffer, int offset, int length) {
            column++;
            for (int i = offset; i < offset + length; i++) {
                column += buffer[i] == '"' ? 2 : 1;
                if (buffer[i] == '\n' || buffer[i] == '\r') {
                    if (buffer[i] == '\r' || i == offset || buffer[i - 1] != '\r') line++;
                    column = 1;
                }
            }
            column += 2;
        }

        InputException failure(String problem) {
            return new InputException(name, line, column, count < header.size() ? header.get(count) : null, problem);
        }

        @Override
        protected String[] buildRecord() {
            return Arrays.copyOf(cells, count);
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return count;
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            throw new IllegalStateException("comments are not turned on");
        }

        @Override
        protected void setEmpty() {
            hasContent = false;
        }
    }
}
