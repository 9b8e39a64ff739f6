package dev.ramjet.internal.input;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * The threads of one scan. Where they would take every core of a JVM that has only begun to read, one starts late: code
 * that is still being profiled gains less from that core than the compiler does.
 */
final class Workers implements ThreadFactory {
    private static final long STACK = 16L << 20;
    private static final long WARM_AT = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(200);

    private boolean nextIsLate;

    private Workers(boolean oneIsLate) {
        this.nextIsLate = oneIsLate;
    }

    static ExecutorService start(int threads) {
        boolean oneIsLate = threads == Runtime.getRuntime().availableProcessors() && WARM_AT - System.nanoTime() > 0;
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), new Workers(oneIsLate));
        // A thread that the pool starts for a task would keep that task waiting.
        if (oneIsLate) pool.prestartCoreThread();
        return pool;
    }

    @Override
    public synchronized Thread newThread(Runnable work) {
        Runnable late = () -> {
            LockSupport.parkNanos(WARM_AT - System.nanoTime());
            work.run();
        };
        Thread thread = new Thread(null, nextIsLate ? late : work, "ramjet-reader", STACK);
        nextIsLate = false;
        thread.setDaemon(true);
        return thread;
    }
}
