package dev.ramjet.internal.cli.host;

import dev.ramjet.InputException;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.UsageException;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.value.Thrown;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Reading whole files, for pipelines and for scripts. */
final class FileAccess {
    private FileAccess() {}

    /** A file's text, for a pipeline, which can catch the failure. */
    static String read(Shell shell, String name) {
        try {
            return text(Input.of(shell.resolve(name), name), shell);
        } catch (InputException | UsageException e) {
            throw Thrown.error("cannot read " + e.getMessage());
        }
    }

    /** The text in whatever encoding any input may have. */
    static String text(Input input, Shell shell) {
        try (InputStream utf8 = input.openText(shell::warn)) {
            return new String(utf8.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new InputException(input.name(), "reading failed: " + e.getMessage());
        }
    }
}
