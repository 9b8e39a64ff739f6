package dev.ramjet.internal.library;

import static dev.ramjet.internal.library.Entry.entry;

import dev.ramjet.internal.builtin.StringPatterns;
import dev.ramjet.internal.value.Coerce;
import dev.ramjet.internal.value.JsRegex;
import dev.ramjet.internal.value.Thrown;
import dev.ramjet.internal.value.Undefined;
import dev.ramjet.internal.value.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Strings and regexes. The list functions that keep a stretch, such as take, work on strings too. */
final class TextFunctions {
    static final String NAMES = "toLower toUpper trim split join lines unlines words unwords test match replace"
            + " L.capitalize L.capitalizeWords L.lowerTrim L.allToLower L.allToUpper L.truncate"
            + " L.interpolate L.joinFrom";

    private TextFunctions() {}

    static Entry define(String name) {
        return switch (name) {
            case "toLower" ->
                entry("(string) → string")
                        .doc("In lower case.")
                        .example("toLower('ÅS')", "'ås'")
                        .body(text -> Operands.text(text).toLowerCase(Locale.ROOT));
            case "toUpper" ->
                entry("(string) → string")
                        .doc("In upper case.")
                        .example("toUpper('maß')", "'MASS'")
                        .body(text -> Operands.text(text).toUpperCase(Locale.ROOT));
            case "trim" ->
                entry("(string) → string")
                        .doc("Without white space at either end.")
                        .example("trim(' a b\\n')", "'a b'")
                        .body(text -> Whitespace.trim(Operands.text(text)));
            case "split" ->
                entry("(string or regex, string) → [string]")
                        .doc("The parts between the separators.")
                        .example("split(/[-:]/, '12-30:05')", "['12', '30', '05']")
                        .dispatch("split")
                        .body((separator, text) -> StringPatterns.split(Operands.text(text), separator));
            case "join" ->
                entry("(string, [a]) → string")
                        .doc("The elements as one string, with a separator between them.")
                        .example("join('/', [2026, 12])", "'2026/12'")
                        .dispatch("join")
                        .body(TextFunctions::join);
            case "lines" ->
                entry("(string) → [string]")
                        .doc("Splits at each newline.")
                        .example("lines('up\\ndown')", "['up', 'down']")
                        .composition("text => split('\\n', text)");
            case "unlines" ->
                entry("([string]) → string")
                        .doc("Joins with newlines.")
                        .example("unlines(['up', 'down'])", "'up\\ndown'")
                        .composition("list => join('\\n', list)");
            case "words" ->
                entry("(string) → [string]")
                        .doc("Splits at each space.")
                        .example("words('mind the gap')", "['mind', 'the', 'gap']")
                        .composition("text => split(' ', text)");
            case "unwords" ->
                entry("([string]) → string")
                        .doc("Joins with spaces.")
                        .example("unwords(['gate', 4])", "'gate 4'")
                        .composition("list => join(' ', list)");
            case "test" ->
                entry("(regex, string) → boolean")
                        .doc("Whether the regex matches.")
                        .example("test(/^\\d+$/, '2041')", "true")
                        .body(TextFunctions::matches);
            case "match" ->
                entry("(regex, string) → [string]")
                        .doc("The match and its groups, or with the flag g every match; [] for none.")
                        .example("match(/\\d+/g, '3 bags, 41 kg')", "['3', '41']")
                        .body(TextFunctions::match);
            case "replace" ->
                entry("(string or regex, replacement, string) → string")
                        .doc("Replaces the first match, or with the flag g every match.")
                        .example("replace(/(\\d+)kg/, '$1 kg', '41kg')", "'41 kg'")
                        .body((pattern, replacement, text) ->
                                StringPatterns.replace(Operands.text(text), pattern, replacement));
            case "L.capitalize" ->
                entry("(string) → string")
                        .doc("The first letter in upper case, and the rest in lower. Nil stays.")
                        .example("capitalize('oSLO fjord')", "'Oslo fjord'")
                        .composition("text => text == null ? text : toUpper(text.charAt(0)) + toLower(text.slice(1))");
            case "L.capitalizeWords" ->
                entry("(string) → string")
                        .doc("Capitalizes each word, and leaves one space between them.")
                        .example("capitalizeWords('new  YORK')", "'New York'")
                        .composition(
                                "text => text == null ? text : unwords(map(L.capitalize, split(/\\s+/, trim(text))))");
            case "L.lowerTrim" ->
                entry("(a) → string")
                        .doc("As a trimmed string in lower case. Nil stays.")
                        .example("lowerTrim(' Yes ')", "'yes'")
                        .composition("x => x == null ? x : toLower(trim(String(x)))");
            case "L.allToLower" ->
                entry("([a]) → [string]")
                        .doc("Each element as a string in lower case, without nil and empty ones.")
                        .example("allToLower(['OSL', null, 7])", "['osl', '7']")
                        .composition("list => map(x => toLower(String(x)), L.rejectNilOrEmpty(L.castArray(list)))");
            case "L.allToUpper" ->
                entry("([a]) → [string]")
                        .doc("Each element as a string in upper case, without nil and empty ones.")
                        .example("allToUpper('osl')", "['OSL']")
                        .composition("list => map(x => toUpper(String(x)), L.rejectNilOrEmpty(L.castArray(list)))");
            case "L.truncate" ->
                entry("(length, a) → string")
                        .doc("Trims, and cuts to a length that includes three closing dots.")
                        .example("truncate(8, 'Copenhagen')", "'Copen...'")
                        .composition(
                                "(limit, x) => { if (L.isNilOrEmpty(x)) return x; const text = trim(String(x)); return"
                                        + " !(text.length > limit) ? text : limit > 3 ? take(limit - 3, text) + '...' : take(max(0,"
                                        + " limit), text); }");
            case "L.interpolate" ->
                entry("(template, object) → string")
                        .doc("Replaces each {key} for which the object has a value that is not nil.")
                        .example("interpolate('{n} kg to {to}', {n: 41})", "'41 kg to {to}'")
                        .composition(
                                "(template, values) => template == null ? template : reduce((text, [key, value]) =>"
                                        + " join(String(value), split('{' + key + '}', text)), template, reject(([key, value]) =>"
                                        + " value == null, toPairs(values)))");
            case "L.joinFrom" ->
                entry("(string, [a → b], a) → string")
                        .doc("Joins what the functions give for a value, without nil results.")
                        .example("joinFrom('-', [head, nth(5), last], [4, 5, 6])", "'4-6'")
                        .composition(
                                "(separator, parts, x) => join(separator, L.rejectNil(map(part => part(x), parts)))");
            default -> throw Entry.undefined(name);
        };
    }

    private static Object join(@Nullable Object separator, @Nullable Object data) {
        if (!(data instanceof List<?> elements)) throw Thrown.expected("a list", data);
        return Coerce.join(elements, separator == Undefined.VALUE ? "," : Coerce.toText(separator));
    }

    private static Object matches(@Nullable Object pattern, @Nullable Object text) {
        if (!(pattern instanceof JsRegex regex)) throw Thrown.expected("a regex", pattern);
        return regex.test(Coerce.toText(text));
    }

    private static Object match(@Nullable Object pattern, @Nullable Object text) {
        Object found = StringPatterns.match(Operands.text(text), pattern);
        return found == null ? new ArrayList<>() : found;
    }
}
