package dev.ramjet.internal.source;

import dev.ramjet.InputException;
import dev.ramjet.internal.input.Jackson;
import dev.ramjet.internal.input.JsonCursor;
import dev.ramjet.internal.input.JsonProblems;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser.NumberType;
import tools.jackson.core.JsonToken;
import tools.jackson.core.base.ParserBase;

/** Reads an element through Jackson. This is the authority on what input means, and the source of every error. */
final class ParserTokens implements Tokens {
    private static final String WHOLE = "a whole number";

    private final JsonCursor cursor;
    private final ParserBase parser;
    private final Habits habits;

    /** Whether the path ends in {@code $*}, so that each element is read as {@code {key, value}}. */
    private final boolean keyed;

    private JsonToken token = JsonToken.NOT_AVAILABLE;

    /** The key of a keyed element, a String or an Integer, which is not among the parser's tokens. */
    private Object key = "";

    private int keyedFieldsGiven;
    private int keyedDepth;

    ParserTokens(Reading reading, boolean keyed) {
        this.habits = reading.habits();
        this.cursor = reading.cursor();
        this.parser = (ParserBase) cursor.parser();
        this.keyed = keyed;
    }

    /** Starts on the element at the parser's current token. */
    void begin() {
        token = parser.currentToken();
        if (keyed) {
            key = cursor.key();
            keyedFieldsGiven = 0;
            keyedDepth = parser.streamReadContext().getNestingDepth() - (token.isStructStart() ? 1 : 0);
            token = JsonToken.START_OBJECT;
        }
    }

    @Override
    public JsonToken token() {
        return token;
    }

    @Override
    public int nextField(Keys keys) {
        for (String name = nextKey(); name != null; name = nextKey()) {
            int index = keys.find(name);
            if (index != Keys.UNWANTED) return index;
            if (!isOnKey()) parser.skipChildren();
        }
        return END;
    }

    @Override
    public @Nullable String nextKey() {
        if (keyed && keyedFieldsGiven < 2) {
            keyedFieldsGiven++;
            JsonToken ofKey = key instanceof Integer ? JsonToken.VALUE_NUMBER_INT : JsonToken.VALUE_STRING;
            token = isOnKey() ? ofKey : parser.currentToken();
            return isOnKey() ? "key" : "value";
        }
        if (keyed && parser.streamReadContext().getNestingDepth() == keyedDepth) return null;
        String name = parser.nextName();
        if (name != null) token = parser.nextToken();
        return name;
    }

    private boolean isOnKey() {
        return keyedFieldsGiven == 1;
    }

    @Override
    public boolean nextItem() {
        token = parser.nextToken();
        return token != JsonToken.END_ARRAY;
    }

    @Override
    public long readWhole(long least, long most, String type) {
        if (token == JsonToken.VALUE_NUMBER_INT && !isOnKey() && parser.getNumberType() != NumberType.BIG_INTEGER) {
            long value = parser.getLongValue();
            if (least <= value && value <= most) return value;
        }
        BigDecimal number = decimal(WHOLE);
        if (number.compareTo(BigDecimal.valueOf(least)) < 0 || number.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw outOfRange(type);
        }
        try {
            return number.longValueExact();
        } catch (ArithmeticException e) {
            throw expected(WHOLE);
        }
    }

    @Override
    public double readDouble() {
        if (!token.isNumeric() || isOnKey()) return readBigDecimal().doubleValue();
        double value = parser.getDoubleValue();
        // Jackson takes -0 for the integer 0.
        return value == 0 && parser.getStringCharacters()[parser.getStringOffset()] == '-' ? -0.0 : value;
    }

    @Override
    public float readFloat() {
        float value = token == JsonToken.VALUE_NUMBER_FLOAT ? parser.getFloatValue() : (float) readDouble();
        if (Float.isInfinite(value)) throw outOfRange("float");
        return value;
    }

    @Override
    public BigDecimal readBigDecimal() {
        return decimal("a number");
    }

    @Override
    public BigInteger readBigInteger() {
        BigDecimal number = decimal(WHOLE).stripTrailingZeros();
        if (number.scale() > 0) throw expected(WHOLE);
        // A dozen characters of exponent could otherwise ask for a billion digits.
        if (number.scale() < -Jackson.MAX_NUMBER_LENGTH) {
            throw cursor.error(text() + " has more than " + Jackson.MAX_NUMBER_LENGTH + " digits");
        }
        return number.toBigInteger();
    }

    @Override
    public Number readNumber() {
        if (token != JsonToken.VALUE_NUMBER_INT) return readDouble();
        return isOnKey() ? (Integer) key : parser.getNumberValue();
    }

    @Override
    public String readString(String what) {
        if (isOnKey()) return key.toString();
        if (token != JsonToken.VALUE_STRING) throw expected(what);
        return habits.strings().get(parser.getStringCharacters(), parser.getStringOffset(), parser.getStringLength());
    }

    @Override
    public InputException expected(String what) {
        if (isOnKey()) return expectedKey(what);
        if (keyed && keyedFieldsGiven == 0) {
            return cursor.error("expected " + what + ", but a path that ends in $* gives objects of key and value");
        }
        String found = switch (token) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "an array";
            case VALUE_STRING -> "the string \"" + text() + "\"";
            default -> text();
        };
        return cursor.error("expected " + what + " but found " + found);
    }

    @Override
    public InputException expectedKey(String what) {
        return cursor.error("expected the key to be " + what);
    }

    @Override
    public void mark(Place place) {
        place.line = parser.getTokenLineNr();
        place.column = parser.getTokenColumnNr() - 1;
        place.offset = parser.getTokenCharacterOffset() - 1;
    }

    /** The current number, exactly as it is written. */
    private BigDecimal decimal(String what) {
        if (!token.isNumeric()) throw expected(what);
        if (isOnKey()) return BigDecimal.valueOf((Integer) key);
        try {
            return new BigDecimal(parser.getStringCharacters(), parser.getStringOffset(), parser.getStringLength());
        } catch (NumberFormatException e) {
            throw cursor.error("the exponent of " + text() + " is out of range");
        }
    }

    private InputException outOfRange(String type) {
        String text = text();
        return cursor.error(text + " is too " + (text.startsWith("-") ? "far below zero" : "large") + " for " + type);
    }

    private String text() {
        return isOnKey() ? key.toString() : JsonProblems.printable(parser.getString());
    }
}
