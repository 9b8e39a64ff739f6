package dev.ramjet.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

class RectTest {
    private static final Bounds EVERYWHERE = new Bounds(
            Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    @Test
    void aQuarterTurnTakesTheTopLeftCornerToTheTopRight() {
        assertThat(new Rect(10, 20, 40, 20, 90).vertices())
                .containsExactly(new Point(40, 10), new Point(40, 50), new Point(20, 50), new Point(20, 10));
        assertThat(new Point(5, 1).rotate(new Point(1, 1), 90)).isEqualTo(new Point(1, 5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.0, 180, 360, -540})
    void anUprightRectangleEndsExactlyAtItsPositionPlusItsSize(double angle) {
        assertThat(new Rect(0.1, 0.7, 0.2, -0.3, angle).bounds()).isEqualTo(new Bounds(0.1, 0.7 - 0.3, 0.1 + 0.2, 0.7));
    }

    @Test
    void touchingTheOutlineIsInside() {
        Bounds outline = new Bounds(0, 0, 20, 40);

        assertThat(new Rect(-10, 10, 40, 20, 90).bounds().within(outline)).isTrue();
        assertThat(new Rect(0, 0, Math.nextUp(20.0), 40, 0).bounds().within(outline))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void aValueThatIsNotFiniteNeverFits(double bad) {
        for (double angle : new double[] {0, 30, 90}) {
            for (int fields = 1; fields < 32; fields++) {
                double[] v = {1, 2, 3, 4, angle};
                for (int field = 0; field < 5; field++) {
                    v[field] = (fields >> field & 1) == 1 ? bad : v[field];
                }
                Rect rect = new Rect(v[0], v[1], v[2], v[3], v[4]);

                assertThat(rect.bounds().within(EVERYWHERE)).as("%s", rect).isFalse();
            }
        }
    }

    @Test
    void verticesAndBoundsAgreeWithJtsForBothPivots() {
        for (Rect rect : RandomRects.SCATTERED.list(new SplittableRandom(4), 5000)) {
            assertTurnedAbout(rect, rect, rect.x() + rect.width() / 2, rect.y() + rect.height() / 2);
            assertTurnedAbout(rect.pivotedAtTopLeft(), rect, rect.x(), rect.y());
        }
    }

    @Test
    void radiansGiveTheSameRectangleAsDegrees() {
        assertThat(Rect.fromRadians(1, 2, 3, 4, 3 * Math.PI / 2)).isEqualTo(new Rect(1, 2, 3, 4, 270));
    }

    private static void assertTurnedAbout(Rect actual, Rect r, double pivotX, double pivotY) {
        AffineTransformation turn =
                AffineTransformation.rotationInstance(Math.toRadians(r.angle() % 360), pivotX, pivotY);
        List<Coordinate> corners = List.of(
                new Coordinate(r.x(), r.y()),
                new Coordinate(r.x() + r.width(), r.y()),
                new Coordinate(r.x() + r.width(), r.y() + r.height()),
                new Coordinate(r.x(), r.y() + r.height()));
        Envelope envelope = new Envelope();
        for (int i = 0; i < 4; i++) {
            Coordinate expected = turn.transform(corners.get(i), new Coordinate());
            envelope.expandToInclude(expected);
            Point vertex = actual.vertices().get(i);
            assertThat(new double[] {vertex.x(), vertex.y()})
                    .containsExactly(new double[] {expected.x, expected.y}, within(1e-11));
        }
        Bounds bounds = actual.bounds();
        assertThat(new double[] {bounds.minX(), bounds.minY(), bounds.maxX(), bounds.maxY()})
                .containsExactly(
                        new double[] {envelope.getMinX(), envelope.getMinY(), envelope.getMaxX(), envelope.getMaxY()},
                        within(1e-11));
    }
}
