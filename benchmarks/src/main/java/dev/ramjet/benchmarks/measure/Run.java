package dev.ramjet.benchmarks.measure;

import dev.ramjet.benchmarks.result.Machine;
import dev.ramjet.benchmarks.result.Measurement;
import dev.ramjet.benchmarks.result.Outcome;
import dev.ramjet.benchmarks.result.Results;
import dev.ramjet.benchmarks.workload.Listing;
import dev.ramjet.benchmarks.workload.Rival;
import dev.ramjet.benchmarks.workload.Workload;
import java.io.PrintStream;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Measures one workload after another, and keeps the results so far. A rival that fails does not stop the others. */
public final class Run {
    private final Mode mode;
    private final List<String> jvmOptions;
    private final JmhTimer jmh;
    private final ProcessTimer processes;
    private final PrintStream log;
    private final List<Outcome> outcomes = new ArrayList<>();
    private final Map<String, String> versions = new LinkedHashMap<>();
    private int failures;

    /** Starts a run that reports skipped and failed rivals to a log. */
    public Run(Catalogue catalogue, Mode mode, List<String> jvmOptions, PrintStream log) {
        this.mode = mode;
        this.jvmOptions = jvmOptions;
        this.jmh = new JmhTimer(catalogue, mode, jvmOptions);
        this.processes = new ProcessTimer(mode, jvmOptions);
        this.log = log;
    }

    /** Measures some of a workload's rivals, and checks their answers. */
    public Outcome measure(Workload workload, List<Rival> rivals, long size) throws InterruptedException {
        List<Measurement> measurements = new ArrayList<>();
        for (Rival rival : rivals) {
            try {
                time(workload, rival, size).ifPresent(measurements::add);
            } catch (InterruptedException e) {
                throw e;
            } catch (Exception e) {
                failures++;
                log.println("FAILED " + workload.id() + ", " + rival.name() + ": " + rootCause(e));
            }
        }
        // A workload on which nothing ran may not have been prepared.
        Listing listing = measurements.isEmpty()
                ? new Listing("", "")
                : workload.listing().get();
        Outcome outcome = new Outcome(workload.id(), size, listing, measurements);
        if (!measurements.isEmpty()) {
            outcomes.add(outcome);
        }
        return outcome;
    }

    /** Returns what has been measured so far. */
    public Results results() {
        return new Results(
                Machine.current(jvmOptions),
                mode.name().toLowerCase(Locale.ROOT),
                LocalDate.now(ZoneOffset.UTC).toString(),
                new LinkedHashMap<>(versions),
                List.copyOf(outcomes));
    }

    /** Returns how many rivals have failed or given a wrong answer. */
    public int failures() {
        return failures;
    }

    private Optional<Measurement> time(Workload workload, Rival rival, long size) throws Exception {
        if (rival instanceof Rival.InProcess inProcess) {
            return Optional.of(jmh.time(workload, inProcess, size));
        }
        Rival.Command command = (Rival.Command) rival;
        if (!ProcessTimer.isInstalled(command)) {
            log.println("skipped " + workload.id() + ", " + rival.name() + ": "
                    + command.words().get(0) + " is not on the PATH");
            return Optional.empty();
        }
        if (!versions.containsKey(rival.name())) {
            versions.put(rival.name(), processes.version(command));
        }
        Workload.Extent extent = workload.prepare().apply(size);
        Object expected = workload.reference().setUp().apply(size).call();
        return Optional.of(processes.time(workload, command, size, extent, expected));
    }

    /** JMH hands over a fork's exception as a suppressed one. */
    private static Throwable rootCause(Throwable failure) {
        return Optional.ofNullable(failure.getCause())
                .or(() -> Arrays.stream(failure.getSuppressed()).findFirst())
                .map(Run::rootCause)
                .orElse(failure);
    }
}
