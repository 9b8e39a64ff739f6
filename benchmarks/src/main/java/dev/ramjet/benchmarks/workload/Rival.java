package dev.ramjet.benchmarks.workload;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.LongFunction;

/** One way of computing a workload's answer. Names that start with "ramjet" are Ramjet's own. */
public sealed interface Rival {
    /** Touches the input without answering: the least time that any rival could take. */
    String LIMIT = "limit";

    /** Returns the name that filters and result files use. */
    String name();

    /** The timed part of a rival. */
    interface Work<T> {
        /** Returns a number, bounds, or a map of numbers. */
        Object answer(T input) throws Exception;
    }

    /**
     * Java code, measured by JMH in a JVM of its own.
     *
     * @param setUp builds the input for a size, untimed, and returns the timed part
     * @param largest the size that a larger workload is cut down to
     * @param vectors whether it runs with the vector module, and so needs a longer warm-up
     * @param allocates whether it makes garbage, and so needs a heap that the system has already paged in
     */
    record InProcess(
            String name, LongFunction<Callable<Object>> setUp, long largest, boolean vectors, boolean allocates)
            implements Rival {
        /** Returns the rival that makes its input with {@code data}, and is timed on {@code work}. */
        public static <T> InProcess of(String name, LongFunction<T> data, Work<T> work) {
            LongFunction<Callable<Object>> setUp = size -> {
                T input = data.apply(size);
                return () -> work.answer(input);
            };
            return new InProcess(name, setUp, Long.MAX_VALUE, false, false);
        }

        /** Returns this rival, cut down to a size whose boxed input fits in memory. */
        public InProcess upTo(long size) {
            return new InProcess(name, setUp, size, vectors, allocates);
        }

        /** Returns this rival, run with the vector module. */
        public InProcess withVectors() {
            return new InProcess(name, setUp, largest, true, allocates);
        }

        /** Returns this rival, run on a heap that is paged in beforehand. */
        public InProcess allocating() {
            return new InProcess(name, setUp, largest, vectors, true);
        }
    }

    /**
     * A program that reads standard input and prints JSON, timed from start to exit.
     *
     * @param words the program and its arguments
     * @param input the file to read, for a size
     */
    record Command(String name, List<String> words, LongFunction<Path> input) implements Rival {}
}
