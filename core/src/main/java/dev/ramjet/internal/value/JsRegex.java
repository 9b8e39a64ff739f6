package dev.ramjet.internal.value;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code RegExp}. Only {@code lastIndex} changes, and only under the flags {@code g} and {@code y}. */
public final class JsRegex {
    private static final String FLAGS = "gimsuy";

    private final String source;
    private final String flags;
    private final Pattern pattern;
    private final Map<String, Integer> groupNames;
    private int lastIndex;

    /** Compiles a pattern in JavaScript's syntax, or throws a {@code SyntaxError}. */
    public JsRegex(String source, String flags) {
        this.source = source.isEmpty() ? "(?:)" : source;
        this.flags = inOrder(flags);
        RegexTranslation translation = new RegexTranslation(source, flags);
        this.pattern = translation.compile();
        this.groupNames = translation.groupNames();
    }

    /** A copy whose {@code lastIndex} is 0. */
    public JsRegex(JsRegex original) {
        this.source = original.source;
        this.flags = original.flags;
        this.pattern = original.pattern;
        this.groupNames = original.groupNames;
    }

    public String source() {
        return source;
    }

    public String flags() {
        return flags;
    }

    public boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    /** The number of each named group. */
    public Map<String, Integer> groupNames() {
        return groupNames;
    }

    public int lastIndex() {
        return lastIndex;
    }

    public void setLastIndex(int lastIndex) {
        this.lastIndex = lastIndex;
    }

    /** A matcher that gives up when its thread is interrupted. */
    public Matcher matcher(String text) {
        return pattern.matcher(new Watched(text, has('u')))
                .useTransparentBounds(true)
                .useAnchoringBounds(false);
    }

    /** Whether it matches the text, whatever {@code lastIndex} is. */
    public boolean test(String text) {
        return has('y') ? matcher(text).lookingAt() : matcher(text).find();
    }

    @Override
    public String toString() {
        return "/" + source + "/" + flags;
    }

    private static String inOrder(String flags) {
        StringBuilder ordered = new StringBuilder();
        for (int i = 0; i < FLAGS.length(); i++) {
            if (flags.indexOf(FLAGS.charAt(i)) >= 0) {
                ordered.append(FLAGS.charAt(i));
            }
        }
        if (ordered.length() != flags.length()) {
            throw Thrown.syntaxError(
                    "a regular expression's flags are g, i, m, s, u and y, each once, not '" + flags + "'");
        }
        return ordered.toString();
    }

    /** Backtracking can take for ever, and reading a character is the only point at which it calls out. */
    private record Watched(String text, boolean unicode) implements CharSequence {
        @Override
        public char charAt(int index) {
            Stopped.check();
            return unicode ? text.charAt(index) : RegexTranslation.unpaired(text.charAt(index));
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
