package dev.ramjet.internal.source;

import dev.ramjet.internal.input.Jackson;
import dev.ramjet.internal.input.JsonCursor;
import dev.ramjet.internal.input.SharingParser;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;

/** Steps through the elements, and reads each from the buffer where it can, and otherwise through Jackson. */
public final class Elements {
    /** After this many refusals in a row, the buffer is tried for only one element in a thousand. */
    private static final int MOST_REFUSALS = 10;

    private final JsonCursor cursor;
    private final JsonParser parser;
    private final ParserTokens parsed;
    private final @Nullable BufferTokens buffered;
    private Tokens tokens;

    /** Whether the last element was a top-level value read from the buffer, so that the next needs no token either. */
    private boolean ahead;

    private int lastLength;
    private int refusals;
    private int pause;

    public Elements(Reading reading, boolean keyed) {
        this.cursor = reading.cursor();
        this.parser = cursor.parser();
        this.parsed = new ParserTokens(reading, keyed);
        this.buffered =
                !keyed && parser instanceof SharingParser sharing ? new BufferTokens(sharing, reading.habits()) : null;
        this.tokens = parsed;
    }

    /** Where the current element's tokens come from. */
    public Tokens tokens() {
        return tokens;
    }

    /** Has the next element read, which may take two calls of the reader; false at the end. */
    public <T> boolean next(Consumer<T> reader, T argument) {
        if (ahead && readBuffered(reader, argument)) return true;
        ahead = false;
        if (!cursor.next()) return false;
        if (isWorthTrying() && readBuffered(reader, argument)) {
            ahead = parser.streamReadContext().inRoot();
            return true;
        }
        tokens = parsed;
        try {
            parsed.begin();
            reader.accept(argument);
        } catch (RuntimeException e) {
            throw cursor.translate(e);
        } catch (StackOverflowError e) {
            throw cursor.error("the JSON is nested too deeply for this thread's stack; -Xss makes that larger");
        }
        return true;
    }

    private boolean isWorthTrying() {
        if (pause > 0) {
            pause--;
            return false;
        }
        return parser.currentToken().isStructStart()
                && parser.streamReadContext().getNestingDepth() < Jackson.MAX_DEPTH - Skipper.MAX_DEPTH;
    }

    @SuppressWarnings("ReferenceEquality")
    private <T> boolean readBuffered(Consumer<T> reader, T argument) {
        BufferTokens buffer = buffered;
        if (buffer == null) return false;
        int room = buffer.room();
        // A refusal costs as much as several elements, so one that would probably meet the buffer's end is not tried.
        if (room <= lastLength + (lastLength >> 2)) return false;
        if (tokens != buffer) tokens = buffer;
        try {
            if (!buffer.begin(ahead)) return false;
            reader.accept(argument);
        } catch (RuntimeException e) {
            // Whatever went wrong, Jackson's reading meets it again, and knows the place.
            pause = (1 << refusals) - (ahead ? 0 : 1);
            refusals = Math.min(refusals + 1, MOST_REFUSALS);
            lastLength = 0;
            return false;
        } finally {
            buffer.end();
        }
        buffer.commit(ahead);
        refusals = 0;
        // One long element must not keep the short ones after it from being tried.
        lastLength = Math.min(room - buffer.room(), 1 << 13);
        return true;
    }
}
