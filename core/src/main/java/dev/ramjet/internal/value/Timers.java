package dev.ramjet.internal.value;

import java.util.Comparator;
import java.util.PriorityQueue;

/** The callbacks of {@code setTimeout}. They run on the thread that set them, while it waits for a promise. */
public final class Timers {
    private static final ThreadLocal<Timers> CURRENT = new ThreadLocal<>();

    private final PriorityQueue<Timer> pending =
            new PriorityQueue<>(Comparator.comparingLong(Timer::due).thenComparingInt(Timer::id));
    private int lastId;

    // Milliseconds on a clock that stands still between timers, so that their order does not depend on the machine.
    private long now;

    private record Timer(long due, int id, Runnable callback) {}

    private Timers() {}

    /** Returns the id by which to cancel it. */
    public static int set(long delayMillis, Runnable callback) {
        if (CURRENT.get() == null) {
            CURRENT.set(new Timers());
        }
        Timers timers = CURRENT.get();
        timers.pending.add(new Timer(timers.now + delayMillis, ++timers.lastId, callback));
        return timers.lastId;
    }

    public static void cancel(int id) {
        Timers timers = CURRENT.get();
        if (timers != null) {
            timers.pending.removeIf(timer -> timer.id() == id);
        }
    }

    /** Drops this thread's timers, so that they do not run in another pipeline's time. */
    public static void cancelAll() {
        CURRENT.remove();
    }

    /** Waits for the first timer and runs it. Returns false if there is none. */
    static boolean runNext() {
        Timers timers = CURRENT.get();
        Timer timer = timers == null ? null : timers.pending.poll();
        if (timers == null || timer == null) {
            return false;
        }
        try {
            Thread.sleep(timer.due() - timers.now);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Stopped();
        }
        timers.now = timer.due();
        timer.callback().run();
        return true;
    }
}
