package dev.ramjet;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The part of {@link R} that tidies, compares and assembles text, as ramda-land does. */
abstract class RWording extends RText {
    RWording() {}

    /** The first letter in upper case, and the rest in lower. */
    public static String capitalize(String text) {
        return Untyped.call(String.class, "capitalize", text);
    }

    /** The curried {@link #capitalize(String)}. */
    public static Function<String, String> capitalize() {
        return text -> capitalize(text);
    }

    /** Capitalizes each word, and leaves one space between them. */
    public static String capitalizeWords(String text) {
        return Untyped.call(String.class, "capitalizeWords", text);
    }

    /** The curried {@link #capitalizeWords(String)}. */
    public static Function<String, String> capitalizeWords() {
        return text -> capitalizeWords(text);
    }

    /** Trimmed, and in lower case. */
    public static String lowerTrim(String text) {
        return toLower(trim(text));
    }

    /** The curried {@link #lowerTrim(String)}. */
    public static Function<String, String> lowerTrim() {
        return text -> lowerTrim(text);
    }

    /** Whether they are the same text, but for case and outer spaces. */
    public static boolean lowerEquals(String one, String other) {
        return lowerTrim(one).equals(lowerTrim(other));
    }

    /** The curried {@link #lowerEquals(String, String)}. */
    public static Condition<String> lowerEquals(String one) {
        return other -> lowerEquals(one, other);
    }

    /** Each string in lower case, without null and empty ones. */
    public static List<String> allToLower(List<String> texts) {
        return map(toLower(), rejectNilOrEmpty(texts));
    }

    /** The curried {@link #allToLower(List)}. */
    public static Function<List<String>, List<String>> allToLower() {
        return texts -> allToLower(texts);
    }

    /** Each string in upper case, without null and empty ones. */
    public static List<String> allToUpper(List<String> texts) {
        return map(toUpper(), rejectNilOrEmpty(texts));
    }

    /** The curried {@link #allToUpper(List)}. */
    public static Function<List<String>, List<String>> allToUpper() {
        return texts -> allToUpper(texts);
    }

    /** Whether the text is among the choices, whatever its case. */
    public static boolean isOneOf(List<String> choices, String text) {
        return Untyped.test("isOneOf", choices, text);
    }

    /** The curried {@link #isOneOf(List, String)}. */
    public static Condition<String> isOneOf(List<String> choices) {
        return text -> isOneOf(choices, text);
    }

    /** Whether the text is not among the choices, whatever its case. */
    public static boolean isNotOneOf(List<String> choices, String text) {
        return !isOneOf(choices, text);
    }

    /** The curried {@link #isNotOneOf(List, String)}. */
    public static Condition<String> isNotOneOf(List<String> choices) {
        return text -> isNotOneOf(choices, text);
    }

    /** Trims, and cuts to a length that includes three closing dots. */
    public static String truncate(int length, String text) {
        return Untyped.call(String.class, "truncate", length, text);
    }

    /** The curried {@link #truncate(int, String)}. */
    public static Function<String, String> truncate(int length) {
        return text -> truncate(length, text);
    }

    /** Replaces each key in braces for which the map has a value that is not null. */
    public static String interpolate(String template, Map<String, ?> values) {
        return Untyped.call(String.class, "interpolate", template, map(String::valueOf, rejectNil(values)));
    }

    /** The curried {@link #interpolate(String, Map)}. */
    public static <V> Function<Map<String, V>, String> interpolate(String template) {
        return values -> interpolate(template, values);
    }

    /** Joins what the functions give for a value, without null results. */
    public static <T> String joinFrom(String separator, List<? extends Function<? super T, ?>> parts, T value) {
        return join(separator, rejectNil(map(part -> part.apply(value), parts)));
    }

    /** The curried {@link #joinFrom(String, List, Object)}. */
    public static <T> Function<T, String> joinFrom(String separator, List<? extends Function<? super T, ?>> parts) {
        return value -> joinFrom(separator, parts, value);
    }
}
