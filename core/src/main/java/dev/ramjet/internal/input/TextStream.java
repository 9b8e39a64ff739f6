package dev.ramjet.internal.input;

import dev.ramjet.InputException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Text as valid UTF-8. Counts lines and columns, to say where it became unreadable. */
final class TextStream extends ByteStream {
    private final ByteStream source;
    private final ByteStream unchecked;
    private final String name;
    private final Consumer<String> warnings;
    private final boolean forgiving;
    private long line = 1;
    private long column = 1;
    private byte previous;

    TextStream(Encodings.Decoded text, int bufferSize, String name, Consumer<String> warnings, boolean forgiving) {
        this.unchecked = text.stream();
        this.name = name;
        this.warnings = warnings;
        this.forgiving = forgiving;
        this.source = new Utf8Stream(unchecked, bufferSize, text.declared() ? null : this::rescue);
    }

    private @Nullable ByteStream rescue(byte[] bytes, int from, int to) {
        if (forgiving && Utf8.asciiEnd(Utf8.words(bytes), from + 1, to) == to && unchecked.available() == 0) {
            String problem = UnreadableBytes.notIn("UTF-8", bytes[from]).problem();
            warnings.accept(new InputException(name, line, column, null, problem + " (read as U+FFFD)").getMessage());
            String replaced = '\uFFFD' + new String(bytes, from + 1, to - from - 1, StandardCharsets.US_ASCII);
            ByteStream rest = new PeekingStream(replaced.getBytes(StandardCharsets.UTF_8), unchecked, null);
            return new Utf8Stream(rest, bytes.length, null);
        }
        if (!Windows1252.isPlain(bytes, from, to)) return null;
        warnings.accept(name + " is not UTF-8, and is read as Windows-1252; --encoding names another encoding");
        return new Windows1252(bytes, from, to, unchecked);
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        int count;
        try {
            count = source.read(target, offset, length);
        } catch (UnreadableBytes e) {
            InputException located = new InputException(name, line, column, null, e.problem());
            located.initCause(e.getCause());
            throw located;
        }
        if (count > 0) advance(target, offset, offset + count);
        return count;
    }

    private void advance(byte[] bytes, int from, int to) {
        int lineStart = from;
        for (int i = from; i < to; i++) {
            byte b = bytes[i];
            if (b > '\r' || !Utf8.isLineEnd(b)) continue;
            if (b == '\r' || (i == from ? previous : bytes[i - 1]) != '\r') line++;
            lineStart = i + 1;
            column = 1;
        }
        for (int i = lineStart; i < to; i++) {
            if (!Utf8.isContinuation(bytes[i])) column++;
        }
        previous = bytes[to - 1];
    }

    @Override
    public int available() {
        return source.available();
    }

    @Override
    public void close() {
        source.close();
    }
}
