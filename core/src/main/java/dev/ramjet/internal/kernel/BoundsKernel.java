package dev.ramjet.internal.kernel;

/** Loops over columns of rectangles, from index {@code from} up to but not including {@code to}. */
public interface BoundsKernel {
    /** Returns the fastest kernel that this JVM can run. */
    static BoundsKernel best() {
        final class Chosen {
            // The vector twin is loaded only if its branch is taken, so this links without the vector module.
            static final BoundsKernel KERNEL =
                    VectorSupport.enabled() ? new VectorBoundsKernel() : new ScalarBoundsKernel();
        }
        return Chosen.KERNEL;
    }

    /** Grows the box to hold the rectangles. */
    void addAll(Box box, double[] x, double[] y, double[] width, double[] height, double[] angle, int from, int to);

    /** Returns the index of the first rectangle that is not surely inside the box, or {@code to}. */
    int skipSurrounded(
            Box box, double[] x, double[] y, double[] width, double[] height, double[] angle, int from, int to);
}
