package dev.ramjet.internal.cli;

import dev.ramjet.internal.cli.host.ConfigFile;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.run.Job;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.eval.Stage;
import dev.ramjet.internal.syntax.js.Printer;
import java.nio.file.Path;

/** What {@code -v} and {@code -vv} say before a run. */
final class Verbose {
    private Verbose() {}

    static void describe(Job job, Shell shell) {
        Options options = job.options();
        shell.tell("options: " + options);
        shell.tell("config file: " + ConfigFile.find(shell).map(Path::toString).orElse("none"));
        if (!options.has(Option.FILE)) {
            for (Stage stage : job.stages()) {
                shell.tell(stage.source().name() + " as JavaScript: " + Printer.print(stage.expression()));
            }
        }
        if (options.values(Option.VERBOSE).size() > 1) {
            Runtime runtime = Runtime.getRuntime();
            shell.tell("version " + Manual.VERSION + " on Java " + Runtime.version() + ", with "
                    + runtime.availableProcessors() + " cores and up to " + (runtime.maxMemory() >> 20)
                    + " MB of heap");
            shell.tell("plan:\n" + job.explain().stripTrailing());
        }
    }
}
