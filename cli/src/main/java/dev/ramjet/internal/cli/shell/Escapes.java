package dev.ramjet.internal.cli.shell;

/** Terminal control: the sequences that Ramjet sends, and the disarming of those found in data. */
public final class Escapes {
    public static final String CLEAR_LINE = "\r\033[K";

    private Escapes() {}

    /** The text with each control character written as its JSON escape. */
    public static String visible(String text) {
        return escape(text, false);
    }

    /** As {@link #visible}, but line feeds stay. */
    public static String visibleLines(String text) {
        return escape(text, true);
    }

    /** Whether a character reorders the text after it, or breaks the line, though it is no C0 or C1 control. */
    public static boolean rearranges(char c) {
        return (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    /** The six-character escape of a UTF-16 unit. */
    public static String unicode(char c) {
        return "\\u" + Integer.toHexString(0x10000 | c).substring(1);
    }

    private static String escape(String text, boolean keepLineFeeds) {
        StringBuilder escaped = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((Character.isISOControl(c) || rearranges(c)) && !(keepLineFeeds && c == '\n')) {
                if (escaped == null) escaped = new StringBuilder().append(text, 0, i);
                escaped.append(
                        switch (c) {
                            case '\n' -> "\\n";
                            case '\r' -> "\\r";
                            case '\t' -> "\\t";
                            default -> unicode(c);
                        });
            } else if (escaped != null) {
                escaped.append(c);
            }
        }
        return escaped == null ? text : escaped.toString();
    }
}
