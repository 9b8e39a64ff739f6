package dev.ramjet.internal.processor.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.processor.Javac;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random pipelines: scalar, vector and parallel code all give the evaluator's answers. */
class DifferentialTest {
    private static final int[] SIZES = {0, 1, 3, 8, 17, 63, 64, 65, 141};

    private final List<Batch.Case> cases = Stream.generate(new RandomPipelines(Long.getLong("seed", 2026))::next)
            .limit(500)
            .toList();

    @Test
    void scalarCodeAgreesWithTheEvaluator() {
        Batch batch = new Batch(cases, Javac.withPipelines());
        assertThat(String.join("", batch.compiled().generated().values())).doesNotContain("jdk.incubator");
        assertThat(cases).filteredOn(Batch.Case::parallel).hasSizeGreaterThan(100);
        batch.assertAgreesOn(SIZES);
    }

    @Test
    void vectorCodeAgreesWithTheEvaluator() {
        Batch batch = new Batch(cases, Javac.withPipelines().vectors());
        assertThat(String.join("", batch.compiled().generated().values()).split("= Vectorized"))
                .hasSizeGreaterThan(50);
        assertThat(batch.compiled().longestMethod()).isLessThan(8000);
        batch.assertAgreesOn(SIZES);
        batch.withLongYs().assertAgreesOn(2, 70);
    }
}
