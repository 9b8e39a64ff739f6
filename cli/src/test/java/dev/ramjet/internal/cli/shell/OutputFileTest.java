package dev.ramjet.internal.cli.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramjet.internal.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void theInputCanBeItsOwnOutput() throws IOException {
        Cli cli = new Cli(folder).file("n", "1\n".repeat(100_000));
        Files.setPosixFilePermissions(folder.resolve("n"), PosixFilePermissions.fromString("rw-r-----"));
        assertThat(cli.run("", "--input", "n", "--output", "n", "inc").clean()).isEmpty();
        assertThat(Files.readString(folder.resolve("n"))).isEqualTo("2\n".repeat(100_000));
        assertThat(Files.getPosixFilePermissions(folder.resolve("n")))
                .isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    }

    @Test
    void aFailedRunLeavesTheOldFileAndNothingElse() {
        Cli cli = new Cli(folder).file("out", "old");
        cli.run("1\n".repeat(100_000) + "oops", "--output", "out").message(3);
        cli.run("1", "--output", "out", "-> process.exit 7").message(7);
        cli.run("1", "--output", "out", "-> process.exit-code = 8").message(8);
        assertThat(folder.resolve("out")).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    void aLinkIsWrittenThrough() throws IOException {
        Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
        new Cli(folder).run("1", "--output", "link").clean();
        assertThat(folder.resolve("link")).isSymbolicLink();
        assertThat(folder.resolve("target")).hasContent("1");
    }

    @Test
    void logsStayOnStdoutAndColourStaysOutOfTheFile() {
        Cli.Result result = new Cli(folder).onTerminal().run("1", "-p", "--output", "out", "tap -> console.log \\hi");
        assertThat(result.clean()).isEqualTo("hi\n");
        assertThat(folder.resolve("out")).hasContent("1");
    }

    @Test
    void anImpossibleTargetIsNamed() {
        assertThat(new Cli(folder).run("1", "--output", "no/such").message(5))
                .contains("no/such: no such file or folder");
        assertThat(new Cli(folder).run("1", "--output", ".").message(5)).contains("it is a folder");
    }
}
