package dev.ramjet.internal.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pipeline as it runs on a list that arrives one element at a time.
 *
 * @param steps what streams
 * @param endingCall the function for which the ending stands; null if the elements are merely gathered
 * @param rest what then runs on the ending's value, as Ramda would
 */
public record Flow(
        List<Step> steps, Ending ending, @Nullable Call endingCall, List<Call> rest) {
    /** Whether it does any better than to gather the whole list first. */
    public boolean streams() {
        return !steps.isEmpty() || endingCall != null || rest.isEmpty();
    }

    /** Whether its result is the list of what comes out of the steps, which can then be written as it comes. */
    public boolean yieldsElements() {
        return ending instanceof Ending.Gather && rest.isEmpty();
    }

    /** How many of the first steps are element-wise. */
    public int elementwise() {
        int count = 0;
        while (count < steps.size() && steps.get(count).kind() == Step.Kind.ELEMENTWISE) count++;
        return count;
    }

    /** Whether the parts of a list can be reduced to summaries apart from each other, and those be merged. */
    public boolean merges() {
        int first = elementwise();
        return first < steps.size() ? steps.get(first).kind() == Step.Kind.MERGING : ending.merges();
    }

    /** The first function that needs all elements in one place, or null if there is none. */
    public @Nullable Call barrier() {
        if (merges()) return null;
        if (elementwise() < steps.size()) return steps.get(elementwise()).call();
        return endingCall != null ? endingCall : rest.isEmpty() ? null : rest.get(0);
    }
}
