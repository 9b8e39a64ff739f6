package dev.ramjet.benchmarks.measure;

import dev.ramjet.benchmarks.bounds.BoundsSuite;
import dev.ramjet.benchmarks.json.JsonSuite;
import dev.ramjet.benchmarks.json.Query;
import dev.ramjet.benchmarks.loops.LoopSuite;
import dev.ramjet.benchmarks.workload.Workload;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The workloads of a run, in a form that a forked JVM can be given: the built-in ones, or those over a user's file.
 *
 * @param file a JSON Lines file, or the empty string
 * @param fields what to ask of that file, as {@link Query#own} takes it
 */
public record Catalogue(String file, String fields) {
    public static final Catalogue BUILT_IN = new Catalogue("", "");

    /** Returns every workload. Nothing is generated until it is prepared or set up. */
    public List<Workload> workloads() {
        return file.isEmpty()
                ? Stream.of(LoopSuite.workloads(), BoundsSuite.workloads(), JsonSuite.seeded())
                        .flatMap(List::stream)
                        .toList()
                : JsonSuite.of(Query.own(Path.of(file), fields));
    }
}
