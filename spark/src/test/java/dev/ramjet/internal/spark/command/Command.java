package dev.ramjet.internal.spark.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.shell.Shell;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.api.java.JavaSparkContext;

/** What a command that was run in this process did. */
record Command(int status, String out, String err) {
    /** The words of the line are separated by two spaces. */
    static Command run(Path folder, Function<Options, JavaSparkContext> spark, String line)
            throws InterruptedException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Map<String, String> environment = Map.of("HOME", folder.toString(), "AIRPORT", "SFO");
        PrintStream messages = new PrintStream(err, true, UTF_8);
        Shell shell =
                new Shell(InputStream.nullInputStream(), out, messages, environment, folder, Shell.Terminals.NONE);
        int status = Driver.execute(List.of(line.split(" {2}")), shell, spark);
        return new Command(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
