package dev.ramjet.internal.source;

import dev.ramjet.internal.input.SharingParser;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * Reads an element that lies whole in Jackson's buffer straight from the bytes, which saves making a token of each key
 * and value that nothing needs.
 *
 * <p>It checks all that Jackson would, but explains nothing. At any fault or oddity it throws, having changed nothing
 * in the parser, and the element is read again by {@link ParserTokens}.
 */
@SuppressWarnings("EnumOrdinal") // No ordinal outlives the object.
final class BufferTokens implements Tokens {
    /** Words are read up to this far past the last byte of text. */
    private static final int MARGIN = Lead.LONGEST;

    private static final JsonToken[] TOKENS = JsonToken.values();
    private static final int OBJECT = JsonToken.START_OBJECT.ordinal();
    private static final int ARRAY = JsonToken.START_ARRAY.ordinal();
    private static final int STRING = JsonToken.VALUE_STRING.ordinal();
    private static final int INTEGER = JsonToken.VALUE_NUMBER_INT.ordinal();
    private static final int DECIMAL = JsonToken.VALUE_NUMBER_FLOAT.ordinal();

    private final SharingParser parser;
    private final Habits habits;
    private final @Nullable Lead[] leads;
    private final byte[] bytes;
    private final Skipper skip = new Skipper();
    private final Numeral numeral = new Numeral();

    /** An ordinal and not the token, since storing a reference goes through the collector's write barrier. */
    private int token;

    private int tokenStart;
    private int position;
    private int depth;

    /** Whether the last token opened an object or array, so that no comma is due. */
    private boolean opened;

    private int lastLead;
    private int sentinelAt;
    private byte displaced;

    BufferTokens(SharingParser parser, Habits habits) {
        this.parser = parser;
        this.habits = habits;
        this.leads = habits.leads;
        this.bytes = parser.buffer();
    }

    /** How many bytes could be read. */
    int room() {
        return limit() - parser.position();
    }

    /**
     * Starts on an object or array. There must be room, and {@link #end} must follow.
     *
     * @param ahead whether it is the next top-level value, and not the one that the parser's current token opens
     * @return false if the next value is of another kind, or is not in the buffer
     */
    boolean begin(boolean ahead) {
        sentinelAt = limit();
        displaced = bytes[sentinelAt];
        bytes[sentinelAt] = 0;
        skip.line = parser.line();
        skip.lineStart = parser.lineStart();
        int at = ahead ? skip.space(bytes, parser.position()) : parser.position() - 1;
        if (bytes[at] != '{' && bytes[at] != '[') return false;
        depth = 0;
        lastLead = 1 << Habits.LEAD_BITS;
        open(at);
        return true;
    }

    /** Gives the buffer back. */
    void end() {
        bytes[sentinelAt] = displaced;
    }

    /** Moves the parser past the element, which was read to its end. */
    void commit(boolean ahead) {
        parser.skipTo(ahead ? position : position - 1, skip.line, skip.lineStart);
        if (!ahead) parser.nextToken();
    }

    private int limit() {
        return Math.min(parser.limit(), bytes.length - MARGIN);
    }

    @Override
    public JsonToken token() {
        return TOKENS[token];
    }

    @Override
    public boolean is(JsonToken kind) {
        return token == kind.ordinal();
    }

    @Override
    public int nextField(Keys keys) {
        byte[] text = bytes;
        boolean first = opened;
        opened = false;
        Lead lead = lead(lastLead);
        for (int at = position; ; first = false) {
            int index;
            if (text[at] != '}' && lead.next.matches(text, at, keys, first)) {
                lead = lead.next;
                index = lead.index;
                at += lead.length;
            } else {
                lastLead = lead.number;
                int after = skip.space(text, at);
                if (text[after] == '}') return close(after);
                index = scanLead(at, after, keys, first);
                lead = lead(lastLead);
                at = position;
            }
            at = skip.space(text, at);
            if (index != Keys.UNWANTED) {
                lastLead = lead.number;
                scanValue(at);
                return index;
            }
            at = skip.value(text, at, depth);
        }
    }

    /** Moves past the comma, key and colon that start at {@code start}, after any space from {@code from}. */
    private int scanLead(int from, int start, Keys keys, boolean opens) {
        int key = opens ? start : skip.separator(bytes, start, ',');
        int keyEnd = Skipper.keyEnd(bytes, key);
        int index = keys.find(bytes, key + 1, keyEnd);
        position = skip.separator(bytes, skip.space(bytes, keyEnd + 1), ':');
        // A match counts no lines, so a lead cannot hold a line end.
        if (position - from <= Lead.LONGEST && skip.lineStart <= from) {
            long sum = keys.hashCode();
            for (int i = from; i < position; i += Long.BYTES) sum = 31 * sum + Words.prefix(bytes, i, position - i);
            Lead lead = lead(Words.hash(sum, Habits.LEAD_BITS));
            lead.learn(bytes, from, position, keys, opens, index);
            lead(lastLead).next = lead;
            lastLead = lead.number;
        }
        return index;
    }

