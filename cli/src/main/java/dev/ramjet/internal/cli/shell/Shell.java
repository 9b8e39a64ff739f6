package dev.ramjet.internal.cli.shell;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The surroundings of one command. Nothing else in the module touches {@link System}'s streams or environment, so a
 * command can run in process.
 *
 * @param out unbuffered, and unlike a {@link PrintStream} it throws when a write fails
 * @param directory the absolute working directory
 */
public record Shell(
        InputStream in,
        OutputStream out,
        PrintStream err,
        Map<String, String> environment,
        Path directory,
        Terminals terminals) {

    /** Which standard streams are terminals. */
    public record Terminals(boolean in, boolean out, boolean err) {
        public static final Terminals NONE = new Terminals(false, false, false);
    }

    /** This process. Java cannot ask which streams are terminals, so the launcher lists their descriptors. */
    public static Shell system() {
        String descriptors = System.getProperty("ramjet.terminals", "");
        return new Shell(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                callersEnvironment(),
                Path.of("").toAbsolutePath(),
                new Terminals(descriptors.contains("0"), descriptors.contains("1"), descriptors.contains("2")));
    }

    /** The environment as it was before the launcher set {@code LC_ALL} to make the JVM read UTF-8. */
    private static Map<String, String> callersEnvironment() {
        Map<String, String> environment = new HashMap<>(System.getenv());
        String locale = System.getProperty("ramjet.locale");
        if (locale != null) {
            environment.remove("LC_ALL");
            if (!locale.isEmpty()) environment.put("LC_ALL", locale);
        }
        return environment;
    }

    public Shell withInput(InputStream input) {
        return new Shell(
                input, out, err, environment, directory, new Terminals(false, terminals.out(), terminals.err()));
    }

    public Shell withOutput(OutputStream output) {
        return new Shell(
                in, output, err, environment, directory, new Terminals(terminals.in(), false, terminals.err()));
    }

    /** An environment variable, unless it is unset or empty. */
    public Optional<String> variable(String name) {
        String value = environment.get(name);
        return value == null || value.isEmpty() ? Optional.empty() : Optional.of(value);
    }

    /** A path as the user wrote it, from the working directory. */
    public Path resolve(String path) {
        try {
            return directory.resolve(path);
        } catch (InvalidPathException e) {
            throw new UsageException("'" + Escapes.visible(path) + "' is not a file name: " + e.getReason());
        }
    }

    public boolean wantsColour() {
        return terminals.out() && variable("NO_COLOR").isEmpty() && !isDumb();
    }

    /** Whether stderr is a terminal on which a line can be redrawn. */
    public boolean showsProgress() {
        return terminals.err() && !isDumb();
    }

    private boolean isDumb() {
        return "dumb".equals(environment.get("TERM"));
    }

    public void warn(String message) {
        tell("warning: " + message);
    }

    /** Writes a message to stderr, over any progress bar. Messages quote data, which must not steer the terminal. */
    public void tell(String message) {
        err.print((showsProgress() ? Escapes.CLEAR_LINE : "") + "ramjet: " + Escapes.visibleLines(message) + "\n");
        err.flush();
    }
}
