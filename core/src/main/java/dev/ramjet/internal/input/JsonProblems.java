package dev.ramjet.internal.input;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.exc.StreamConstraintsException;

/** Says what Jackson found wrong in the user's terms. Jackson tells its errors apart only by their text. */
public final class JsonProblems {
    private static final Pattern CHARACTER = Pattern.compile("code (\\d+)");
    private static final Pattern QUOTED = Pattern.compile("'(.*?)'(?::|$)");

    /** A phrase of Jackson's, and ours. {@code %c} is the offending character and {@code %w} the offending word. */
    private static final String[][] WORDING = {
        {"Non-standard token", "%w is not a JSON number"},
        {"Unrecognized token", "%w is not a value; text needs double quotes"},
        {"to separate Object entries", "expected ',' or '}' but found %c"},
        {"to separate Array entries", "expected ',' or ']' but found %c"},
        {"to start property name", "expected a key in double quotes but found %c"},
        {"expecting a colon", "expected ':' after the key but found %c"},
        {"comment", "comments are not allowed"},
        {"Leading zeroes", "a number cannot start with a zero"},
        {"plus signs", "a number cannot start with '+'"},
        {"umeric value", "a number is malformed"},
        {"Illegal unquoted character", "a string holds %c, which must be escaped; is a closing quote missing?"},
        {"Unrecognized character escape", "a backslash cannot be followed by %c"},
        {"hex-digit", "\\u needs four hexadecimal digits but found %c"},
        {"surrogate", "a key holds half of a surrogate pair"},
        {"expected '}'", "expected '}' but found ']'"},
        {"expected ']'", "expected ']' but found '}'"},
        {"close marker", "%w closes nothing"},
        {"root-level values", "expected a space or a new line after the value but found %c"},
        {"after token", "unexpected %c after a value"},
        {"Invalid UTF-8", "unexpected non-ASCII character outside a string"},
        {"code ", "expected a value but found %c"},
    };

    private JsonProblems() {}

    static String describe(JacksonException e, TokenStreamContext context) {
        String message = String.valueOf(e.getOriginalMessage());
        if (e instanceof StreamConstraintsException) return limit(message);
        if (message.startsWith("Unexpected end-of-input")) {
            return "the JSON ends in the middle of " + unfinished(message, context);
        }
        if (message.contains("out of range of")) {
            return message.replaceAll("Numeric value \\((.*?)\\) out of range of `(\\w+)`.*", "$1 is too large for $2");
        }
        for (String[] wording : WORDING) {
            if (message.contains(wording[0])) {
                return "invalid JSON: "
                        + wording[1].replace("%c", character(message)).replace("%w", word(message));
            }
        }
        return "invalid JSON: " + message;
    }

    private static String limit(String message) {
        if (message.contains("nesting depth")) {
            return past("the JSON is nested", Jackson.MAX_DEPTH, "levels deep; flatten it");
        }
        if (message.startsWith("Number")) {
            return past("a JSON number has", Jackson.MAX_NUMBER_LENGTH, "digits; write it as a string");
        }
        if (message.startsWith("Name")) {
            return past("a JSON key has", Jackson.MAX_KEY_LENGTH, "bytes; make it a value");
        }
        return past("a JSON string has", Jackson.MAX_STRING_LENGTH, "characters; split it");
    }

    private static String past(String subject, int limit, String rest) {
        return String.format(Locale.ROOT, "%s more than the limit of %,d %s", subject, limit, rest);
    }

    private static String unfinished(String message, TokenStreamContext context) {
        String lower = message.toLowerCase(Locale.ROOT);
        if (lower.contains("string") || lower.contains("escape")) return "a string";
        if (lower.contains("name")) return "a key";
        return context.inArray() ? "an array" : context.inObject() ? "an object" : "a value";
    }

    private static String character(String message) {
        Matcher matcher = CHARACTER.matcher(message);
        if (!matcher.find()) return "something else";
        int code = Integer.parseInt(matcher.group(1));
        if (code == '\n' || code == '\r') return "a line end";
        if (code == '\t') return "a tab";
        if (code == '\'') return "a single quote";
        if (code < ' ' || code == 0x7F) return String.format(Locale.ROOT, "the control character U+%04X", code);
        // Jackson reports some characters by their first byte alone.
        return code < 0x7F ? "'" + (char) code + "'" : "a non-ASCII character";
    }

    private static String word(String message) {
        Matcher matcher = QUOTED.matcher(message);
        return matcher.find() ? "'" + printable(matcher.group(1)) + "'" : "this";
    }

    /** Shortens text from the input, and keeps its control characters from reaching a terminal. */
    public static String printable(String text) {
        String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
        return shown.replaceAll("\\p{Cc}", "?");
    }
}
