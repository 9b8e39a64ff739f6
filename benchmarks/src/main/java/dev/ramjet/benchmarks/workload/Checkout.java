package dev.ramjet.benchmarks.workload;

import java.nio.file.Path;

/** Where the benchmarks find their sources and keep their files. */
public final class Checkout {
    /** The system property that names the checkout, which is otherwise the working directory. */
    public static final String PROPERTY = "ramjet.checkout";

    public static final Path ROOT = Path.of(System.getProperty(PROPERTY, "")).toAbsolutePath();
    public static final Path SOURCES = ROOT.resolve("benchmarks/src/main/java");
    public static final Path TARGET = ROOT.resolve("benchmarks/target");

    /** Seeded input, and classes that are compiled during a run. */
    public static final Path SCRATCH = TARGET.resolve("scratch");

    /** The processor's output. Only a build by other means than Maven needs the property. */
    public static final Path GENERATED =
            TARGET.resolve(System.getProperty("ramjet.generated", "generated-sources/annotations"));

    private Checkout() {}
}
