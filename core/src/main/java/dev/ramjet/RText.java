package dev.ramjet;

import dev.ramjet.internal.builtin.StringPatterns;
import dev.ramjet.internal.collection.Building;
import dev.ramjet.internal.collection.Slices;
import dev.ramjet.internal.collection.Slices.Window;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.Fn;
import dev.ramjet.internal.value.Whitespace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of {@link R} that works on strings. Regular expressions are Java's. */
abstract class RText extends RLenses {
    RText() {}

    /** In lower case, whatever the locale. */
    public static String toLower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** The curried {@link #toLower(String)}. */
    public static Function<String, String> toLower() {
        return text -> toLower(text);
    }

    /** In upper case, whatever the locale. */
    public static String toUpper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    /** The curried {@link #toUpper(String)}. */
    public static Function<String, String> toUpper() {
        return text -> toUpper(text);
    }

    /** Without white space at either end. */
    public static String trim(String text) {
        return Whitespace.trim(text);
    }

    /** The curried {@link #trim(String)}. */
    public static Function<String, String> trim() {
        return text -> trim(text);
    }

    /** The parts between the separators, empty ones included. The separator is not a regex. */
    public static List<String> split(String separator, String text) {
        return map(Coerce::toText, StringPatterns.split(text, separator));
    }

    /** The curried {@link #split(String, String)}. */
    public static Function<String, List<String>> split(String separator) {
        return text -> split(separator, text);
    }

    /** The parts between the matches, empty ones included. */
    public static List<String> split(Pattern separator, String text) {
        return new ArrayList<>(Arrays.asList(separator.split(text, -1)));
    }

    /** The curried {@link #split(Pattern, String)}. */
    public static Function<String, List<String>> split(Pattern separator) {
        return text -> split(separator, text);
    }

    /** The elements as one string, with a separator between them. Null is the empty string. */
    public static <T> String join(String separator, List<T> list) {
        return String.join(separator, map((T element) -> Objects.toString(element, ""), list));
    }

    /** The curried {@link #join(String, List)}. */
    public static <T> Function<List<T>, String> join(String separator) {
        return list -> join(separator, list);
    }

    /** Splits at each newline. */
    public static List<String> lines(String text) {
        return split("\n", text);
    }

    /** The curried {@link #lines(String)}. */
    public static Function<String, List<String>> lines() {
        return text -> lines(text);
    }

    /** Joins with newlines. */
    public static <T> String unlines(List<T> lines) {
        return join("\n", lines);
    }

    /** The curried {@link #unlines(List)}. */
    public static <T> Function<List<T>, String> unlines() {
        return lines -> unlines(lines);
    }

    /** Splits at each space. */
    public static List<String> words(String text) {
        return split(" ", text);
    }

    /** The curried {@link #words(String)}. */
    public static Function<String, List<String>> words() {
        return text -> words(text);
    }

    /** Joins with spaces. */
    public static <T> String unwords(List<T> words) {
        return join(" ", words);
    }

    /** The curried {@link #unwords(List)}. */
    public static <T> Function<List<T>, String> unwords() {
        return words -> unwords(words);
    }

    /** Whether the pattern matches anywhere. */
    public static boolean test(Pattern pattern, String text) {
        return pattern.matcher(text).find();
    }

    /** The curried {@link #test(Pattern, String)}. */
    public static Condition<String> test(Pattern pattern) {
        return text -> test(pattern, text);
    }

    /** The first match and its groups, with null for those that took no part; empty if there is none. */
    public static List<String> match(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return times(matcher::group, matcher.find() ? matcher.groupCount() + 1 : 0);
    }

    /** The curried {@link #match(Pattern, String)}. */
    public static Function<String, List<String>> match(Pattern pattern) {
        return text -> match(pattern, text);
    }

    /** Replaces the first occurrence. Neither string is special in any way. */
    public static String replace(String target, String replacement, String text) {
        return StringPatterns.replace(text, target, Fn.of1("", match -> replacement));
    }

    /** The curried {@link #replace(String, String, String)}. */
    public static Function<String, String> replace(String target, String replacement) {
        return text -> replace(target, replacement, text);
    }

    /** Replaces every match, as {@link Matcher#replaceAll(String)} does. */
    public static String replace(Pattern pattern, String replacement, String text) {
        return pattern.matcher(text).replaceAll(replacement);
    }

    /** The curried {@link #replace(Pattern, String, String)}. */
    public static Function<String, String> replace(Pattern pattern, String replacement) {
        return text -> replace(pattern, replacement, text);
    }

    /** Joins two strings. */
    public static String concat(String front, String back) {
        return front.concat(back);
    }

    /** The curried {@link #concat(String, String)}. */
    public static Function<String, String> concat(String front) {
        return back -> concat(front, back);
    }

    /** Whether the text has the part anywhere. */
    public static boolean includes(String part, String text) {
        return text.contains(part);
    }

    /** Whether the text begins with the prefix. */
    public static boolean startsWith(String prefix, String text) {
        return text.startsWith(prefix);
    }

    /** The curried {@link #startsWith(String, String)}. */
    public static Condition<String> startsWith(String prefix) {
        return text -> startsWith(prefix, text);
    }

    /** Whether the text ends with the suffix. */
    public static boolean endsWith(String suffix, String text) {
        return text.endsWith(suffix);
    }

    /** The curried {@link #endsWith(String, String)}. */
    public static Condition<String> endsWith(String suffix) {
        return text -> endsWith(suffix, text);
    }

    /** How many characters there are. */
    public static int length(String text) {
        return text.length();
    }

    /** The part from one position up to another; negative ones count from the end. */
    public static String slice(int from, int to, String text) {
        return Window.between(from, to, text.length()).of(text);
    }

    /** The first few characters; all of them for a negative count. */
    public static String take(int count, String text) {
        return Window.first(count, text.length()).of(text);
    }

    /** The last few characters; all of them for a negative count. */
    public static String takeLast(int count, String text) {
        return Window.last(count, text.length()).of(text);
    }

    /** All but the first few characters. */
    public static String drop(int count, String text) {
        return Window.withoutFirst(count, text.length()).of(text);
    }

    /** All but the last few characters. */
    public static String dropLast(int count, String text) {
        return Window.withoutLast(count, text.length()).of(text);
    }

    /** The character at a position, or the empty string; -1 is the last. */
    public static String nth(int index, String text) {
        return Untyped.call(String.class, "nth", index, text);
    }

    /** The first character, or the empty string. */
    public static String head(String text) {
        return take(1, text);
    }

    /** The last character, or the empty string. */
    public static String last(String text) {
        return takeLast(1, text);
    }

    /** All but the first character. */
    public static String tail(String text) {
        return drop(1, text);
    }

    /** All but the last character. */
    public static String init(String text) {
        return dropLast(1, text);
    }

    /** The part before a position, and the rest. */
    public static List<String> splitAt(int position, String text) {
        return Building.pair(slice(0, position, text), slice(position, text.length(), text));
    }

    /** Runs of one length, which must be positive; the last may be shorter. */
    public static List<String> splitEvery(int count, String text) {
        return map(window -> window.of(text), Slices.every(positive(count), text.length()));
    }

    /** The text, back to front. Surrogate pairs stay whole. */
    public static String reverse(String text) {
        return new StringBuilder(text).reverse().toString();
    }
}
