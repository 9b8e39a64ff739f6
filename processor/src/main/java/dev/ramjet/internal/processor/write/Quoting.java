package dev.ramjet.internal.processor.write;

import java.util.Locale;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Puts the user's text in Java source so that it stays text, in any source encoding. */
public final class Quoting {
    private Quoting() {}

    static String string(String text) {
        return '"'
                + escape(text, c -> switch (c) {
                    case '"', '\\' -> "\\" + (char) c;
                    case '\n' -> "\\n";
                    default -> c < ' ' ? String.format(Locale.ROOT, "\\%03o", c) : null;
                })
                + '"';
    }

    /** One line. The compiler reads Unicode escapes even in comments, so a backslash never stands before a u. */
    static String comment(String text) {
        return escape(oneLine(text).replace("\\", "\\ ").replaceAll("\\\\ (?=[ -tv-~])", "\\\\"), c -> null);
    }

    public static String javadoc(String text) {
        return escape(oneLine(text).replace("*/", "*\0"), c -> switch (c) {
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '&' -> "&amp;";
            case 0 -> "&#47;";
            default -> c == '\\' || c == '@' ? "&#" + c + ";" : null;
        });
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cntrl}\\s\\u0085\\u2028\\u2029]+", " ").strip();
    }

    private static String escape(String text, IntFunction<@Nullable String> special) {
        StringBuilder out = new StringBuilder();
        text.chars().forEach(c -> {
            String replacement = special.apply(c);
            if (replacement != null) {
                out.append(replacement);
            } else if (c > '~') {
                out.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                out.append((char) c);
            }
        });
        return out.toString();
    }
}
