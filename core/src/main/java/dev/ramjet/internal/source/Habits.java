package dev.ramjet.internal.source;

import org.jspecify.annotations.Nullable;

/**
 * What a reader has seen its input repeat. It only saves work, so a thread may carry it from one chunk to another, but
 * two threads cannot share it.
 */
public final class Habits {
    static final int LEAD_BITS = 10;

    /** By hash; the last entry stands for the start of an element. */
    final @Nullable Lead[] leads = new Lead[(1 << LEAD_BITS) + 1];

    private @Nullable StringCache strings;

    StringCache strings() {
        if (strings == null) strings = new StringCache();
        return strings;
    }
}