    private Lead lead(int number) {
        Lead lead = leads[number];
        if (lead == null) {
            lead = new Lead(number);
            leads[number] = lead;
        }
        return lead;
    }

    @Override
    public @Nullable String nextKey() {
        int at = firstOfNext('}');
        if (at < 0) return null;
        int keyEnd = Skipper.keyEnd(bytes, at);
        scanValue(skip.separator(bytes, skip.space(bytes, keyEnd + 1), ':'));
        return habits.strings().get(bytes, at + 1, keyEnd - at - 1);
    }

    @Override
    public boolean nextItem() {
        int at = firstOfNext(']');
        if (at >= 0) scanValue(at);
        return at >= 0;
    }

    /** The index at which the next field or item starts; negative if the closing bracket comes instead. */
    private int firstOfNext(char closing) {
        int at = skip.space(bytes, position);
        boolean first = opened;
        opened = false;
        if (bytes[at] == closing) return close(at);
        return first ? at : skip.separator(bytes, at, ',');
    }

    private void open(int bracket) {
        if (++depth > Skipper.MAX_DEPTH) throw Declined.INSTANCE;
        tokenStart = bracket;
        position = bracket + 1;
        opened = true;
        token = bytes[bracket] == '{' ? OBJECT : ARRAY;
    }

    private int close(int bracket) {
        position = bracket + 1;
        depth--;
        return END;
    }

    private void scanValue(int at) {
        tokenStart = at;
        byte first = bytes[at];
        if (first == '"') {
            position = Skipper.string(bytes, at);
            token = STRING;
        } else if (first <= '9') {
            position = numeral.scan(bytes, at);
            token = numeral.isInteger() ? INTEGER : DECIMAL;
        } else if (first == '{' || first == '[') {
            open(at);
        } else {
            position = Skipper.literal(bytes, at);
            token = (first == 'n' ? JsonToken.VALUE_NULL : first == 't' ? JsonToken.VALUE_TRUE : JsonToken.VALUE_FALSE)
                    .ordinal();
        }
    }

    @Override
    public long readWhole(long least, long most, String type) {
        long value = numeral().toLong(bytes);
        if (value < least || value > most) throw Declined.INSTANCE;
        return value;
    }

    @Override
    public double readDouble() {
        return numeral().toDouble(bytes);
    }

    @Override
    public float readFloat() {
        float value = numeral().toFloat(bytes);
        if (Float.isInfinite(value)) throw Declined.INSTANCE;
        return value;
    }

    @Override
    public BigDecimal readBigDecimal() {
        return numeral().toBigDecimal(bytes);
    }

    @Override
    public BigInteger readBigInteger() {
        if (token != INTEGER) throw Declined.INSTANCE;
        return readBigDecimal().toBigInteger();
    }

    @Override
    public Number readNumber() {
        if (token != INTEGER) return readDouble();
        long value = numeral.toLong(bytes);
        if (value == (int) value) return (int) value;
        return value;
    }

    private Numeral numeral() {
        if (token != INTEGER && token != DECIMAL) throw Declined.INSTANCE;
        return numeral;
    }

    @Override
    public String readString(String what) {
        if (token != STRING) throw Declined.INSTANCE;
        int from = tokenStart + 1;
        int end = Words.endOfPlainText(bytes, from);
        return end == position - 1 ? habits.strings().get(bytes, from, end - from) : unescaped(from);
    }

    private String unescaped(int start) {
        StringBuilder text = new StringBuilder(position - start);
        for (int from = start; ; ) {
            int end = Words.endOfPlainText(bytes, from);
            text.append(new String(bytes, from, end - from, StandardCharsets.UTF_8));
            if (bytes[end] == '"') return text.toString();
            text.append(Skipper.unescaped(bytes, end));
            from = end + Skipper.escapeLength(bytes, end);
        }
    }

    @Override
    public RuntimeException expected(String what) {
        return Declined.INSTANCE;
    }

    @Override
    public RuntimeException expectedKey(String what) {
        return Declined.INSTANCE;
    }

    @Override
    public void mark(Place place) {
        place.line = skip.line;
        place.column = tokenStart - skip.lineStart + 1;
        place.offset = parser.bufferOffset() + tokenStart;
    }
}
