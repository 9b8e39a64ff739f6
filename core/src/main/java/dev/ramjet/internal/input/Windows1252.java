package dev.ramjet.internal.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Recognises the code page in which Western spreadsheets save text, and reads it as UTF-8. */
final class Windows1252 extends BlockStream {
    private static final Charset CHARSET = Charset.forName("windows-1252");

    /** Western words have few accented letters in a row; Cyrillic, Greek and Asian ones have nothing else. */
    private static final int LONGEST_RUN = 3;

    private final byte[] raw;
    private int next;
    private int filled;

    Windows1252(byte[] bytes, int from, int to, ByteStream source) {
        super(source, new byte[0]);
        this.raw = Arrays.copyOf(bytes, bytes.length);
        this.next = from;
        this.filled = to;
    }

    /** Whether these bytes, the first of which is not UTF-8, read as Western text in this code page. */
    static boolean isPlain(byte[] bytes, int from, int to) {
        int run = 0;
        for (int i = from; i < to; i++) {
            run = bytes[i] < 0 ? run + 1 : 0;
            if (run > LONGEST_RUN || (run > 0 && (isImpossible(bytes, i, to) || isUnlikely(bytes, i, to)))) {
                return false;
            }
        }
        return true;
    }

    /** A byte that the code page lacks, or the start of an accented letter or a quotation mark in UTF-8. */
    private static boolean isImpossible(byte[] bytes, int at, int to) {
        return switch (bytes[at] & 0xFF) {
            case 0x81, 0x8D, 0x8F, 0x90, 0x9D -> true;
            case 0xC2, 0xC3, 0xE2, 0xF0 -> Utf8.sequenceLength(bytes, at, to) > 0;
            default -> false;
        };
    }

    /** What the letters of DOS, Mac, Central European and Japanese code pages look like when read as this one. */
    private static boolean isUnlikely(byte[] bytes, int at, int to) {
        boolean afterLetter = at > 0 && bytes[at - 1] >= 'a' && bytes[at - 1] <= 'z';
        boolean beforeLetter = at + 1 < to && bytes[at + 1] >= 'a' && bytes[at + 1] <= 'z';
        return switch (bytes[at] & 0xFF) {
            case 0x82, 0x83, 0x88, 0x98 -> true;
            case 0x8A, 0x8C, 0x8E, 0x9F -> afterLetter;
            case 0x84, 0x86, 0x87, 0x89, 0x94, 0xA4, 0xA5, 0xB1, 0xB3, 0xB9, 0xBF -> afterLetter && beforeLetter;
            default -> false;
        };
    }

    @Override
    boolean refill() {
        if (next == filled) {
            int count = source.read(raw, 0, raw.length);
            if (count < 0) return false;
            next = 0;
            filled = count;
        }
        int end = next;
        while (end < filled && !isImpossible(raw, end, filled)) end++;
        if (end == next) throw UnreadableBytes.notIn("Windows-1252, as which the text before it was read,", raw[end]);
        block = new String(raw, next, end - next, CHARSET).getBytes(StandardCharsets.UTF_8);
        position = 0;
        limit = block.length;
        next = end;
        return true;
    }
}
