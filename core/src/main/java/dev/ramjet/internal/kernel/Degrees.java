package dev.ramjet.internal.kernel;

/**
 * Sines and cosines of angles in degrees.
 *
 * <p>An angle is split, without rounding, into whole quarter turns and a rest of at most 45°, so right angles give
 * exactly 0 and ±1. The rest goes through a Taylor polynomial. {@link VectorBoundsKernel} repeats these operations in
 * the same order; neither uses fused multiply-add, so all hardware gives the same bits.
 */
public final class Degrees {
    /** Below this, the quotient by 90 is accurate enough to leave a rest that the polynomials cover. */
    static final double REDUCIBLE = 0x1p40;

    /** Adding and then subtracting this rounds to the nearest integer, which the Vector API has no operation for. */
    static final double ROUNDER = 0x1.8p52;

    static final double QUARTERS_PER_DEGREE = 1.0 / 90;
    static final double RADIANS_PER_DEGREE = Math.PI / 180;

    static final double S3 = -1.0 / (2 * 3);
    static final double S5 = -S3 / (4 * 5);
    static final double S7 = -S5 / (6 * 7);
    static final double S9 = -S7 / (8 * 9);
    static final double S11 = -S9 / (10 * 11);
    static final double S13 = -S11 / (12 * 13);
    static final double S15 = -S13 / (14 * 15);

    static final double C2 = -1.0 / 2;
    static final double C4 = -C2 / (3 * 4);
    static final double C6 = -C4 / (5 * 6);
    static final double C8 = -C6 / (7 * 8);
    static final double C10 = -C8 / (9 * 10);
    static final double C12 = -C10 / (11 * 12);
    static final double C14 = -C12 / (13 * 14);
    static final double C16 = -C14 / (15 * 16);

    private Degrees() {}

    /** Returns the sine, which is never -0. */
    public static double sin(double degrees) {
        return sinAhead(degrees, 0);
    }

    /** Returns the cosine, which is never -0. */
    public static double cos(double degrees) {
        return sinAhead(degrees, 1);
    }

    /** Converts radians. The doubles next to a multiple of π/2 stand for it, and give an exact right angle. */
    public static double fromRadians(double radians) {
        double degrees = Math.toDegrees(radians);
        double rightAngle = Math.rint(degrees / 90) * 90;
        return Math.abs(degrees - rightAngle) <= 2 * Math.ulp(rightAngle) ? rightAngle : degrees;
    }

    private static double sinAhead(double degrees, int quartersAhead) {
        double angle = reducible(degrees);
        double quarters = quarters(angle);
        double rest = restInRadians(angle, quarters);
        long quadrant = (long) quarters + quartersAhead;
        double value = (quadrant & 1) == 0 ? sinOfRest(rest) : cosOfRest(rest);
        return (quadrant & 2) == 0 ? 0.0 + value : 0.0 - value;
    }

    static double reducible(double degrees) {
        return Math.abs(degrees) < REDUCIBLE ? degrees : degrees % 360;
    }

    static double quarters(double degrees) {
        return degrees * QUARTERS_PER_DEGREE + ROUNDER - ROUNDER;
    }

    static double restInRadians(double degrees, double quarters) {
        return (degrees - quarters * 90) * RADIANS_PER_DEGREE;
    }

    static double sinOfRest(double t) {
        double u = t * t;
        return ((((((u * S15 + S13) * u + S11) * u + S9) * u + S7) * u + S5) * u + S3) * u * t + t;
    }

    static double cosOfRest(double t) {
        double u = t * t;
        return (((((((u * C16 + C14) * u + C12) * u + C10) * u + C8) * u + C6) * u + C4) * u + C2) * u + 1;
    }
}
