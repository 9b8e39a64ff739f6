package dev.ramjet.internal.processor.citizen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.processor.Javac;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** Sources on disk, for the compilers and options that an in-memory compilation cannot serve. */
final class Project {
    static final String CLASS_PATH = System.getProperty("java.class.path");
    static final String PROCESSOR = "dev.ramjet.internal.processor.PipelineProcessor";

    private final Path root;
    private final List<String> files = new ArrayList<>();

    Project(Path root, String... sources) throws IOException {
        this.root = root;
        Files.createDirectories(classes());
        Files.createDirectories(root.resolve("generated"));
        for (String source : sources) {
            String name = source.startsWith("module ") ? "module-info" : Javac.nameOf(source);
            Path file = root.resolve("src").resolve(name.replace('.', '/') + ".java");
            Files.createDirectories(file.getParent());
            files.add(Files.writeString(file, source).toString());
        }
    }

    /** The jar or folder that a class comes from. */
    static String locationOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    static String path(String... entries) {
        return String.join(File.pathSeparator, entries);
    }

    Path classes() {
        return root.resolve("classes");
    }

    String generated(String className) throws IOException {
        return Files.readString(root.resolve("generated").resolve(className.replace('.', '/') + ".java"));
    }

    /** Compiles in this JVM, which must succeed, and returns what javac printed. */
    String javac(String... options) {
        StringWriter output = new StringWriter();
        PrintWriter printer = new PrintWriter(output, true);
        int status = ToolProvider.findFirst("javac").orElseThrow().run(printer, printer, arguments(options));
        assertThat(status).as(output.toString()).isZero();
        return output.toString();
    }

    /** Compiles with Eclipse's compiler, and returns what it printed. */
    String ecj(String... options) {
        StringWriter output = new StringWriter();
        PrintWriter printer = new PrintWriter(output, true);
        BatchCompiler.compile(arguments(options), printer, printer, null);
        return output.toString();
    }

    /** Compiles in a JVM of its own, and returns what javac printed. */
    String forkedJavac(String... options) throws IOException, InterruptedException {
        return run("javac", Stream.concat(Stream.of("-J-XX:TieredStopAtLevel=1"), Stream.of(arguments(options))));
    }

    /** Runs a JVM, and returns what it printed. */
    String java(String... arguments) throws IOException, InterruptedException {
        return run("java", Stream.of(arguments));
    }

    /** Calls the static method {@code run} of a compiled class. */
    Object call(String className) throws IOException, ReflectiveOperationException {
        try (var loader = new URLClassLoader(new URL[] {classes().toUri().toURL()}, Project.class.getClassLoader())) {
            return loader.loadClass(className).getMethod("run").invoke(null);
        }
    }

    private String[] arguments(String... options) {
        List<String> all = new ArrayList<>(List.of(options));
        if (!all.contains("-encoding")) all.addAll(List.of("-encoding", "UTF-8"));
        all.addAll(List.of(
                "-d", classes().toString(), "-s", root.resolve("generated").toString()));
        all.addAll(files);
        return all.toArray(String[]::new);
    }

    private static String run(String tool, Stream<String> arguments) throws IOException, InterruptedException {
        String program = Path.of(System.getProperty("java.home"), "bin", tool).toString();
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of(program), arguments).toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
