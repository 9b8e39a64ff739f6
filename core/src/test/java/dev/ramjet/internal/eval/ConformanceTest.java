package dev.ramjet.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ConformanceTest {
    @Test
    void functionsGiveRamdasAnswers() {
        assertAllPass("/conformance/functions.jsonl");
    }

    @Test
    void recipesGiveRamdasAnswers() {
        assertAllPass("/conformance/recipes.jsonl");
    }

    @Test
    void pipelinesGiveRamdasAnswers() {
        assertAllPass("/conformance/pipelines.jsonl");
    }

    static void assertAllPass(String resource) {
        assertThat(Cases.lines(resource)).isNotEmpty();
        List<String> failures = Cases.failures(resource);
        assertThat(failures)
                .withFailMessage(() -> failures.size() + " cases failed:\n" + String.join("\n", failures))
                .isEmpty();
    }
}
