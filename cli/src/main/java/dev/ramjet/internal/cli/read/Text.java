package dev.ramjet.internal.cli.read;

import dev.ramjet.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The characters of an input, with unchecked failures. */
final class Text extends Reader {
    private final Reader source;
    private final String name;

    Text(InputStream utf8, String name) {
        this.source = new InputStreamReader(utf8, StandardCharsets.UTF_8);
        this.name = name;
    }

    /** A limit as messages write it. */
    static String grouped(int count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    String name() {
        return name;
    }

    @Override
    public int read(char[] target, int offset, int length) {
        try {
            return source.read(target, offset, length);
        } catch (IOException e) {
            throw new InputException(name, "reading failed: " + e.getMessage());
        }
    }

    @Override
    public void close() {
        try {
            source.close();
        } catch (IOException e) {
            throw new InputException(name, "closing failed: " + e.getMessage());
        }
    }
}
