package dev.ramjet.spark;

import dev.ramjet.Fold;
import dev.ramjet.InputException;
import dev.ramjet.Json;
import dev.ramjet.internal.spark.Scan;
import dev.ramjet.internal.spark.Storage;
import dev.ramjet.internal.spark.Waves;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Fold} on Spark. Each partition runs the generated loop, and nothing is shuffled.
 *
 * <p>The {@code fold} methods merge the partitions' results on the driver, in the partitions' order. The {@code
 * transform} methods are for pipelines whose stages are all element-wise, and leave the results on the executors.
 *
 * <p>A path is anything that Hadoop can read: a file, a folder or a pattern. Files are read in order, as by {@link
 * Json#of(java.nio.file.Path)}, and large JSON Lines files are cut into several partitions.
 */
public final class OnSpark {
    private static final int TASKS_PER_CORE = 16;

    /** A partition is transformed so many elements, or a file so many bytes, at a time: the results are held. */
    private static final int BATCH = 4096;

    private static final long TRANSFORMED_SPLIT = 32L << 20;

    private OnSpark() {}

    /**
     * Returns the pipeline's result for the elements of an RDD.
     *
     * @throws IllegalArgumentException if the pipeline is element-wise, and so would bring all its results to the driver
     */
    public static <T, R extends @Nullable Object> R fold(Fold<T, R> fold, JavaRDD<? extends T> elements) {
        Merged<R> merged = new Merged<>(fold);
        Waves.inOrder(elements.mapPartitions(part -> List.of(fold.over(part)).iterator()), TASKS_PER_CORE, merged);
        return (merged.partial != null ? merged.partial : fold.over(Collections.emptyIterator())).finish();
    }

    /**
     * Returns the pipeline's result for the rows of a dataset.
     *
     * @throws IllegalArgumentException if the pipeline is element-wise
     */
    public static <T, R extends @Nullable Object> R fold(Fold<T, R> fold, Dataset<? extends T> rows) {
        return fold(fold, rows.javaRDD());
    }

    /**
     * Returns the result for the elements of JSON files, of a pipeline whose data is a {@link Json}.
     *
     * @throws InputException for the first bad record, with its file and line
     * @throws IllegalArgumentException if the pipeline is element-wise
     */
    public static <T, R extends @Nullable Object> R foldJson(Fold<T, R> fold, JavaSparkContext spark, String... paths) {
        Merged<R> merged = new Merged<>(fold);
        try (Scan scan = scan(spark, paths, Long.MAX_VALUE)) {
            scan.run((split, bytes, hadoop) -> fold.over(Json.<T>of(bytes)), TASKS_PER_CORE, merged);
        }
        return (merged.partial != null ? merged.partial : fold.over(Json.<T>of(new byte[0]))).finish();
    }

    /**
     * Returns what the pipeline makes of the elements of an RDD, in the same partitions.
     *
     * @throws IllegalArgumentException unless the pipeline is element-wise
     */
    public static <T, E> JavaRDD<E> transform(Fold<T, List<E>> fold, JavaRDD<? extends T> elements) {
        requireElementwise(fold);
        return elements.mapPartitions(part -> new Batches<T>(part))
                .flatMap(batch -> fold.over(batch.iterator()).finish().iterator());
    }

    /**
     * Returns what the pipeline makes of the rows of a dataset.
     *
     * @throws IllegalArgumentException unless the pipeline is element-wise
     */
    public static <T, E> JavaRDD<E> transform(Fold<T, List<E>> fold, Dataset<? extends T> rows) {
        return transform(fold, rows.javaRDD());
    }

    /**
     * Returns what a pipeline whose data is a {@link Json} makes of the elements of JSON files. A bad record fails the
     * job that computes it, with an {@link InputException} as the cause.
     *
     * @throws IllegalArgumentException unless the pipeline is element-wise
     */
    public static <T, E> JavaRDD<E> transformJson(Fold<T, List<E>> fold, JavaSparkContext spark, String... paths) {
        requireElementwise(fold);
        return scan(spark, paths, TRANSFORMED_SPLIT)
                .lazily((split, bytes, hadoop) -> fold.over(Json.<T>of(bytes)).finish())
                .flatMap(List::iterator);
    }

    private static Scan scan(JavaSparkContext spark, String[] paths, long maxSplit) {
        Storage storage = new Storage(spark.hadoopConfiguration());
        List<Storage.Named> files = new ArrayList<>();
        for (String path : paths) files.addAll(storage.matching(path));
        return new Scan(spark, files, Storage.Cutting.JSON_LINES, maxSplit);
    }

    private static void requireElementwise(Fold<?, ?> fold) {
        if (!fold.elementwise()) {
            throw new IllegalArgumentException("a stage of this pipeline combines elements; run it with OnSpark.fold");
        }
    }

    private static final class Merged<R extends @Nullable Object> implements Predicate<Fold.Partial<R>> {
        private Fold.@Nullable Partial<R> partial;

        Merged(Fold<?, R> fold) {
            if (fold.elementwise()) {
                throw new IllegalArgumentException(
                        "this pipeline would pull all its results to the driver; run it with OnSpark.transform");
            }
        }

        @Override
        public boolean test(Fold.Partial<R> later) {
            partial = partial == null ? later : partial.merge(later);
            return true;
        }
    }

    private record Batches<T>(Iterator<? extends T> elements) implements Iterator<List<T>> {
        @Override
        public boolean hasNext() {
            return elements.hasNext();
        }

        @Override
        public List<T> next() {
            if (!hasNext()) throw new NoSuchElementException();
            List<T> batch = new ArrayList<>();
            while (batch.size() < BATCH && elements.hasNext()) batch.add(elements.next());
            return batch;
        }
    }
}
