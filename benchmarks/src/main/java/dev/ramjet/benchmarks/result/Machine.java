package dev.ramjet.benchmarks.result;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a run was measured on.
 *
 * @param jvmOptions those given on the command line, beyond the ones that every run has
 */
public record Machine(String processor, int cores, long memoryGib, String system, String jdk, List<String> jvmOptions) {
    /** Describes this machine and JDK. */
    public static Machine current(List<String> jvmOptions) {
        List<String> cpu = cpuInfo();
        String flags = field(cpu, "flags").orElse("");
        String vectors = flags.contains("avx512f") ? " with AVX-512" : flags.contains("avx2") ? " with AVX2" : "";
        long memory =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        return new Machine(
                field(cpu, "model name").orElse(System.getProperty("os.arch")) + vectors,
                Runtime.getRuntime().availableProcessors(),
                Math.round(memory / (double) (1L << 30)),
                System.getProperty("os.name"),
                System.getProperty("java.version"),
                jvmOptions);
    }

    /** Returns the JDK and its options. */
    public String runtime() {
        return ("JDK " + jdk + " " + String.join(" ", jvmOptions)).strip();
    }

    /** Returns the hardware in words. */
    public String hardware() {
        return processor + ", " + cores + " cores, " + memoryGib + " GiB, " + system;
    }

    private static List<String> cpuInfo() {
        try {
            return Files.readAllLines(Path.of("/proc/cpuinfo"));
        } catch (IOException notLinux) {
            return List.of();
        }
    }

    private static Optional<String> field(List<String> lines, String name) {
        return lines.stream()
                .filter(line -> line.startsWith(name))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst();
    }
}
