package dev.ramjet.internal.input;

import dev.ramjet.InputException;
import java.util.Arrays;
import java.util.function.Consumer;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Empties each line that is not whole, valid JSON, and reports it. The other lines keep their numbers. */
final class ValidLines extends BlockStream {
    private final String name;
    private final Consumer<InputException> skipped;
    private long linesBefore;
    private int filled;
    private boolean ended;
    private boolean afterReturn;

    ValidLines(ByteStream source, String name, Consumer<InputException> skipped) {
        super(source, new byte[1 << 16]);
        this.name = name;
        this.skipped = skipped;
    }

    @Override
    boolean refill() {
        int end = lineEnd(limit);
        while (end == filled && !ended) {
            int searched = filled - limit;
            readMore();
            end = lineEnd(limit + searched);
        }
        if (limit == filled) return false;
        boolean empty = end == limit;
        if (!empty && !isValid(limit, end)) position = end;
        if (end < filled) {
            if (!(afterReturn && empty && block[end] == '\n')) linesBefore++;
            afterReturn = block[end] == '\r';
            // An emptied line between a CR and an LF must not let them join into one line end.
            if (position == end && !empty) block[--position] = ' ';
        }
        limit = Math.min(end + 1, filled);
        return true;
    }

    @Override
    public int available() {
        return position < limit || lineEnd(limit) < filled ? 1 : source.available();
    }

    private int lineEnd(int from) {
        int i = from;
        while (i < filled && !Utf8.isLineEnd(block[i])) i++;
        return i;
    }

    private void readMore() {
        System.arraycopy(block, limit, block, 0, filled - limit);
        filled -= limit;
        position = 0;
        limit = 0;
        if (filled == block.length) {
            if (filled >= 1 << 30) throw new UnreadableBytes("--skip-invalid cannot check a line of over 1 GB", null);
            block = Arrays.copyOf(block, 2 * filled);
        }
        int count = source.read(block, filled, block.length - filled);
        ended = count < 0;
        filled += Math.max(count, 0);
    }

    private boolean isValid(int from, int to) {
        Utf8Stream line = new Utf8Stream(Arrays.copyOfRange(block, from, to), to - from);
        try (JsonCursor cursor = new JsonCursor(line, name, JsonPath.VALUES, false, linesBefore, null)) {
            try {
                JsonParser parser = cursor.parser();
                JsonToken token;
                do {
                    token = parser.nextToken();
                } while (token != null);
                return true;
            } catch (RuntimeException e) {
                if (!(cursor.translate(e) instanceof InputException error)) throw e;
                skipped.accept(error);
                return false;
            }
        }
    }
}
