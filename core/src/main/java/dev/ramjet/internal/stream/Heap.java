package dev.ramjet.internal.stream;

import dev.ramjet.internal.plan.Ending;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the elements that a stable sort would put first, or last.
 *
 * <p>A missing key ties with every other, and what a sort then gives depends on the whole list. So a short list is kept
 * whole, and so is all that follows the first such key to be noticed.
 */
final class Heap implements Accumulator {
    /** How many more elements than are wanted are seen before any is dropped. */
    private static final int SLACK = 256;

    private record Entry(@Nullable Object element, @Nullable Object key, long position) {}

    private final Ending.Best ending;
    private final List<Entry> unranked = new ArrayList<>();

    /** Its head is the first to be dropped. */
    private final PriorityQueue<Entry> best;

    /** Two keys that do not tie: no key of a consistent order ties with both. */
    private List<Entry> apart = List.of();

    private long seen;
    private boolean dropping;

    Heap(Ending.Best ending) {
        this.ending = ending;
        Comparator<Entry> sorted = (a, b) -> {
            int order = compare(a, b);
            return order != 0 ? order : Long.compare(a.position(), b.position());
        };
        this.best = new PriorityQueue<>(ending.last() ? sorted : sorted.reversed());
    }

    @Override
    public boolean accept(@Nullable Object element) {
        Entry entry = new Entry(element, ending.key().apply(element), seen++);
        if (dropping) {
            rank(entry);
        } else {
            unranked.add(entry);
            if (seen == (long) ending.count() + SLACK) startDropping();
        }
        return ending.count() > 0;
    }

    @Override
    public Object result() {
        List<Entry> kept = new ArrayList<>(best);
        kept.addAll(unranked);
        kept.sort(Comparator.comparingLong(Entry::position));
        List<@Nullable Object> elements = new ArrayList<>();
        for (Entry entry : kept) elements.add(entry.element());
        return elements;
    }

    private void startDropping() {
        for (int i = 1; i < unranked.size() && apart.isEmpty(); i++) {
            if (compare(unranked.get(i - 1), unranked.get(i)) != 0) apart = List.copyOf(unranked.subList(i - 1, i + 1));
        }
        for (Entry entry : unranked) {
            if (tiesWithAll(entry)) return;
        }
        for (Entry entry : unranked) {
            best.add(entry);
            if (best.size() > ending.count()) best.remove();
        }
        unranked.clear();
        dropping = !best.isEmpty();
    }

    private void rank(Entry entry) {
        int order = compare(entry, best.element());
        if (order == 0 && tiesWithAll(entry)) {
            dropping = false;
            unranked.add(entry);
        } else if (ending.last() ? order >= 0 : order < 0) {
            best.remove();
            best.add(entry);
        }
    }

    private boolean tiesWithAll(Entry entry) {
        return !apart.isEmpty() && compare(entry, apart.get(0)) == 0 && compare(entry, apart.get(1)) == 0;
    }

    private int compare(Entry a, Entry b) {
        return ending.order().compare(a.key(), b.key());
    }
}
