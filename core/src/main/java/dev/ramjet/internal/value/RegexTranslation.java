package dev.ramjet.internal.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Rewrites a JavaScript pattern as a Java one with the same groups. Every literal is written as a code, so that nothing
 * that only Java treats as special survives.
 */
final class RegexTranslation {
    private static final String SPACE =
            "\\t-\\r \\u00a0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000\\ufeff";
    private static final String LINE_END = "\\n\\r\\u2028\\u2029";
    private static final String ANY = "[\\x{0}-\\x{10ffff}]";
    private static final String BOUNDARY = "(?:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))";
    private static final String NO_BOUNDARY = "(?:(?<=\\w)(?=\\w)|(?<!\\w)(?!\\w))";

    private final String source;
    private final String flags;
    private final boolean unicode;
    private final Map<String, Integer> groupNames = new LinkedHashMap<>();
    private final StringBuilder out = new StringBuilder();
    private int groups;
    private int at;

    RegexTranslation(String source, String flags) {
        this.source = source;
        this.flags = flags;
        this.unicode = flags.contains("u");
    }

    /**
     * Without the flag u JavaScript matches each half of a surrogate pair by itself, and Java cannot be told to. So in
     * both pattern and text a first half is shown to Java as a second half, which pairs with nothing.
     */
    static char unpaired(char c) {
        return Character.isHighSurrogate(c) ? (char) (c + 0x400) : c;
    }

    Map<String, Integer> groupNames() {
        return groupNames;
    }

    Pattern compile() {
        findGroups();
        boolean repeatable = false;
        while (at < source.length()) {
            if (quantifier()) {
                if (!repeatable) {
                    throw invalid("nothing to repeat");
                }
                repeatable = false;
            } else {
                repeatable = term();
            }
        }
        try {
            int options = flags.contains("i") ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
            return Pattern.compile(out.toString(), options);
        } catch (PatternSyntaxException e) {
            throw invalid(e.getDescription());
        }
    }

