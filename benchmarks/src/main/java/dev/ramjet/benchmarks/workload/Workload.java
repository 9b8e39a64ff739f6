package dev.ramjet.benchmarks.workload;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * One question that several rivals answer.
 *
 * @param id {@code suite/name/data}, as filters and result files spell it
 * @param sizes how much input each mode uses, in a unit of the suite's own
 * @param prepare makes what the rivals need on disk for a size, before any of them runs
 * @param listing the pipeline and its generated code, once prepared
 * @param reference the rival whose answer all the others must give
 * @param rivals Ramjet first
 */
public record Workload(
        String id,
        Sizes sizes,
        LongFunction<Extent> prepare,
        Supplier<Listing> listing,
        Rival.InProcess reference,
        List<Rival> rivals) {

    /** The size in each mode. Quick runs leave out a workload whose quick size is 0, unless it is asked for. */
    public record Sizes(long full, long quick, long check) {}

    /** How much work one run is. {@code bytes} is 0 unless the input is a file. */
    public record Extent(long elements, long bytes) {}

    /** Returns the rival of a name. */
    public Rival rival(String name) {
        return rivals.stream().filter(r -> r.name().equals(name)).findFirst().orElseThrow();
    }
}
