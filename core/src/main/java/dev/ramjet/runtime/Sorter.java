package dev.ramjet.runtime;

/**
 * A stable merge sort of a {@link Buffer} that leaves the comparing to its caller.
 *
 * <pre>{@code
 * while (sorter.comparing()) {
 *     sorter.answer(buffer.getLong(sorter.left(), 0) > buffer.getLong(sorter.right(), 0));
 * }
 * }</pre>
 */
public final class Sorter {
    private final Buffer buffer;
    private int[] from;
    private int[] to;
    private long width = 1;

    // The two runs being merged are [left, middle) and [right, end).
    private int left;
    private int middle;
    private int right;
    private int end;
    private int out;

    Sorter(Buffer buffer) {
        this.buffer = buffer;
        from = new int[buffer.size()];
        to = new int[buffer.size()];
        for (int row = 0; row < from.length; row++) from[row] = row;
    }

    /** Tells whether two rows are to be compared. Once it says no, the buffer is sorted. */
    public boolean comparing() {
        return (left < middle && right < end) || nextRuns();
    }

    /** Returns the row of the two that came first. */
    public int left() {
        return from[left];
    }

    /** Returns the row of the two that came later. */
    public int right() {
        return from[right];
    }

    /** Says whether the left row belongs after the right one. */
    public void answer(boolean leftIsAfter) {
        to[out++] = leftIsAfter ? from[right++] : from[left++];
    }

    private boolean nextRuns() {
        do {
            while (left < middle) to[out++] = from[left++];
            while (right < end) to[out++] = from[right++];
            if (out == from.length) {
                int[] merged = to;
                to = from;
                from = merged;
                out = 0;
                width *= 2;
                if (width >= from.length) {
                    buffer.reorder(from);
                    return false;
                }
            }
            left = out;
            middle = (int) Math.min(from.length, left + width);
            right = middle;
            end = (int) Math.min(from.length, middle + width);
        } while (right == end);
        return true;
    }
}
