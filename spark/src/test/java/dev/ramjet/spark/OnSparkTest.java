package dev.ramjet.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramjet.Fold;
import dev.ramjet.InputException;
import dev.ramjet.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("spark")
class OnSparkTest {
    private static final TripsImpl PIPES = new TripsImpl();

    @TempDir
    static Path folder;

    private static JavaSparkContext spark;
    private static Path trips;

    @BeforeAll
    static void start() throws IOException {
        spark = Cluster.start();
        assertThat(spark.sc().getExecutorIds().size()).as("executors").isEqualTo(2);
        trips = TripFiles.trips(folder.resolve("trips.jsonl"), 50_000);
    }

    @AfterAll
    static void stop() {
        spark.close();
    }

    @Test
    void givesTheAnswersOfOneMachine() throws IOException {
        String path = trips.toString();
        assertThat(OnSpark.foldJson(PIPES.lateMilesFold(15), spark, path))
                .isEqualTo(PIPES.lateMiles(15, Json.of(trips)));
        assertThat(OnSpark.foldJson(PIPES.perOriginFold(), spark, path))
                .containsExactlyEntriesOf(PIPES.perOrigin(Json.of(trips)));
        assertThat(OnSpark.foldJson(PIPES.latestFold(), spark, path)).isEqualTo(PIPES.latest(Json.of(trips)));
        Path shapes = TripFiles.shapes(folder.resolve("shapes.jsonl"), 30_000);
        assertThat(OnSpark.foldJson(PIPES.extentFold(), spark, shapes.toString()))
                .isEqualTo(PIPES.extent(Json.of(shapes)));
    }

    @Test
    void givesThoseAnswersWhenAnExecutorDiesInMidJob() throws IOException {
        assertSurvives(PIPES.lateMilesFold(15), trips, PIPES.lateMiles(15, Json.of(trips)));
        assertSurvives(PIPES.perOriginFold(), trips, PIPES.perOrigin(Json.of(trips)));
        assertSurvives(PIPES.latestFold(), trips, PIPES.latest(Json.of(trips)));
        Path shapes = TripFiles.shapes(folder.resolve("more-shapes.jsonl"), 30_000);
        assertSurvives(PIPES.extentFold(), shapes, PIPES.extent(Json.of(shapes)));
    }

    private static <T, R> void assertSurvives(Fold<T, R> fold, Path file, R expected) throws IOException {
        Path progress = Files.createTempDirectory(folder, "progress");
        R result = OnSpark.foldJson(new Dying<>(fold, progress.toString()), spark, file.toString());
        assertThat(progress.resolve(Dying.FATAL_PART)).exists();
        assertThat(result).isEqualTo(expected);
    }

    @Test
    void foldsAnRddAndADataset() {
        List<Long> numbers = LongStream.range(0, 1000).boxed().toList();
        assertThat(OnSpark.fold(PIPES.evenSumFold(), spark.parallelize(numbers, 7)))
                .isEqualTo(249_500);
        assertThat(OnSpark.fold(PIPES.evenSumFold(), spark.<Long>emptyRDD())).isZero();
        SparkSession session = SparkSession.builder()
                .config("spark.sql.warehouse.dir", folder.toString())
                .getOrCreate();
        assertThat(OnSpark.fold(PIPES.evenSumFold(), session.range(1000))).isEqualTo(249_500);
    }

    @Test
    void leavesElementwiseResultsInAnRdd() {
        JavaRDD<Long> ids = OnSpark.transformJson(PIPES.lateIdsFold(80), spark, trips.toString());
        assertThat(ids.getNumPartitions()).isGreaterThan(5);
        assertThat(ids.collect()).isEqualTo(PIPES.lateIds(80, Json.of(trips)));
        List<Trips.Trip> some = LongStream.range(0, 9000)
                .mapToObj(id -> new Trips.Trip(id, "SFO", (int) id, 1))
                .toList();
        assertThat(OnSpark.transform(PIPES.lateIdsFold(8997), spark.parallelize(some, 2))
                        .collect())
                .containsExactly(8998L, 8999L);
    }

    @Test
    void refusesTheWrongKindOfPipeline() {
        assertThatThrownBy(() -> OnSpark.foldJson(PIPES.lateIdsFold(1), spark, trips.toString()))
                .hasMessageContaining("OnSpark.transform");
        assertThatThrownBy(() -> OnSpark.transformJson(PIPES.latestFold(), spark, trips.toString()))
                .hasMessageContaining("OnSpark.fold");
    }

    @Test
    void namesTheFileAndLineOfABadRecord() throws IOException {
        Path bad = Files.copy(trips, folder.resolve("bad.jsonl"));
        Files.writeString(bad, "{\"delay\":\"late\"}\n", StandardOpenOption.APPEND);
        String place = "bad.jsonl, line 50001, column 10, field delay";
        assertThatThrownBy(() -> OnSpark.foldJson(PIPES.lateMilesFold(15), spark, bad.toString()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(place);
        assertThatThrownBy(() -> OnSpark.transformJson(PIPES.lateIdsFold(15), spark, bad.toString())
                        .count())
                .hasMessageContaining(place);
    }
}
