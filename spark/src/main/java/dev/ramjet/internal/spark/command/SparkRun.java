package dev.ramjet.internal.spark.command;

import dev.ramjet.InputException;
import dev.ramjet.internal.cli.options.InputType;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.read.Inputs;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.WriteException;
import dev.ramjet.internal.cli.write.Outlet;
import dev.ramjet.internal.cli.write.Printer;
import dev.ramjet.internal.plan.Mode;
import dev.ramjet.internal.spark.Scan;
import dev.ramjet.internal.spark.Storage;
import dev.ramjet.internal.stream.Output;
import dev.ramjet.internal.stream.Query;
import dev.ramjet.internal.stream.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** The driver's side of one command: it finds the splits, and prints or commits what the executors report. */
final class SparkRun {
    /** Results on their way to stdout are as large as their input, so the driver takes few and small ones at once. */
    private static final long PRINTED_SPLIT = 16L << 20;

    private static final int TASKS_PER_CORE = 16;

    private final JavaSparkContext spark;
    private final Options options;
    private final Shell shell;
    private final Query query;
    private final Strategy strategy;
    private final Recipe recipe;
    private final Set<String> told = new HashSet<>();
    private long skipped;

    SparkRun(JavaSparkContext spark, Options options, Shell shell, Query query, Recipe recipe) {
        this.spark = spark;
        this.options = options;
        this.shell = shell;
        this.query = query;
        this.strategy = Strategy.of(query.plan(), options);
        this.recipe = recipe;
    }

    void run(Outlet stdout) {
        String output = options.value(Option.OUTPUT).orElse("-");
        boolean printed = output.equals("-") && strategy == Strategy.ELEMENTWISE;
        try (Scan scan = new Scan(spark, files(), cutting(), printed ? PRINTED_SPLIT : Long.MAX_VALUE)) {
            if (output.equals("-")) {
                print(scan, stdout);
            } else {
                write(scan, OutputFolder.prepare(output, path(output), spark.hadoopConfiguration()));
            }
        } finally {
            if (skipped > 0) shell.tell("skipped " + skipped + (skipped == 1 ? " invalid record" : " invalid records"));
        }
    }

    private void write(Scan scan, OutputFolder folder) {
        Configuration hadoop = spark.hadoopConfiguration();
        List<String> files = new ArrayList<>();
        try {
            if (strategy == Strategy.ELEMENTWISE) {
                reports(scan, folder, TASKS_PER_CORE, report -> report.file() == null || files.add(report.file()));
            } else {
                files.add("result");
                try (OutputStream out = folder.create(files.get(0), hadoop);
                        Outlet outlet = new Outlet(out, folder.name())) {
                    print(scan, outlet);
                }
            }
            folder.commit(files, hadoop);
        } catch (IOException e) {
            throw new WriteException(folder.name(), e);
        } finally {
            folder.cleanUp(hadoop);
        }
    }

    private void print(Scan scan, Outlet outlet) {
        int tasksPerCore = strategy == Strategy.MERGING ? TASKS_PER_CORE : 1;
        Source values = (wanted, receiver) ->
                reports(scan, null, tasksPerCore, report -> report.values().feed(receiver));
        try (Printer printer = new Printer(options, shell, outlet)) {
            if (strategy == Strategy.MERGING) {
                query.merge(values, printer);
            } else {
                relay(values, printer);
            }
        }
    }

    private void relay(Source values, Output output) {
        boolean oneList = query.plan().mode() == Mode.SLURP;
        if (oneList) output.beginList();
        values.feed(query.plan().needed(), value -> {
            if (oneList) {
                output.element(value);
            } else {
                output.value(value);
            }
            return true;
        });
        if (oneList) output.endList();
    }

    private void reports(Scan scan, @Nullable OutputFolder folder, int tasksPerCore, Predicate<Report> receiver) {
        scan.run(new SplitWork(recipe, strategy, folder), tasksPerCore, report -> {
            for (String line : report.messages().split("(?<=\n)", -1)) {
                if (told.add(line)) shell.err().print(line);
            }
            for (InputException invalid : report.skipped()) {
                shell.tell("skipped " + scan.locate(report.split(), invalid).getMessage());
            }
            skipped += report.skippedCount();
            boolean more = receiver.test(report);
            if (more && report.failure() != null) throw report.failure();
            return more;
        });
    }

    private List<Storage.Named> files() {
        Storage storage = new Storage(spark.hadoopConfiguration());
        List<Storage.Named> files = new ArrayList<>();
        for (String argument : options.values(Option.INPUT)) {
            if (isUrl(argument)) {
                files.addAll(storage.matching(argument));
            } else {
                for (String name : Inputs.files(argument, shell)) files.addAll(storage.at(path(name), name));
            }
        }
        return files;
    }

    private Storage.Cutting cutting() {
        // A quoted cell of CSV may hold line ends, and other encodings may hide them or depend on what came before.
        if (options.inputType().isTabular() || options.has(Option.ENCODING) || options.has(Option.SKIP_LINES)) {
            return Storage.Cutting.NEVER;
        }
        return options.inputType() == InputType.RAW ? Storage.Cutting.TEXT : Storage.Cutting.JSON_LINES;
    }

    /** A path with no scheme is a local one, as it is without Spark. */
    private Path path(String argument) {
        if (isUrl(argument)) return new Path(argument);
        return new Path("file", null, shell.resolve(argument).normalize().toString());
    }

    private static boolean isUrl(String argument) {
        return argument.matches("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");
    }
}
