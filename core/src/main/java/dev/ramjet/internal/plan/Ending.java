package dev.ramjet.internal.plan;

import dev.ramjet.internal.value.Fn;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How a {@link Flow} turns its elements into one value. */
public sealed interface Ending {
    /** The list itself. */
    record Gather() implements Ending {}

    record Count() implements Ending {}

    /** The sum, from left to right, or the mean. */
    record Total(boolean mean) implements Ending {}

    /**
     * A left fold.
     *
     * @param merging for an associative reducer, how to fold parts; null for any other
     */
    record Reduce(
            Fn reducer, @Nullable Object start, @Nullable Merging merging) implements Ending {}

    /** Each part of a list is folded from {@code start}, and the results are then folded as if they were elements. */
    record Merging(@Nullable Object start) {}

    /** A left fold for each key. */
    record ReduceBy(Fn reducer, @Nullable Object start, Fn key) implements Ending {}

    /** An object that has, for each key, the result of a flow over the elements with that key. */
    record Group(Fn key, Flow each) implements Ending {}

    /** A list of the results of several flows over the same elements. */
    record Fork(List<Flow> branches) implements Ending {}

    /**
     * A list that, once sorted, has the same first or last {@code count} elements as the whole would.
     *
     * @param key what the order compares of an element
     */
    record Best(UnaryOperator<@Nullable Object> key, Comparator<@Nullable Object> order, int count, boolean last)
            implements Ending {}

    /** A few points with the same bounds as all of them, which the library's {@code bounds} finds. */
    record Corners(Fn bounds) implements Ending {}

    /** Whether the results for consecutive parts of a list can be merged, without gathering their elements. */
    default boolean merges() {
        if (this instanceof Reduce reduce) return reduce.merging() != null;
        if (this instanceof Group group) return group.each().merges();
        if (this instanceof Fork fork) return fork.branches().stream().allMatch(Flow::merges);
        return !(this instanceof Gather || this instanceof ReduceBy);
    }
}
