package dev.ramjet.internal.spark.command;

import dev.ramjet.internal.cli.host.ConfigFile;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.run.Job;
import dev.ramjet.internal.cli.shell.Shell;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/**
 * What an executor needs to compile the stages that the driver did: functions cannot travel, but their text can.
 *
 * <p>The config file and the script travel too, and the environment variables that any of this text names. Modules
 * that they require, and the classes of {@code --import}, must be at the same paths on the executors.
 */
final class Recipe implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String[] arguments;
    private final String directory;
    private final HashMap<String, String> environment = new HashMap<>();
    private final @Nullable Script config;
    private final @Nullable Script script;

    private static final class Script implements Serializable {
        private static final long serialVersionUID = 1L;

        final String path;
        final byte[] bytes;

        Script(Path file) throws IOException {
            path = file.toString();
            bytes = Files.readAllBytes(file);
        }

        boolean isHere() throws IOException {
            return Files.isRegularFile(Path.of(path)) && Arrays.equals(bytes, Files.readAllBytes(Path.of(path)));
        }

        Path copyInto(Path folder) throws IOException {
            return Files.write(
                    Files.createDirectories(folder).resolve(Path.of(path).getFileName()), bytes);
        }
    }

    /** A job, and the surroundings in which it was loaded. */
    record Loaded(Job job, Shell shell) {}

    Recipe(List<String> arguments, Options options, Shell shell) {
        this.arguments = arguments.toArray(new String[0]);
        this.directory = shell.directory().toString();
        this.config = read(ConfigFile.find(shell).orElse(null));
        this.script = read(options.value(Option.FILE).map(shell::resolve).orElse(null));
        StringBuilder text = new StringBuilder("HOME ").append(arguments);
        for (Script each : Arrays.asList(config, script)) {
            if (each != null) text.append(new String(each.bytes, StandardCharsets.UTF_8));
        }
        shell.environment().forEach((name, value) -> {
            if (text.indexOf(name) >= 0) environment.put(name, value);
        });
    }

    private static @Nullable Script read(@Nullable Path file) {
        try {
            return file == null || !Files.isRegularFile(file) ? null : new Script(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Loads the stages here. What the scripts print as they load is dropped: the driver has printed it. */
    Loaded load(PrintStream messages) throws IOException {
        Options options = Options.parse(new ArrayList<>(List.of(arguments)));
        Map<String, String> variables = new HashMap<>(environment);
        Path scratch = Files.createTempDirectory("ramjet");
        try {
            if (config == null || !config.isHere()) {
                if (config != null) config.copyInto(scratch.resolve(".config"));
                if (config != null
                        || ConfigFile.find(shell(variables, messages)).isPresent()) {
                    variables.put("HOME", scratch.toString());
                }
            }
            if (script != null && !script.isHere()) {
                options = options.with(Option.FILE, script.copyInto(scratch).toString());
            }
            PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
            return new Loaded(Job.load(options, shell(variables, nowhere)), shell(variables, messages));
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
    }

    private Shell shell(Map<String, String> variables, PrintStream messages) {
        return new Shell(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                messages,
                variables,
                Path.of(directory),
                Shell.Terminals.NONE);
    }
}
