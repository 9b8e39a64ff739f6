package dev.ramjet.internal.value;

/** What JavaScript counts as white space, which is not what Java does. */
public final class Whitespace {
    private Whitespace() {}

    public static boolean is(char c) {
        return c < 128 ? c == ' ' || (c >= '\t' && c <= '\r') : c == 0xFEFF || Character.isSpaceChar(c);
    }

    public static String trim(String text) {
        return trimStart(trimEnd(text));
    }

    public static String trimStart(String text) {
        int start = 0;
        while (start < text.length() && is(text.charAt(start))) {
            start++;
        }
        return text.substring(start);
    }

    public static String trimEnd(String text) {
        int end = text.length();
        while (end > 0 && is(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }
}
