package dev.ramjet.benchmarks.bounds;

import dev.ramjet.geometry.Rects;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The limit: reading the five columns, with only enough arithmetic to keep the reads alive. */
final class BareRead {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    private BareRead() {}

    static double sum(Rects rects) {
        double[] x = rects.x();
        double[] y = rects.y();
        double[] width = rects.width();
        double[] height = rects.height();
        double[] angle = rects.angle();
        DoubleVector sum = DoubleVector.zero(SPECIES);
        // Starting two doubles short of a vector aligns the loads in a large array, as the kernel does.
        for (int i = SPECIES.length() - 2; i <= x.length - SPECIES.length(); i += SPECIES.length()) {
            sum = sum.add(DoubleVector.fromArray(SPECIES, x, i)
                    .add(DoubleVector.fromArray(SPECIES, y, i))
                    .add(DoubleVector.fromArray(SPECIES, width, i))
                    .add(DoubleVector.fromArray(SPECIES, height, i))
                    .add(DoubleVector.fromArray(SPECIES, angle, i)));
        }
        return sum.reduceLanes(VectorOperators.ADD);
    }
}
