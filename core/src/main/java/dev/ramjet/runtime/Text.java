package dev.ramjet.runtime;

import dev.ramjet.internal.value.NumberText;
import dev.ramjet.internal.value.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Strings as JavaScript has them. */
public final class Text {
    private static final String[] LATIN_1 =
            IntStream.range(0, 256).mapToObj(c -> String.valueOf((char) c)).toArray(String[]::new);

    private Text() {}

    /** Returns a string of one character, without allocating for the first 256. */
    public static String of(char character) {
        return character < LATIN_1.length ? LATIN_1[character] : String.valueOf(character);
    }

    /** Returns a number as JavaScript prints it. */
    public static String of(double number) {
        return NumberText.of(number);
    }

    /** JavaScript's {@code Number(text)}. */
    public static double toNumber(String text) {
        return NumberText.parse(text);
    }

    /** Returns the only character of a string, or throws {@link IllegalArgumentException}. */
    public static char toChar(String text) {
        if (text.length() != 1) {
            throw new IllegalArgumentException("the pipeline gave \"" + text + "\" where a char is declared");
        }
        return text.charAt(0);
    }

    /** Removes JavaScript's white space from both ends. */
    public static String trim(String text) {
        return Whitespace.trim(text);
    }

    /** Splits at each separator, or between all characters if that is empty. */
    public static List<String> split(String text, String separator) {
        List<String> parts = new ArrayList<>();
        if (separator.isEmpty()) {
            text.chars().forEach(c -> parts.add(of((char) c)));
            return parts;
        }
        int start = 0;
        for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
            parts.add(text.substring(start, end));
            start = end + separator.length();
        }
        parts.add(text.substring(start));
        return parts;
    }

    /** Returns a text that is empty or starts with the prefix, without that. */
    public static String without(String prefix, StringBuilder text) {
        return text.isEmpty() ? "" : text.substring(prefix.length());
    }
}
