package dev.ramjet.internal.builtin;

import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.JsIterator;
import dev.ramjet.internal.value.JsObject;
import dev.ramjet.internal.value.JsRegex;
import dev.ramjet.internal.value.MatchList;
import dev.ramjet.internal.value.Undefined;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Matching, splitting and replacing, where the pattern is a regex or else is taken as a string. */
public final class StringPatterns {
    private StringPatterns() {}

    /** {@code text.match(pattern)}: null if nothing matches. */
    public static @Nullable List<@Nullable Object> match(String text, @Nullable Object pattern) {
        JsRegex regex = regex(pattern, "");
        if (!regex.has('g')) {
            return exec(regex, text);
        }
        List<@Nullable Object> found = new ArrayList<>();
        forEachMatch(regex, text, matcher -> found.add(matcher.group()));
        return found.isEmpty() ? null : found;
    }

    /** {@code text.split(separator)}. */
    public static List<@Nullable Object> split(String text, @Nullable Object separator) {
        if (separator instanceof JsRegex regex) {
            return splitByRegex(text, regex);
        }
        List<@Nullable Object> parts = new ArrayList<>();
        String needle = Coerce.toText(separator);
        if (needle.isEmpty()) {
            for (int i = 0; i < text.length(); i++) {
                parts.add(String.valueOf(text.charAt(i)));
            }
            return parts;
        }
        int start = 0;
        for (int at = separator == Undefined.VALUE ? -1 : text.indexOf(needle);
                at >= 0;
                at = text.indexOf(needle, start)) {
            parts.add(text.substring(start, at));
            start = at + needle.length();
        }
        parts.add(text.substring(start));
        return parts;
    }

    /** {@code text.replace(pattern, replacement)}. */
    public static String replace(String text, @Nullable Object pattern, @Nullable Object replacement) {
        return replace(text, pattern, replacement, false);
    }

    static String replace(String text, @Nullable Object pattern, @Nullable Object replacement, boolean all) {
        Replacement result = new Replacement(text, replacement);
        if (pattern instanceof JsRegex regex) {
            if (regex.has('g')) {
                forEachMatch(
                        regex, text, matcher -> result.add(matcher.start(), groups(matcher), named(regex, matcher)));
            } else {
                Matcher matcher = advance(regex, text);
                if (matcher != null) {
                    result.add(matcher.start(), groups(matcher), named(regex, matcher));
                }
            }
            return result.finish();
        }
        String needle = Coerce.toText(pattern);
        int at = text.indexOf(needle);
        while (at >= 0) {
            result.add(at, List.of(needle), Undefined.VALUE);
            at = all && at < text.length() ? text.indexOf(needle, at + Math.max(1, needle.length())) : -1;
        }
        return result.finish();
    }

    static JsIterator matchAll(String text, @Nullable Object pattern) {
        JsRegex regex = regex(pattern, "g");
        List<@Nullable Object> matches = new ArrayList<>();
        forEachMatch(regex, text, matcher -> matches.add(describe(regex, matcher, text)));
        return new JsIterator(matches.iterator());
    }

    static int search(String text, @Nullable Object pattern) {
        JsRegex regex = regex(pattern, "");
        Matcher matcher = regex.matcher(text);
        return find(regex, matcher, 0) ? matcher.start() : -1;
    }

    static @Nullable MatchList exec(JsRegex regex, String text) {
        Matcher matcher = advance(regex, text);
        return matcher == null ? null : describe(regex, matcher, text);
    }

    /** The next match, if any. Under the flags g and y it starts from {@code lastIndex}, and moves it. */
    static @Nullable Matcher advance(JsRegex regex, String text) {
        boolean stateful = regex.has('g') || regex.has('y');
        Matcher matcher = regex.matcher(text);
        boolean found = find(regex, matcher, stateful ? regex.lastIndex() : 0);
        if (stateful) {
            regex.setLastIndex(found ? matcher.end() : 0);
        }
        return found ? matcher : null;
    }

    private static boolean find(JsRegex regex, Matcher matcher, int from) {
        int length = matcher.regionEnd();
        return from <= length && (regex.has('y') ? matcher.region(from, length).lookingAt() : matcher.find(from));
    }

    private static void forEachMatch(JsRegex regex, String text, Consumer<Matcher> action) {
        Matcher matcher = regex.matcher(text);
        int from = 0;
        while (find(regex, matcher, from)) {
            from = matcher.end() > matcher.start() ? matcher.end() : after(regex, text, matcher.end());
            action.accept(matcher);
        }
        if (regex.lastIndex() != 0) {
            regex.setLastIndex(0);
        }
    }

    private static int after(JsRegex regex, String text, int index) {
        return regex.has('u') && index < text.length() ? text.offsetByCodePoints(index, 1) : index + 1;
    }

    private static List<@Nullable Object> splitByRegex(String text, JsRegex regex) {
        List<@Nullable Object> parts = new ArrayList<>();
        Matcher matcher = regex.matcher(text);
        if (text.isEmpty() && matcher.find()) {
            return parts;
        }
        int start = 0;
        int from = 0;
        while (from < text.length() && matcher.find(from) && matcher.start() < text.length()) {
            if (matcher.end() == start) {
                from = after(regex, text, from);
                continue;
            }
            parts.add(text.substring(start, matcher.start()));
            parts.addAll(groups(matcher).subList(1, matcher.groupCount() + 1));
            start = matcher.end();
            from = start;
        }
        parts.add(text.substring(start));
        return parts;
    }

    private static JsRegex regex(@Nullable Object pattern, String flags) {
        return pattern instanceof JsRegex regex
                ? regex
                : new JsRegex(pattern == Undefined.VALUE ? "" : Coerce.toText(pattern), flags);
    }

    private static MatchList describe(JsRegex regex, Matcher matcher, String text) {
        MatchList match = new MatchList();
        match.addAll(groups(matcher));
        match.properties()
                .with("index", (double) matcher.start())
                .with("input", text)
                .put("groups", named(regex, matcher));
        return match;
    }

    private static List<Object> groups(Matcher matcher) {
        List<Object> groups = new ArrayList<>(matcher.groupCount() + 1);
        for (int i = 0; i <= matcher.groupCount(); i++) {
            groups.add(group(matcher, i));
        }
        return groups;
    }

    private static Object named(JsRegex regex, Matcher matcher) {
        if (regex.groupNames().isEmpty()) {
            return Undefined.VALUE;
        }
        JsObject named = new JsObject();
        regex.groupNames().forEach((name, number) -> named.put(name, group(matcher, number)));
        return named;
    }

    private static Object group(Matcher matcher, int number) {
        String text = matcher.group(number);
        return text == null ? Undefined.VALUE : text;
    }
}
