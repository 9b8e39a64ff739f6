package dev.ramjet.internal.spark.command;

import dev.ramjet.InputException;
import dev.ramjet.internal.cli.options.InputType;
import dev.ramjet.internal.cli.options.Option;
import dev.ramjet.internal.cli.options.Options;
import dev.ramjet.internal.cli.options.OutputType;
import dev.ramjet.internal.cli.read.Inputs;
import dev.ramjet.internal.cli.run.Job;
import dev.ramjet.internal.cli.run.RowSource;
import dev.ramjet.internal.cli.shell.Shell;
import dev.ramjet.internal.cli.shell.WriteException;
import dev.ramjet.internal.cli.write.Outlet;
import dev.ramjet.internal.cli.write.Printer;
import dev.ramjet.internal.input.Input;
import dev.ramjet.internal.input.JsonInput;
import dev.ramjet.internal.input.JsonPath;
import dev.ramjet.internal.plan.Mode;
import dev.ramjet.internal.spark.Scan;
import dev.ramjet.internal.spark.Split;
import dev.ramjet.internal.stream.JsonSource;
import dev.ramjet.internal.stream.Output;
import dev.ramjet.internal.stream.Query;
import dev.ramjet.internal.stream.Source;
import dev.ramjet.internal.value.Thrown;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * Runs a command on one split, on an executor.
 *
 * @param folder where to write element-wise results; null to send them to the driver
 */
record SplitWork(Recipe recipe, Strategy strategy, @Nullable OutputFolder folder) implements Scan.Work<Report> {
    /** More invalid records than this in one split are only counted. */
    private static final int MAX_REPORTED = 1_000;

    @Override
    public Report on(Split split, InputStream bytes, Configuration hadoop) throws IOException {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        Recipe.Loaded loaded = recipe.load(new PrintStream(messages, true, StandardCharsets.UTF_8));
        List<InputException> skipped = new ArrayList<>();
        long[] skippedCount = {0};
        Packed.Writer values = new Packed.Writer();
        String file = folder == null || strategy == Strategy.MERGING ? null : "_" + UUID.randomUUID();
        RuntimeException failure = null;
        try (Job job = loaded.job()) {
            Source source = source(job.options(), loaded.shell(), Input.of(bytes, split.name()), invalid -> {
                if (skippedCount[0]++ < MAX_REPORTED) skipped.add(invalid);
            });
            Query query = Query.plan(job.stages(), job.mode());
            if (strategy == Strategy.MERGING) {
                values.add(query.summarize(source));
            } else if (folder == null || file == null) {
                query.run(source, new Sending(values, job.mode()));
            } else {
                try (OutputStream out = folder.create(file, hadoop)) {
                    write(query, source, job, loaded.shell(), new Outlet(out, folder.name()));
                }
            }
        } catch (InputException | WriteException e) {
            throw e;
        } catch (RuntimeException e) {
            // A thrown value cannot travel, and trying again would not help.
            if (e instanceof Thrown) values = new Packed.Writer();
            failure = RemoteFailure.of(e, split.name());
        }
        String said = messages.toString(StandardCharsets.UTF_8);
        return new Report(split, values.finish(), file, skipped, skippedCount[0], said, failure);
    }

    private static Source source(Options options, Shell shell, Input bytes, Consumer<InputException> skip) {
        Inputs inputs = new Inputs(List.of(bytes), options, shell, () -> {});
        if (options.inputType() != InputType.JSON) return new RowSource(inputs);
        JsonPath path = Inputs.path(options, JsonPath.VALUES);
        JsonInput json = new JsonInput(inputs.all().get(0), path, options.has(Option.SKIP_INVALID) ? skip : null);
        return new JsonSource(List.of(json), 1, shell::warn);
    }

    /** One list cannot span files, so its elements are written as values, unless they are the rows of a table. */
    private static void write(Query query, Source source, Job job, Shell shell, Outlet file) {
        OutputType type = job.options().outputType();
        boolean opened = job.mode() == Mode.SLURP && (type == OutputType.JSON || type == OutputType.PRETTY);
        Options options = opened ? job.options().with(Option.UNSLURP, "true") : job.options();
        try (file;
                Printer printer = new Printer(options, shell, file)) {
            query.run(source, printer);
        }
    }

    /** Packs each result or, where the result is the one list of the whole input, each element. */
    private static final class Sending implements Output {
        private final Packed.Writer values;
        private final Mode mode;
        private List<@Nullable Object> list = new ArrayList<>();

        Sending(Packed.Writer values, Mode mode) {
            this.values = values;
            this.mode = mode;
        }

        @Override
        public void value(@Nullable Object result) {
            values.add(result);
        }

        @Override
        public void beginList() {
            list = new ArrayList<>();
        }

        @Override
        public void element(@Nullable Object element) {
            if (mode == Mode.SLURP) {
                values.add(element);
            } else {
                list.add(element);
            }
        }

        @Override
        public void endList() {
            if (mode != Mode.SLURP) values.add(list);
        }
    }
}
