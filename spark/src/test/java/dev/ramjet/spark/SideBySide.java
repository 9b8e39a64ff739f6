package dev.ramjet.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;

/** Times filter-and-sum over 1 GB of JSON Lines on {@code local[2]}, against Spark SQL with an explicit schema. */
public final class SideBySide {
    private static final int RECORDS = 13_200_000;
    private static final int ROUNDS = 3;

    private SideBySide() {}

    /** The argument is the data file, which is made if it is missing. */
    public static void main(String[] arguments) throws IOException {
        String path = arguments[0];
        if (Files.notExists(Path.of(path))) TripFiles.trips(Path.of(path), RECORDS);
        try (SparkSession session = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", "false")
                .getOrCreate()) {
            JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
            LongSupplier ramjet = () -> OnSpark.foldJson(new TripsImpl().lateMilesFold(15), spark, path);
            LongSupplier sql = () -> session.read()
                    .schema("delay INT, distance INT")
                    .json(path)
                    .where("delay > 15")
                    .agg(functions.sum("distance"))
                    .head()
                    .getLong(0);
            List<Long> answers = new ArrayList<>();
            for (int round = 1; round <= ROUNDS; round++) {
                double ours = seconds(ramjet, answers);
                double theirs = seconds(sql, answers);
                System.out.printf(
                        Locale.ROOT,
                        "round %d: Ramjet %.2f s, Spark SQL %.2f s, %.1f times%n",
                        round,
                        ours,
                        theirs,
                        theirs / ours);
            }
            if (answers.stream().distinct().count() > 1) throw new AssertionError("the answers differ: " + answers);
        }
    }

    private static double seconds(LongSupplier job, List<Long> answers) {
        long start = System.nanoTime();
        answers.add(job.getAsLong());
        return (System.nanoTime() - start) / 1e9;
    }
}
