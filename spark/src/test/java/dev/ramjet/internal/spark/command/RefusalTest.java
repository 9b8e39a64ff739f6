package dev.ramjet.internal.spark.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is settled before Spark starts. */
class RefusalTest {
    @TempDir
    Path folder;

    private Command run(String line) throws InterruptedException {
        return Command.run(
                folder,
                options -> {
                    throw new AssertionError("Spark was started");
                },
                "--spark  local  --js  " + line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -s  filter(T)  reverse                | stage 2: reverse: it would pull all the data
            -s  sortBy(prop("a"))                 | stage 1: sortBy: it would pull
            -s  groupBy(prop("a"))                | stage 1: groupBy: it would pull
            -s  pluck("a")  median                | stage 2: median: it would pull
            -s  drop(1)  length                   | stage 1: drop: it would pull
            -s  reduce((a, x) => a + x, 0)        | stage 1: reduce: it would pull
            tap(console.log)                      | stage 1: tap: it may have side effects
            -s  filter(T)  map(x => x.a++)  sum   | stage 2: map: it may have side effects
            --input  -  identity                  | not standard input
            """)
    void refusesWhatCannotBeSpread(String line, String message) throws InterruptedException {
        Command command = run("--input  a.jsonl  " + line);
        assertThat(command.status()).isEqualTo(2);
        assertThat(command.err()).contains(message);
    }

    @Test
    void explainsThePlan() throws InterruptedException {
        assertThat(run("--explain  -s  length").out()).contains("Spark:  each split is reduced to a summary");
    }
}
