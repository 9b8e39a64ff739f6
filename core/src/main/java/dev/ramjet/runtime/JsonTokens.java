package dev.ramjet.runtime;

import dev.ramjet.InputException;
import dev.ramjet.Json;
import dev.ramjet.internal.input.JsonCursor;
import dev.ramjet.internal.source.JsonSource;
import dev.ramjet.internal.source.Mismatches;
import dev.ramjet.internal.source.Reading;
import dev.ramjet.internal.source.StringCache;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser.NumberType;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.base.ParserBase;
import tools.jackson.core.io.ContentReference;
import tools.jackson.core.sym.PropertyNameMatcher;

/**
 * The tokens of a {@link Json} source, for generated readers, which so need not name the parser's types.
 *
 * <p>Each {@code next} method moves to the first token of a value, which the caller must then read to its end. A
 * {@code read} method throws {@link InputException} if the value is of another type, null included. Whatever else is
 * thrown while an element is read must go through {@link #translate}.
 */
public final class JsonTokens implements AutoCloseable {
    /** What {@link #nextField} gives at the end of an object. */
    public static final int END = -1;

    /** Stands for the key of a keyed element, which is not among the parser's tokens. */
    private static final JsonToken KEY = JsonToken.VALUE_EMBEDDED_OBJECT;

    private final Reading reading;
    private final JsonCursor cursor;
    private final ParserBase parser;

    /** Whether the path ends in {@code $*}, so that each element is read as {@code {key, value}}. */
    private final boolean keyed;

    private JsonToken token = JsonToken.NOT_AVAILABLE;
    private @Nullable JsonSlot element;
    private @Nullable StringCache strings;
    private Object key = "";
    private int keyedFieldsGiven;
    private int keyedDepth;

    private JsonTokens(Reading reading, boolean keyed) {
        this.reading = reading;
        this.cursor = reading.cursor();
        this.parser = (ParserBase) cursor.parser();
        this.keyed = keyed;
    }

    /**
     * Opens a source.
     *
     * @param listElements whether an element may be an array, so that lines of arrays are not taken for one array
     */
    public static JsonTokens open(Json<?> json, boolean listElements) {
        JsonSource<?> source = JsonSource.from(json);
        return new JsonTokens(source.open(listElements), source.emitsKeys());
    }

    /** Returns an enum's constants by their JSON names; {@code renames} are pairs of a Java and a JSON name. */
    public static <E extends Enum<E>> Map<String, E> constants(Class<E> type, String... renames) {
        Map<String, E> constants = new LinkedHashMap<>();
        for (int i = 0; i < renames.length; i += 2) constants.put(renames[i + 1], Enum.valueOf(type, renames[i]));
        for (E constant : type.getEnumConstants()) {
            if (!constants.containsValue(constant)) constants.putIfAbsent(constant.name(), constant);
        }
        return constants;
    }

    /** Returns a fresh slot, having made it the one that holds the elements from now on. */
    public <S extends JsonSlot> S elementSlot(S slot) {
        detachElement();
        element = slot;
        return valueSlot(slot);
    }

    /** Returns a fresh slot for the current value, to be read and used before the next token. */
    public <S extends JsonSlot> S valueSlot(S slot) {
        slot.attach(this);
        return slot;
    }

    /** Moves to the next element; false at the end. */
    public boolean next() {
        if (!cursor.next()) return false;
        token = parser.currentToken();
        if (keyed) {
            key = cursor.key();
            keyedFieldsGiven = 0;
            keyedDepth = parser.streamReadContext().getNestingDepth() - (token.isStructStart() ? 1 : 0);
            token = JsonToken.START_OBJECT;
        }
        return true;
    }

    /** Checks that the current token starts an object. */
    public void beginObject() {
        if (token != JsonToken.START_OBJECT) throw expected("an object");
    }

    /** Moves to the value of the object's next field that has one of these names: its index, or {@link #END}. */
    public int nextField(JsonNames names) {
        if (keyed) return nextFieldByKey(names);
        while (true) {
            int index = parser.nextNameMatch(names.matcher);
            if (index == PropertyNameMatcher.MATCH_END_OBJECT) return END;
            JsonToken value = parser.nextToken();
            if (index >= 0) {
                token = value;
                return index;
            }
            if (value.isStructStart()) parser.skipChildren();
        }
    }

