package dev.ramjet.internal.input;

import dev.ramjet.InputException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;

/**
 * Steps a parser from one element of a JSON input to the next.
 *
 * <p>After {@link #next()} the parser is on the element's first token. The caller reads as much of the element as it
 * likes, and passes whatever the parser throws through {@link #translate}.
 */
public final class JsonCursor implements AutoCloseable {
    private static final int FIELD_STEPS_SHOWN = 12;

    private final Utf8Stream stream;
    private final JsonParser parser;
    private final String name;
    private final JsonPath path;
    private final long linesBefore;
    private final boolean oneArray;
    private final @Nullable Consumer<InputException> skipped;

    /** For each open container around the element, how many steps of the path lead to it. */
    private int[] matched = new int[8];

    private int depth;
    private boolean arrayEnded;

    JsonCursor(
            Utf8Stream stream,
            String name,
            JsonPath path,
            boolean oneArray,
            long linesBefore,
            @Nullable Consumer<InputException> skipped) {
        this.stream = stream;
        this.parser = SharingParser.over(stream);
        this.name = name;
        this.path = oneArray ? JsonPath.parse("*") : path;
        this.oneArray = oneArray;
        this.linesBefore = linesBefore;
        this.skipped = skipped;
    }

    /** The parser, which is the same for the cursor's whole life. */
    public JsonParser parser() {
        return parser;
    }

    /** Moves to the next element, past what is left of the current one; false at the end. */
    public boolean next() {
        try {
            while (parser.streamReadContext().getNestingDepth() > depth) parser.nextToken();
            return path.length() == 0 ? parser.nextToken() != null : seek();
        } catch (JacksonException | UnreadableBytes e) {
            throw translate(e);
        }
    }

    private boolean seek() {
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            if (token == JsonToken.PROPERTY_NAME) continue;
            if (arrayEnded) {
                throw error("more JSON follows the top-level array; the path * reads every array's elements");
            }
            if (token.isStructEnd()) {
                arrayEnded = --depth == 0 && oneArray;
                continue;
            }
            int steps = depth == 0 ? 0 : path.advance(matched[depth - 1], container());
            if (steps == path.length()) return true;
            if (!token.isStructStart()) continue;
            if (steps == JsonPath.NO_MATCH) {
                parser.skipChildren();
            } else {
                if (depth == matched.length) matched = Arrays.copyOf(matched, 2 * depth);
                matched[depth++] = steps;
            }
        }
        return false;
    }

    /** The key (a String) or index (an Integer) of the element, while the parser is on its first token. */
    public Object key() {
        TokenStreamContext container = container();
        return container.inObject() ? container.currentName() : Integer.valueOf(container.getCurrentIndex());
    }

    /** The line of the current token. It allocates, so is for errors only. */
    public long line() {
        return lineOf(parser.currentTokenLocation());
    }

    /** An error at the current token, in the field that holds it. */
    public InputException error(String problem) {
        return at(parser.currentTokenLocation(), fieldOf(container()), problem);
    }

    /** An error in a field that the object just read lacks. The parser is on that object's last token. */
    public InputException errorInField(String field, String problem) {
        String object = fieldOf(container());
        return at(parser.currentTokenLocation(), object == null ? field : object + "." + field, problem);
    }

    /**
     * Gives up on the current element, which is well-formed but not what is needed. If invalid records are being
     * skipped, this reports it, and {@link #next()} goes on; otherwise it throws the error.
     */
    public void reject(InputException error) {
        if (skipped == null) throw error;
        skipped.accept(error);
    }

    /** The {@link InputException} for what the parser threw. Any other exception is returned as it is. */
    public RuntimeException translate(RuntimeException e) {
        TokenStreamContext context = parser.streamReadContext();
        InputException translated;
        if (e instanceof UnreadableBytes unreadable) {
            // The parser has consumed all that was delivered, but may have counted its last buffer twice.
            TokenStreamLocation place = parser.currentLocation();
            long column = columnOf(place) - (place.getByteOffset() - stream.delivered());
            // It counts a CR only once it has seen whether an LF follows.
            translated = stream.endsInReturn()
                    ? new InputException(name, lineOf(place) + 1, 1, fieldOf(context), unreadable.problem())
                    : new InputException(name, lineOf(place), column, fieldOf(context), unreadable.problem());
            translated.initCause(e.getCause());
        } else if (e instanceof JacksonException jackson) {
            TokenStreamLocation place = jackson.getLocation();
            if (place == null || place.getLineNr() == -1) place = parser.currentLocation();
            translated = at(place, fieldOf(context), JsonProblems.describe(jackson, context));
        } else {
            return e;
        }
        return translated;
    }

    /** The name by which errors call the input. */
    public String name() {
        return name;
    }

    /** The path from the top-level value to the current token, or null if that is the top-level value. */
    public @Nullable String field() {
        return fieldOf(container());
    }

    /** How many line ends the parser has passed. */
    long linesRead() {
        return Integer.toUnsignedLong(parser.currentLocation().getLineNr()) - 1;
    }

    @Override
    public void close() {
        parser.close();
        stream.close();
    }

    private TokenStreamContext container() {
        JsonToken token = parser.currentToken();
        TokenStreamContext context = parser.streamReadContext();
        return token != null && token.isStructStart() ? context.getParent() : context;
    }

    /** An error at a place that the parser gave. */
    public InputException at(TokenStreamLocation place, @Nullable String field, String problem) {
        return new InputException(name, lineOf(place), Math.max(1, columnOf(place)), field, problem);
    }

    private long lineOf(TokenStreamLocation place) {
        return linesBefore + Integer.toUnsignedLong(place.getLineNr());
    }

    private long columnOf(TokenStreamLocation place) {
        return Integer.toUnsignedLong(place.getColumnNr()) - stream.surplusAt(place.getByteOffset());
    }

    private static @Nullable String fieldOf(TokenStreamContext innermost) {
        StringBuilder field = new StringBuilder();
        if (innermost.getNestingDepth() > FIELD_STEPS_SHOWN) field.append("...");
        for (TokenStreamContext at = innermost; !at.inRoot(); at = at.getParent()) {
            if (at.getNestingDepth() > FIELD_STEPS_SHOWN) continue;
            if (at.inArray() && at.hasCurrentIndex()) {
                field.insert(0, "[" + at.getCurrentIndex() + "]");
            } else if (at.inObject() && at.currentName() != null) {
                field.insert(0, (at.getParent().inRoot() ? "" : ".") + JsonProblems.printable(at.currentName()));
            }
        }
        return field.length() == 0 ? null : field.toString();
    }
}
