package dev.ramjet.internal.cli.read;

import dev.ramjet.internal.input.Jackson;
import java.io.Reader;

/**
 * Makes TSV regular. Many programs write it without any quoting, so a cell such as {@code "Blue" in green} only happens
 * to start with a quote. Such a cell is passed on quoted; a properly quoted one is passed on as it is.
 */
final class LiteralQuotes extends Reader {
    private enum Place {
        CELL_START,
        BARE,
        QUOTED,
        AFTER_QUOTE,
        AFTER_QUOTE_AND_SPACE,
        LITERAL
    }

    private final CsvText source;
    private final char[] block = new char[1 << 13];
    private final StringBuilder ready = new StringBuilder();

    /** A cell that began with a quote or a space, held until its kind is known. */
    private final StringBuilder held = new StringBuilder();

    private Place place = Place.CELL_START;
    private int position;

    LiteralQuotes(CsvText source) {
        this.source = source;
    }

    @Override
    public int read(char[] target, int offset, int length) {
        while (position == ready.length()) {
            ready.setLength(0);
            position = 0;
            int count = source.read(block, 0, block.length);
            if (count < 0 && held.isEmpty()) return -1;
            for (int i = 0; i < count; i++) {
                accept(block[i]);
            }
            // The parser is the one to refuse a cell that never ends.
            if (count < 0 || held.length() > Jackson.MAX_STRING_LENGTH) release(false);
        }
        int count = Math.min(length, ready.length() - position);
        ready.getChars(position, position + count, target, offset);
        position += count;
        return count;
    }

    private void accept(char c) {
        boolean endsCell = c == '\t' || c == '\n' || c == '\r';
        if (endsCell && place != Place.QUOTED) {
            if (!held.isEmpty()) release(place == Place.LITERAL);
            ready.append(c);
            place = Place.CELL_START;
            return;
        }
        place = switch (place) {
            case CELL_START -> c == '"' ? Place.QUOTED : c == ' ' ? place : Place.BARE;
            case QUOTED -> c == '"' ? Place.AFTER_QUOTE : Place.QUOTED;
            case AFTER_QUOTE -> c == '"' ? Place.QUOTED : c == ' ' ? Place.AFTER_QUOTE_AND_SPACE : Place.LITERAL;
            case AFTER_QUOTE_AND_SPACE -> c == ' ' ? place : Place.LITERAL;
            case BARE, LITERAL -> place;
        };
        if (place == Place.BARE && !held.isEmpty()) release(false);
        (place == Place.BARE ? ready : held).append(c);
    }

    private void release(boolean literal) {
        String cell = held.toString();
        held.setLength(0);
        // Across cells or lines, a stray quote could have swallowed data. Left as it is, the parser refuses it.
        boolean oneCell = cell.indexOf('\t') < 0 && cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0;
        ready.append(literal && oneCell ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    }

    @Override
    public void close() {
        source.close();
    }
}
