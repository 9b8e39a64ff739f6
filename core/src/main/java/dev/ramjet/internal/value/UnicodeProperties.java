package dev.ramjet.internal.value;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Translates the names in a regex's {@code \p{…}}. */
final class UnicodeProperties {
    private UnicodeProperties() {}

    /** The members of a Java character class for a property. */
    static String members(String name) {
        String value = name.substring(name.indexOf('=') + 1);
        String ranges = value.length() > 2 ? missingFromJava().getProperty(value) : null;
        if (ranges != null) {
            return ranges.replaceAll("(\\w+) ?", "\\\\x{$1}");
        }
        String java = switch (value) {
            case "ASCII" -> "ASCII";
            case "Any" -> "all";
            case "Letter" -> "L";
            case "Uppercase_Letter" -> "Lu";
            case "Lowercase_Letter" -> "Ll";
            case "Mark" -> "M";
            case "Nonspacing_Mark" -> "Mn";
            case "Number" -> "N";
            case "Decimal_Number" -> "Nd";
            case "Symbol" -> "S";
            case "Currency_Symbol" -> "Sc";
            case "Separator" -> "Z";
            default -> "Is" + value;
        };
        return "\\p{" + java + "}";
    }

    private static java.util.Properties missingFromJava() {
        java.util.Properties table = new java.util.Properties();
        try (InputStream in = UnicodeProperties.class.getResourceAsStream("unicode.properties")) {
            table.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return table;
    }
}
