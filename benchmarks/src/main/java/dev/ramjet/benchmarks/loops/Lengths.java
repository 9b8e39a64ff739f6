package dev.ramjet.benchmarks.loops;

/** The lengths of the suite's arrays, scaled from that of {@code v} so that the work scales with it. */
record Lengths(int v) {
    static final int PUBLISHED = 100_000_000;
    static final int LO = 10;

    int hi() {
        return v / 10;
    }

    int faz() {
        return (int) Math.sqrt(v);
    }

    int zaf() {
        return v / 10;
    }

    int take() {
        return v / 5;
    }
}
