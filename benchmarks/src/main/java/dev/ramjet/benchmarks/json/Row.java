package dev.ramjet.benchmarks.json;

/** A record as the data-binding rivals see it. Its class has the query's fields and no others. */
public interface Row {
    /** Tells whether the tested field is over the threshold. */
    boolean passesTest();

    /** Returns the summed field. */
    double summedValue();

    /** Returns the key, if the query is grouped. */
    default String groupKey() {
        throw new UnsupportedOperationException("The query is not grouped");
    }
}
