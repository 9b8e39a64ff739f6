package dev.ramjet.benchmarks.json;

import dev.ramjet.Json;
import dev.ramjet.benchmarks.workload.Checkout;
import dev.ramjet.benchmarks.workload.Listing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** A query as a user would declare it: records and a {@code @Pipeline}, put through javac and Ramjet's processor. */
public final class CompiledQuery {
    /** Must be on the class path of a measured JVM: fastjson2 falls back to reflection for other loaders' classes. */
    public static final Path CLASSES = Checkout.SCRATCH.resolve("queries");

    private static final String PACKAGE = "queries";

    private final Query query;
    private final boolean grouped;
    private final String name;
    private boolean compiled;

    CompiledQuery(Query query, boolean grouped) {
        this.query = query;
        this.grouped = grouped;
        this.name = capitalized(query.name()) + (grouped ? "Groups" : "Sum");
    }

    /** Compiles the query, unless this object has done so. */
    void compile() {
        if (compiled) {
            return;
        }
        Path source = CLASSES.resolve(PACKAGE).resolve(name + ".java");
        try {
            Files.createDirectories(source.getParent());
            Files.writeString(source, "package " + PACKAGE + ";\n\nimport dev.ramjet.*;\n\n" + declaration(true));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String[] arguments = {
            "-processor",
            "dev.ramjet.internal.processor.PipelineProcessor",
            "-d",
            CLASSES.toString(),
            "-cp",
            System.getProperty("java.class.path"),
            source.toString()
        };
        if (ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments) != 0) {
            throw new IllegalStateException(messages.toString(Charset.defaultCharset()));
        }
        compiled = true;
    }

    Listing listing() {
        return new Listing(declaration(false), Listing.generated(CLASSES.resolve(PACKAGE), name));
    }

    Class<? extends Row> rowType() {
        return load(name + "$Line").asSubclass(Row.class);
    }

    /** Returns the pipeline's class, which {@link #run} takes. */
    Class<?> pipelineType() {
        return load(name + "Impl");
    }

    /** Calls {@code sequential} or {@code parallel}: one reflective call for the whole file. */
    static Object run(Class<?> pipeline, String method, Path file) throws ReflectiveOperationException {
        return pipeline.getMethod(method, Json.class)
                .invoke(pipeline.getConstructor().newInstance(), Json.of(file));
    }

    private static Class<?> load(String simpleName) {
        try {
            ClassLoader loader =
                    new URLClassLoader(new URL[] {CLASSES.toUri().toURL()}, CompiledQuery.class.getClassLoader());
            return loader.loadClass(PACKAGE + "." + simpleName);
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("The query has not been compiled", e);
        }
    }

    private String declaration(boolean forRivals) {
        List<String> records = new ArrayList<>();
        String line = "record Line" + components(Members.of(query.fields(grouped)), "", records);
        records.add(line + (forRivals ? rowMethods() : " {}"));
        String stages = query.stages(grouped).stream().collect(Collectors.joining("\", \"", "{\"", "\"}"));
        String sum = query.summed().type();
        String result = grouped ? "java.util.Map<String, " + capitalized(sum) + ">" : sum;
        return "@Pipeline\npublic interface " + name + " {\n"
                + String.join("\n", records).indent(4)
                + "\n    @Pipe(" + stages + ")\n"
                + "    " + result + " sequential(Json<Line> lines);\n\n"
                + "    @Pipe(value = " + stages + ", parallel = true"
                + (sum.equals("double") ? ", reassociate = true" : "") + ")\n"
                + "    " + result + " parallel(Json<Line> lines);\n}\n";
    }

    private static String components(Members members, String prefix, List<String> records) {
        StringJoiner components = new StringJoiner(", ", "(", ")");
        for (Map.Entry<String, Members> member : members.children().entrySet()) {
            String type = member.getValue().type().orElseGet(() -> {
                String nested = prefix + capitalized(member.getKey()) + "Part";
                records.add("record " + nested + components(member.getValue(), nested, records) + " {}");
                return nested;
            });
            components.add(type + " " + member.getKey());
        }
        return components.toString();
    }

    private String rowMethods() {
        return " implements " + Row.class.getName() + " {\n"
                + "    public boolean passesTest() { return " + access(query.tested()) + " > " + query.threshold()
                + "; }\n"
                + "    public double summedValue() { return " + access(query.summed()) + "; }\n"
                + (grouped ? "    public String groupKey() { return " + access(query.key()) + "; }\n" : "")
                + "}";
    }

    private static String access(Query.Field field) {
        return String.join("().", field.path()) + "()";
    }

    private static String capitalized(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
