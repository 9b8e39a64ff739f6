package dev.ramjet.benchmarks.measure;

import dev.ramjet.benchmarks.workload.Workload;

/** How long to measure. Times are in milliseconds; an iteration is never shorter than one run. */
public enum Mode {
    /** One small run of everything, in this JVM, for its answer. */
    CHECK(0, 0, 0, 1, 1, 0),
    QUICK(1, 600, 1800, 5, 100, 3000),
    FULL(2, 3000, 5000, 5, 600, 20_000);

    final int forks;
    final int warmUp;

    /** For vector code, which C2 takes a while to compile, and for rivals that leave C2 no core of its own. */
    final int longWarmUp;

    final int iterations;
    final int iterationTime;

    /** A process is started again and again until it has used this time. */
    final int processTime;

    Mode(int forks, int warmUp, int longWarmUp, int iterations, int iterationTime, int processTime) {
        this.forks = forks;
        this.warmUp = warmUp;
        this.longWarmUp = longWarmUp;
        this.iterations = iterations;
        this.iterationTime = iterationTime;
        this.processTime = processTime;
    }

    /** Tells whether a run with no filter covers a workload. */
    public boolean covers(Workload workload) {
        return this != QUICK || workload.sizes().quick() > 0;
    }

    /** Returns a workload's size. */
    public long size(Workload workload) {
        Workload.Sizes sizes = workload.sizes();
        return switch (this) {
            case CHECK -> sizes.check();
            case QUICK -> covers(workload) ? sizes.quick() : sizes.full();
            case FULL -> sizes.full();
        };
    }
}
