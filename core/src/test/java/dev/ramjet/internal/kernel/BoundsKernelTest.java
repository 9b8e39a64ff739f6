package dev.ramjet.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.geometry.Bounds;
import dev.ramjet.geometry.RandomRects;
import dev.ramjet.geometry.Rect;
import dev.ramjet.geometry.Rects;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoundsKernelTest {
    private static final BoundsKernel SCALAR = new ScalarBoundsKernel();
    private static final BoundsKernel VECTOR = new VectorBoundsKernel();

    @ParameterizedTest
    @EnumSource
    void bothTwinsGiveTheBoundsOfTheVerticesBitForBit(RandomRects kind) {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 3000; round++) {
            int size = round % 100 == 99 ? random.nextInt(1000, 5000) : round % 67;
            List<Rect> list = kind.list(random, size);
            Rects rects = Rects.of(list);
            int from = Math.min(size, round % 3);
            Bounds expected = RandomRects.boundsOfVertices(list.subList(from, size));

            assertThat(bounds(SCALAR, rects, from))
                    .as("scalar, round %d", round)
                    .isEqualTo(expected);
            assertThat(bounds(VECTOR, rects, from))
                    .as("vector, round %d", round)
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource
    void bothTwinsStopSkippingAtTheSameRectangle(RandomRects kind) {
        SplittableRandom random = new SplittableRandom(2);
        Box box = new Box();
        box.addBounds(-1020, -1020, 1100, 1100);
        for (int size = 0; size < 300; size++) {
            Rects r = Rects.of(kind.list(random, size));
            int from = size % 5 == 4 ? 3 : 0;

            assertThat(VECTOR.skipSurrounded(box, r.x(), r.y(), r.width(), r.height(), r.angle(), from, size))
                    .isEqualTo(SCALAR.skipSurrounded(box, r.x(), r.y(), r.width(), r.height(), r.angle(), from, size));
        }
    }

    @Test
    void aRectangleWithItsDiagonalAcrossAnEdgeIsNotSkipped() {
        SplittableRandom random = new SplittableRandom(3);
        for (int round = 0; round < 3000; round++) {
            double width = random.nextDouble(1, 100);
            double height = round % 3 == 0 ? width : width * Math.pow(random.nextDouble(), round % 20);
            Rect rect = new Rect(5, 7, width, height, round % 7 == 0 ? 0 : -Math.toDegrees(Math.atan2(height, width)));
            Rects r = Rects.of(Collections.nCopies(16, rect));
            Box box = new Box();
            box.addBounds(-1000, -1000, rect.bounds().maxX(), 1000);

            for (BoundsKernel kernel : List.of(SCALAR, VECTOR)) {
                assertThat(kernel.skipSurrounded(box, r.x(), r.y(), r.width(), r.height(), r.angle(), 0, 16))
                        .as("%s", rect)
                        .isZero();
            }
        }
    }

    private static Bounds bounds(BoundsKernel kernel, Rects r, int from) {
        Box box = new Box();
        kernel.addAll(box, r.x(), r.y(), r.width(), r.height(), r.angle(), from, r.size());
        return new Bounds(box.minX, box.minY, box.maxX, box.maxY);
    }
}
