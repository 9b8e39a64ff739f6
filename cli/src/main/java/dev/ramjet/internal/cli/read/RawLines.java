package dev.ramjet.internal.cli.read;

import dev.ramjet.InputException;
import dev.ramjet.internal.input.Jackson;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text, each as soon as it is complete. They end in LF or CRLF. A lone CR ends lines only in a text that
 * starts without any LF: elsewhere it is data, as in a log of a progress display.
 */
final class RawLines implements Rows {
    private final Text text;
    private final char[] buffer = new char[1 << 13];
    private int position;
    private int limit;
    private long line;
    private boolean sawLineFeed;
    private boolean returnEndsLines;
    private boolean afterReturn;

    RawLines(Text text) {
        this.text = text;
    }

    @Override
    public @Nullable String next() {
        StringBuilder start = null;
        while (position < limit || fill()) {
            if (afterReturn && buffer[position] == '\n') position++;
            afterReturn = false;
            int from = position;
            int end = lineEnd();
            position = Math.min(end + 1, limit);
            if (end < limit && start == null) return finish(new String(buffer, from, end - from), buffer[end]);
            if (start == null && end > from) start = new StringBuilder();
            if (start == null) continue;
            if (start.length() > Jackson.MAX_STRING_LENGTH - (end - from)) {
                String problem = "the line is longer than the limit of " + Text.grouped(Jackson.MAX_STRING_LENGTH)
                        + " characters";
                throw new InputException(text.name(), line + 1, 0, null, problem + "; split it first");
            }
            start.append(buffer, from, end - from);
            if (end < limit) return finish(start.toString(), buffer[end]);
        }
        return start == null ? null : finish(start.toString(), '\n');
    }

    private int lineEnd() {
        int end = position;
        while (end < limit && buffer[end] != '\n' && !(returnEndsLines && buffer[end] == '\r')) end++;
        return end;
    }

    private String finish(String content, char terminator) {
        line++;
        afterReturn = terminator == '\r';
        return content.endsWith("\r") ? content.substring(0, content.length() - 1) : content;
    }

    private boolean fill() {
        position = 0;
        limit = Math.max(0, text.read(buffer, 0, buffer.length));
        if (!sawLineFeed && !returnEndsLines) {
            String block = new String(buffer, 0, limit);
            sawLineFeed = block.indexOf('\n') >= 0;
            returnEndsLines = !sawLineFeed && block.indexOf('\r') >= 0;
        }
        return limit > 0;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public void close() {
        text.close();
    }
}
