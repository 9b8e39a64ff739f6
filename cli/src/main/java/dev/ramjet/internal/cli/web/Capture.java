package dev.ramjet.internal.cli.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Keeps what is written to it up to a limit, and then fails, which stops the writer. */
final class Capture extends OutputStream {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final int limit;
    private volatile boolean cut;

    Capture(int limit) {
        this.limit = limit;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] more, int offset, int length) throws IOException {
        int room = limit - bytes.size();
        bytes.write(more, offset, Math.min(room, length));
        cut |= length > room;
        if (cut) throw new IOException("there is more than is shown");
    }

    boolean isCut() {
        return cut;
    }

    /** If it was cut, this ends with a whole line or at least a whole character. */
    String text() {
        String text = bytes.toString(StandardCharsets.UTF_8);
        if (!cut) return text;
        int lineEnd = text.lastIndexOf('\n');
        return text.substring(0, lineEnd > text.length() / 2 ? lineEnd + 1 : text.length() - 1);
    }
}
