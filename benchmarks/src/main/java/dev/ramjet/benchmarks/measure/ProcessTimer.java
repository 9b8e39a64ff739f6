package dev.ramjet.benchmarks.measure;

import dev.ramjet.benchmarks.result.Measurement;
import dev.ramjet.benchmarks.workload.Answers;
import dev.ramjet.benchmarks.workload.Checkout;
import dev.ramjet.benchmarks.workload.Rival;
import dev.ramjet.benchmarks.workload.Workload;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MappingIterator;
import tools.jackson.databind.json.JsonMapper;

/** Times a program from its start to its exit. */
record ProcessTimer(Mode mode, List<String> jvmOptions) {
    private static final int MOST_RUNS = 20;
    private static final Path GNU_TIME = Path.of("/usr/bin/time");
    private static final boolean REPORTS_MEMORY =
            System.getProperty("os.name").equals("Linux") && Files.isExecutable(GNU_TIME);

    static boolean isInstalled(Rival.Command rival) {
        String program = rival.words().get(0);
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(program)));
    }

    /** Asks a program for its version. That also has Ramjet's launcher build what it needs, before any timing. */
    String version(Rival.Command rival) throws IOException, InterruptedException {
        Process process = builder(List.of(rival.words().get(0), "--version"))
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        // The exit status says nothing: ramda-cli gives 1 here.
        process.waitFor();
        Matcher version = Pattern.compile("\\d+(\\.\\d+)+").matcher(output);
        if (!version.find()) {
            throw new IllegalStateException(rival.name() + " does not start: " + output);
        }
        return version.group();
    }

    Measurement time(Workload workload, Rival.Command rival, long size, Workload.Extent extent, Object expected)
            throws IOException, InterruptedException {
        Path output = Checkout.SCRATCH.resolve("output.json");
        Path memory = Checkout.SCRATCH.resolve("memory.txt");
        List<String> words = new ArrayList<>();
        if (REPORTS_MEMORY) {
            words.addAll(List.of(GNU_TIME.toString(), "-f", "%M", "-o", memory.toString()));
        }
        words.addAll(rival.words());
        ProcessBuilder builder = builder(words)
                .redirectInput(rival.input().apply(size).toFile())
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);

        List<Double> nanos = new ArrayList<>();
        long peak = 0;
        int fewestRuns = mode == Mode.FULL ? 3 : 1;
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(mode.processTime);
        while (nanos.size() < fewestRuns || (nanos.size() < MOST_RUNS && System.nanoTime() - deadline < 0)) {
            long start = System.nanoTime();
            int status = builder.start().waitFor();
            nanos.add((double) (System.nanoTime() - start));
            if (status != 0) {
                throw new IllegalStateException(workload.id() + ": " + rival.name() + " ended with status " + status);
            }
            Answers.check(workload.id(), rival.name(), answer(output), expected);
            if (REPORTS_MEMORY) {
                peak = Math.max(
                        peak, 1024 * Long.parseLong(Files.readString(memory).strip()));
            }
        }
        return new Measurement(rival.name(), extent.elements(), extent.bytes(), nanos, null, peak > 0 ? peak : null);
    }

    private ProcessBuilder builder(List<String> words) {
        ProcessBuilder builder = new ProcessBuilder(words);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("RAMJET_OPTS", String.join(" ", jvmOptions));
        return builder;
    }

    /** Reads a sum, pairs of key and sum, or an object of sums. */
    private static Object answer(Path output) {
        Map<String, Double> sums = new HashMap<>();
        JsonMapper mapper = JsonMapper.shared();
        try (MappingIterator<JsonNode> values =
                mapper.readerFor(JsonNode.class).readValues(mapper.createParser(output))) {
            for (JsonNode value : values.readAll()) {
                if (value.isNumber()) {
                    return value.asDouble();
                } else if (value.isArray()) {
                    sums.put(value.get(0).asString(), value.get(1).asDouble());
                } else {
                    value.forEachEntry((key, sum) -> sums.put(key, sum.asDouble()));
                }
            }
        }
        return sums;
    }
}
