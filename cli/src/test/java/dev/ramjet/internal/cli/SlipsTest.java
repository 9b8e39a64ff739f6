package dev.ramjet.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands that are slightly off: each does what was meant, or says what to write. */
class SlipsTest {
    private static final String SHAPE = "{\"x\":0,\"y\":0,\"width\":9,\"height\":1";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"s.jsonl", "keys.json", "logs/2024-01.jsonl"})
    void aFileAmongTheStagesPointsToInput(String name) {
        assertThat(cli().run("", "length", name).message(2)).doesNotContain("--input");
        assertThat(cli().file(name, "1").run("", "length", name).message(2)).contains("write --input " + name);
    }

    @Test
    void aTableReadAsJsonPointsToItsType() {
        assertThat(cli().run("id,name\n1,a\n", "length").message(3)).contains("-i csv");
        assertThat(cli().run("\"id\";\"name\"\n", "length").message(3)).contains("-i csv");
        assertThat(cli().run("{\"a\":b}", "length").message(3)).doesNotContain("-i csv");
        assertThat(cli().run("[1,2", "length").message(3)).doesNotContain("-i csv");
    }

    @Test
    void aPathThatSelectsNothingIsReported() {
        assertThat(cli().run("{\"a\":[1]}", "-P", "$.a[*]").message(0)).contains("nothing in the input is at '$.a[*]'");
        assertThat(cli().run("{}\n{\"a\":[1]}", "-P", "a.*", "-sc", "reject T").clean())
                .isEqualTo("[]\n");
    }

    @Test
    void theOutputFilesNameSetsItsTypeAndCompression() throws IOException {
        cli().file("t.csv", "a,b\n1,2\n");
        cli().run("", "--input", "t.csv", "--output", "t.csv", "map dissoc \\b").clean();
        cli().run("", "--input", "t.csv", "--output", "t.TSV.gz").clean();
        cli().run("", "--input", "t.csv", "--output", "j.csv", "-co", "json").clean();

        assertThat(folder.resolve("t.csv")).hasContent("a\n1\n");
        assertThat(folder.resolve("j.csv")).hasContent("[{\"a\":\"1\"}]");
        try (InputStream packed = new GZIPInputStream(Files.newInputStream(folder.resolve("t.TSV.gz")))) {
            assertThat(new String(packed.readAllBytes(), UTF_8)).isEqualTo("a\n1\n");
        }
        assertThat(cli().run("1", "-o", "out.json").message(2)).contains("use --output");
    }

    @Test
    void fitSaysWhenNothingWasChecked() {
        String document = "{\"shapes\":[" + SHAPE + "}]}";

        assertThat(fit(document, "-P", "shape.*").message(0)).contains("no shape is left");
        assertThat(fit(SHAPE + "}", "filter (.Width > 1)").message(0)).contains("no shape is left");
        assertThat(Stream.of(fit(document), fit(document, ".shapes"), fit(document, "-P", "shapes")))
                .allSatisfy(result -> assertThat(result.message(3)).contains("-P 'shapes.*'"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rotation", "Angle"})
    void fitSaysOnceWhenTheAngleHasAnotherKey(String key) {
        String shapes = (SHAPE + ",\"" + key + "\":90}\n").repeat(2);
        String stage = "map(s => ({...s, angle: s." + key + "}))";

        assertThat(Stream.of(fit(shapes), fit(shapes, "identity"), fit(shapes, "--skip-invalid")))
                .allSatisfy(result -> assertThat(result.message(0)).containsOnlyOnce(stage));
        assertThat(fit(shapes, "--js", stage).message(1)).isEmpty();
        assertThat(fit(SHAPE + ",\"angle\":0,\"" + key + "\":{}}").clean()).contains("true");
    }

    @Test
    void thePictureNeverReplacesTheDesign() {
        cli().file("d.json", SHAPE + "}");

        assertThat(fit("", "--input", "*.json", "--svg", "./d.json").message(2)).contains("would overwrite d.json");
        assertThat(fit("", "--output", "v", "--svg", "v").message(2)).contains("would overwrite v");
        assertThat(folder.resolve("d.json")).hasContent(SHAPE + "}");
    }

    private Cli.Result fit(String input, String... arguments) {
        return cli().run(
                        input,
                        Stream.concat(Stream.of("fit", "--outline", "0,0,9,1"), Stream.of(arguments))
                                .toArray(String[]::new));
    }

    private Cli cli() {
        return new Cli(folder);
    }
}