    private int nextFieldByKey(JsonNames names) {
        for (String name = nextKey(); name != null; name = nextKey()) {
            int index = names.matcher.matchName(name);
            if (index >= 0) return index;
            if (token != KEY) parser.skipChildren();
        }
        return END;
    }

    /** Moves to the value of the object's next field, and returns its key; null at the end. */
    public @Nullable String nextKey() {
        if (keyed && keyedFieldsGiven < 2) {
            token = ++keyedFieldsGiven == 1 ? KEY : parser.currentToken();
            return token == KEY ? "key" : "value";
        }
        if (keyed && parser.streamReadContext().getNestingDepth() == keyedDepth) return null;
        String name = parser.nextName();
        if (name != null) token = parser.nextToken();
        return name;
    }

    /** Checks that the current token starts an array. */
    public void beginArray() {
        if (token != JsonToken.START_ARRAY) throw expected("an array");
    }

    /** Moves to the array's next item; false at the end. */
    public boolean nextItem() {
        token = parser.nextToken();
        return token != JsonToken.END_ARRAY;
    }

    /** Returns whether the current value is null. */
    public boolean isNull() {
        return token == JsonToken.VALUE_NULL;
    }

    /** Reads {@code true} or {@code false}. */
    public boolean readBoolean() {
        if (token == JsonToken.VALUE_TRUE) return true;
        if (token == JsonToken.VALUE_FALSE) return false;
        throw expected("true or false");
    }

    /** Reads a whole number. */
    public byte readByte() {
        return (byte) readWhole(Byte.MIN_VALUE, Byte.MAX_VALUE, "byte");
    }

    /** Reads a whole number. */
    public short readShort() {
        return (short) readWhole(Short.MIN_VALUE, Short.MAX_VALUE, "short");
    }

    /** Reads a whole number. */
    public int readInt() {
        return (int) readWhole(Integer.MIN_VALUE, Integer.MAX_VALUE, "int");
    }

    /** Reads a whole number. */
    public long readLong() {
        return readWhole(Long.MIN_VALUE, Long.MAX_VALUE, "long");
    }

    private long readWhole(long least, long most, String type) {
        if (token == JsonToken.VALUE_NUMBER_INT && parser.getNumberType() != NumberType.BIG_INTEGER) {
            long value = parser.getLongValue();
            if (least <= value && value <= most) return value;
        } else if (token != JsonToken.VALUE_NUMBER_FLOAT && token != JsonToken.VALUE_NUMBER_INT) {
            if (token == KEY && key instanceof Integer index && index <= most) return index;
            throw expected("a whole number");
        }
        return Mismatches.whole(cursor, least, most, type);
    }

    /** Reads a number, as JavaScript would: one beyond the range of double is infinite. */
    public double readDouble() {
        if (token == JsonToken.VALUE_NUMBER_FLOAT) return parser.getDoubleValue();
        if (token != JsonToken.VALUE_NUMBER_INT) throw expected("a number");
        double value = parser.getDoubleValue();
        return value == 0 && parser.getStringLength() > 1 ? -0.0 : value;
    }

    /** Reads a number within the range of float. */
    public float readFloat() {
        float value = token == JsonToken.VALUE_NUMBER_FLOAT ? parser.getFloatValue() : (float) readDouble();
        if (Float.isInfinite(value)) throw Mismatches.outOfRange(cursor, "float");
        return value;
    }

    /** Reads a number, with all its digits. */
    public BigDecimal readBigDecimal() {
        if (!token.isNumeric()) throw expected("a number");
        return Mismatches.decimal(cursor, "a number");
    }

    /** Reads a whole number, with all its digits. */
    public BigInteger readBigInteger() {
        if (!token.isNumeric()) throw expected("a whole number");
        return Mismatches.bigInteger(cursor);
    }

    /** Reads an integer as the first of Integer, Long and BigInteger that holds it, and another number as a Double. */
    public Number readNumber() {
        if (token == JsonToken.VALUE_NUMBER_INT) return parser.getNumberValue();
        return readDouble();
    }

