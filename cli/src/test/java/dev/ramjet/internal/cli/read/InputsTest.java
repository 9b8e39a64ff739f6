package dev.ramjet.internal.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.cli.Cli;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
    private Path folder;
    private Cli cli;

    @BeforeEach
    void start(@TempDir Path temporary) {
        folder = temporary;
        cli = new Cli(folder);
    }

    private String slurp(String pattern) {
        return cli.run("", "-sc", "--input", pattern).clean().strip();
    }

    @Test
    void globsMatchInOrderOfName() {
        cli.file("b.json", "2").file("a.json", "1").file(".hidden.json", "0");
        cli.file("d/c.json", "3").file("d/e/f.json", "4").file("odd[1].txt", "5");
        assertThat(slurp("*.json")).isEqualTo("[1,2]");
        assertThat(slurp("**/*.json")).isEqualTo("[1,2,3,4]");
        assertThat(slurp("d/**")).isEqualTo("[3,4]");
        assertThat(slurp("?/{c,x}.json")).isEqualTo("[3]");
        assertThat(slurp(folder + "/[a-b].json")).isEqualTo("[1,2]");
        assertThat(slurp("odd[1].txt")).isEqualTo("[5]");
    }

    @Test
    void aMissingInputIsNamedBeforeAnyIsRead() {
        Cli.Result result = cli.file("a.json", "1").run("", "--input", "a.json", "--input", "b.json");
        assertThat(result.message(3)).contains("b.json: no such file");
        assertThat(result.out()).isEmpty();
        assertThat(cli.run("", "--input", "*.yaml").message(3)).contains("no file matches");
    }

    @Test
    void filesGzipAndStdinJoinIntoOneStream() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(zipped)) {
            gzip.write("2".getBytes(UTF_8));
        }
        cli.file("a", "1").file("b.gz", zipped.toByteArray());
        assertThat(cli.run("3", "-sc", "--input", "a", "--input", "b.gz", "--input", "-")
                        .clean())
                .isEqualTo("[1,2,3]\n");
    }

    @Test
    void eachCsvFileHasItsOwnHeader() {
        cli.file("1.csv", "a,b\n1,2\n").file("2.csv", "b;a\n4;3\n");
        assertThat(cli.run("", "--input", "*.csv", "-o", "csv").clean()).isEqualTo("a,b\n1,2\n3,4\n");
    }

    @Test
    void skippedRecordsAreReportedAndCounted() {
        Cli.Result result =
                cli.file("log", "1\n{oops\n2\n[\n3\n").run("", "--input", "log", "--skip-invalid", "-s", "sum");
        assertThat(result.out()).isEqualTo("6\n");
        assertThat(result.message(0)).contains("log, line 2", "log, line 4").endsWith("skipped 2 invalid records\n");
    }

    @Test
    void rawLinesEndInAnyWay() {
        for (String end : new String[] {"\n", "\r\n", "\r"}) {
            String wide = "x".repeat(8191);
            assertThat(cli.run(wide + end + end + "b" + end, "-rsc", "map length")
                            .clean())
                    .isEqualTo("[8191,0,1]\n");
        }
        assertThat(cli.run("10%\r20%\ndone\n", "-rsc").clean()).isEqualTo("[\"10%\\r20%\",\"done\"]\n");
        assertThat(cli.run("a\nb\nc", "-rsc", "--skip-lines", "2").clean()).isEqualTo("[\"c\"]\n");
    }

    @Test
    void anOptionThatDoesNothingIsPointedOut() {
        assertThat(cli.run("1", "--infer-types").message(0)).contains("--infer-types applies to CSV");
    }

    @Test
    void theProgressBarShowsAShareWhereTheSizeIsKnown() {
        assertThat(ProgressBar.describe(50_000_000, 100_000_000, 2))
                .isEqualTo("█".repeat(15) + "░".repeat(15) + " 50%  50 MB, 25 MB/s");
        assertThat(ProgressBar.describe(50_000_000, 0, 2)).isEqualTo("50 MB, 25 MB/s");
    }
}
