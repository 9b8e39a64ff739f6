package dev.ramjet.internal.processor;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles sources in memory, against the tests' class path and under {@code -Xlint:all}. */
public final class Javac {
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

    /** Shared, because opening the class path takes longer than a small compilation. */
    private static final StandardJavaFileManager FILES =
            COMPILER.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);

    private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package ([\\w.]+);");
    private static final Pattern TYPE = Pattern.compile("\\b(?:class|interface|record|enum) ([\\p{L}\\w$]+)");

    private final List<String> options = new ArrayList<>(List.of("-Xlint:all,-processing,-path", "-implicit:none"));
    private final List<Processor> processors = new ArrayList<>();

    private Javac() {}

    /** Runs the pipeline processor. */
    public static Javac withPipelines() {
        return new Javac().options("-processor", "dev.ramjet.internal.processor.PipelineProcessor");
    }

    /** Runs these processors alone, in this order. */
    public static Javac with(Processor... processors) {
        Javac javac = new Javac();
        javac.processors.addAll(List.of(processors));
        return javac;
    }

    /** Adds the vector module, so that vector code is generated. */
    public Javac vectors() {
        return options("--add-modules", "jdk.incubator.vector");
    }

    public Javac options(String... more) {
        options.addAll(List.of(more));
        return this;
    }

    /** Compiles sources, each of which is named after the first type that it declares. */
    public Compiled compile(String... sources) {
        Map<String, ByteArrayOutputStream> generated = new TreeMap<>();
        Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        var files = new ForwardingJavaFileManager<>(FILES) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new InMemory(name, kind, kind == JavaFileObject.Kind.SOURCE ? generated : classes);
            }

            @Override
            public boolean isSameFile(FileObject a, FileObject b) {
                return a.toUri().equals(b.toUri());
            }
        };
        synchronized (FILES) {
            var units = Arrays.stream(sources).map(Javac::unit).toList();
            var task = COMPILER.getTask(null, files, diagnostics, options, null, units);
            if (!options.contains("-processor")) task.setProcessors(processors);
            task.call();
        }
        Map<String, String> texts = new TreeMap<>();
        generated.forEach((name, bytes) -> texts.put(name, bytes.toString(StandardCharsets.UTF_8)));
        Map<String, byte[]> code = new TreeMap<>();
        classes.forEach((name, bytes) -> code.put(name, bytes.toByteArray()));
        return new Compiled(diagnostics.getDiagnostics(), texts, code);
    }

    /** The qualified name of the first type in a source. */
    public static String nameOf(String source) {
        Matcher inPackage = PACKAGE.matcher(source);
        Matcher type = TYPE.matcher(source);
        if (!type.find()) throw new IllegalArgumentException("no type in " + source);
        return (inPackage.find() ? inPackage.group(1) + "." : "") + type.group(1);
    }

    private static JavaFileObject unit(String source) {
        InMemory file = new InMemory(nameOf(source), JavaFileObject.Kind.SOURCE, new TreeMap<>());
        file.bytes.writeBytes(source.getBytes(StandardCharsets.UTF_8));
        return file;
    }

    private static final class InMemory extends SimpleJavaFileObject {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final String className;
        private final Map<String, ByteArrayOutputStream> written;

        InMemory(String className, Kind kind, Map<String, ByteArrayOutputStream> written) {
            super(URI.create("memory:///" + className.replace('.', '/') + kind.extension), kind);
            this.className = className;
            this.written = written;
        }

        @Override
        public OutputStream openOutputStream() {
            written.put(className, bytes);
            return bytes;
        }

        @Override
        public Writer openWriter() {
            return new OutputStreamWriter(openOutputStream(), StandardCharsets.UTF_8);
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return bytes.toString(StandardCharsets.UTF_8);
        }
    }
}