    private void findGroups() {
        boolean inClass = false;
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == '[' || c == ']') {
                inClass = c == '[';
            } else if (c == '(' && !inClass && !source.startsWith("?", i + 1)) {
                groups++;
            } else if (c == '(' && !inClass && isNamedGroup(i + 1)) {
                int end = source.indexOf('>', i);
                if (end <= i + 3 || groupNames.put(source.substring(i + 3, end), ++groups) != null) {
                    throw invalid("a group's name is missing or used twice");
                }
            }
        }
    }

    private boolean isNamedGroup(int start) {
        return source.startsWith("?<", start) && !source.startsWith("?<=", start) && !source.startsWith("?<!", start);
    }

    private boolean quantifier() {
        int end = at + 1;
        if (source.charAt(at) == '{') {
            end = skipDigits(end);
            if (end == at + 1) {
                return false;
            }
            end = source.startsWith(",", end) ? skipDigits(end + 1) : end;
            if (!source.startsWith("}", end++)) {
                return false;
            }
        } else if ("*+?".indexOf(source.charAt(at)) < 0) {
            return false;
        }
        end += source.startsWith("?", end) ? 1 : 0;
        out.append(source, at, end);
        at = end;
        return true;
    }

    /** Returns whether a quantifier may follow. */
    private boolean term() {
        int c = next();
        switch (c) {
            case '^' -> out.append(flags.contains("m") ? "(?<![^" + LINE_END + "])" : "^");
            case '$' -> out.append(flags.contains("m") ? "(?![^" + LINE_END + "])" : "\\z");
            case '.' -> out.append(flags.contains("s") ? ANY : "[^" + LINE_END + "]");
            case '|', ')' -> out.append((char) c);
            case '(' -> group();
            case '[' -> characterClass();
            case '\\' -> escapeOutsideClass();
            default -> literal(c);
        }
        return c != '^' && c != '$' && c != '|' && c != '(';
    }

    private void group() {
        out.append('(');
        if (isNamedGroup(at)) {
            at = source.indexOf('>', at) + 1;
        } else if (source.startsWith("?", at)) {
            for (String kind : List.of("?:", "?=", "?!", "?<=", "?<!")) {
                if (take(kind)) {
                    out.append(kind);
                    return;
                }
            }
            throw invalid("invalid group");
        }
    }

    private void characterClass() {
        boolean negated = take("^");
        if (take("]")) {
            out.append(negated ? ANY : "(?!)");
            return;
        }
        out.append(negated ? "[^" : "[");
        while (!take("]")) {
            int first = classMember();
            if (source.startsWith("-", at) && !source.startsWith("-]", at)) {
                at++;
                range(first, classMember());
            } else if (first >= 0) {
                literal(first);
            }
        }
        out.append(']');
    }

    /** Returns one character, or writes a class such as that of digits and returns -1. */
    private int classMember() {
        int c = next();
        if (c != '\\') {
            return c;
        }
        return classEscape() ? -1 : take("b") ? '\b' : characterEscape();
    }

    private void range(int first, int last) {
        if (first < 0 || last < 0) {
            // Beside a class, a dash is only a dash.
            literal('-');
            literal(first >= 0 ? first : last >= 0 ? last : '-');
            return;
        }
        code(first).append('-');
        code(last);
        if (!unicode && first <= Character.MAX_HIGH_SURROGATE && last >= Character.MIN_HIGH_SURROGATE) {
            literal(Math.max(first, Character.MIN_HIGH_SURROGATE));
            out.append('-');
            literal(Math.min(last, Character.MAX_HIGH_SURROGATE));
        }
    }

    private void escapeOutsideClass() {
        int end = skipDigits(at);
        if (take("b")) {
            out.append(BOUNDARY);
        } else if (take("B")) {
            out.append(NO_BOUNDARY);
        } else if (!groupNames.isEmpty() && take("k<")) {
            Integer group = groupNames.get(until('>'));
            if (group == null) {
                throw invalid("no group has that name");
            }
            out.append("(?:\\").append(group).append(')');
        } else if (end > at
                && end < at + 4
                && source.charAt(at) != '0'
                && Integer.parseInt(source, at, end, 10) <= groups) {
            out.append("(?:\\").append(source, at, end).append(')');
            at = end;
        } else if (!classEscape()) {
            literal(characterEscape());
        }
    }

    private boolean classEscape() {
        if (take("s") || take("S")) {
            out.append(source.charAt(at - 1) == 's' ? "[" : "[^").append(SPACE).append(']');
        } else if (take("d") || take("D") || take("w") || take("W")) {
            out.append('\\').append(source.charAt(at - 1));
        } else if (unicode && (take("p{") || take("P{"))) {
            out.append(source.charAt(at - 2) == 'p' ? "[" : "[^");
            out.append(UnicodeProperties.members(until('}'))).append(']');
        } else {
            return false;
        }
        return true;
    }

    private int characterEscape() {
        int c = next();
        int control = "tnvfr".indexOf(c);
        if (control >= 0) {
            return '\t' + control;
        }
        if (c >= '0' && c <= '7') {
            int code = c - '0';
            for (int i = 0;
                    i < 2 && code < 32 && at < source.length() && Character.digit(source.charAt(at), 8) >= 0;
                    i++) {
                code = code * 8 + next() - '0';
            }
            return code;
        }
        if (c == 'c' && at < source.length() && Character.isLetter(source.charAt(at))) {
            return next() % 32;
        }
        if (c == 'u' && unicode && take("{")) {
            int code = hex(source.indexOf('}', at) - at);
            if (code < 0 || !take("}")) {
                throw invalid("invalid Unicode escape");
            }
            return code;
        }
        int code = c == 'x' ? hex(2) : c == 'u' ? hex(4) : -1;
        if (unicode
                && code >= 0
                && Character.isHighSurrogate((char) code)
                && source.regionMatches(true, at, "\\ud", 0, 3)) {
            int start = at;
            at += 2;
            int low = hex(4);
            if (low >= 0 && Character.isLowSurrogate((char) low)) {
                return Character.toCodePoint((char) code, (char) low);
            }
            at = start;
        }
        return code < 0 ? c : code;
    }

    /** Takes so many hexadecimal digits, or takes nothing and returns -1. */
    private int hex(int digits) {
        if (digits < 1 || digits > 6 || at + digits > source.length()) {
            return -1;
        }
        int code = 0;
        for (int i = 0; i < digits; i++) {
            int digit = Character.digit(source.charAt(at + i), 16);
            if (digit < 0) {
                return -1;
            }
            code = code * 16 + digit;
        }
        at += digits;
        return code;
    }

    private void literal(int c) {
        code(unicode ? c : unpaired((char) c));
    }

    private StringBuilder code(int c) {
        return out.append("\\x{").append(Integer.toHexString(c)).append('}');
    }

    private int skipDigits(int start) {
        int end = start;
        while (end < source.length() && source.charAt(end) >= '0' && source.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    private String until(char close) {
        int end = source.indexOf(close, at);
        if (end < 0) {
            throw invalid("'" + close + "' is missing");
        }
        String text = source.substring(at, end);
        at = end + 1;
        return text;
    }

    private boolean take(String text) {
        boolean found = source.startsWith(text, at);
        at += found ? text.length() : 0;
        return found;
    }

    private int next() {
        if (at >= source.length()) {
            throw invalid("it ends too soon");
        }
        int c = unicode ? source.codePointAt(at) : source.charAt(at);
        at += Character.charCount(c);
        return c;
    }

    private Thrown invalid(String reason) {
        return Thrown.syntaxError("invalid regular expression /" + source + "/: " + reason);
    }
}
