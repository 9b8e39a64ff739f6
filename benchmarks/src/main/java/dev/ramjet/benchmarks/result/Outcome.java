package dev.ramjet.benchmarks.result;

import dev.ramjet.benchmarks.workload.Listing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that was measured on one workload.
 *
 * @param id {@code suite/name/data}
 * @param size the workload's size, in its suite's unit
 */
public record Outcome(String id, long size, Listing listing, List<Measurement> measurements) {
    /** Returns the first part of the id. */
    public String suite() {
        return id.substring(0, id.indexOf('/'));
    }

    /** Returns the id without the suite. */
    public String title() {
        return id.substring(id.indexOf('/') + 1).replace("/", ", ");
    }

    /** Returns a rival's times, if it ran. */
    public Optional<Measurement> of(String rival) {
        return measurements.stream().filter(m -> m.rival().equals(rival)).findFirst();
    }

    /** Returns how many times as fast as another one rival is, if both ran. */
    public Optional<Double> speedUp(String rival, String over) {
        return of(rival).flatMap(a -> of(over).map(b -> b.nanosPerElement() / a.nanosPerElement()));
    }

    /** Returns the form of Ramjet that a rival is fairly held against: the one with as many threads. */
    public static String counterpart(String rival) {
        return rival.endsWith("-parallel") ? "ramjet-parallel" : "ramjet";
    }

    /** Adds later measurements, which replace those of the same rivals, or all if they are of another size. */
    Outcome updatedBy(Outcome later) {
        if (later.size != size) {
            return later;
        }
        Map<String, Measurement> byRival = new LinkedHashMap<>();
        measurements.forEach(m -> byRival.put(m.rival(), m));
        later.measurements.forEach(m -> byRival.put(m.rival(), m));
        return new Outcome(id, size, later.listing, List.copyOf(byRival.values()));
    }
}
