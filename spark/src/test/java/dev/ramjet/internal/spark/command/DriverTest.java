package dev.ramjet.internal.spark.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.spark.Cluster;
import dev.ramjet.spark.TripFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("spark")
class DriverTest {
    @TempDir
    static Path folder;

    private static JavaSparkContext spark;

    @BeforeAll
    static void start() throws IOException {
        spark = Cluster.start();
        String trips = Files.readString(TripFiles.trips(folder.resolve("trips.jsonl"), 20_000));
        TripFiles.shapes(folder.resolve("shapes.jsonl"), 20_000);
        Files.writeString(folder.resolve("bad.jsonl"), trips + "{\"id\":,}\n" + trips + "oops\n");
        Files.writeString(folder.resolve("wide.json"), trips, StandardCharsets.UTF_16);
        Files.writeString(folder.resolve("array.json"), "[\n" + trips.strip().replace("\n", ",\n") + "]");
        Files.writeString(folder.resolve("a.csv"), "k,v\nx,1\ny,2\n");
        Files.writeString(folder.resolve("b.csv"), "v;k\n3;x\n");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("trips.jsonl.gz")))) {
            out.write(trips.getBytes(StandardCharsets.UTF_8));
        }
        Files.writeString(
                Files.createDirectories(folder.resolve(".config")).resolve("ramjet.js"),
                "exports.total = field => pipe(pluck(field), sum);");
        Files.writeString(folder.resolve("job.js"), "module.exports = total('delay'); module.exports.opts = '-s';");
    }

    @AfterAll
    static void stop() {
        spark.close();
    }

    private static Command alone(String line) throws InterruptedException {
        return Command.run(folder, options -> spark, "--js  -c  " + line);
    }

    private static Command onSpark(String line) throws InterruptedException {
        return alone("--spark  test  " + line);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--input  trips.jsonl  -s  filter(t => t.delay > 15)  pluck('distance')  sum",
                "--input  trips.jsonl*  -s  countBy(prop('origin'))",
                "--input  trips.jsonl  -s  sortBy(t => -t.delay)  take(5)  -o  table",
                "--input  shapes.jsonl  -s  chain(vertices)  bounds",
                "--input  trips.jsonl  -s  groupBy(prop('origin'))  map(applySpec({n: length, m: total('delay')}))",
                "--input  trips.jsonl  -s  pluck('origin')  uniq  reverse",
                "--input  trips.jsonl  -s  filter(t => t.delay > 88)  map(t => [t.no, NaN, new Date(t.id), t])  -p",
                "--input  trips.jsonl  t => t.origin === 'SFO' ? t.id : [t.origin]",
                "--input  trips.jsonl  -t  filter(propEq('origin', process.env.AIRPORT))  take(3)",
                "--input  trips.jsonl  -rs  map(length)  sum",
                "--input  trips.jsonl  -f  job.js",
                "--input  wide.json  -s  length",
                "--input  array.json  -s  -P  *  total('id')",
                "--input  *.csv  --infer-types  groupBy(prop('k'))  map(total('v'))",
                "--input  bad.jsonl  -s  length",
                "--input  bad.jsonl  -s  take(2)",
                "--input  bad.jsonl  --skip-invalid  -s  length",
                "--input  missing.jsonl  -s  length"
            })
    void meansWhatItDoesWithoutSpark(String line) throws InterruptedException {
        assertThat(onSpark(line)).isEqualTo(alone(line));
    }

    @Test
    void namesTheStageAndTheFileWhenThePipelineFails() throws InterruptedException {
        Command command = onSpark("--input  trips.jsonl  -s  map(t => t.a.b)  sum");
        assertThat(command.status()).isEqualTo(4);
        assertThat(command.err()).contains("stage 1", "trips.jsonl");
    }

    @Test
    void executorsWriteElementwiseResults() throws Exception {
        String line = "--input  trips.jsonl  -s  filter(t => t.delay > 80)";
        for (int run = 0; run < 2; run++) {
            assertThat(onSpark("--output  late  " + line)).isEqualTo(new Command(0, "", ""));
        }
        List<Path> files;
        try (Stream<Path> listing = Files.list(folder.resolve("late"))) {
            files = listing.sorted().toList();
        }
        StringBuilder joined = new StringBuilder();
        for (Path file : files) joined.append(Files.readString(file));
        assertThat(files).hasSizeGreaterThan(3).first().isEqualTo(folder.resolve("late/_SUCCESS"));
        assertThat(joined).hasToString(alone("-S  " + line).out());
    }

    @Test
    void leavesNoOutputAfterAFailureAndReplacesNothingElse() throws Exception {
        assertThat(onSpark("--input  bad.jsonl  --output  out/none  identity").status())
                .isEqualTo(3);
        assertThat(folder.resolve("out")).isEmptyDirectory();
        assertThat(onSpark("--input  trips.jsonl  --output  .config  identity").status())
                .isEqualTo(2);
        assertThat(folder.resolve(".config/ramjet.js")).exists();
    }
}
