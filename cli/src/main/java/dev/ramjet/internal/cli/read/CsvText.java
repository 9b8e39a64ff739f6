package dev.ramjet.internal.cli.read;

import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * What the CSV parser reads: the start of the input, the rest of it, and a last line that holds an end mark. FastCSV
 * lets the end of input close an open quote; finding the mark inside a quoted cell shows that this happened.
 */
final class CsvText extends Reader {
    /** Half a surrogate pair, which decoded text cannot hold after a line feed. */
    private static final char MARK = '\uDFFF';

    private String pending;
    private int position;
    private @Nullable Text rest;
    private boolean marked;

    CsvText(String start, @Nullable Text rest) {
        this.pending = start;
        this.rest = rest;
    }

    static boolean endsWithMark(char[] cell, int offset, int length) {
        int last = offset + length - 1;
        return length > 0 && cell[last] == MARK && (length == 1 || cell[last - 1] == '\n');
    }

    @Override
    public int read(char[] target, int offset, int length) {
        if (position == pending.length()) {
            int count = rest == null ? -1 : rest.read(target, offset, length);
            if (count >= 0 || marked) return count;
            rest = null;
            marked = true;
            pending = "\n" + MARK;
            position = 0;
        }
        int count = Math.min(length, pending.length() - position);
        pending.getChars(position, position + count, target, offset);
        position += count;
        return count;
    }

    @Override
    public void close() {
        // The text belongs to CsvRows.
    }
}
