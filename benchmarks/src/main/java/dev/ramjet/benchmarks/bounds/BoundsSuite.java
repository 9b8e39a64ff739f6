package dev.ramjet.benchmarks.bounds;

import dev.ramjet.benchmarks.workload.Listing;
import dev.ramjet.benchmarks.workload.Rival;
import dev.ramjet.benchmarks.workload.Rival.InProcess;
import dev.ramjet.benchmarks.workload.Workload;
import dev.ramjet.benchmarks.workload.Workload.Extent;
import dev.ramjet.benchmarks.workload.Workload.Sizes;
import dev.ramjet.geometry.Rect;
import dev.ramjet.geometry.Rects;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** The bounds of a thousand to ten million rectangles. A size is their number. */
public final class BoundsSuite {
    private static final int MILLION = 1_000_000;

    private BoundsSuite() {}

    /** Returns a workload for each layout and power of ten. */
    public static List<Workload> workloads() {
        List<Workload> workloads = new ArrayList<>();
        for (Layout layout : Layout.values()) {
            for (int power = 3; power <= 7; power++) {
                workloads.add(workload(layout, power));
            }
        }
        return workloads;
    }

    private static Workload workload(Layout layout, int power) {
        long size = (long) Math.pow(10, power);
        boolean quick = power == 6;
        LongFunction<Rects> columns = layout::rects;
        LongFunction<List<Rect>> list = n -> rows(layout.rects(n));
        Rival.Work<Rects> ramjet = rects -> new Pipelines_ExtentImpl().run(rects);
        // A method reference would link BareRead now, which fails in a JVM without the vector module.
        Rival.Work<Rects> bareRead = rects -> BareRead.sum(rects);
        InProcess hand = InProcess.of("hand", columns, BoundsRivals::hand);
        return new Workload(
                "bounds/" + layout.name().toLowerCase(Locale.ROOT) + "/1e" + power,
                new Sizes(size, quick ? size : 0, 100L * power + 1),
                n -> new Extent(n, 0),
                () -> Listing.of(Pipelines.Extent.class),
                hand,
                List.of(
                        InProcess.of("ramjet", columns, ramjet).withVectors(),
                        InProcess.of("ramjet-scalar", columns, ramjet),
                        InProcess.of("ramjet-written-out", columns, r -> new Pipelines_WrittenOutImpl().run(r)),
                        hand,
                        InProcess.of("jts", list, BoundsRivals::jts),
                        InProcess.of("streams", list, BoundsRivals::streams)
                                .upTo(MILLION)
                                .allocating(),
                        InProcess.of("naive", list, BoundsRivals::naive)
                                .upTo(MILLION)
                                .allocating(),
                        InProcess.of(Rival.LIMIT, columns, bareRead).withVectors()));
    }

    private static List<Rect> rows(Rects rects) {
        return IntStream.range(0, rects.size()).mapToObj(rects::get).toList();
    }
}
