package dev.ramjet.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.cli.shell.Shell;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the command in process, in a folder that is also its home. */
public final class Cli {
    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private Shell.Terminals terminals = Shell.Terminals.NONE;

    public record Result(int status, String out, String err) {
        /** The output of a run that succeeded and said nothing. */
        public String clean() {
            assertThat(err).isEmpty();
            assertThat(status).isZero();
            return out;
        }

        /** The message of a run that ended with the status, and without a stack trace. */
        public String message(int expectedStatus) {
            assertThat(status).as(err).isEqualTo(expectedStatus);
            assertThat(err).doesNotContain("\tat ");
            return err;
        }
    }

    public Cli(Path folder) {
        this.folder = folder;
        environment.put("HOME", folder.toString());
    }

    public Cli variable(String name, String value) {
        environment.put(name, value);
        return this;
    }

    public Cli onTerminal() {
        terminals = new Shell.Terminals(false, true, true);
        return this;
    }

    public Cli file(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    public Cli file(String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.write(folder.resolve(name), bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Result run(String input, String... arguments) {
        return run(input.getBytes(UTF_8), arguments);
    }

    public Result run(byte[] input, String... arguments) {
        return run(new ByteArrayInputStream(input), new ByteArrayOutputStream(), arguments);
    }

    /** The result's output is empty unless the stream is a {@link ByteArrayOutputStream}. */
    public Result run(InputStream in, OutputStream out, String... arguments) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Shell shell = new Shell(in, out, new PrintStream(err, true, UTF_8), environment, folder, terminals);
        try {
            int status = Main.execute(List.of(arguments), shell);
            String text = out instanceof ByteArrayOutputStream bytes ? bytes.toString(UTF_8) : "";
            return new Result(status, text, err.toString(UTF_8));
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
