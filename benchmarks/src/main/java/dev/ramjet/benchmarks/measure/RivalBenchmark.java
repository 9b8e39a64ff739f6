package dev.ramjet.benchmarks.measure;

import dev.ramjet.benchmarks.workload.Answers;
import dev.ramjet.benchmarks.workload.Rival;
import dev.ramjet.benchmarks.workload.Workload;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The JMH benchmark of any rival on any workload. Each pair has its own JVM, so no type profile is shared. */
@State(Scope.Benchmark)
public class RivalBenchmark {
    @Param("squares/sumOfSquaresEven/random")
    public String workload = "";

    @Param("ramjet")
    public String rival = "";

    @Param("1000000")
    public long size;

    @Param("")
    public String file = "";

    @Param("")
    public String fields = "";

    private Callable<Object> work = () -> {
        throw new IllegalStateException("Not set up");
    };
    private @Nullable Object answer;

    /** Builds the rival's input. */
    @Setup
    public void setUp() {
        work = ((Rival.InProcess) find().rival(rival)).setUp().apply(size);
    }

    /** Runs the rival over the whole input. */
    @Benchmark
    public Object run() throws Exception {
        Object result = work.call();
        answer = result;
        return result;
    }

    /** Checks the last timed answer. The reference runs only now, so that it cannot sway the JIT. */
    @TearDown
    public void checkAnswer() throws Exception {
        Answers.check(
                workload, rival, answer, find().reference().setUp().apply(size).call());
    }

    private Workload find() {
        return new Catalogue(file, fields)
                .workloads().stream()
                        .filter(candidate -> candidate.id().equals(workload))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("No workload is named " + workload));
    }
}
