package dev.ramjet.internal.json;

import dev.ramjet.internal.value.NumberText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import tools.jackson.core.io.NumberOutput;

/** A buffer of JSON's scalars and punctuation in UTF-8, in front of a stream. */
final class JsonBytes {
    private static final String HEX = "0123456789abcdef";

    /** The most bytes that one character or one long can take. */
    private static final int MARGIN = 24;

    private final OutputStream out;
    private final byte[] buffer;
    private int size;

    JsonBytes(OutputStream out, int capacity) {
        this.out = out;
        this.buffer = new byte[capacity];
    }

    void punctuation(char c) {
        if (size == buffer.length) drain();
        buffer[size++] = (byte) c;
    }

    void ascii(String text) {
        for (int i = 0; i < text.length(); i++) punctuation(text.charAt(i));
    }

    void bytes(byte[] bytes) {
        for (byte b : bytes) punctuation((char) b);
    }

    void number(Number number) {
        double value = number.doubleValue();
        if (value == (long) value && Math.abs(value) < 0x1p53) {
            if (buffer.length - size < MARGIN) drain();
            size = NumberOutput.outputLong((long) value, buffer, size);
        } else if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) {
            // Here Java's shortest form is JavaScript's.
            if (buffer.length - size < 2 * MARGIN) drain();
            size = NumberOutput.outputDouble(value, buffer, size);
        } else {
            ascii(number instanceof Double && !Double.isFinite(value) ? "null" : NumberText.of(number));
        }
    }

    void string(String text) {
        punctuation('"');
        int i = 0;
        while (i < text.length()) {
            if (buffer.length - size < 2 * MARGIN) drain();
            int end = (int) Math.min(text.length(), (long) i + buffer.length - size - MARGIN);
            int at = size;
            for (; i < end; i++) {
                char c = text.charAt(i);
                if (c < ' ' || c >= 0x80 || c == '"' || c == '\\') break;
                buffer[at++] = (byte) c;
            }
            size = at;
            if (i < end) i += special(text.codePointAt(i));
        }
        punctuation('"');
    }

    /** Writes a character that is escaped or takes several bytes, and returns its length in the string. */
    private int special(int c) {
        int shortEscape = "\"\\\b\f\n\r\t".indexOf(c);
        if (shortEscape >= 0) {
            buffer[size++] = '\\';
            buffer[size++] = (byte) "\"\\bfnrt".charAt(shortEscape);
        } else if (c < ' ' || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
            buffer[size++] = '\\';
            buffer[size++] = 'u';
            for (int shift = 12; shift >= 0; shift -= 4) buffer[size++] = (byte) HEX.charAt((c >> shift) & 0xF);
        } else {
            int following = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
            buffer[size++] = (byte) ((0xFF80 >> following) | (c >> (6 * following)));
            while (following-- > 0) buffer[size++] = (byte) (0x80 | ((c >> (6 * following)) & 0x3F));
        }
        return Character.charCount(c);
    }

    /** Hands what is buffered to the stream, without flushing that. */
    void drain() {
        int length = size;
        size = 0;
        try {
            out.write(buffer, 0, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
