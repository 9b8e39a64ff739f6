package dev.ramjet.internal.source;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * The inside of one element, from Jackson ({@link ParserTokens}) or straight from its buffer ({@link BufferTokens}).
 * The methods mean what those of {@code JsonTokens} do.
 */
public sealed interface Tokens permits ParserTokens, BufferTokens {
    int END = -1;

    JsonToken token();

    default boolean is(JsonToken kind) {
        return token() == kind;
    }

    int nextField(Keys keys);

    @Nullable
    String nextKey();

    boolean nextItem();

    long readWhole(long least, long most, String type);

    double readDouble();

    float readFloat();

    BigDecimal readBigDecimal();

    BigInteger readBigInteger();

    Number readNumber();

    /** Reads a string; {@code what} tells the user what anything else should have been. */
    String readString(String what);

    /** What to throw when the current value is not {@code what}. */
    RuntimeException expected(String what);

    /** What to throw when the current value's key is not {@code what}. */
    RuntimeException expectedKey(String what);

    void mark(Place place);
}
