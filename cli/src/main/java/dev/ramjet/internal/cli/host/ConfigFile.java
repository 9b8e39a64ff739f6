package dev.ramjet.internal.cli.host;

import dev.ramjet.internal.cli.shell.Exit;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.cli.shell.WriteException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The user's own functions, which every pipeline has in scope. */
public final class ConfigFile {
    private static final List<String> NAMES = List.of("ramjet.js", "ramjet.ls", "ramda-cli.js", "ramda-cli.ls");

    private static final String TEMPLATE = """
            // What this file exports is in scope in every ramjet pipeline. All of Ramda is in scope here.
            //
            // exports.total = field => pipe(pluck(field), sum);
            """;

    private ConfigFile() {}

    public static Optional<Path> find(Shell shell) {
        for (String name : NAMES) {
            Path file = folder(shell).resolve(name);
            if (Files.isRegularFile(file)) return Optional.of(file);
        }
        return Optional.empty();
    }

    private static Path folder(Shell shell) {
        return shell.resolve(shell.variable("HOME").orElse(System.getProperty("user.home")))
                .resolve(".config");
    }

    /** Opens the file in the user's editor, after creating it if there is none. */
    public static int edit(Shell shell) {
        Path file = find(shell).orElse(folder(shell).resolve(NAMES.get(0)));
        String editor = shell.variable("EDITOR")
                .or(() -> shell.variable("VISUAL"))
                .orElseThrow(() -> new UsageException("set EDITOR to your editor, or open " + file + " yourself"));
        try {
            if (!Files.exists(file)) {
                Files.createDirectories(folder(shell));
                Files.writeString(file, TEMPLATE);
            }
        } catch (IOException e) {
            throw new WriteException(file.toString(), e);
        }
        // By convention EDITOR is a shell command, such as "code --wait". The path is an argument, never shell text.
        ProcessBuilder command = new ProcessBuilder("/bin/sh", "-c", editor + " \"$1\"", "sh", file.toString());
        command.environment().clear();
        command.environment().putAll(shell.environment());
        try {
            int status = command.directory(shell.directory().toFile())
                    .inheritIO()
                    .start()
                    .waitFor();
            if (status != 0) throw new UsageException("the editor '" + editor + "' ended with status " + status);
            return Exit.OK;
        } catch (IOException e) {
            throw new UsageException("cannot start the editor '" + editor + "': " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UsageException("interrupted while the editor was open");
        }
    }
}
