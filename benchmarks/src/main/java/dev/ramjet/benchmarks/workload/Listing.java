package dev.ramjet.benchmarks.workload;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;

/** What Ramjet was given, beside what it made of it. */
public record Listing(String pipeline, String generated) {
    /** Reads the source of a pipeline that is nested in a top-level class, and the files generated from it. */
    public static Listing of(Class<?> pipeline) {
        Class<?> outer = pipeline.getEnclosingClass();
        String path = outer.getName().replace('.', '/');
        String source = read(Checkout.SOURCES.resolve(path + ".java"));
        int name = source.indexOf("interface " + pipeline.getSimpleName() + " ");
        String end = "\n    }\n";
        String declaration =
                source.substring(source.lastIndexOf("    @Pipeline", name), source.indexOf(end, name) + end.length());
        return new Listing(
                declaration.indent(-4),
                generated(
                        Checkout.GENERATED.resolve(path).resolveSibling(""),
                        outer.getSimpleName() + "_" + pipeline.getSimpleName()));
    }

    /** Returns the text of all that the processor wrote into a folder for one interface. */
    public static String generated(Path folder, String name) {
        SortedMap<Path, String> texts = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, name + "Impl*.java")) {
            files.forEach(file -> texts.put(file, read(file)));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the generated code in " + folder, e);
        }
        return String.join("\n", texts.values()).replaceAll("(?m)^(package|import) .*\\R+", "");
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file, e);
        }
    }
}
