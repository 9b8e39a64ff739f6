package dev.ramjet.internal.spark;

import dev.ramjet.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/**
 * Runs work on each split of some files, and gives the driver the results in order.
 *
 * <p>Bad input comes back as a result, so Spark does not retry it, and the error reported is the first in the files.
 * Lines are not counted on the way: only an error pays for a job that counts those before its split.
 */
@SuppressWarnings("serial") // The lambdas that Spark serializes call private methods, which guard nothing.
public final class Scan implements AutoCloseable {
    /** The most bytes of input for one task, as for Spark's own file sources. */
    private static final String MAX_SPLIT_SETTING = "spark.sql.files.maxPartitionBytes";

    private static final long MIN_SPLIT = 4L << 20;

    /** What an executor makes of a split. It may be run again, if an executor is lost. */
    public interface Work<R> extends Serializable {
        R on(Split split, InputStream bytes, Configuration hadoop) throws IOException;
    }

    private record Outcome<R>(
            Split split, @Nullable R result, @Nullable InputException failure) implements Serializable {}

    private final JavaSparkContext spark;
    private final List<Split> splits;
    private final long splitSize;
    private final Broadcast<SerializableConfiguration> hadoop;
    private final Map<Split, Long> lineCounts = new HashMap<>();

    /** Cuts the files into splits of at most {@code maxSize} bytes, and small enough to give every core some. */
    public Scan(JavaSparkContext spark, List<Storage.Named> files, Storage.Cutting cutting, long maxSize) {
        long total = files.stream().mapToLong(file -> file.status().getLen()).sum();
        long share = Math.max(MIN_SPLIT, total / (4L * spark.defaultParallelism()) + 1);
        this.spark = spark;
        this.splitSize = Math.min(Math.min(share, maxSize), spark.getConf().getSizeAsBytes(MAX_SPLIT_SETTING, "128m"));
        this.splits = new Storage(spark.hadoopConfiguration()).cut(files, cutting, splitSize);
        this.hadoop = spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
    }

    /** Gives the receiver each split's result until it returns false. For {@code tasksPerCore} see {@link Waves}. */
    public <R> void run(Work<R> work, int tasksPerCore, Predicate<R> receiver) {
        Broadcast<SerializableConfiguration> shared = hadoop;
        JavaRDD<Outcome<R>> outcomes = distribute(splits)
                .map(split -> attempt(work, split, shared.value().value()));
        Waves.inOrder(outcomes, tasksPerCore, outcome -> {
            if (outcome.failure() != null) throw locate(outcome.split(), outcome.failure());
            return outcome.result() == null || receiver.test(outcome.result());
        });
    }

    /** Each split's result, computed when it is needed. A task that meets bad input counts the lines before it alone. */
    public <R> JavaRDD<R> lazily(Work<R> work) {
        Broadcast<SerializableConfiguration> shared = hadoop;
        return distribute(splits).map(split -> {
            Configuration settings = shared.value().value();
            try (InputStream bytes = split.open(settings)) {
                return work.on(split, bytes, settings);
            } catch (InputException e) {
                throw moved(split, e, split.start() == 0 ? 0 : split.before().countLines(settings));
            }
        });
    }

    /** An error whose line was counted from the start of a split, with the file's name and line. */
    public InputException locate(Split split, InputException error) {
        return moved(split, error, error.line() == 0 ? 0 : linesBefore(split));
    }

    private static InputException moved(Split split, InputException error, long linesBefore) {
        long line = error.line() == 0 ? 0 : error.line() + linesBefore;
        boolean cut = split.end() < Long.MAX_VALUE && error.problem().startsWith("the JSON ends");
        String hint = cut ? "; on Spark, a large file that starts as JSON Lines must have one value on each line" : "";
        return new InputException(
                split.name(), line, error.column(), error.field().orElse(null), error.problem() + hint);
    }

    @Override
    public void close() {
        hadoop.destroy();
    }

    private long linesBefore(Split split) {
        if (split.start() == 0) return 0;
        List<Split> earlier = splits.stream()
                .filter(other -> other.file().equals(split.file()) && other.start() < split.start())
                .distinct()
                .toList();
        List<Split> uncounted =
                earlier.stream().filter(other -> !lineCounts.containsKey(other)).toList();
        if (!uncounted.isEmpty()) {
            Broadcast<SerializableConfiguration> shared = hadoop;
            List<Long> counts = distribute(uncounted)
                    .map(other -> other.countLines(shared.value().value()))
                    .collect();
            for (int i = 0; i < counts.size(); i++) lineCounts.put(uncounted.get(i), counts.get(i));
        }
        return earlier.stream()
                .mapToLong(other -> lineCounts.getOrDefault(other, 0L))
                .sum();
    }

    /** One partition for each run of splits that fills a task, placed where its first split is stored. */
    private JavaRDD<Split> distribute(List<Split> all) {
        List<Tuple2<List<Split>, Seq<String>>> tasks = new ArrayList<>();
        long room = 0;
        for (Split split : all) {
            // Opening a file costs about as much as reading some of it.
            long cost = Math.max(split.size(), MIN_SPLIT / 16);
            if (cost > room) {
                tasks.add(new Tuple2<>(
                        new ArrayList<>(),
                        CollectionConverters.asScala(split.hosts()).toSeq()));
                room = splitSize;
            }
            tasks.get(tasks.size() - 1)._1().add(split);
            room -= cost;
        }
        ClassTag<List<Split>> tag = ClassTag$.MODULE$.apply(List.class);
        return JavaRDD.fromRDD(
                        spark.sc().makeRDD(CollectionConverters.asScala(tasks).toSeq(), tag), tag)
                .flatMap(List::iterator);
    }

    private static <R> Outcome<R> attempt(Work<R> work, Split split, Configuration hadoop) throws IOException {
        try (InputStream bytes = split.open(hadoop)) {
            return new Outcome<>(split, work.on(split, bytes, hadoop), null);
        } catch (InputException e) {
            // A read that failed may well succeed when Spark tries again.
            if (e.getCause() instanceof IOException cause && e.problem().startsWith("reading failed")) throw cause;
            return new Outcome<>(split, null, e);
        }
    }
}
