package dev.ramjet.internal.input;

/** Decides from the first bytes whether an input is one array of elements, or a sequence of values. */
final class TopLevel {
    /** A first array that is longer than this is not a line of JSON Lines. */
    private static final int LOOKAHEAD = 4 << 20;

    private TopLevel() {}

    static boolean isOneArray(PeekingStream head, JsonPath path) {
        if (!path.equals(JsonPath.ELEMENTS) && !path.equals(JsonPath.ELEMENTS_OR_ARRAYS)) return false;
        int start = skipSpace(head, 0);
        if (head.peek(start) != '[') return false;
        return path.equals(JsonPath.ELEMENTS) || !isFollowed(head, start);
    }

    /** Whether the first line that is not blank holds only an opening bracket, as in indented JSON. */
    static boolean isIndented(PeekingStream head) {
        int at = skipSpace(head, 0);
        if (head.peek(at) != '[' && head.peek(at) != '{') return false;
        int next = skipSpace(head, at + 1);
        // A record cut short after its brace is followed by another, not by a key.
        if (head.peek(at) == '{' && head.peek(next) != '"') return false;
        for (int i = at + 1; i < next; i++) {
            if (Utf8.isLineEnd((byte) head.peek(i))) return true;
        }
        return false;
    }

    private static boolean isFollowed(PeekingStream head, int start) {
        int depth = 0;
        boolean inString = false;
        for (int i = start; i < LOOKAHEAD && head.peek(i) >= 0; i++) {
            int b = head.peek(i);
            if (b == '"') {
                inString = !inString;
            } else if (inString) {
                if (b == '\\') i++;
            } else if (b == '[' || b == '{') {
                depth++;
            } else if ((b == ']' || b == '}') && --depth == 0) {
                return head.peek(skipSpace(head, i + 1)) >= 0;
            }
        }
        return false;
    }

    private static int skipSpace(PeekingStream head, int from) {
        int i = from;
        while (i < LOOKAHEAD && isSpace(head.peek(i))) i++;
        return i;
    }

    private static boolean isSpace(int b) {
        return b == ' ' || b == '\n' || b == '\r' || b == '\t';
    }
}
