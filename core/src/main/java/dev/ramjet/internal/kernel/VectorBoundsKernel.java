package dev.ramjet.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector twin of {@link ScalarBoundsKernel}: it alternates between skipping vectors that cannot move the bounds
 * and measuring runs of those that can.
 *
 * <p>No vector is passed to or returned from a method here, because a call that C2 declines to inline would put it on
 * the heap.
 */
final class VectorBoundsKernel implements BoundsKernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** Long enough to hide the cost of reducing across lanes, short enough to go back to skipping soon. */
    private static final int LONGEST_RUN = 1024;

    /**
     * The size of an array's header. G1 starts a large array on a cache line, so leaving the rest of the first vector
     * to scalar code keeps every load within one line. In any other array, no start is better than another.
     */
    private static final int HEADER_DOUBLES = 2;

    private static final ScalarBoundsKernel SCALAR = new ScalarBoundsKernel();

    @Override
    public void addAll(
            Box box, double[] x, double[] y, double[] width, double[] height, double[] angle, int from, int to) {
        int i = from + Math.min(to - from, -(HEADER_DOUBLES + from) & (LANES - 1));
        int end = i + SPECIES.loopBound(to - i);
        int run = LANES;
        SCALAR.addAll(box, x, y, width, height, angle, from, i);
        while (i < end) {
            int start = skipVectors(box, x, y, width, height, angle, i, end);
            run = start - i < run ? Math.min(2 * run, LONGEST_RUN) : LANES;
            i = start + Math.min(run, end - start);
            if (start < i && !measure(box, x, y, width, height, angle, start, i)) {
                SCALAR.addAll(box, x, y, width, height, angle, start, i);
            }
        }
        SCALAR.addAll(box, x, y, width, height, angle, end, to);
    }

    @Override
    public int skipSurrounded(
            Box box, double[] x, double[] y, double[] width, double[] height, double[] angle, int from, int to) {
        int start = skipVectors(box, x, y, width, height, angle, from, from + SPECIES.loopBound(to - from));
        return SCALAR.skipSurrounded(box, x, y, width, height, angle, start, to);
    }

    /**
     * {@link Box#surrounds} and then {@link Box#narrowlySurrounds}, lane by lane. Returns the start of the first vector
     * in which neither is always true.
     */
    private static int skipVectors(
            Box box, double[] xs, double[] ys, double[] widths, double[] heights, double[] angles, int from, int to) {
        DoubleVector minX = DoubleVector.broadcast(SPECIES, box.minX);
        DoubleVector minY = DoubleVector.broadcast(SPECIES, box.minY);
        DoubleVector maxX = DoubleVector.broadcast(SPECIES, box.maxX);
        DoubleVector maxY = DoubleVector.broadcast(SPECIES, box.maxY);
        for (int i = from; i < to; i += LANES) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, xs, i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, ys, i);
            DoubleVector halfWidth = DoubleVector.fromArray(SPECIES, widths, i).mul(0.5);
            DoubleVector halfHeight =
                    DoubleVector.fromArray(SPECIES, heights, i).mul(0.5);
            DoubleVector angle = DoubleVector.fromArray(SPECIES, angles, i);
            DoubleVector margin = angle.mul(0.0).add(Box.REACH_MARGIN);
            DoubleVector a = halfWidth.abs();
            DoubleVector b = halfHeight.abs();
            DoubleVector sum = a.add(b);
            DoubleVector reach = sum.add(margin);
            VectorMask<Double> surrounded = minX.lt(x.add(halfWidth.sub(reach)))
                    .and(minY.lt(y.add(halfHeight.sub(reach))))
                    .and(x.add(halfWidth.add(reach)).lt(maxX))
                    .and(y.add(halfHeight.add(reach)).lt(maxY));
            if (surrounded.allTrue()) {
                continue;
            }
            DoubleVector radius = sum.mul(Box.OF_SUM).add(a.sub(b).abs().mul(Box.OF_DIFFERENCE));
            VectorMask<Double> upright = angle.eq(0.0);
            DoubleVector reachX = radius.blend(a, upright).add(margin);
            DoubleVector reachY = radius.blend(b, upright).add(margin);
            VectorMask<Double> narrowly = minX.lt(x.add(halfWidth.sub(reachX)))
                    .and(minY.lt(y.add(halfHeight.sub(reachY))))
                    .and(x.add(halfWidth.add(reachX)).lt(maxX))
                    .and(y.add(halfHeight.add(reachY)).lt(maxY));
            if (!narrowly.allTrue()) {
                return i;
            }
        }
        return to;
    }

    /**
     * {@link Box#addRectangle}, lane by lane. Returns false, with the box unchanged, if the run holds what only the
     * scalar code handles: a huge angle, or a value that is not finite.
     */
    private static boolean measure(
            Box box, double[] xs, double[] ys, double[] widths, double[] heights, double[] angles, int from, int to) {
        DoubleVector minX = DoubleVector.broadcast(SPECIES, Double.POSITIVE_INFINITY);
        DoubleVector minY = minX;
        DoubleVector maxX = DoubleVector.broadcast(SPECIES, Double.NEGATIVE_INFINITY);
        DoubleVector maxY = maxX;
        for (int i = from; i < to; i += LANES) {
            DoubleVector degrees = DoubleVector.fromArray(SPECIES, angles, i);
            if (!degrees.abs().lt(Degrees.REDUCIBLE).allTrue()) {
                return false;
            }
            DoubleVector quarters = degrees.mul(Degrees.QUARTERS_PER_DEGREE)
                    .add(Degrees.ROUNDER)
                    .sub(Degrees.ROUNDER);
            DoubleVector t = degrees.sub(quarters.mul(90.0)).mul(Degrees.RADIANS_PER_DEGREE);
            DoubleVector u = t.mul(t);
            DoubleVector s = u.mul(Degrees.S15).add(Degrees.S13).mul(u).add(Degrees.S11);
            s = s.mul(u).add(Degrees.S9).mul(u).add(Degrees.S7);
            s = s.mul(u).add(Degrees.S5).mul(u).add(Degrees.S3);
            DoubleVector restSin = s.mul(u).mul(t).add(t).abs();
            DoubleVector c = u.mul(Degrees.C16).add(Degrees.C14).mul(u).add(Degrees.C12);
            c = c.mul(u).add(Degrees.C10).mul(u).add(Degrees.C8);
            c = c.mul(u).add(Degrees.C6).mul(u).add(Degrees.C4);
            DoubleVector restCos = c.mul(u).add(Degrees.C2).mul(u).add(1.0);
            DoubleVector halves = quarters.mul(0.5);
            VectorMask<Double> even =
                    halves.add(Degrees.ROUNDER).sub(Degrees.ROUNDER).eq(halves);
            DoubleVector sin = restCos.blend(restSin, even);
            DoubleVector cos = restSin.blend(restCos, even);
            VectorMask<Double> upright = sin.eq(0.0);

            DoubleVector width = DoubleVector.fromArray(SPECIES, widths, i);
            DoubleVector height = DoubleVector.fromArray(SPECIES, heights, i);
            DoubleVector halfWidth = width.mul(0.5).add(0.0);
            DoubleVector halfHeight = height.mul(0.5).add(0.0);
            DoubleVector absWidth = halfWidth.abs();
            DoubleVector absHeight = halfHeight.abs();
            DoubleVector reachX = absWidth.mul(cos).add(absHeight.mul(sin));
            DoubleVector reachY = absHeight.mul(cos).add(absWidth.mul(sin));
            DoubleVector x = DoubleVector.fromArray(SPECIES, xs, i);
            DoubleVector y = DoubleVector.fromArray(SPECIES, ys, i);
            DoubleVector nearX = x.add(halfWidth.sub(reachX)).blend(x, upright);
            DoubleVector nearY = y.add(halfHeight.sub(reachY)).blend(y, upright);
            DoubleVector farX = x.add(halfWidth.add(reachX).blend(width, upright));
            DoubleVector farY = y.add(halfHeight.add(reachY).blend(height, upright));
            minX = minX.min(nearX.min(farX));
            minY = minY.min(nearY.min(farY));
            maxX = maxX.max(nearX.max(farX));
            maxY = maxY.max(nearY.max(farY));
        }
        double left = minX.reduceLanes(VectorOperators.MIN);
        double top = minY.reduceLanes(VectorOperators.MIN);
        double right = maxX.reduceLanes(VectorOperators.MAX);
        double bottom = maxY.reduceLanes(VectorOperators.MAX);
        if (!Box.allFinite(left, top, right, bottom)) {
            return false;
        }
        box.addBounds(left, top, right, bottom);
        return true;
    }
}
