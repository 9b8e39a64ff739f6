package dev.ramjet.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.eval.EvaluationException;
import dev.ramjet.internal.plan.Mode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Fused, pruned, parallel and merged runs give what plain ones do, unless those fail: fusion may skip work. */
class AgreementTest {
    private static final int RUNS = Integer.getInteger("runs", 400);

    @Test
    void onRandomPipelinesOverLists() {
        int compared = 0;
        int merged = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            RandomPipelines random = new RandomPipelines(seed);
            List<String> stages = random.onList();
            List<String> lines = random.records();
            String expected;
            try {
                expected = Runs.plain(stages, Runs.parse(String.join("\n", lines)));
            } catch (EvaluationException e) {
                continue;
            }
            compared++;
            if (agreeOnList(stages, lines, expected)) merged++;
        }
        assertThat(compared).isGreaterThan(RUNS * 9 / 10);
        assertThat(merged).isGreaterThan(RUNS / 4);
    }

    @Test
    void onRandomPipelinesOverEachValue() {
        int pruned = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            RandomPipelines random = new RandomPipelines(seed);
            List<String> stages = random.onRecord();
            String json = String.join("\n", random.records().stream().limit(12).toList());
            List<String> expected = Runs.parse(json).stream()
                    .map(value -> Runs.plain(stages, value))
                    .toList();
            assertThat(Runs.run(Mode.EACH, stages, json, 1 + seed % 2))
                    .as("%s", stages)
                    .isEqualTo(expected);
            if (!Runs.query(Mode.EACH, stages).plan().needed().isAll()) pruned++;
        }
        assertThat(pruned).isGreaterThan(RUNS / 2);
    }

    @Test
    void onRandomTransducers() {
        for (int seed = 0; seed < RUNS / 2; seed++) {
            RandomPipelines random = new RandomPipelines(seed);
            List<String> stages = random.transducers();
            String json = String.join("\n", random.records());
            String expected =
                    Runs.plain(List.of("into([], compose(" + String.join(", ", stages) + "))"), Runs.parse(json));
            assertThat("[" + String.join(",", Runs.run(Mode.TRANSDUCE, stages, json, 2)) + "]")
                    .as("%s", stages)
                    .isEqualTo(expected);
        }
    }

    @Test
    void onTheConformancePipelines() throws IOException {
        List<Object> cases;
        try (InputStream in = getClass().getResourceAsStream("/conformance/pipelines.jsonl")) {
            cases = Runs.parse(new String(in.readAllBytes(), UTF_8));
        }
        assertThat(cases).hasSize(300);
        for (Object each : cases) {
            Map<?, ?> fields = (Map<?, ?>) each;
            List<String> stages = ((List<?>) fields.get("stages"))
                    .stream().map(String.class::cast).toList();
            List<String> lines = new ArrayList<>();
            for (Object element : (List<?>) fields.get("input")) lines.add(Runs.text(element));
            agreeOnList(stages, lines, Runs.text(printed(fields.get("expect"))));
        }
    }

    /** A case writes what JSON lacks as an object with the key $. */
    private static Object printed(Object expected) {
        String revive = "function revive(x) { return x === null || typeof x !== 'object' ? x"
                + " : typeof x.$ === 'string' ? (x.$ === 'undefined' ? undefined : null) : map(revive, x); }";
        return Runs.query(Mode.EACH, List.of(revive)).plan().apply(expected);
    }

    /** Returns whether the pipeline could also be run in parts. */
    private static boolean agreeOnList(List<String> stages, List<String> lines, String expected) {
        assertThat(Runs.run(Mode.SLURP, stages, String.join("\n", lines), lines.size() > 100 ? 1 : 3))
                .as("as lines: %s", stages)
                .containsExactly(expected);
        assertThat(Runs.run(Mode.EACH, stages, "[" + String.join(",", lines) + "]", 1))
                .as("as an array: %s", stages)
                .containsExactly(expected);
        Query query = Runs.query(Mode.SLURP, stages);
        assertThat(query.explain()).contains("Fields: ");
        // Merging adds fractions in another order.
        if (!query.plan().flow().merges() || expected.matches(".*\\.\\d{6}.*")) return false;
        assertThat(Runs.merged(query, lines, 1 + lines.size() / 3))
                .as("in parts: %s", stages)
                .containsExactly(expected);
        return true;
    }
}
