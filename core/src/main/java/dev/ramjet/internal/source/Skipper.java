package dev.ramjet.internal.source;

/**
 * Passes over strict JSON in valid UTF-8, counting lines, and declines anything else. Each method takes the index at
 * which something starts, and gives the index after it. A zero byte, which no rule accepts, marks the end of the text.
 */
final class Skipper {
    /** Far below the limits that Jackson enforces, so that input near those is left to it. */
    static final int MAX_DEPTH = 64;

    static final int MAX_NUMBER_LENGTH = 100;

    private static final long NULL = 0x6C6C756EL;
    private static final long TRUE = 0x65757274L;
    private static final long FALSE = 0x65736C6166L;

    int line;
    int lineStart;

    int space(byte[] bytes, int from) {
        return bytes[from] > ' ' ? from : someSpace(bytes, from);
    }

    private int someSpace(byte[] bytes, int from) {
        for (int i = from; ; i++) {
            byte b = bytes[i];
            if (b == ' ' || b == '\t') continue;
            if (b != '\n' && b != '\r') return i;
            if (b == '\r' && bytes[i + 1] == '\n') i++;
            line++;
            lineStart = i + 1;
        }
    }

    /** Passes a comma or colon, and the space after it. */
    int separator(byte[] bytes, int from, char separator) {
        if (bytes[from] != separator) throw Declined.INSTANCE;
        return space(bytes, from + 1);
    }

    /** Gives the index of a key's closing quote. A key with an escape is declined. */
    static int keyEnd(byte[] bytes, int from) {
        if (bytes[from] != '"') throw Declined.INSTANCE;
        int end = Words.endOfPlainText(bytes, from + 1);
        if (bytes[end] != '"') throw Declined.INSTANCE;
        return end;
    }

    int value(byte[] bytes, int from, int depth) {
        byte first = bytes[from];
        if (first == '"') return string(bytes, from);
        if (first <= '9') return number(bytes, from);
        return first == '{' || first == '[' ? container(bytes, from, depth + 1) : literal(bytes, from);
    }

    private int container(byte[] bytes, int from, int depth) {
        if (depth > MAX_DEPTH) throw Declined.INSTANCE;
        int closing = bytes[from] == '{' ? '}' : ']';
        int i = space(bytes, from + 1);
        if (bytes[i] == closing) return i + 1;
        while (true) {
            if (closing == '}') i = separator(bytes, space(bytes, keyEnd(bytes, i) + 1), ':');
            i = space(bytes, value(bytes, i, depth));
            if (bytes[i] == closing) return i + 1;
            i = separator(bytes, i, ',');
        }
    }

    static int literal(byte[] bytes, int from) {
        long four = Words.prefix(bytes, from, 4);
        if (four == NULL || four == TRUE) return from + 4;
        if (Words.prefix(bytes, from, 5) == FALSE) return from + 5;
        throw Declined.INSTANCE;
    }

    static int string(byte[] bytes, int from) {
        int i = Words.endOfPlainText(bytes, from + 1);
        while (bytes[i] != '"') i = Words.endOfPlainText(bytes, escape(bytes, i));
        return i + 1;
    }

    private static int escape(byte[] bytes, int from) {
        if (bytes[from] != '\\') throw Declined.INSTANCE;
        unescaped(bytes, from);
        return from + escapeLength(bytes, from);
    }

    static int escapeLength(byte[] bytes, int backslash) {
        return bytes[backslash + 1] == 'u' ? 6 : 2;
    }

    /** The character that an escape stands for. */
    static char unescaped(byte[] bytes, int backslash) {
        byte letter = bytes[backslash + 1];
        if (letter != 'u') {
            int known = "\"\\/bfnrt".indexOf(letter);
            if (known < 0) throw Declined.INSTANCE;
            return "\"\\/\b\f\n\r\t".charAt(known);
        }
        int code = 0;
        for (int i = backslash + 2; i < backslash + 6; i++) {
            int digit = Character.digit(bytes[i], 16);
            if (digit < 0) throw Declined.INSTANCE;
            code = 16 * code + digit;
        }
        return (char) code;
    }

    /** What follows a leading zero is left for the caller, who declines it in place of a comma. */
    static int number(byte[] bytes, int from) {
        int i = bytes[from] == '-' ? from + 1 : from;
        i = bytes[i] == '0' ? i + 1 : digits(bytes, i);
        if (bytes[i] == '.') i = digits(bytes, i + 1);
        if ((bytes[i] | ' ') == 'e') i = digits(bytes, bytes[i + 1] == '-' || bytes[i + 1] == '+' ? i + 2 : i + 1);
        if (i - from > MAX_NUMBER_LENGTH) throw Declined.INSTANCE;
        return i;
    }

    private static int digits(byte[] bytes, int from) {
        int i = from;
        int count;
        do {
            count = Words.countDigits(Words.at(bytes, i));
            i += count;
        } while (count == Long.BYTES);
        if (i == from) throw Declined.INSTANCE;
        return i;
    }
}
