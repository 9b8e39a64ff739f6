package dev.ramjet.benchmarks.workload;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.ramjet.geometry.Bounds;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AnswersTest {
    @Test
    void answersAgreeAcrossNumberTypesAndWithinRounding() {
        assertThatNoException().isThrownBy(() -> {
            Answers.check("w", "r", Map.of("a", 7.0), Map.of("a", 7L));
            Answers.check("w", "r", new Bounds(0.1 + 0.2, 0, 1, 1), new Bounds(0.3, 0, 1, 1));
        });
    }

    @Test
    void aWrongAnswerIsRefusedHoweverClose() {
        List<List<Object>> pairs = List.of(
                List.of(99_999_990_000_001L, 99_999_990_000_000L),
                List.of(7.5, 7L),
                List.of(Double.NaN, 1.0),
                List.of(new Bounds(0, 0, 1, 1.000001), new Bounds(0, 0, 1, 1)),
                List.of(Map.of("a", 1L), Map.of("a", 1L, "b", 2L)),
                List.of(Map.of("a", 1L), Map.of("a", 2L)),
                List.of(Map.of(), 0L));
        for (List<Object> pair : pairs) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> Answers.check("loops/sum", "streams", pair.get(0), pair.get(1)))
                    .withMessageStartingWith("loops/sum: streams gave");
        }
    }
}
