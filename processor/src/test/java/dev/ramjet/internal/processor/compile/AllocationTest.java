package dev.ramjet.internal.processor.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fusion removes the objects itself: none of this rests on escape analysis. */
class AllocationTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPipelineThatBuffersNothingAllocatesNothing(boolean vectors) throws IOException, InterruptedException {
        Process probe = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:-DoEscapeAnalysis",
                        "-XX:+UseSerialGC",
                        "-XX:CompileCommand=quiet",
                        "-XX:CompileCommand=BackgroundCompilation,cases.*::*,false",
                        "-Dramjet.vectors=" + vectors,
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        AllocationProbe.class.getName())
                .redirectErrorStream(true)
                .start();
        List<String> lines = probe.inputReader().lines().toList();
        assertThat(probe.waitFor()).as("%s", lines).isZero();
        assertThat(lines.stream().filter(line -> Character.isDigit(line.charAt(0))))
                .hasSameSizeAs(AllocationProbe.CASES)
                .allMatch(line -> Double.parseDouble(line.split(" ")[0]) < AllocationProbe.LIMIT);
    }
}
