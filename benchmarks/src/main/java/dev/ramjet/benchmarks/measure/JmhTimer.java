package dev.ramjet.benchmarks.measure;

import dev.ramjet.benchmarks.json.CompiledQuery;
import dev.ramjet.benchmarks.result.Measurement;
import dev.ramjet.benchmarks.workload.Checkout;
import dev.ramjet.benchmarks.workload.Rival;
import dev.ramjet.benchmarks.workload.Workload;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times a rival with JMH. */
record JmhTimer(Catalogue catalogue, Mode mode, List<String> jvmOptions) {
    /** Warm-up is split so that the measured iterations start with a fresh call, not one replaced on the stack. */
    private static final int WARM_UP_ITERATIONS = 2;

    JmhTimer {
        // JMH gives its forks this JVM's class path, as it reads it from the property.
        String classPath = System.getProperty("java.class.path");
        if (!classPath.contains(CompiledQuery.CLASSES.toString())) {
            System.setProperty("java.class.path", classPath + File.pathSeparator + CompiledQuery.CLASSES);
        }
    }

    Measurement time(Workload workload, Rival.InProcess rival, long workloadSize) throws RunnerException {
        long size = Math.min(workloadSize, rival.largest());
        Workload.Extent extent = workload.prepare().apply(size);
        RunResult result = new Runner(options(workload, rival, size)).runSingle();
        List<IterationResult> iterations = result.getBenchmarkResults().stream()
                .flatMap(fork -> fork.getIterationResults().stream())
                .toList();
        List<Double> nanos =
                iterations.stream().map(i -> i.getPrimaryResult().getScore()).toList();
        // The median leaves out the last iteration, which JMH charges with checking the answer.
        Double allocated = iterations.stream()
                .flatMap(i -> Stream.ofNullable(i.getSecondaryResults().get("gc.alloc.rate.norm")))
                .map(allocation -> allocation.getScore())
                .sorted()
                .skip(iterations.size() / 2)
                .findFirst()
                .orElse(null);
        return new Measurement(rival.name(), extent.elements(), extent.bytes(), nanos, allocated, null);
    }

    private Options options(Workload workload, Rival.InProcess rival, long size) {
        List<String> jvm = new ArrayList<>(List.of("-D" + Checkout.PROPERTY + "=" + Checkout.ROOT));
        if (rival.vectors()) {
            jvm.add("--add-modules=jdk.incubator.vector");
        }
        if (rival.allocates()) {
            // Page faults on fresh heap would outlast a short warm-up, and be timed. So it is paged in, and cannot
            // grow.
            String heap = mode == Mode.FULL ? "4g" : "1g";
            jvm.addAll(List.of("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch"));
        } else {
            jvm.addAll(List.of("-Xms2g", "-Xmx4g"));
        }
        jvm.addAll(jvmOptions);
        // A check stays in this JVM, except to prove that generated code runs without the vector module.
        int forks = Math.max(mode.forks, rival.name().equals("ramjet-scalar") ? 1 : 0);
        int warmUp = rival.vectors() || rival.name().endsWith("-parallel") ? mode.longWarmUp : mode.warmUp;
        return new OptionsBuilder()
                .include(RivalBenchmark.class.getName())
                .param("workload", workload.id())
                .param("rival", rival.name())
                .param("size", String.valueOf(size))
                .param("file", catalogue.file())
                .param("fields", catalogue.fields())
                .mode(org.openjdk.jmh.annotations.Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(forks)
                .jvmArgs(jvm.toArray(String[]::new))
                .warmupIterations(warmUp == 0 ? 0 : WARM_UP_ITERATIONS)
                .warmupTime(TimeValue.milliseconds(warmUp / WARM_UP_ITERATIONS))
                .measurementIterations(mode.iterations)
                .measurementTime(TimeValue.milliseconds(mode.iterationTime))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
    }
}
