package dev.ramjet.internal.kernel;

/** One rectangle at a time: the fallback, and the vector kernel's tail. */
public final class ScalarBoundsKernel implements BoundsKernel {
    @Override
    public void addAll(
            Box box, double[] x, double[] y, double[] width, double[] height, double[] angle, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!box.surrounds(x[i], y[i], width[i], height[i], angle[i])) {
                box.addRectangle(x[i], y[i], width[i], height[i], angle[i]);
            }
        }
    }

    @Override
    public int skipSurrounded(
            Box box, double[] x, double[] y, double[] width, double[] height, double[] angle, int from, int to) {
        int i = from;
        while (i < to
                && (box.surrounds(x[i], y[i], width[i], height[i], angle[i])
                        || box.narrowlySurrounds(x[i], y[i], width[i], height[i], angle[i]))) {
            i++;
        }
        return i;
    }
}
