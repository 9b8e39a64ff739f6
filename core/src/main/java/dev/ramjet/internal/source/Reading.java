package dev.ramjet.internal.source;

import dev.ramjet.InputException;
import dev.ramjet.internal.input.JsonCursor;
import java.io.Serializable;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.io.ContentReference;

/** One cursor's pass over an input or a chunk. */
public final class Reading {
    /**
     * Where a reading starts, for the errors of elements that outlive it. A chunk's place in the file is known only
     * once those before it have been parsed, so it is set when the chunk's result is merged.
     */
    public static final class Start implements Serializable {
        private static final long serialVersionUID = 1L;

        private final String source;
        private long linesBefore;

        private Start(String source, long linesBefore) {
            this.source = source;
            this.linesBefore = linesBefore;
        }

        public String source() {
            return source;
        }

        public long linesBefore() {
            return linesBefore;
        }

        public void follow(long lines) {
            linesBefore = lines;
        }
    }

    private final JsonCursor cursor;
    private final boolean ownsCursor;
    private final Start start;
    private final Habits habits;

    public Reading(JsonCursor cursor, boolean ownsCursor) {
        this(cursor, ownsCursor, new Habits());
    }

    public Reading(JsonCursor cursor, boolean ownsCursor, Habits habits) {
        this.habits = habits;
        this.cursor = cursor;
        this.ownsCursor = ownsCursor;
        long parserLine = cursor.parser().currentTokenLocation().getLineNr();
        this.start = new Start(cursor.name(), cursor.line() - parserLine);
    }

    public JsonCursor cursor() {
        return cursor;
    }

    public Start start() {
        return start;
    }

    /** The path of the value whose last token is current; empty at the top level. */
    public String path() {
        String field = cursor.field();
        return field == null ? "" : field;
    }

    /** An error at a place in the current element. */
    public InputException errorAt(Place place, String field, String problem) {
        var location = new TokenStreamLocation(ContentReference.unknown(), place.offset, -1, place.line, place.column);
        return cursor.at(location, field, problem);
    }

    Habits habits() {
        return habits;
    }

    public void close() {
        if (ownsCursor) cursor.close();
    }
}