    /** Reads a string. */
    public String readString() {
        if (token != JsonToken.VALUE_STRING) {
            if (token == KEY) return key.toString();
            throw expected("a string");
        }
        if (strings == null) strings = new StringCache();
        return strings.get(parser.getStringCharacters(), parser.getStringOffset(), parser.getStringLength());
    }

    /** Reads a string of one character. */
    public char readChar() {
        String text = token == JsonToken.VALUE_STRING ? readString() : "";
        if (text.length() != 1) throw expected("a string of one character");
        return text.charAt(0);
    }

    /** Reads a string that is one of the names from {@link #constants}. */
    public <E> E readConstant(Map<String, E> constants) {
        E constant = token == JsonToken.VALUE_STRING || token == KEY ? constants.get(readString()) : null;
        if (constant == null) throw expected(oneOf(constants));
        return constant;
    }

    /** Reads a string and converts it; {@code what} tells the user what it should have been. */
    public <V> V readText(Function<String, V> conversion, String what) {
        if (token != JsonToken.VALUE_STRING && token != KEY) throw expected(what);
        try {
            return conversion.apply(readString());
        } catch (IllegalArgumentException | DateTimeException e) {
            throw expected(what);
        }
    }

    /** Reads any value, as a Map, List, String, Number, Boolean or null. */
    public @Nullable Object readAny() {
        if (token == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            for (String name = nextKey(); name != null; name = nextKey()) map.put(name, readAny());
            return map;
        }
        if (token == JsonToken.START_ARRAY) {
            List<@Nullable Object> list = new ArrayList<>();
            while (nextItem()) list.add(readAny());
            return list;
        }
        if (token == KEY) return key;
        if (token == JsonToken.VALUE_STRING) return readString();
        if (token.isNumeric()) return readNumber();
        return isNull() ? null : Boolean.valueOf(readBoolean());
    }

    /** Converts the key that {@link #nextKey} just gave; {@code what} tells the user what it should have been. */
    public <K> K convertKey(String name, Function<String, K> conversion, String what) {
        try {
            return conversion.apply(name);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw cursor.error("expected the key to be " + what);
        }
    }

    /** Converts the key that {@link #nextKey} just gave to one of the names from {@link #constants}. */
    public <E> E convertKey(String name, Map<String, E> constants) {
        E constant = constants.get(name);
        if (constant == null) throw cursor.error("expected the key to be " + oneOf(constants));
        return constant;
    }

    /** Returns the error for a current value that is not {@code what}. */
    public InputException expected(String what) {
        if (token == KEY) return cursor.error("expected the key to be " + what);
        if (keyed && keyedFieldsGiven == 0) {
            return cursor.error("expected " + what + ", but a path that ends in $* gives objects of key and value");
        }
        return Mismatches.expected(cursor, what);
    }

    /** Returns the {@link InputException} for what the parser threw, and any other exception as it is. */
    public RuntimeException translate(RuntimeException e) {
        return cursor.translate(e);
    }

    @Override
    public void close() {
        try {
            detachElement();
        } finally {
            reading.close();
        }
    }

    void mark(JsonSlot.Place place) {
        place.line = parser.getTokenLineNr();
        place.column = parser.getTokenColumnNr() - 1;
        place.offset = parser.getTokenCharacterOffset() - 1;
    }

    /** The path of the value whose last token is current. */
    String path() {
        String field = cursor.field();
        return field == null ? "" : field;
    }

    InputException errorAt(JsonSlot.Place place, String field, String problem) {
        var location = new TokenStreamLocation(ContentReference.unknown(), place.offset, -1, place.line, place.column);
        return cursor.at(location, field, problem);
    }

    private void detachElement() {
        if (element != null) element.detach(path(), reading.start());
        element = null;
    }

    private static String oneOf(Map<String, ?> constants) {
        List<String> names = new ArrayList<>(constants.keySet());
        return "one of " + String.join(", ", names.subList(0, Math.min(names.size(), 20)))
                + (names.size() > 20 ? ", ..." : "");
    }
}
