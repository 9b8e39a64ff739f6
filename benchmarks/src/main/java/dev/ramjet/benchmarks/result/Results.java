package dev.ramjet.benchmarks.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * A result file.
 *
 * @param mode quick or full
 * @param date the day of the run
 * @param versions those of the rival programs that ran, by name
 */
public record Results(Machine machine, String mode, String date, Map<String, String> versions, List<Outcome> outcomes) {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(SerializationFeature.INDENT_OUTPUT)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .build();

    /** Reads a result file. */
    public static Results read(Path file) throws IOException {
        try {
            return MAPPER.readValue(Files.readAllBytes(file), Results.class);
        } catch (JacksonException e) {
            throw new IllegalArgumentException(file + " is not a result file: " + e.getOriginalMessage(), e);
        }
    }

    /** Writes a result file. */
    public void write(Path file) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.write(file, MAPPER.writeValueAsBytes(this));
    }

    /** Returns a workload's outcome, if it ran. */
    public Optional<Outcome> of(String id) {
        return outcomes.stream().filter(outcome -> outcome.id().equals(id)).findFirst();
    }

    /** Returns the outcomes whose whole id matches a regular expression. */
    public List<Outcome> matching(String regex) {
        return outcomes.stream().filter(outcome -> outcome.id().matches(regex)).toList();
    }

    /** Adds a later run on the same machine and JDK, whose measurements win. */
    public Results updatedBy(Results later) {
        if (!machine.equals(later.machine)) {
            throw new IllegalArgumentException(
                    "Results from " + machine + " and " + later.machine + " can be compared, but not merged");
        }
        Map<String, Outcome> byId = new LinkedHashMap<>();
        outcomes.forEach(outcome -> byId.put(outcome.id(), outcome));
        later.outcomes.forEach(outcome -> byId.merge(outcome.id(), outcome, Outcome::updatedBy));
        Map<String, String> allVersions = new LinkedHashMap<>(versions);
        allVersions.putAll(later.versions);
        String modes = mode.equals(later.mode) ? mode : "mixed";
        return new Results(machine, modes, later.date, allVersions, List.copyOf(byId.values()));
    }
}
