package dev.ramjet.internal.source;

import dev.ramjet.InputException;
import dev.ramjet.internal.input.Jackson;
import dev.ramjet.internal.input.JsonCursor;
import dev.ramjet.internal.input.JsonProblems;
import java.math.BigDecimal;
import java.math.BigInteger;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The rare paths of reading a typed value, kept apart so that the common ones stay small enough to inline. */
public final class Mismatches {
    private Mismatches() {}

    /** The error for a current token that is not what a type needs. */
    public static InputException expected(JsonCursor cursor, String what) {
        JsonParser parser = cursor.parser();
        // Reading a string's text moves no token, so the place stays that of its opening quote.
        String found =
                switch (parser.currentToken()) {
                    case START_OBJECT -> "an object";
                    case START_ARRAY -> "an array";
                    case VALUE_STRING -> "the string \"" + text(parser) + "\"";
                    case PROPERTY_NAME -> "the key \"" + text(parser) + "\"";
                    default -> text(parser);
                };
        return cursor.error("expected " + what + " but found " + found);
    }

    /** The current token as a whole number within a range, however it is written: {@code 3.0} and {@code 1e3} count. */
    public static long whole(JsonCursor cursor, long least, long most, String type) {
        BigDecimal number = decimal(cursor, "a whole number");
        if (number.compareTo(BigDecimal.valueOf(least)) < 0 || number.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw outOfRange(cursor, type);
        }
        try {
            return number.longValueExact();
        } catch (ArithmeticException e) {
            throw expected(cursor, "a whole number");
        }
    }

    public static BigInteger bigInteger(JsonCursor cursor) {
        BigDecimal number = decimal(cursor, "a whole number").stripTrailingZeros();
        if (number.scale() > 0) throw expected(cursor, "a whole number");
        // A dozen characters of exponent could otherwise ask for a billion digits.
        if (number.scale() < -Jackson.MAX_NUMBER_LENGTH) {
            throw cursor.error(text(cursor.parser()) + " has more than " + Jackson.MAX_NUMBER_LENGTH + " digits");
        }
        return number.toBigInteger();
    }

    /** The current token, exactly as it is written. */
    public static BigDecimal decimal(JsonCursor cursor, String what) {
        JsonParser parser = cursor.parser();
        JsonToken token = parser.currentToken();
        if (!token.isNumeric()) throw expected(cursor, what);
        try {
            return new BigDecimal(parser.getStringCharacters(), parser.getStringOffset(), parser.getStringLength());
        } catch (NumberFormatException e) {
            throw cursor.error("the exponent of " + text(parser) + " is out of range");
        }
    }

    public static InputException outOfRange(JsonCursor cursor, String type) {
        String text = text(cursor.parser());
        return cursor.error(text + " is too " + (text.startsWith("-") ? "far below zero" : "large") + " for " + type);
    }

    private static String text(JsonParser parser) {
        return JsonProblems.printable(parser.getString());
    }
}
