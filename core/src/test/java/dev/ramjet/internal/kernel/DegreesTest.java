package dev.ramjet.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DegreesTest {
    @Test
    void rightAnglesAreExactHoweverManyTurnsTheyHold() {
        List<Double> sines = List.of(0.0, 1.0, 0.0, -1.0);
        for (long turns : new long[] {0, 1, -1, 1000, -(1L << 31), 1L << 32, 1L << 44}) {
            for (int quarter = 0; quarter < 4; quarter++) {
                double degrees = 360.0 * turns + 90 * quarter;

                assertThat((Double) Degrees.sin(degrees)).isEqualTo(sines.get(quarter));
                assertThat((Double) Degrees.cos(degrees)).isEqualTo(sines.get((quarter + 1) % 4));
            }
        }
    }

    @Test
    void agreesWithStrictMathAtEveryMagnitude() {
        SplittableRandom random = new SplittableRandom(3);
        for (int i = 0; i < 50_000; i++) {
            double degrees = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-5, i % 10 == 0 ? 1000 : 45));
            double radians = Math.toRadians(Math.IEEEremainder(degrees, 360));

            assertThat(Degrees.sin(degrees)).isCloseTo(StrictMath.sin(radians), within(6e-16));
            assertThat(Degrees.cos(degrees)).isCloseTo(StrictMath.cos(radians), within(6e-16));
        }
    }

    @Test
    void anAngleThatIsNotFiniteHasNoSine() {
        assertThat(Degrees.sin(Double.POSITIVE_INFINITY)).isNaN();
        assertThat(Degrees.cos(Double.NaN)).isNaN();
    }

    @Test
    void multiplesOfHalfPiBecomeRightAnglesAndNothingElseDoes() {
        for (int quarters = -100; quarters <= 100; quarters++) {
            assertThat(Degrees.fromRadians(quarters * Math.PI / 2)).isEqualTo(90.0 * quarters);
        }
        assertThat(Degrees.fromRadians(1.5707963)).isLessThan(90);
        assertThat(Degrees.fromRadians(1e-20)).isPositive();
    }
}
