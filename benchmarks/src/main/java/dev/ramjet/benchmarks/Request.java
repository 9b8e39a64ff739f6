package dev.ramjet.benchmarks;

import dev.ramjet.benchmarks.measure.Catalogue;
import dev.ramjet.benchmarks.measure.Mode;
import dev.ramjet.benchmarks.workload.Checkout;
import dev.ramjet.benchmarks.workload.Rival;
import dev.ramjet.benchmarks.workload.Workload;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** What a measuring command was asked for. */
final class Request {
    final Mode mode;
    final List<String> jvmOptions = new ArrayList<>();
    Path out = Checkout.TARGET.resolve("results.json");

    private final List<Pattern> filters = new ArrayList<>();
    private List<String> rivals = List.of();
    private String file = "";
    private String fields = "";
    private long size;

    Request(Mode mode, List<String> arguments) {
        this.mode = mode;
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            if (!argument.startsWith("-")) {
                filters.add(Pattern.compile(argument));
                continue;
            }
            if (!rest.hasNext()) {
                throw new IllegalArgumentException(argument + " needs a value");
            }
            String value = rest.next();
            switch (argument) {
                case "--rivals" -> rivals = List.of(value.split(","));
                case "--jvm" -> jvmOptions.add(value);
                case "--size" -> size = size(value);
                case "--out" -> out = Path.of(value);
                case "--json" -> file = Path.of(value).toAbsolutePath().toString();
                case "--fields" -> fields = value;
                default -> throw new IllegalArgumentException("Unknown option " + argument);
            }
        }
        if (file.isEmpty() != fields.isEmpty()) {
            throw new IllegalArgumentException("--json and --fields go together");
        }
        if (!file.isEmpty() && !Files.isRegularFile(Path.of(file))) {
            throw new IllegalArgumentException(file + " is not a file");
        }
    }

    Catalogue catalogue() {
        return new Catalogue(file, fields);
    }

    List<Workload> workloads() {
        List<Workload> chosen = catalogue().workloads().stream()
                .filter(workload -> filters.isEmpty()
                        ? mode.covers(workload)
                        : filters.stream()
                                .anyMatch(f -> f.matcher(workload.id()).find()))
                .filter(workload -> !rivals(workload).isEmpty())
                .toList();
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException("No workload matches; 'benchmarks/run list' shows them");
        }
        for (String name : rivals) {
            if (chosen.stream()
                    .flatMap(w -> w.rivals().stream())
                    .noneMatch(r -> r.name().equals(name))) {
                throw new IllegalArgumentException("None of these workloads has a rival named " + name);
            }
        }
        return chosen;
    }

    List<Rival> rivals(Workload workload) {
        return workload.rivals().stream()
                .filter(rival -> rivals.isEmpty() || rivals.contains(rival.name()))
                .toList();
    }

    long size(Workload workload) {
        return size > 0 ? size : mode.size(workload);
    }

    private static long size(String text) {
        if (!text.matches("[1-9]\\d*(e\\d)?")) {
            throw new IllegalArgumentException("--size takes a whole number such as 5000 or 2e7, not '" + text + "'");
        }
        return (long) Double.parseDouble(text);
    }
}
