package dev.ramjet.internal.processor.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.Ramjet;
import dev.ramjet.internal.processor.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The evaluator's conformance pipelines, compiled over records with the same fields. */
class ConformancePipelinesTest {
    @Test
    void allCompileAndAgree() throws IOException {
        Ramjet stagesOf = Ramjet.compile("line => JSON.parse(line).stages");
        List<Batch.Case> cases =
                Files.readAllLines(Path.of("../core/src/test/resources/conformance/pipelines.jsonl")).stream()
                        .map(line -> ((List<?>) stagesOf.apply(line))
                                .stream().map(String.class::cast).toList())
                        .map(stages -> new Batch.Case(Data.PEOPLE, "Object", stages, false))
                        .toList();
        assertThat(cases).isNotEmpty();
        new Batch(cases, Javac.withPipelines()).assertAgreesOn(0, 1, 3, 6);
    }
}
