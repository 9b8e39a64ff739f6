package dev.ramjet.internal.plan;

import dev.ramjet.internal.collection.Stage;
import org.jspecify.annotations.Nullable;

/**
 * A function from lists to lists that runs on one element at a time.
 *
 * @param note what it holds or when it stops, for an explanation; may be empty
 * @param bounded whether it passes on at most a fixed number of elements
 */
public record Step(
        Call call, Kind kind, String note, boolean bounded, Stage<@Nullable Object, @Nullable Object> transducer) {
    Step(Call call, Kind kind, String note, Stage<@Nullable Object, @Nullable Object> transducer) {
        this(call, kind, note, false, transducer);
    }

    /** How far a step's input can be split. */
    public enum Kind {
        /** Treats each element on its own, so can run anywhere. */
        ELEMENTWISE,
        /** Can run on each part of a list, and then again on the joined results. */
        MERGING,
        /** Must see all elements, in order, in one place. */
        ORDERED
    }
}
