package dev.ramjet.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.geometry.Bounds;
import dev.ramjet.geometry.Point;
import dev.ramjet.geometry.RandomRects;
import dev.ramjet.geometry.Rect;
import dev.ramjet.geometry.Rects;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoundsFoldTest {
    @ParameterizedTest
    @EnumSource
    void partsThatAreSerializedAndMergedGiveTheBoundsOfTheWhole(RandomRects kind) throws Exception {
        SplittableRandom random = new SplittableRandom(6);
        for (int size = 0; size < 900; size += 13) {
            List<Rect> list = kind.list(random, size);
            Rects rects = Rects.of(list);
            BoundsFold whole = new BoundsFold();
            whole.addAll(rects.x(), rects.y(), rects.width(), rects.height(), rects.angle(), 0, size / 4);
            BoundsFold rest = new BoundsFold();
            for (Rect r : list.subList(size / 4, size)) {
                rest.add(r.x(), r.y(), r.width(), r.height(), r.angle());
            }
            whole.merge(size % 2 == 0 ? rest : copy(rest));

            assertThat(new Bounds(whole.minX(), whole.minY(), whole.maxX(), whole.maxY()))
                    .isEqualTo(RandomRects.boundsOfVertices(list));
        }
    }

    @ParameterizedTest
    @EnumSource
    void generatedCodeSeesTheSameVerticesAsRect(RandomRects kind) {
        for (Rect r : kind.list(new SplittableRandom(7), 300)) {
            for (int corner = 0; corner < 4; corner++) {
                double x = Geometry.vertexX(corner, r.x(), r.y(), r.width(), r.height(), r.angle());
                double y = Geometry.vertexY(corner, r.x(), r.y(), r.width(), r.height(), r.angle());

                assertThat(new Point(x, y)).isEqualTo(r.vertices().get(corner));
            }
        }
    }

    private static BoundsFold copy(BoundsFold fold) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(fold);
        }
        return (BoundsFold) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }
}
