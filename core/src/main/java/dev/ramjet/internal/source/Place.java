package dev.ramjet.internal.source;

import java.io.Serializable;

/** A token's place, as the parser counts: lines from the start of its reading, and columns in bytes. */
public final class Place implements Serializable {
    private static final long serialVersionUID = 1L;

    int line;
    int column;
    long offset;

    public long line() {
        return Integer.toUnsignedLong(line);
    }

    public boolean isBefore(Place other) {
        return offset < other.offset;
    }
}
