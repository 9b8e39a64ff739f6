package dev.ramjet.internal.processor.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.Json;
import dev.ramjet.internal.processor.Compiled;
import dev.ramjet.internal.processor.Javac;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's pipeline interfaces compile, and do what it says. */
class ManualTest {
    private static final String IMPORTS =
            "import dev.ramjet.*; import dev.ramjet.geometry.*; import java.io.*; import java.util.*;\n";

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of("..", page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static String[] interfaces(String page) throws IOException {
        return blocks(page, "java").stream()
                .filter(block -> block.startsWith("@Pipeline"))
                .map(block -> IMPORTS + block.substring(0, block.indexOf("\n}") + 2))
                .toArray(String[]::new);
    }

    private static Compiled compile(String page) throws IOException {
        return Javac.withPipelines().compile(interfaces(page)).assertClean();
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/json.md", "docs/geometry.md", "docs/spark.md"})
    void everyInterfaceCompiles(String page) throws IOException {
        assertThat(compile(page).generated()).isNotEmpty();
    }

    @Test
    void theReadmeShowsTheCodeThatIsGenerated() throws IOException {
        Compiled flights = compile("README.md");
        assertThat(flights.generated().get("FlightsImpl"))
                .contains(blocks("README.md", "java").get(1).indent(8));
        assertThat(flights.call("FlightsImpl", "lateMiles", 15, Json.of(Path.of("../examples/flights.jsonl"))))
                .isEqualTo(3327L);
    }

    @Test
    void thePipelinesPageRuns() throws IOException {
        Compiled page = compile("docs/pipelines.md");
        byte[] sales = "{\"shop\":\"a\",\"units\":1} {\"shop\":\"a\",\"units\":2}".getBytes(StandardCharsets.UTF_8);
        assertThat(page.call("SalesImpl", "meanUnits", Json.of(sales))).isEqualTo(Map.of("a", 1.5));
        assertThat(page.call("ReadingsImpl", "histogram", 5.0, new double[] {1, 7, 12, 19}))
                .isEqualTo(Map.of(0, 1L, 1, 2L));
    }

    @Test
    void thePipelinesPageQuotesARealError() throws IOException {
        String faulty = interfaces("docs/pipelines.md")[0].replace("s.units >=", "s.unist >=");
        String quoted = blocks("docs/pipelines.md", "text").get(0);
        assertThat(Javac.withPipelines().compile(faulty).errors().get(0))
                .isEqualToNormalizingWhitespace(quoted.substring(quoted.indexOf("stage 1")));
    }
}
