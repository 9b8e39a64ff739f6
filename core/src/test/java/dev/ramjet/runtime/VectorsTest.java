package dev.ramjet.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.geometry.RandomRects;
import dev.ramjet.geometry.Rects;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-Dramjet.vectors=true",
                "--add-modules=jdk.incubator.vector -Dramjet.vectors=false",
                "--add-modules=jdk.incubator.vector -XX:TieredStopAtLevel=1",
                "--add-modules=jdk.incubator.vector -XX:MaxVectorSize=8"
            })
    void whereVectorsWouldFailOrBeSlowScalarCodeGivesTheSameBounds(String flags) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(flags.split(" ")));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Probe.class.getName()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();

        assertThat(new String(process.getInputStream().readAllBytes())).contains("false " + Probe.bounds());
    }

    static final class Probe {
        public static void main(String[] args) {
            System.out.println(Vectors.enabled() + " " + bounds());
        }

        static Object bounds() {
            return Rects.of(RandomRects.SCATTERED.list(new SplittableRandom(8), 100))
                    .bounds();
        }
    }
}
