package dev.ramjet.spark;

import dev.ramjet.Fold;
import dev.ramjet.Json;
import java.io.File;
import java.util.Iterator;
import java.util.stream.Collector;

/** A fold whose process is killed when it has computed the job's fourth part, before it can report that. */
record Dying<T, R>(Fold<T, R> fold, String progress) implements Fold<T, R> {
    static final String FATAL_PART = "4";

    @Override
    public Partial<R> over(Json<T> elements) {
        Partial<R> partial = fold.over(elements);
        int part = 1;
        while (!new File(progress, Integer.toString(part)).mkdir()) part++;
        if (FATAL_PART.equals(Integer.toString(part))) Runtime.getRuntime().halt(137);
        return partial;
    }

    @Override
    public Partial<R> over(Iterator<? extends T> elements) {
        return fold.over(elements);
    }

    @Override
    public boolean elementwise() {
        return fold.elementwise();
    }

    @Override
    public Collector<T, ?, R> collector() {
        return fold.collector();
    }
}
