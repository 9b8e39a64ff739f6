package dev.ramjet.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RectsTest {
    @Test
    void noShapesFitAnywhere() {
        Rects none = Rects.of(List.of());

        assertThat(none.bounds()).isEqualTo(Bounds.EMPTY);
        assertThat(none.within(new Bounds(5, 5, 5, 5))).isTrue();
        assertThat(none.outside(new Bounds(5, 5, 5, 5))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void outsideListsExactlyTheShapesThatDoNotFit(RandomRects kind) {
        SplittableRandom random = new SplittableRandom(5);
        for (int size = 0; size < 200; size++) {
            List<Rect> list = kind.list(random, size);
            double edge = size % 2 == 0 ? 1050 : 1;
            Bounds outline = new Bounds(-edge, -edge, edge, edge);
            int[] expected = IntStream.range(0, size)
                    .filter(i -> !Bounds.of(list.get(i).vertices()).within(outline))
                    .toArray();

            assertThat(Rects.of(list).outside(outline)).isEqualTo(expected);
            assertThat(Rects.of(list).within(outline)).isEqualTo(expected.length == 0);
        }
    }

    @Test
    void columnsOfDifferentLengthsAreRefused() {
        double[] two = new double[2];

        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Rects(two, two, two, new double[1], two))
                .withMessageContaining("height 1");
    }
}
