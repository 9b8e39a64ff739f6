package dev.ramjet.internal.stream;

import dev.ramjet.internal.plan.Ending;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of an {@link Ending} during one pass. */
interface Accumulator {
    /** Takes an element, and tells whether more are wanted. */
    boolean accept(@Nullable Object element);

    @Nullable
    Object result();

    /** What stands for the elements so far in a merge. By default the result, which is a list of elements. */
    default @Nullable Object summary() {
        return result();
    }

    /** Takes the summary of the elements that come next. */
    default void merge(@Nullable Object summary) {
        for (Object element : items(summary)) accept(element);
    }

    static Accumulator of(Ending ending, Pass.Role role) {
        if (ending instanceof Ending.Count) return new Folding.Count();
        if (ending instanceof Ending.Total total) return new Folding.Total(total.mean());
        if (ending instanceof Ending.Reduce reduce) return new Folding.Reduce(reduce, role);
        if (ending instanceof Ending.ReduceBy reduce) return new Folding.ReduceBy(reduce);
        if (ending instanceof Ending.Corners corners) return new Folding.Corners(corners.bounds());
        if (ending instanceof Ending.Group group) return new Branching.Group(group, role);
        if (ending instanceof Ending.Fork fork) return new Branching.Fork(fork, role);
        if (ending instanceof Ending.Best best) return new Heap(best);
        return new Folding.Gather();
    }

    static List<?> items(@Nullable Object summary) {
        if (summary instanceof List<?> list) return list;
        throw new IllegalArgumentException("not a summary of this flow: " + summary);
    }
}
