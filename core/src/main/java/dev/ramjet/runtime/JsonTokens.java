package dev.ramjet.runtime;

import dev.ramjet.InputException;
import dev.ramjet.Json;
import dev.ramjet.internal.source.Elements;
import dev.ramjet.internal.source.JsonSource;
import dev.ramjet.internal.source.Place;
import dev.ramjet.internal.source.Reading;
import dev.ramjet.internal.source.Tokens;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * The tokens of a {@link Json} source, for generated readers, which so need not name the parser's types.
 *
 * <p>Each {@code next} method moves to the first token of a value, which the caller must then read to its end. A
 * {@code read} method fails if the value is of another type, null included.
 */
public final class JsonTokens implements AutoCloseable {
    /** What {@link #nextField} gives at the end of an object. */
    public static final int END = Tokens.END;

    private static final int CONSTANTS_SHOWN = 20;

    private final Reading reading;
    private final Elements elements;
    private @Nullable JsonSlot element;

    private JsonTokens(Reading reading, boolean keyed) {
        this.reading = reading;
        this.elements = new Elements(reading, keyed);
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
        slot.attach(reading);
        return slot;
    }

    /**
     * Has the next element read, and returns false at the end.
     *
     * @param reader reads the current value. If it throws, it may be called once more for the same element.
     * @throws InputException if the element is malformed, or is not what the reader needs
     */
    public boolean next(Consumer<JsonTokens> reader) {
        return elements.next(reader, this);
    }

    /** Checks that the current token starts an object. */
    public void beginObject() {
        if (!elements.tokens().is(JsonToken.START_OBJECT)) throw expected("an object");
    }

    /** Moves to the value of the object's next field that has one of these names: its index, or {@link #END}. */
    public int nextField(JsonNames names) {
        return elements.tokens().nextField(names.keys);
    }

    /** Moves to the value of the object's next field, and returns its key; null at the end. */
    public @Nullable String nextKey() {
        return elements.tokens().nextKey();
    }

    /** Checks that the current token starts an array. */
    public void beginArray() {
        if (!elements.tokens().is(JsonToken.START_ARRAY)) throw expected("an array");
    }

    /** Moves to the array's next item; false at the end. */
    public boolean nextItem() {
        return elements.tokens().nextItem();
    }

    /** Returns whether the current value is null. */
    public boolean isNull() {
        return elements.tokens().is(JsonToken.VALUE_NULL);
    }

    /** Reads {@code true} or {@code false}. */
    public boolean readBoolean() {
        if (!token().isBoolean()) throw expected("true or false");
        return token() == JsonToken.VALUE_TRUE;
    }

    /** Reads a whole number, however it is written: {@code 3.0} and {@code 1e2} count. */
    public byte readByte() {
        return (byte) elements.tokens().readWhole(Byte.MIN_VALUE, Byte.MAX_VALUE, "byte");
    }

    /** Reads a whole number, however it is written. */
    public short readShort() {
        return (short) elements.tokens().readWhole(Short.MIN_VALUE, Short.MAX_VALUE, "short");
    }

    /** Reads a whole number, however it is written. */
    public int readInt() {
        return (int) elements.tokens().readWhole(Integer.MIN_VALUE, Integer.MAX_VALUE, "int");
    }

    /** Reads a whole number, however it is written. */
    public long readLong() {
        return elements.tokens().readWhole(Long.MIN_VALUE, Long.MAX_VALUE, "long");
    }

    /** Reads a number, as JavaScript would: one beyond the range of double is infinite. */
    public double readDouble() {
        return elements.tokens().readDouble();
    }

    /** Reads a number within the range of float. */
    public float readFloat() {
        return elements.tokens().readFloat();
    }

    /** Reads a number, with all its digits. */
    public BigDecimal readBigDecimal() {
        return elements.tokens().readBigDecimal();
    }

    /** Reads a whole number, with all its digits. */
    public BigInteger readBigInteger() {
        return elements.tokens().readBigInteger();
    }

    /** Reads an integer as the first of Integer, Long and BigInteger that holds it, and another number as a Double. */
    public Number readNumber() {
        return elements.tokens().readNumber();
    }

    /** Reads a string. */
    public String readString() {
        return elements.tokens().readString("a string");
    }

    /** Reads a string of one character. */
    public char readChar() {
        String what = "a string of one character";
        String text = elements.tokens().readString(what);
        if (text.length() != 1) throw expected(what);
        return text.charAt(0);
    }

    /** Reads a string that is one of the names from {@link #constants}. */
    public <E> E readConstant(Map<String, E> constants) {
        E constant = token() == JsonToken.VALUE_STRING ? constants.get(readString()) : null;
        if (constant == null) throw expected(oneOf(constants));
        return constant;
    }

    /** Reads a string and converts it; {@code what} tells the user what it should have been. */
    public <V> V readText(Function<String, V> conversion, String what) {
        String text = elements.tokens().readString(what);
        try {
            return conversion.apply(text);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw expected(what);
        }
    }

    /** Reads any value, as a Map, List, String, Number, Boolean or null. */
    public @Nullable Object readAny() {
        JsonToken token = token();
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
        if (token == JsonToken.VALUE_STRING) return readString();
        if (token.isNumeric()) return readNumber();
        return isNull() ? null : Boolean.valueOf(readBoolean());
    }

    /** Converts the key that {@link #nextKey} just gave; {@code what} tells the user what it should have been. */
    public <K> K convertKey(String name, Function<String, K> conversion, String what) {
        try {
            return conversion.apply(name);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw elements.tokens().expectedKey(what);
        }
    }

    /** Converts the key that {@link #nextKey} just gave to one of the names from {@link #constants}. */
    public <E> E convertKey(String name, Map<String, E> constants) {
        E constant = constants.get(name);
        if (constant == null) throw elements.tokens().expectedKey(oneOf(constants));
        return constant;
    }

    /** Returns what to throw for a current value that is not {@code what}. */
    public RuntimeException expected(String what) {
        return elements.tokens().expected(what);
    }

    @Override
    public void close() {
        try {
            detachElement();
        } finally {
            reading.close();
        }
    }

    void mark(Place place) {
        elements.tokens().mark(place);
    }

    private JsonToken token() {
        return elements.tokens().token();
    }

    private void detachElement() {
        if (element != null) element.detach(reading.path(), reading.start());
        element = null;
    }

    private static String oneOf(Map<String, ?> constants) {
        List<String> names = new ArrayList<>(constants.keySet());
        return "one of " + String.join(", ", names.subList(0, Math.min(names.size(), CONSTANTS_SHOWN)))
                + (names.size() > CONSTANTS_SHOWN ? ", ..." : "");
    }
}
