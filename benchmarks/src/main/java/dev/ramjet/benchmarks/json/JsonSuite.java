package dev.ramjet.benchmarks.json;

import dev.ramjet.benchmarks.workload.Listing;
import dev.ramjet.benchmarks.workload.Rival;
import dev.ramjet.benchmarks.workload.Rival.InProcess;
import dev.ramjet.benchmarks.workload.Workload;
import dev.ramjet.benchmarks.workload.Workload.Extent;
import dev.ramjet.benchmarks.workload.Workload.Sizes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** The workloads over JSON Lines: {@code json} in one JVM, {@code cli} as whole processes. A size is in bytes. */
public final class JsonSuite {
    private static final Sizes SIZES = new Sizes(200_000_000, 200_000_000, 100_000);

    /** Some tools take half a minute to group, which a quick run cannot spare. */
    private static final Sizes NOT_QUICK = new Sizes(SIZES.full(), 0, SIZES.check());

    /** One record: what is timed is starting up. */
    private static final Sizes ONE_LINE = new Sizes(1, 1, 1);

    private final Map<Path, Extent> extents = new HashMap<>();
    private final List<Workload> inProcess = new ArrayList<>();
    private final List<Workload> processes = new ArrayList<>();

    private JsonSuite(List<Query> queries) {
        for (Query query : queries) {
            for (boolean grouped : new boolean[] {false, true}) {
                add(query, grouped);
            }
        }
    }

    /** Returns the workloads over seeded flat and nested records. */
    public static List<Workload> seeded() {
        JsonSuite suite = new JsonSuite(List.of(SeededData.FLAT, SeededData.NESTED));
        Query flat = SeededData.FLAT;
        Query all = new Query("line", flat.file(), flat.tested(), -60, flat.summed(), flat.key());
        suite.addProcesses("cli/startUp/line", ONE_LINE, all, false, new CompiledQuery(all, false));
        return suite.workloads();
    }

    /** Returns the workloads over a user's file. */
    public static List<Workload> of(Query query) {
        return new JsonSuite(List.of(query)).workloads();
    }

    private List<Workload> workloads() {
        return Stream.concat(inProcess.stream(), processes.stream()).toList();
    }

    private void add(Query query, boolean grouped) {
        String name = (grouped ? "groupBy/" : "filterSum/") + query.name();
        CompiledQuery compiled = new CompiledQuery(query, grouped);
        LongFunction<Path> file = query.file();
        LongFunction<JsonRivals> binders = size -> new JsonRivals(file.apply(size), compiled.rowType(), grouped);
        int cores = Runtime.getRuntime().availableProcessors();
        InProcess ramjet = ramjet("ramjet", compiled, "sequential", file);
        List<Rival> rivals = List.of(
                ramjet,
                ramjet("ramjet-parallel", compiled, "parallel", file),
                InProcess.of("databind", binders, JsonRivals::databind).allocating(),
                InProcess.of("databind-list", binders, JsonRivals::databindList).allocating(),
                InProcess.of("fastjson2", binders, JsonRivals::fastjson).allocating(),
                InProcess.of("duckdb", size -> new DuckDb(query, file.apply(size), grouped, 1), DuckDb::answer),
                InProcess.of(
                        "duckdb-parallel", size -> new DuckDb(query, file.apply(size), grouped, cores), DuckDb::answer),
                InProcess.of(Rival.LIMIT, file, JsonRivals::tokens));
        inProcess.add(
                new Workload("json/" + name, SIZES, preparing(query, compiled), compiled::listing, ramjet, rivals));
        addProcesses("cli/" + name, grouped ? NOT_QUICK : SIZES, query, grouped, compiled);
    }

    private void addProcesses(String id, Sizes sizes, Query query, boolean grouped, CompiledQuery compiled) {
        Commands commands = new Commands(query, grouped);
        processes.add(new Workload(
                id,
                sizes,
                preparing(query, compiled),
                () -> new Listing(commands.typed(), ""),
                ramjet("ramjet", compiled, "sequential", query.file()),
                commands.rivals()));
    }

    private static InProcess ramjet(String name, CompiledQuery compiled, String method, LongFunction<Path> file) {
        record Call(Class<?> pipeline, Path file) {}
        return InProcess.of(
                name,
                size -> new Call(compiled.pipelineType(), file.apply(size)),
                call -> CompiledQuery.run(call.pipeline(), method, call.file()));
    }

    private LongFunction<Extent> preparing(Query query, CompiledQuery compiled) {
        return size -> {
            compiled.compile();
            return extents.computeIfAbsent(query.file().apply(size), JsonSuite::extent);
        };
    }

    /** Counting the lines also brings the file into the page cache, for every rival alike. */
    private static Extent extent(Path file) {
        try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
            return new Extent(lines.filter(line -> !line.isBlank()).count(), Files.size(file));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file, e);
        }
    }
}
