package dev.ramjet.internal.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Tells a stream's encoding from its byte-order mark, its given name or the pattern of its zero bytes. */
final class Encodings {
    /**
     * A stream in UTF-8.
     *
     * @param declared whether the encoding is known, rather than assumed for want of any sign
     */
    record Decoded(ByteStream stream, boolean declared) {}

    private Encodings() {}

    static Decoded decode(PeekingStream head, @Nullable Charset named) {
        Charset charset = consumeMark(head);
        if (charset == null && (named == null || leavesByteOrderOpen(named))) charset = unmarked(head);
        if (charset == null) charset = named;
        if (charset == null) return new Decoded(head, false);
        return new Decoded(charset.equals(StandardCharsets.UTF_8) ? head : new TranscodingStream(head, charset), true);
    }

    private static boolean leavesByteOrderOpen(Charset charset) {
        return charset.name().equals("UTF-16") || charset.name().equals("UTF-32");
    }

    private static @Nullable Charset consumeMark(PeekingStream head) {
        if (head.consume(0xEF, 0xBB, 0xBF)) return StandardCharsets.UTF_8;
        if (head.consume(0xFF, 0xFE, 0, 0)) return Charset.forName("UTF-32LE");
        if (head.consume(0, 0, 0xFE, 0xFF)) return Charset.forName("UTF-32BE");
        if (head.consume(0xFF, 0xFE)) return StandardCharsets.UTF_16LE;
        if (head.consume(0xFE, 0xFF)) return StandardCharsets.UTF_16BE;
        return null;
    }

    private static @Nullable Charset unmarked(PeekingStream head) {
        // Any line of UTF-8 has two bytes, and any line of a wider encoding has four, so neither peek holds one up.
        if (head.peek(1) == 0 || head.peek(0) == 0) head.peek(3);
        if (isUtf32(head, 3, 2)) return Charset.forName("UTF-32LE");
        if (isUtf32(head, 0, 1)) return Charset.forName("UTF-32BE");
        if (isUtf16(head, 1)) return StandardCharsets.UTF_16LE;
        if (isUtf16(head, 0)) return StandardCharsets.UTF_16BE;
        return null;
    }

    private static boolean isUtf32(PeekingStream head, int highest, int plane) {
        int units = head.peeked() / 4;
        for (int i = 0; i < units; i++) {
            if (head.peek(4 * i + highest) != 0 || head.peek(4 * i + plane) > 0x10) return false;
        }
        return units > 0 && head.peek(plane) <= 1;
    }

    /** Latin text has a zero in most units. Other scripts have one at least in each line end. */
    private static boolean isUtf16(PeekingStream head, int high) {
        int units = head.peeked() / 2;
        int highZeros = 0;
        int lowZeros = 0;
        boolean lineEnd = false;
        for (int i = 0; i < units; i++) {
            int low = head.peek(2 * i + 1 - high);
            if (low == 0) lowZeros++;
            if (head.peek(2 * i + high) == 0) {
                highZeros++;
                lineEnd |= low == '\n' || low == '\r';
            }
        }
        return highZeros > 2 * lowZeros && (lineEnd || 2 * highZeros > units);
    }
}
