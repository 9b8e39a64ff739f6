package dev.ramjet.internal.syntax;

import java.util.Locale;

/** What the two syntaxes share below the level of tokens: classes of characters, escapes and flags. */
public final class Characters {
    private Characters() {}

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** The value of an ASCII digit or letter in a radix, or -1. */
    public static int digit(int c, int radix) {
        return c < 128 ? Character.digit(c, radix) : -1;
    }

    public static boolean startsName(int c) {
        return c == '$' || c == '_' || Character.isUnicodeIdentifierStart(c);
    }

    public static boolean continuesName(int c) {
        boolean joiner = c == 0x200C || c == 0x200D;
        return c == '$' || joiner || (Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
    }

    public static boolean isName(String text) {
        return !text.isEmpty()
                && startsName(text.codePointAt(0))
                && text.codePoints().allMatch(Characters::continuesName);
    }

    public static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
    }

    /** White space within a line, which takes in the byte-order mark. */
    public static boolean isSpace(int c) {
        return c == '\t' || c == 0x0B || c == '\f' || c == 0xFEFF || Character.getType(c) == Character.SPACE_SEPARATOR;
    }

    /** Appends what the escape whose backslash is at {@code start} stands for, and returns where it ends. */
    public static int unescape(Source source, int start, StringBuilder out) {
        String text = source.text();
        int next = start + 2;
        if (next > text.length()) {
            throw new SourceException(new Span(source, start, start + 1), "the text ends inside an escape");
        }
        char c = text.charAt(start + 1);
        int simple = "ntrbfv".indexOf(c);
        if (simple >= 0) {
            out.append("\n\t\r\b\f\013".charAt(simple));
        } else if (c == 'u' && text.startsWith("{", next)) {
            int close = Math.max(next, text.indexOf('}', next));
            out.appendCodePoint(hex(source, start, next + 1, close));
            return close + 1;
        } else if (c == 'u' || c == 'x') {
            int end = next + (c == 'u' ? 4 : 2);
            out.append((char) hex(source, start, next, end));
            return end;
        } else if (digit(c, 8) >= 0) {
            int value = c - '0';
            int limit = Math.min(text.length(), start + (c <= '3' ? 4 : 3));
            while (next < limit && digit(text.charAt(next), 8) >= 0) value = value * 8 + text.charAt(next++) - '0';
            out.append((char) value);
        } else if (c == '\r' && text.startsWith("\n", next)) {
            return next + 1;
        } else if (!isLineEnd(c)) {
            out.append(c);
        }
        return next;
    }

    /** The index of the slash that ends the regular expression opened at {@code start}, or -1 if its line has none. */
    public static int regexEnd(String text, int start) {
        boolean inClass = false;
        boolean escaped = false;
        for (int i = start + 1; i < text.length() && !isLineEnd(text.charAt(i)); i++) {
            char c = text.charAt(i);
            if (escaped) {
                escaped = false;
            } else if (c == '\\') {
                escaped = true;
            } else if (c == '[' || c == ']') {
                inClass = c == '[';
            } else if (c == '/' && !inClass) {
                return i;
            }
        }
        return -1;
    }

    /** Checks the flags after a regular expression. */
    public static void checkFlags(Span flags) {
        String text = flags.text();
        for (int i = 0; i < text.length(); i++) {
            if ("dgimsuvy".indexOf(text.charAt(i)) < 0 || text.indexOf(text.charAt(i)) < i) {
                throw new SourceException(flags, "invalid regular expression flags '" + text + "'");
            }
        }
    }

    /** The error for a character with which no token starts. */
    public static SourceException stray(Source source, int at) {
        int c = source.text().codePointAt(at);
        boolean visible = !Character.isISOControl(c)
                && Character.getType(c) != Character.FORMAT
                && Character.getType(c) != Character.SURROGATE;
        String shown = visible ? "'" + Character.toString(c) + "'" : String.format(Locale.ROOT, "U+%04X", c);
        String hint = "‘’“”".indexOf(c) >= 0 ? "; use straight quotes" : "";
        return new SourceException(
                new Span(source, at, at + Character.charCount(c)), "unexpected character " + shown + hint);
    }

    private static int hex(Source source, int escape, int from, int to) {
        String text = source.text();
        int value = to <= from || to > text.length() ? -1 : 0;
        for (int i = from; i < to && value >= 0; i++) {
            int digit = digit(text.charAt(i), 16);
            value = digit < 0 || value * 16 + digit > Character.MAX_CODE_POINT ? -1 : value * 16 + digit;
        }
        if (value < 0) throw new SourceException(new Span(source, escape, escape + 2), "invalid hexadecimal escape");
        return value;
    }
}
